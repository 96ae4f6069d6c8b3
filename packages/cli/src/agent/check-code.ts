import { isAbsolute, relative, resolve, sep } from "node:path"
import { checkCode } from "@vitrine/analyze/check-code"
import { readAppFile } from "@vitrine/install"
import { VitrineError } from "@vitrine/manifest"
import type { App } from "./app-reader.ts"
import { type Answer, paged } from "./paged.ts"

export const MAX_CODE_LENGTH = 100_000

export interface CodeRequest {
  code?: string
  /** Where the code is, or will be. Without `code`, the file is read. */
  file?: string
  cursor?: string
}

export async function answerCode({ project, manifest }: App, request: CodeRequest): Promise<Answer> {
  const { root } = project
  const file = request.file && relative(root, resolve(root, request.file)).replaceAll(sep, "/")
  // A workspace package's files are beside the app.
  const isOutside =
    file &&
    (isAbsolute(file) || file.startsWith("../")) &&
    !manifest.components.some((each) => each.file === file)
  if (file !== undefined && (isOutside || !/\.[cm]?[jt]sx?$/.test(file)))
    throw new VitrineError(`${request.file} is not a script of this app. Give its path from ${root}.`)
  const code = request.code ?? (file && readAppFile(root, file)?.text)
  if (code === undefined)
    throw new VitrineError(
      file ? `There is no ${file}. Give its path from ${root}.` : "Give code or a file to check.",
    )
  if (code.length > MAX_CODE_LENGTH)
    throw new VitrineError(`The code is over the limit of ${MAX_CODE_LENGTH} characters. Check it in parts.`)
  const problems = await checkCode(project, manifest, code, file)
  return { data: paged("problems", problems, request.cursor), hasProblems: problems.length > 0 }
}
