import { fn as createMock, type Mock } from "@vitest/spy"
import { logEvent } from "../guard/events.ts"
import { onRouterCall } from "../story/router-calls.ts"

const UNNAMED = createMock().getMockName()

/** A spy. If it has a name, which sync gives it from its property or variable, its calls are logged. */
export function fn(implementation?: (...args: unknown[]) => unknown): Mock {
  const mock = createMock(implementation)
  const logging: Mock = new Proxy(mock, {
    apply(target, self, args) {
      if (mock.getMockName() !== UNNAMED) logEvent(mock.getMockName(), args)
      return Reflect.apply(target, self, args)
    },
    // `mockName()` and the like return the spy, which must be this one.
    get(target, key) {
      const member = Reflect.get(target, key)
      if (typeof member !== "function" || !String(key).startsWith("mock")) return member
      return (...args: unknown[]) => {
        const result = Reflect.apply(member, target, args)
        return result === target ? logging : result
      }
    },
  })
  return logging
}

export const mocked = <Value>(value: Value) => value

const router = Object.fromEntries(
  ["push", "replace", "back", "forward", "refresh", "prefetch"].map((name) => [
    name,
    createMock().mockName(`router.${name}`),
  ]),
)

onRouterCall(router)

/** Spies on the methods of `useRouter()`. */
export const getRouter = () => router

/** The same spies, which then call these functions. */
export function createNavigation(
  overrides: Record<string, ((...args: unknown[]) => unknown) | undefined> = {},
) {
  for (const [name, spy] of Object.entries(router)) spy.mockImplementation(overrides[name] ?? (() => {}))
  return router
}
