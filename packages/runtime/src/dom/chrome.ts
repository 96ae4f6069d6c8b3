/** The stage sets this on the parts of the root layout that it hides, and all inside them inherit it. */
export const CHROME_PROPERTY = "--vitrine-chrome"

export const isChrome = (element: Element) =>
  getComputedStyle(element).getPropertyValue(CHROME_PROPERTY) !== ""
