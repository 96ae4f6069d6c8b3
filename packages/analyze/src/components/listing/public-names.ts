// A library's components go by the names that its users import.
import type { Source } from "../../source/open-source.ts"
import type { FileComponents, PageFacts } from "./file-components.ts"

type Named = FileComponents["icons"][number]

/** The member, with the name and the binding that an entry point gives it. */
export function withPublicName<Member extends Named>(source: Source, member: Member): Member {
  const { name, file, binding } = member
  const publicName = source.hasPublicExports() ? source.publicNameOf(file, binding.export) : undefined
  if (!publicName || publicName === binding.export) return member
  const [local, ...rest] = name.split(".")
  // JSX takes a tag in lower case for HTML, so such an export keeps its declared name.
  const tag = /^[A-Z]/.test(publicName) ? publicName : local
  return { ...member, name: [tag, ...rest].join("."), binding: { ...binding, publicName } }
}

export function withPublicNames(source: Source, page: PageFacts): PageFacts {
  if (!source.hasPublicExports()) return page
  const root = withPublicName(source, page.root)
  const [before, after = ""] = [page.root, root].map(({ name }) => name.split(".")[0])
  const renamed = (text: string) => (text === before ? after : text)
  const parts = page.parts.map((part) => withPublicName(source, part))
  return { ...page, name: renamed(page.name), title: renamed(page.title), root, parts }
}
