import { statSync } from "node:fs"
import { join } from "node:path"
import {
  COLOR_ROLES,
  type Config,
  FIGMA_RULES,
  nearNames,
  RULES,
  SEVERITIES,
  VitrineError,
} from "@vitrine/manifest"
import { z } from "zod"

export function validateConfig(value: unknown, file: string, root: string): Config {
  // The Figma sync tool's config has keys of its own, so unknown keys are allowed there.
  const strict = file.startsWith("vitrine.")
  const object = <Shape extends z.ZodRawShape>(shape: Shape) =>
    strict
      ? z.strictObject(shape, { error: (issue) => unknownKeys(issue, Object.keys(shape)) })
      : z.object(shape)

  const pathOf = (kind: "file" | "folder") =>
    z
      .string()
      .refine(
        (name) => statSync(join(root, name), { throwIfNoEntry: false })?.isFile() === (kind === "file"),
        {
          error: ({ input }) => `there is no ${kind} at "${input}". Give its path from the app's folder.`,
        },
      )
  const url = z.url({ protocol: /^https?$/, error: "expected an http or https URL." }).optional()
  const ruleSettings = (rules: readonly string[]) => ({
    rules: object(
      Object.fromEntries(rules.map((rule) => [rule, z.enum([...SEVERITIES, "off"]).optional()])),
    ).optional(),
    ignore: z.array(z.string()).optional(),
  })
  const property = z.union(
    [
      z.string(),
      z.literal(false),
      object({
        prop: z.string().optional(),
        values: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).optional(),
      }),
    ],
    { error: "expected the name of a prop, false, or { prop, values }." },
  )
  const figma = object({
    url,
    variables: z
      .record(z.string(), z.string().startsWith("--", 'expected a token, such as "--color-primary".'))
      .optional(),
    modes: z.record(z.string(), z.string()).optional(),
    ...ruleSettings(FIGMA_RULES),
  }).optional()
  const theme = object({ roles: z.record(z.string(), z.enum(COLOR_ROLES)).optional() }).optional()
  const component = object({
    figma: object({
      url,
      name: z.string().optional(),
      properties: z.record(z.string(), property).optional(),
    }).optional(),
    pulledAt: z
      .string()
      .refine((text) => !Number.isNaN(Date.parse(text)), "expected a time such as 2026-03-14T09:30:00Z.")
      .optional(),
    props: z.record(z.string(), z.json({ error: "expected a JSON value." })).optional(),
  })
  const result = object({
    cssEntry: pathOf("file").optional(),
    include: z.array(z.string()).optional(),
    exclude: z.array(z.string()).optional(),
    wrapper: pathOf("file").optional(),
    guidelines: pathOf("folder").optional(),
    serverPreviews: z.boolean().optional(),
    allowRequests: z
      .array(
        z
          .string()
          .regex(
            /^(POST )?(\/|(http|ws)s?:\/\/)\S*$/,
            'expected the address of a POST that only reads, such as "/api/graphql" or "https://*.algolia.net/*".',
          ),
      )
      .optional(),
    signIn: pathOf("file").optional(),
    reviewers: z
      .array(
        z
          .string()
          .regex(/^@?[\w-]+(\[bot\])?$/, 'expected a GitHub login, such as "ada". Teams cannot be named.'),
      )
      .min(
        1,
        "expected at least one GitHub login. Remove the key to let every member and collaborator approve.",
      )
      .optional(),
    record: object({
      keep: z.array(z.string()).optional(),
      replace: z.array(z.string()).optional(),
      freeText: z.enum(["keep", "replace"]).optional(),
      exclude: z.array(z.string().startsWith("/", 'expected a path, such as "/billing/*".')).optional(),
      maxPages: z.int().positive().optional(),
      maxSeconds: z.number().positive().optional(),
    }).optional(),
    audit: object(ruleSettings(RULES)).optional(),
    figma: strict ? figma : figma.catch(undefined),
    theme: strict ? theme : theme.catch(undefined),
    components: z.record(z.string(), component).optional(),
  }).safeParse(value)
  if (result.success) return result.data

  const errors = result.error.issues.map(
    (issue) => `  ${z.core.toDotPath(issue.path) || "default export"}: ${issue.message}`,
  )
  throw new VitrineError(`${file} is not valid.\n${errors.join("\n")}`)
}

function unknownKeys(issue: z.core.$ZodRawIssue, known: string[]): string | undefined {
  if (issue.code !== "unrecognized_keys") return undefined
  const describe = (key: string) => {
    const [near] = nearNames(key, known)
    return `unknown key "${key}". ${near ? `Did you mean "${near}"?` : `The keys are ${known.join(", ")}.`}`
  }
  return issue.keys.map(describe).join(" ")
}
