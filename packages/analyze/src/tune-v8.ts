import { setFlagsFromString } from "node:v8"

/** V8's usual values suit a program that runs for long. An analysis lasts seconds. */
const FLAGS = [
  // Thousands of functions each run for a moment. Optimizing them all took a third of Node's CPU time.
  { usual: "--interrupt-budget=67584", ours: "--interrupt-budget=400000" },
  // Inlining takes longer to compile than it then saves.
  { usual: "--turbo-inlining", ours: "--no-turbo-inlining" },
  // The heap may otherwise grow fourfold between two collections, while the compiler's process is at its largest.
  { usual: "--heap-growing-percent=0", ours: "--heap-growing-percent=30" },
  // Most of what survives one collection lives to the end, so a larger young generation would only take memory.
  { usual: "--semi-space-growth-factor=2", ours: "--semi-space-growth-factor=1" },
]

/** Only for Node 20, since flags differ by version. Returns what puts them back: the process may be a script's that calls our API. */
export function tuneV8(): () => void {
  function set(values: "usual" | "ours") {
    if (!process.versions.v8.startsWith("11.3.")) return
    for (const flag of FLAGS) setFlagsFromString(flag[values])
  }
  set("ours")
  return () => set("usual")
}
