import type { Manifest } from "@vitrine/manifest"

export type * from "@vitrine/manifest"

/** Reads the Next.js app in a folder, as `vitrine export` does. It writes nothing. */
export function analyze(cwd?: string): Promise<Manifest>
