import * as ts from "typescript/ast"
import type { Type } from "typescript/sync"
import type { Source } from "../../source/open-source.ts"
import { type Ask, each } from "../ask.ts"
import { descendants } from "../implementation.ts"
import type { Member } from "../member.ts"
import { isGeneric } from "./schema.ts"
import { createTypedPropsReader, type TypedProps } from "./typed-props.ts"

/** Whether a type parameter decides which props there are, as `as` does, and not only what they hold. */
export function* dependsOnTypeArguments(type: Type): Ask<boolean> {
  if (type.isIntersectionType() || type.isUnionType())
    return (yield* each(yield* type.getTypes.gen(), dependsOnTypeArguments)).includes(true)
  if (!type.isMappedType()) return isGeneric(type)
  return yield* dependsOnTypeArguments(yield* type.getConstraintType.gen())
}

/**
 * The props of generic components when no type argument is given. The compiler instantiates a
 * signature only where it is used, so this writes a module that uses each one.
 */
export function readInstantiated(source: Source, members: Member[]): Map<Member, TypedProps> {
  if (members.length === 0) return new Map()
  const lines = members.map(({ file, binding }, index) => {
    const tag = [`Module${index}`, binding.export, ...(binding.member ? [binding.member] : [])].join(".")
    return `import * as Module${index} from ${JSON.stringify(`./${file}`)};\n<${tag} />;`
  })
  const { checker, syntax } = source.probe(lines.join("\n"))
  const elements = syntax ? descendants(syntax, ts.isJsxSelfClosingElement) : []
  const read = createTypedPropsReader(checker)

  const [results] = source.api.batch(
    each(elements, function* (element) {
      const signature = yield* checker.getResolvedSignature.gen(element)
      return signature.parameters.length > 0
        ? yield* read(yield* checker.getParameterType.gen(signature, 0))
        : undefined
    }),
  )
  return new Map(members.flatMap((member, index) => (results[index] ? [[member, results[index]]] : [])))
}
