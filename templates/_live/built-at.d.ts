export const builtAt: string
