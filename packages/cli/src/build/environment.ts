// Keeps the environment's secrets out of a static site: the build does not get them, and its files are searched for them.
import { VitrineError } from "@vitrine/manifest"
import { secretsInEnv } from "../record/private/env-secrets.ts"

type Variables = Record<string, string>

/** What Node and Next need in order to run, and to download fonts. */
const SYSTEM =
  /^(PATH|PATHEXT|HOME|USERPROFILE|(LOCAL)?APPDATA|SYSTEMROOT|WINDIR|COMSPEC|TMPDIR|TE?MP|LANG|LC_\w+|TZ|CI|NO_COLOR|XDG_\w+_HOME|LD_LIBRARY_PATH|NODE_(OPTIONS|PATH|EXTRA_CA_CERTS)|SSL_CERT_(FILE|DIR)|(HTTPS?|ALL|NO)_PROXY|NEXT_TELEMETRY_DISABLED|NEXT_FONT_GOOGLE_MOCKED_RESPONSES)$/i

/** Next would put a `NEXT_PUBLIC_` variable in the app's own bundles too. */
const isPublic = (name: string) => name.startsWith("NEXT_PUBLIC_")

export function publicEnvironment(env: Variables): Variables {
  const kept = Object.entries(env).filter(([name]) => isPublic(name) || SYSTEM.test(name))
  // By a common convention, this stops an app's own check for the missing variables.
  return { ...Object.fromEntries(kept), SKIP_ENV_VALIDATION: "1" }
}

/** A local default, such as "postgres" or "password", is also a word in the site's own text. */
const isPlainWord = (value: string) => /^[a-z]{1,12}$/i.test(value)

/** Each form in which a secret of these environments may appear in a file, with the name of its variable. */
export function secretsOf(environments: Variables[]): Map<string, string> {
  const entries = environments.flatMap(Object.entries)
  const published = new Set(entries.flatMap(([name, value]) => (isPublic(name) ? value : [])))
  return new Map(
    entries.flatMap(([name, whole]) => {
      const password = URL.canParse(whole) ? new URL(whole).password : ""
      return [...secretsInEnv({ [name]: whole }), ...secretsInEnv({ password })]
        .filter((value) => !published.has(value) && !isPlainWord(value))
        .flatMap((value) => [
          value,
          encodeURIComponent(value),
          JSON.stringify(value).slice(1, -1),
          ...longestRun(value),
        ])
        .map((form) => [form, name] as const)
    }),
  )
}

/** HTML and React's data each escape a value in their own way, and all leave letters and digits as they are. */
function longestRun(value: string): string[] {
  const runs = /["'<>&\\\n]/.test(value) && !URL.canParse(value) ? value.split(/["'<>&\\\n]/) : []
  return runs
    .filter((run) => run.length >= 12 && !run.startsWith("-----"))
    .sort((a, b) => b.length - a.length)
    .slice(0, 1)
}

export function refuseSecrets(files: Map<string, Buffer | string>, secrets: Map<string, string>): void {
  for (const [path, content] of files)
    for (const [value, name] of secrets)
      if (content.includes(value))
        throw new VitrineError(
          `The value of ${name} would be in the site's ${path}, so nothing was written.\n  Keep it out of next.config's \`env\`, of public/, and of what components render. If it is no secret, unset it for this command.`,
        )
}

export function hideSecrets(text: string, secrets: Map<string, string>): string {
  return [...secrets].reduce((rest, [value, name]) => rest.replaceAll(value, () => `$${name}`), text)
}
