export const THEME_KEY = "theme"

/** Runs in the head, so that a stored theme is in place before the first paint. */
export const themeScript = `try {
  const theme = localStorage.getItem("${THEME_KEY}") ?? ""
  if (theme.endsWith("dark")) document.documentElement.classList.add("dark")
  if (theme.startsWith("ocean")) document.documentElement.dataset.theme = "ocean"
} catch {}`
