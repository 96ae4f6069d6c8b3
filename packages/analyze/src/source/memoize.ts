import type { SourceFile } from "typescript/ast"

/** Computes each key's value once. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, { value: Value }>()
  return (key) => {
    const entry = known.get(key) ?? { value: compute(key) }
    known.set(key, entry)
    return entry.value
  }
}

/** The same, for as long as a file's tree lives. A warm compiler keeps the trees of unchanged files. */
export function perSyntax<Value, More extends unknown[] = []>(
  compute: (syntax: SourceFile, ...more: More) => Value,
): (syntax: SourceFile, ...more: More) => Value {
  const known = new WeakMap<SourceFile, Value>()
  return (syntax, ...more) => {
    const value = known.get(syntax) ?? compute(syntax, ...more)
    known.set(syntax, value)
    return value
  }
}
