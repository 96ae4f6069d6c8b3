// The build turns this file into manifest.schema.json, so index.ts does not export it. `satisfies` keeps it
// in step with the types.

import { z } from "zod"
import { EXAMPLE_SOURCES } from "./example.ts"
import type { Manifest } from "./model.ts"
import type { Schema } from "./schema.ts"
import { COLOR_ROLES, DOMAINS } from "./token.ts"

const text = z.string()
const texts = z.array(text)
const flag = z.boolean().optional()
const option = z.union([text, z.number()])
const byName = <Value extends z.ZodType>(value: Value) => z.record(text, value)
const location = { file: text.optional(), line: z.number().optional() }

const schema: z.ZodType<Schema> = z.lazy(() =>
  z.union([
    z.object({ kind: z.enum(["number", "date", "node", "element", "component", "unknown"]) }),
    z.object({
      kind: z.literal("string"),
      template: z.object({ texts, holes: z.array(z.enum(["string", "number"])) }).optional(),
    }),
    z.object({ kind: z.literal("boolean"), only: flag }),
    z.object({ kind: z.literal("enum"), options: z.array(option), open: flag }),
    z.object({ kind: z.literal("function"), parameters: texts, returns: schema }),
    z.object({ kind: z.literal("array"), item: schema }),
    z.object({ kind: z.literal("tuple"), items: z.array(schema) }),
    z.object({
      kind: z.literal("object"),
      name: text.optional(),
      fields: z.array(z.object({ name: text, required: z.boolean(), schema })),
      omitted: z.number().optional(),
    }),
    z.object({ kind: z.enum(["record", "promise"]), value: schema }),
    z.object({ kind: z.literal("union"), members: z.array(schema) }),
    z.object({ kind: z.literal("nothing"), isNull: flag }),
    z.object({ kind: z.literal("opaque"), name: text, library: text.optional(), row: schema.optional() }),
  ]),
)

const props = z.array(
  z.object({
    name: text,
    type: text,
    required: z.boolean(),
    default: z.json().optional(),
    options: z.array(option).optional(),
    description: text.optional(),
    deprecated: flag,
    schema,
  }),
)
const binding = z.object({ export: text, member: text.optional(), publicName: text.optional() })
const part = z.object({
  name: text,
  binding,
  description: text.optional(),
  props,
  domProps: props,
  takesAttributes: flag,
  html: texts.optional(),
})

const example = z.object({
  id: text,
  title: text,
  source: z.enum(EXAMPLE_SOURCES),
  ...location,
  props: byName(z.json()),
  code: text,
  element: z
    .object({
      start: z.number(),
      end: z.number(),
      tag: text,
      attributes: z.array(z.object({ name: text.optional(), code: text })),
      children: text.optional(),
    })
    .optional(),
  room: z.enum(["fit", "narrow", "wide", "box", "page"]),
  startsHidden: z.boolean().optional(),
  inParent: z.boolean().optional(),
  caller: z.enum(["client", "server"]).optional(),
  base: text.optional(),
  hasPlay: z.boolean().optional(),
  hasHooks: z.boolean().optional(),
  isTestOnly: z.boolean().optional(),
  skipsTest: z.boolean().optional(),
  theme: text.optional(),
  opens: z.enum(["click", "hover", "contextmenu"]).optional(),
  triggers: z
    .array(z.object({ tag: text.optional(), handler: text, literals: byName(text), text: text.optional() }))
    .optional(),
})

const origin = z.object({ importPath: text, binding })

const component = part.extend({
  slug: text,
  ...location,
  file: text,
  deprecated: flag,
  group: text,
  importPath: text,
  environment: z.enum(["server", "client", "shared"]),
  branches: z
    .array(z.object({ required: texts, optional: texts, fixed: byName(z.union([option, z.boolean()])) }))
    .optional(),
  parts: z.array(part),
  problem: text.optional(),
  neverDraws: text.optional(),
  examples: z.array(example),
  providers: z.array(z.object({ name: text, jsx: text.optional(), origin: origin.optional() })).optional(),
  presets: byName(z.json()).optional(),
  figma: z.object({ url: text }).optional(),
  figmaSet: z
    .object({
      name: text.optional(),
      properties: byName(
        z.union([
          text,
          z.literal(false),
          z.object({
            prop: text.optional(),
            values: byName(z.union([text, z.number(), z.boolean()])).optional(),
          }),
        ]),
      ).optional(),
    })
    .optional(),
  pulledAt: text.optional(),
  usage: z
    .object({
      tokens: texts,
      composes: texts,
      usedBy: texts,
      routes: texts,
      count: z.number(),
      options: byName(byName(z.number())),
      unknownOptions: byName(z.number()).optional(),
      files: texts,
      unresolved: texts,
    })
    .optional(),
})

const token = z.object({
  name: text,
  domain: z.enum(DOMAINS),
  origin: z.enum(["app", "package", "tailwind"]),
  values: byName(text),
  formula: text.optional(),
  aliases: byName(texts).optional(),
  declarations: z.array(z.object({ modes: texts, value: text, on: z.literal("body").optional() })).optional(),
  inline: flag,
  themed: z.boolean(),
  className: text.optional(),
  variable: text.optional(),
  configKey: texts.optional(),
  applied: flag,
  paired: byName(text).optional(),
  runtime: flag,
  broken: flag,
  invalidIn: texts.optional(),
  group: text.optional(),
  description: text.optional(),
  ...location,
  used: flag,
  references: z.number().optional(),
  usedBy: texts.optional(),
  shownOn: z
    .array(
      z.object({ surface: text.optional(), scheme: z.enum(["light", "dark"]).optional(), count: z.number() }),
    )
    .optional(),
  role: z.enum(COLOR_ROLES).optional(),
})

const on = z.enum(["html", "body"])
const mark = z.union([
  z.object({ on, kind: z.literal("class"), name: text }),
  z.object({ on, kind: z.literal("attribute"), name: text, value: text }),
])

const manifest = z.object({
  version: z.literal(1),
  name: text,
  appVersion: text.optional(),
  modes: texts,
  theme: z.object({
    reader: z.enum(["tailwind", "css", "none"]),
    note: text.optional(),
    entry: text.optional(),
    tailwind3: z.object({ config: text.optional() }).optional(),
    prefix: text.optional(),
    switches: byName(
      z.object({ marks: z.array(mark), prefersDark: flag, colorScheme: z.literal("dark").optional() }),
    ),
    keyframes: byName(text),
    spacingSteps: z.array(z.number()).optional(),
    applied: texts.optional(),
  }),
  tokens: z.array(token),
  components: z.array(component),
  icons: z.array(z.object({ name: text, file: text, binding, importPath: text })),
  libraryIcons: z.array(z.object({ name: text, binding, importPath: text })).optional(),
  guidelines: z
    .array(
      z.object({
        file: text,
        title: text,
        description: text.optional(),
        slug: text.optional(),
        group: text.optional(),
        components: texts.optional(),
        markdown: text,
      }),
    )
    .optional(),
  pages: texts.optional(),
  screens: z.array(component.extend({ plainStates: texts, origins: byName(origin) })).optional(),
  appDir: text.optional(),
  diagnostics: z.array(
    z.object({ severity: z.enum(["error", "warning"]), code: text, message: text, ...location }),
  ),
}) satisfies z.ZodType<Manifest>

/** The schema allows unknown fields, because a later release may add some. */
export const jsonSchema = {
  title: "Vitrine manifest",
  ...z.toJSONSchema(manifest, { io: "input", target: "draft-7" }),
}
