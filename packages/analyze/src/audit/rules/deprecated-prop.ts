import { isExampleFile } from "../../source/file-names.ts"
import { lineOf } from "../../source/syntax.ts"
import { attributeOf } from "../../usage/sites.ts"
import type { Rule } from "../rule.ts"

export const deprecatedProp: Rule = {
  name: "deprecated-prop",
  severity: "warning",
  check: ({ source, families, sites }) =>
    families.flatMap(({ component, root, parts }) =>
      [root, ...parts].flatMap((member, at) => {
        const props = (at === 0 ? component : component.parts[at - 1])?.props ?? []
        return props
          .filter(({ deprecated }) => deprecated)
          .flatMap(({ name, description }) => {
            const advice = /Deprecated: (.*)/.exec(description ?? "")?.[1]
            const subject = `${member.name}.${name}`
            return sites
              .of(member)
              .flatMap((tag) => attributeOf(tag, name) ?? [])
              .map((node) => ({
                file: source.fileOf(node),
                line: lineOf(node),
                subject,
                message: `${subject} is deprecated.${advice ? ` ${advice}` : ""}`,
              }))
              .filter(({ file }) => !isExampleFile(file))
          })
      }),
    ),
}
