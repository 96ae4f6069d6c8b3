"use client"

import { Dialog as RadixDialog } from "radix-ui"
import { CloseIcon } from "@/components/icons"
import { Button } from "@/components/ui/button"
import { cn } from "@/lib/cn"

/** Holds one short task in front of the page until it is finished or dismissed. */
function Dialog(props: RadixDialog.DialogProps) {
  return <RadixDialog.Root {...props} />
}

/** Opens the dialog. Use `asChild` around a Button. */
const DialogTrigger = RadixDialog.Trigger

/** The panel, with its backdrop and close button. */
function DialogContent({ className, children, ...props }: RadixDialog.DialogContentProps) {
  return (
    <RadixDialog.Portal>
      <RadixDialog.Overlay className="fixed inset-0 z-40 grid place-items-center overflow-y-auto bg-scrim p-gutter">
        <RadixDialog.Content
          className={cn(
            "relative w-full max-w-dialog rounded-card border border-line bg-surface p-6 text-surface-foreground shadow-floating outline-hidden motion-safe:animate-rise",
            className,
          )}
          {...props}
        >
          {children}
          <RadixDialog.Close asChild>
            <Button variant="ghost" size="sm" aria-label="Close" className="absolute top-4 right-4 px-2">
              <CloseIcon />
            </Button>
          </RadixDialog.Close>
        </RadixDialog.Content>
      </RadixDialog.Overlay>
    </RadixDialog.Portal>
  )
}

/** Names the task. Screen readers announce it as the dialog opens. */
function DialogTitle({ className, ...props }: RadixDialog.DialogTitleProps) {
  return (
    <RadixDialog.Title
      className={cn("pr-8 font-display text-title tracking-display", className)}
      {...props}
    />
  )
}

/** A sentence under the title. */
function DialogDescription({ className, ...props }: RadixDialog.DialogDescriptionProps) {
  return <RadixDialog.Description className={cn("mt-1 mb-5 text-muted-foreground", className)} {...props} />
}

export { Dialog, DialogContent, DialogDescription, DialogTitle, DialogTrigger }
