// A prop's default selects other classes, which in the DOM looks just like an edit of those classes.
import { type Component, type Manifest, previewed, withComposed } from "@vitrine/manifest"
import type { Cause } from "./causes/explain.ts"
import type { Shot } from "./shots.ts"
import type { Both } from "./subject.ts"

/** A file's text on one side, by its path relative to the app. Undefined for a deployment. */
export type ReadSource = (file: string) => string | undefined

interface ChangedDefault {
  /** "Card.elevation" */
  name: string
  /** `"raised" → "flat"` */
  step: string
  prop: string
  component: Component
  /** It is the component's own prop, and not one of a part. */
  isOwn: boolean
}

/** The causes of a shot, with each changed default that applies to it in place of the classes that it selects. */
export function withDefaults(
  causes: Cause[],
  { subject, examples, sheet }: Pick<Shot, "subject" | "examples" | "sheet">,
  manifests: Both<Manifest>,
  sources: Both<ReadSource>,
): Cause[] {
  const [before, after] = subject.sides
  const [oldExample, example] = examples
  if (!before || !after || !example || oldExample?.code !== example.code) return causes
  const [old, now] = [renderedBy(before, manifests[0]), renderedBy(after, manifests[1])]

  const given = [
    ...Object.keys({ ...example.props, ...after.presets }),
    ...(example.element?.attributes.map(({ name }) => name) ?? []),
    ...(sheet.view.matrix ?? []),
    ...Object.keys(sheet.values?.[1] ?? {}),
  ].filter((name = "") => !(sheet.showsDefaults && name in (sheet.values?.[1] ?? {})))
  const isOfSubject = ({ component, isOwn }: ChangedDefault) => isOwn && component.slug === after.slug
  const defaults = now
    .flatMap((component) =>
      changedDefaults(
        old.find(({ slug }) => slug === component.slug),
        component,
      ),
    )
    .filter((each) => !isOfSubject(each) || !given.includes(each.prop))
  if (defaults.length === 0) return causes

  const isUnedited = (name: string) => countIn(old, name, sources[0]) === countIn(now, name, sources[1])
  const named = new Set<ChangedDefault>()
  const explained = causes.map((cause): Cause => {
    const classes = cause.source?.classes ?? []
    const selecting = classes.every(isUnedited)
      ? defaults.filter(({ component }) => classes.some((name) => countIn([component], name, sources[1]) > 0))
      : []
    if (selecting.length === 0) return cause
    for (const each of selecting) named.add(each)
    const texts = selecting.map(
      ({ name, step }) => `the default of \`${name}\`, \`${step.replaceAll("`", "'")}\``,
    )
    return { ...cause, source: { text: texts.join(" or ") } }
  })
  const others = defaults.filter((each) => isOfSubject(each) && !named.has(each))
  return [...others.map(({ name, step }) => ({ what: `the default of ${name} ${step}` })), ...explained]
}

function renderedBy(component: Component, manifest: Manifest): Component[] {
  const bySlug = new Map(previewed(manifest).map((each) => [each.slug, each]))
  const slugs = withComposed([component.slug], (slug) => bySlug.get(slug)?.usage?.composes, bySlug.size)
  return slugs.flatMap((slug) => bySlug.get(slug) ?? [])
}

function changedDefaults(before: Component | undefined, component: Component): ChangedDefault[] {
  return [component, ...component.parts].flatMap((owner) => {
    const isOwn = owner === component
    const earlier = isOwn ? before : before?.parts.find(({ name }) => name === owner.name)
    return owner.props.flatMap((prop) => {
      const old = earlier?.props.find(({ name }) => name === prop.name)
      const [from, to] = [old?.default, prop.default].map((value) => JSON.stringify(value) ?? "none")
      const name = `${owner.name}.${prop.name}`
      return old && from !== to ? { name, step: `${from} → ${to}`, prop: prop.name, component, isOwn } : []
    })
  })
}

/** How often the files of these components contain a class. */
function countIn(components: Component[], className: string, read: ReadSource): number {
  const files = new Set(components.flatMap(({ file, usage }) => [file, ...(usage?.files ?? [])]))
  const words = new RegExp(`(?<=[\\s"'\`])${className.replace(/\W/g, "\\$&")}(?=[\\s"'\`])`, "g")
  return [...files].reduce((sum, file) => sum + (read(file)?.match(words)?.length ?? 0), 0)
}
