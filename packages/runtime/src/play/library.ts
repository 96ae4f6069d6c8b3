// The libraries behind `next-vitrine/test`, with each interaction, wait and assertion tracked as a step.
import * as dom from "@testing-library/dom"
import { userEvent } from "@testing-library/user-event"
import { flushSync } from "react-dom"
import { describeCall } from "./describe.ts"
import { createExpect } from "./expect.ts"
import { rememberingFailure } from "./portal-hint.ts"
import type { Steps } from "./steps.ts"

type Callable = (...args: unknown[]) => unknown

const MAX_HTML = 200

/** `track` is that of the play which is running now. */
export function createLibrary(track: Steps["track"], flushRenders: () => void) {
  /** React renders in a later task what an effect or a timer has set. */
  async function rendered() {
    await new Promise((resolve) => setTimeout(resolve))
    flushRenders()
  }

  dom.configure({
    // The default appends the whole page, in colour. There is no message for each of several matches.
    getElementError: (message, element) =>
      Object.assign(new Error(message ?? element.outerHTML.slice(0, MAX_HTML)), {
        name: "TestingLibraryElementError",
      }),
    // An interaction is several events, and an effect of one may add a listener for the next. Storybook runs each
    // in `act`, which a build does not have. An event inside another may come while React is rendering.
    eventWrapper: (dispatch) => (window.event ? dispatch() : flushSync(() => dispatch())),
    async asyncWrapper(call) {
      const result = await call()
      await rendered()
      return result
    },
  })

  /** A copy of an API, in which each function is replaced. */
  function mapped<Api extends object>(api: Api, wrap: (call: Callable, name: string) => unknown): Api {
    const entries = Object.entries(api).map(([name, value]) => [
      name,
      typeof value === "function" ? wrap(value.bind(api), name) : value,
    ])
    return Object.fromEntries(entries)
  }
  const tracked =
    (name: string, options: Parameters<Steps["track"]>[1], call: Callable): Callable =>
    (...args) =>
      track(describeCall(name, args), options, () => call(...args))

  const withQueries = <Api extends object>(api: Api) =>
    mapped(api, (call, name) => {
      if (/^(find(All)?By|waitFor)/.test(name)) return tracked(name, { canWait: true, retries: true }, call)
      return /^(get|query)(All)?By/.test(name) ? tracked(name, { isQuiet: true }, call) : call
    })

  const trackedUser = (user: object): object =>
    mapped(user, (call, name) =>
      name === "setup"
        ? (options: unknown) => trackedUser(call(options) as object)
        : tracked(`userEvent.${name}`, { canWait: true }, call),
    )

  const trackedEvent = (name: string, call: Callable) =>
    tracked(name, { canWait: true }, async (...args) => {
      const result = call(...args)
      await rendered()
      return result
    })

  /** `title` is the code so far: `expect(…).not`. */
  const trackedAssertion = (assertion: object, title: string): object =>
    new Proxy(assertion, {
      get(target, key) {
        const member = Reflect.get(target, key)
        if (typeof key === "symbol" || key === "then") return member
        if (typeof member === "function" && key.startsWith("to") && key !== "to")
          return tracked(`${title}.${key}`, {}, (...args) => Reflect.apply(member, target, args))
        return ["not", "resolves", "rejects"].includes(key)
          ? trackedAssertion(member, `${title}.${key}`)
          : member
      },
    })

  const expect = createExpect()
  return {
    ...withQueries({ ...dom }),
    createEvent: dom.createEvent,
    screen: withQueries(dom.screen),
    within: (element: HTMLElement) =>
      withQueries(mapped(dom.within(element), (call, name) => rememberingFailure(element, name, call))),
    userEvent: trackedUser(userEvent) as typeof userEvent,
    fireEvent: Object.assign(
      trackedEvent("fireEvent", dom.fireEvent as Callable),
      mapped(dom.fireEvent, (call, name) => trackedEvent(`fireEvent.${name}`, call)),
    ),
    expect: new Proxy(expect, {
      apply: (_, __, [value, message]) =>
        trackedAssertion(expect(value, message), describeCall("expect", [value])),
    }),
  }
}
