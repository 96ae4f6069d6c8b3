import { type RefObject, useEffect, useState } from "react"

/** Whether an element is within `margin` pixels of the viewport. */
export function useOnScreen(element: RefObject<Element | null>, margin: number): boolean {
  const [onScreen, setOnScreen] = useState(false)
  useEffect(() => {
    if (!element.current) return
    const observer = new IntersectionObserver(
      (entries) => setOnScreen(entries.at(-1)?.isIntersecting ?? false),
      {
        rootMargin: `${margin}px 0px`,
      },
    )
    observer.observe(element.current)
    return () => observer.disconnect()
  }, [element, margin])
  return onScreen
}
