import * as domMatchers from "@testing-library/jest-dom/matchers"
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  chai,
  customMatchers,
  GLOBAL_EXPECT,
  getState,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from "@vitest/expect"
import { describeCalls } from "./describe.ts"

type Expect = Parameters<typeof setState>[1]

const CALL_MATCHERS = ["toHaveBeenCalledWith", "toBeCalledWith", "toHaveBeenCalledExactlyOnceWith"]

/** The message that these matchers write marks every asymmetric matcher as a difference. */
const withCallDiffs = (matcher: (...args: unknown[]) => unknown) =>
  function (this: object, ...expected: unknown[]) {
    try {
      return matcher.apply(this, expected)
    } catch (error) {
      const calls: unknown[][] = Object(chai.util.flag(this, "object")).mock?.calls ?? []
      if (error instanceof Error && calls.length > 0 && !chai.util.flag(this, "negate"))
        error.message = [error.message.split("\n")[0], ...describeCalls(calls, expected)].join("\n\n")
      throw error
    }
  }

/** Vitest's `expect`, with the matchers of jest-dom, as Storybook has it. */
export function createExpect(): (value: unknown, message?: string) => object {
  for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin)
  for (const name of CALL_MATCHERS) chai.Assertion.overwriteMethod(name, withCallDiffs)
  const expect = Object.assign(
    (value: unknown, message?: string) => chai.expect(value, message),
    chai.expect,
    Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT),
  ) as Expect
  const extend = (matchers: object) => Object(chai.expect).extend(expect, matchers)
  Object.assign(expect, {
    extend,
    getState: () => getState(expect),
    setState: (state: object) => setState(state, expect),
    unreachable: (message = "This line must not be reached.") => chai.assert.fail(message),
  })
  setState({ assertionCalls: 0 }, expect)
  Object.defineProperty(globalThis, GLOBAL_EXPECT, { value: expect, writable: true, configurable: true })
  extend({ ...customMatchers, ...domMatchers })
  return expect
}
