import { cva, type VariantProps } from "class-variance-authority"
import { Slot } from "radix-ui"
import type { ComponentProps } from "react"
import { cn } from "@/lib/cn"

const buttonStyles = cva(
  "inline-flex shrink-0 cursor-pointer select-none items-center justify-center whitespace-nowrap rounded-control font-label transition ease-settle focus-visible:focus-ring active:scale-97 disabled:pointer-events-none disabled:opacity-50 disabled:shadow-none",
  {
    variants: {
      /** How much attention the button asks for. Keep to one solid button in a view. */
      variant: {
        solid: "bg-primary text-primary-foreground shadow-control hover:bg-primary-hover",
        soft: "bg-accent text-accent-foreground hover:bg-accent-hover",
        outline:
          "border border-line bg-surface text-surface-foreground shadow-control hover:border-line-strong hover:bg-muted",
        ghost: "text-muted-foreground hover:bg-muted hover:text-page-foreground",
        danger: "bg-danger text-danger-foreground shadow-control hover:bg-danger-hover",
      },
      /** The height. `md` lines up with inputs and selects. */
      size: {
        sm: "h-control-sm gap-1.5 px-3 text-caption",
        md: "h-control-md gap-2 px-4 text-body",
        lg: "h-control-lg gap-2 px-5 text-heading",
      },
    },
    defaultVariants: { variant: "solid", size: "md" },
  },
)

export interface ButtonProps extends ComponentProps<"button">, VariantProps<typeof buttonStyles> {
  /** Shows a spinner and ignores clicks while the action runs. */
  loading?: boolean
  /** Styles the child, such as a link, instead of rendering a button. */
  asChild?: boolean
}

/** Starts an action. */
export function Button({
  variant,
  size,
  loading = false,
  asChild = false,
  disabled,
  className,
  children,
  ...props
}: ButtonProps) {
  const Element = asChild ? Slot.Root : "button"
  return (
    <Element
      type={asChild ? undefined : "button"}
      disabled={disabled || loading}
      aria-busy={loading || undefined}
      className={cn(buttonStyles({ variant, size }), className)}
      {...props}
    >
      {loading && (
        <span className="size-3.5 rounded-full border-2 border-current border-r-transparent motion-safe:animate-spin" />
      )}
      <Slot.Slottable>{children}</Slot.Slottable>
    </Element>
  )
}
