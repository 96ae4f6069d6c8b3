import type { Component, Diagnostic, Preview, Project } from "@vitrine/manifest"
import type { readComponents } from "../components/read-components.ts"
import type { Source } from "../source/open-source.ts"

/** Gives each component that can be previewed an example: itself, with its name as its text. */
export function readPreviews(
  _project: Project,
  _source: Source,
  { families }: ReturnType<typeof readComponents>,
): { components: Component[]; previews: Preview[]; diagnostics: Diagnostic[] } {
  const previews: Preview[] = []
  const components = families.map(({ component, from }): Component => {
    if (component.problem) return component
    const { name, binding } = component
    const tag = binding.member ? `${name}.${binding.member}` : name
    const takesText = [...component.props, ...component.domProps].some((prop) => prop.name === "children")
    const code = takesText ? `<${tag}>${name}</${tag}>` : `<${tag} />`
    const imports = [{ clause: `{ ${binding.export} as ${name} }`, from }]
    previews.push({
      slug: component.slug,
      from,
      modules: [{ id: "basic", imports, body: `export default () => ${code}` }],
    })
    const element = {
      start: 0,
      end: code.length,
      tag,
      attributes: [],
      children: takesText ? name : undefined,
    }
    const props = takesText ? { children: name } : undefined
    return {
      ...component,
      examples: [
        { id: "basic", title: "Basic", source: "generated", props: props ?? {}, code, element, room: "fit" },
      ],
    }
  })
  return { components, previews, diagnostics: [] }
}
