/** Caches a function of something and a mode. */
export function perMode<Key, Result>(compute: (key: Key, mode: string) => Result) {
  const known = new Map<string, Map<Key, Result>>()
  function cached(key: Key, mode: string): Result {
    let own = known.get(mode)
    if (!own) {
      own = new Map()
      known.set(mode, own)
    }
    const found = own.get(key)
    if (found !== undefined || own.has(key)) return found as Result
    const result = compute(key, mode)
    own.set(key, result)
    return result
  }
  return Object.assign(cached, { clear: () => known.clear() })
}
