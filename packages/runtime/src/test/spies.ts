import { fn as createMock, type Mock } from "@vitest/spy"
import { PREVIEW_EVENT, type PreviewEvent } from "@vitrine/manifest"
import { logEvent } from "../guard/events.ts"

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

globalThis.addEventListener?.(PREVIEW_EVENT, (event) => {
  const { detail } = event as CustomEvent<PreviewEvent>
  if (detail.kind === "call" && detail.name.startsWith("router."))
    router[detail.name.slice("router.".length)]?.(...detail.args)
})

/** Spies on the methods of `useRouter()`. */
export const getRouter = () => router
