// Testing Library and `expect` are large, and an examples file imports them for all of its examples. So
// `next-vitrine/test` only forwards to them, and they load with the first `play` function.

type Callable = (...args: unknown[]) => unknown

interface Link {
  library?: Record<string, unknown>
  /** The calls that a module made before the library loaded, such as `userEvent.setup()`. */
  deferred: (() => void)[]
}

/** The API and the library are separate bundles, so they meet on the global object. */
const LINK: unique symbol = Symbol.for("vitrine.test-library")
const shared = globalThis as { [LINK]?: Link }
shared[LINK] ??= { deferred: [] }
const link = shared[LINK]

export function provideLibrary(library: Record<string, unknown>): void {
  link.library = library
  for (const call of link.deferred.splice(0)) call()
}

/** One of the library's exports, which may be read and called before the library has loaded. */
export const forwarded = (name: string) => forwardTo(() => link.library?.[name])

function forwardTo(read: () => unknown, readOwner: () => unknown = () => undefined): Callable {
  return new Proxy(() => {}, {
    get(_, key) {
      const member = () => Reflect.get(Object(read()), key)
      if (link.library) return member()
      // A bundler or an `await` may probe a value, and must not take it for a promise or a component.
      return typeof key === "symbol" || /^(then$|\W|_|prototype$)/.test(key)
        ? undefined
        : forwardTo(member, read)
    },
    apply(_, __, args) {
      const call = () => Reflect.apply(read() as Callable, readOwner(), args)
      if (link.library) return call()
      let result: unknown
      link.deferred.push(() => (result = call()))
      return forwardTo(() => result)
    },
  })
}
