// `.storybook/preview`, whose decorators, hooks and parameters apply to every story.
import type { Diagnostic } from "@vitrine/manifest"
import * as ts from "typescript/ast"
import { valueNodeOf } from "../../source/declarations.ts"
import { SCRIPT_EXTENSIONS } from "../../source/file-names.ts"
import type { Source } from "../../source/open-source.ts"
import { descendants } from "../../source/read-tree.ts"
import { keyOf, lineOf, unwrap } from "../../source/syntax.ts"
import { declaredFields, type Fields, fieldsOf } from "./fields.ts"
import { isStorybookPackage, MOCK_ADVICE } from "./storybook-imports.ts"

/** The fields that the file may also export by name. */
export const PREVIEW_FIELDS = [
  ...["decorators", "loaders", "beforeAll", "beforeEach", "afterEach", "render", "args", "argTypes"],
  ...["parameters", "globalTypes", "initialGlobals", "tags"],
]

export const isPreviewFile = (file: string) => /(^|\/)\.storybook\/preview\.\w+$/.test(file)

const configFile = (source: Source, name: string) =>
  SCRIPT_EXTENSIONS.map((extension) => `.storybook/${name}${extension}`).find((file) => source.syntaxOf(file))

export interface PreviewFile {
  file: string
  /** Absent if they cannot be read without running the file. */
  fields?: Fields
}

/** The default export, `definePreview({})`, or the older `export const parameters`. */
export function readPreviewFile(source: Source): PreviewFile | undefined {
  const file = configFile(source, "preview")
  if (!file) return undefined
  const exports = source.ownExportsOf(file)
  const named = PREVIEW_FIELDS.flatMap((name): [string, ts.Node[]][] => {
    const declared = exports.get(name)
    const value = declared && valueNodeOf(declared)
    return value ? [[name, [unwrap(value)]]] : []
  })
  const whole = exports.get("default")
  const value = whole && valueNodeOf(whole)
  const call = value && unwrap(value)
  const [given] = call && ts.isCallExpression(call) ? call.arguments : []
  const fields = given ? fieldsOf(source, given) : whole ? declaredFields(source, whole) : new Map()
  return { file, fields: fields && new Map([...named, ...fields]) }
}

/** The add-ons that give each story a provider or a mock, by a word of their names. Most others only add a panel. */
const WRAPPING_ADD_ON = /apollo|urql|relay|redux|recoil|jotai|formik|intl|i18n|router|cookie|mock/

/** What Storybook's config gives to stories, and Vitrine cannot: module mocks, and the providers of add-ons. */
export function unsupportedConfigIn(source: Source): Diagnostic[] {
  const syntaxOf = (name: string) => source.syntaxOf(configFile(source, name) ?? "")
  const [preview, main] = [syntaxOf("preview"), syntaxOf("main")]
  const stringsIn = (node: ts.Node | undefined) => (node ? descendants(node, ts.isStringLiteralLikeNode) : [])
  const warning = (node: ts.Node, message: string): Diagnostic => ({
    severity: "warning",
    code: "story-unsupported",
    message: `Stories go without ${message}.`,
    file: source.fileOf(node),
    line: lineOf(node),
  })

  const calls = (preview ? descendants(preview, ts.isCallExpression) : []).filter(
    ({ expression }) => expression.getText() === "sb.mock",
  )
  const hasAlias = main && descendants(main, ts.isIdentifier).some(({ text }) => text === "alias")
  const paths = stringsIn(hasAlias ? main : undefined).filter(({ text }) => /^\..*mock/i.test(text))
  const addOns = stringsIn(main).filter(({ text }) => isStorybookPackage(text) && WRAPPING_ADD_ON.test(text))
  return [
    ...[...calls, ...paths].map((node) =>
      warning(node, `this mock, "${keyOf(stringsIn(node)[0] ?? node)}". ${MOCK_ADVICE}`),
    ),
    ...addOns.map((node) =>
      warning(
        node,
        `the add-on "${node.text}". Give them its provider with a decorator in .storybook/preview`,
      ),
    ),
  ]
}
