import type { ReactNode } from "react"

interface PageHeadingProps {
  /** A few words above the title. */
  eyebrow?: string
  /** The name of the page. */
  title: string
  /** The page's actions. */
  children?: ReactNode
}

/** Opens a page with its title and its main actions. */
export function PageHeading({ eyebrow, title, children }: PageHeadingProps) {
  return (
    <div className="mb-2 flex flex-wrap items-end justify-between gap-4">
      <div>
        {eyebrow && (
          <p className="mb-1 font-strong text-caption text-primary uppercase tracking-eyebrow">{eyebrow}</p>
        )}
        <h1 className="font-display text-display tracking-display">{title}</h1>
      </div>
      {children && <div className="flex gap-2">{children}</div>}
    </div>
  )
}
