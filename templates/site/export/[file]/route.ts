import { download } from "next-vitrine/pages/download"
import { staticParams } from "next-vitrine/pages/metadata"
import { docs } from "../../../_vitrine/docs.ts"

export const generateStaticParams = staticParams(docs, "file")

export async function GET(_: Request, { params }: { params: Promise<{ file: string }> }) {
  return download(docs, (await params).file)
}
