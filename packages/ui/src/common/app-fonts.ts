import { createContext } from "react"

/**
 * Defined once the app's fonts and variables are in this page, and different whenever they change. A page
 * inside the root layout has them from the start, and the shell has to fetch them.
 */
export const AppFonts = createContext<string | undefined>("inherited")
