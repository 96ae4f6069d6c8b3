import { setFlagsFromString } from "node:v8"

interface Flag {
  defaults: string
  tuned: string
}

/** Thousands of functions each run briefly. Optimizing them all took a third of Node's CPU time. */
const OPTIMIZE_LATER: Flag[] = [
  { defaults: "--invocation-count-for-maglev=400", tuned: "--invocation-count-for-maglev=3000" },
  { defaults: "--invocation-count-for-maglev-osr=100", tuned: "--invocation-count-for-maglev-osr=1000" },
  { defaults: "--invocation-count-for-turbofan=3000", tuned: "--invocation-count-for-turbofan=100000" },
]

/** V8's defaults suit a long-running program. An analysis lasts seconds. The flags differ by V8's version. */
const FLAGS: Record<string, Flag[]> = {
  // Node 20
  "11.3": [
    // The same as `OPTIMIZE_LATER`.
    { defaults: "--interrupt-budget=67584", tuned: "--interrupt-budget=400000" },
    // Inlining takes longer to compile than it then saves.
    { defaults: "--turbo-inlining", tuned: "--no-turbo-inlining" },
    // The heap may otherwise grow fourfold between two collections, while the compiler's process is at its largest.
    { defaults: "--heap-growing-percent=0", tuned: "--heap-growing-percent=30" },
    // Most objects that survive one collection live to the end, so a larger young generation would only use
    // more memory.
    { defaults: "--semi-space-growth-factor=2", tuned: "--semi-space-growth-factor=1" },
  ],
  // Node 22
  "12.4": OPTIMIZE_LATER,
  // Node 24
  "13.6": OPTIMIZE_LATER,
}

/** Returns a function that restores the flags, because the process may be a user's script that calls the API. */
export function tuneV8(): () => void {
  const flags = FLAGS[process.versions.v8.split(".", 2).join(".")] ?? []
  function set(values: keyof Flag) {
    for (const flag of flags) setFlagsFromString(flag[values])
  }
  set("tuned")
  return () => set("defaults")
}
