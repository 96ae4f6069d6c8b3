import { posix } from "node:path"
import { MARKER, type Project, refuseMergeConflict, VitrineError } from "@vitrine/manifest"
import { readAppFile } from "./app-file.ts"

const VISIBILITIES = ["dev", "preview", "everywhere"] as const

/** The choices that a later plain `sync` keeps. */
export interface Settings {
  visibility: (typeof VISIBILITIES)[number]
  route: string
  group: string
}

/** This folder is beside next.config, whatever the route and group, so that an install can always be found. */
export const HOME = ".vitrine"
export const SETTINGS_FILE = `${HOME}/settings.json`

const FORMAT_VERSION = 1
const DEFAULTS: Settings = { visibility: "dev", route: "/-docs", group: "design-system" }

/** Brackets, `@` and a leading underscore are special to Next, and many other characters are special to Windows. */
const SEGMENT = /^[a-z0-9-][\w-]*$/i

/** The settings of the present install, or undefined before the first sync. */
export function savedSettings(root: string): Settings | undefined {
  const file = readAppFile(root, SETTINGS_FILE)
  if (!file) return undefined
  const next = "Restore it from git, or delete it and run `vitrine sync` with your choices."
  let saved: Partial<Record<keyof Settings | "version" | "ejected", unknown>>
  try {
    saved = { ...JSON.parse(file.text) }
  } catch (error) {
    refuseMergeConflict(file.text, SETTINGS_FILE)
    throw new VitrineError(`${SETTINGS_FILE} is not JSON: ${(error as Error).message}\n  ${next}`)
  }
  if (typeof saved.version === "number" && saved.version > FORMAT_VERSION) {
    throw new VitrineError(`${SETTINGS_FILE} was written by a newer Vitrine.\n  Update next-vitrine.`)
  }
  if (saved.ejected) {
    throw new VitrineError(
      `The docs were ejected, so they are the app's own code now.\n  To start again, delete their folder and ${SETTINGS_FILE}, then run \`vitrine sync\`.`,
    )
  }
  return validated(saved, DEFAULTS, (key) => `${SETTINGS_FILE}: "${key}"`)
}

/** The settings of the docs that a command can open. A standalone project has docs before any sync. */
export function docsSettings({ root, standalone }: Project): Settings | undefined {
  return savedSettings(root) ?? (standalone && DEFAULTS)
}

export function chooseSettings(
  saved: Settings | undefined,
  choices: Partial<Record<keyof Settings, string>>,
): Settings {
  return validated(choices, saved ?? DEFAULTS, (key) => `--${key}`)
}

function validated(
  given: Partial<Record<keyof Settings, unknown>>,
  fallback: Settings,
  place: (key: keyof Settings) => string,
): Settings {
  const text = (key: keyof Settings) => String(given[key] ?? fallback[key])
  const refuse = (key: keyof Settings, advice: string) =>
    new VitrineError(`${place(key)} cannot be ${JSON.stringify(text(key))}.\n  ${advice}`)

  const visibility = VISIBILITIES.find((known) => known === text("visibility"))
  if (!visibility) throw refuse("visibility", `Use one of ${VISIBILITIES.join(", ")}.`)
  const segments = text("route")
    .replace(/^\/|\/$/g, "")
    .split("/")
  if (!segments.every((segment) => SEGMENT.test(segment))) {
    throw refuse("route", "Use a path of letters, digits and hyphens, such as /-docs or /internal/design.")
  }
  const group = text("group").replace(/^\((.*)\)$/, "$1")
  if (!SEGMENT.test(group)) throw refuse("group", "Use letters, digits and hyphens, such as design-system.")
  return { visibility, route: `/${segments.join("/")}`, group }
}

export function settingsText(settings: Settings, ejected?: true): string {
  const comment = ejected
    ? "Only visibility is read."
    : `${MARKER}: change these with \`vitrine sync\` and its flags.`
  return `${JSON.stringify({ "//": comment, version: FORMAT_VERSION, ...settings, ejected }, null, 2)}\n`
}

/** "app/(design-system)/-docs" */
export function docsFolder(project: Project, { group, route }: Settings): string {
  return `${project.standalone ? project.appDir : posix.dirname(project.rootLayout)}/(${group})${route}`
}

/**
 * Where the shell's route handler goes. It needs no root layout, so it stays out of a folder such as
 * `[locale]`: for every request to a path with a parameter, `next dev` starts a process.
 */
export function shellFolder(project: Project, settings: Settings): string {
  const hasParameter = project.rootLayout.includes("[")
  return `${hasParameter ? `${project.appDir}/(${settings.group})${settings.route}` : docsFolder(project, settings)}/-shell`
}
