import { nearNames, type Token } from "@vitrine/manifest"
import { cssReferenceTo } from "@vitrine/tokens/config-keys"
import { isReadBy, namespaceOf } from "@vitrine/tokens/namespaces"
import { distance } from "fastest-levenshtein"
import { memoize } from "../../cache/memoize.ts"
import type { ClassUse, StyleUse } from "../../usage/style-uses.ts"
import { variablesIn } from "../../usage/token-index.ts"
import type { Report, StyleContext, StyleRule } from "./rule.ts"

/** The utilities whose values are tokens. Others, such as `group-card`, may well be the app's own classes. */
const THEMED =
  /^(bg|text|border(-[xytrblse])?|ring|fill|stroke|from|via|to|divide|outline|shadow|rounded(-\w{1,2})?|font|tracking|leading|ease|animate)$/

export const undefinedToken: StyleRule = {
  name: "undefined-token",
  severity: "error",
  checker(subject) {
    const isSet = (name: string) => subject.index.byVariable.has(name) || subject.styles.isSet(name)
    const nearOf = memoize((name: string) =>
      nearNames(name, subject.index.byVariable.keys()).find((each) => distance(each, name) <= 2),
    )
    return ({ uses }) =>
      uses.flatMap((use) => [
        ...variablesIn(use.text).flatMap((name) =>
          isSet(name) ? [] : missingVariable(use, name, nearOf(name), subject.index.byName.get(name)),
        ),
        ...(use.kind === "class" ? missingKey(subject, use) : []),
      ])
  },
}

function missingVariable(use: StyleUse, name: string, near: string | undefined, token?: Token): Report[] {
  const hasFallback = new RegExp(`${name}\\s*,`).test(use.text)
  // Libraries set their own variables at run time, but none in the theme's namespaces. Font loaders set
  // theirs at run time too.
  const namespace = namespaceOf(name)?.name ?? ""
  const isThemes =
    /^--(color|radius|shadow|spacing|text|tracking|leading|ease|animate)$/.test(namespace) &&
    !name.includes("--", 2)
  if (hasFallback || name.startsWith("--font-") || name.startsWith("--tw-") || !(isThemes || near)) return []
  if (token?.configKey) {
    const message = `${name} is not defined: Tailwind 3 makes no variable of it. Use a class, or ${cssReferenceTo(token)} in CSS.`
    return [{ file: use.file, start: use.start, subject: name, message }]
  }
  const message = `${name} is not defined, so this has no value.${near ? ` Did you mean ${near}?` : ""}`
  const suggestion = near
    ? { token: near, replacement: use.text.replace(name, near), confidence: "medium" as const }
    : undefined
  return [{ file: use.file, start: use.start, subject: name, message, suggestion }]
}

function missingKey(
  { index, tokens, styles }: StyleContext,
  { file, start, text, isClassName }: ClassUse,
): Report[] {
  const parsed =
    isClassName && !index.cssOf(text)
      ? index.parse(text).find(({ root, value }) => value && THEMED.test(root))
      : undefined
  const { root = "", value = "" } = parsed ?? {}
  const { prefix = "", version } = index.system ?? {}
  const bare = `${prefix && version === 4 ? `${prefix}:` : prefix}${root}-${value}`
  // If the utility exists, the mistake is in a variant or a modifier, and not in a token.
  if (
    !parsed ||
    styles.ownClasses().has(`${root}-${value}`) ||
    index.cssOf(bare) ||
    !/^[a-z\d][\w-]*$/.test(value)
  )
    return []

  const candidates = tokens.filter(({ name, themed }) => themed && isReadBy(name, root))
  const [key] = nearNames(
    value,
    candidates.map(({ name }) => namespaceOf(name)?.key ?? ""),
  ).filter((each) => value.length > 3 && distance(each, value) <= 2)
  const token = key === undefined ? undefined : candidates.find(({ name }) => namespaceOf(name)?.key === key)
  const replacement = text.replace(`${root}-${value}`, `${root}-${key}`)
  const message = `${text} names no token, so it does nothing.${token ? ` Did you mean ${replacement}?` : ""}`
  return [
    {
      file,
      start,
      subject: text,
      message,
      suggestion: token && { token: token.name, replacement, confidence: "medium" },
    },
  ]
}
