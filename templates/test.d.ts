// The types of `next-vitrine/test`. Its libraries are built in, so their own types are not installed.
// biome-ignore-all lint/suspicious/noExplicitAny: a test may pass any value
import type { PreviewEvent, Write } from "@vitrine/manifest"
import type { ReactNode } from "react"

export type { PreviewEvent, Write }

type Matcher = string | number | RegExp | ((content: string, element: Element | null) => boolean)

interface TextOptions {
  exact?: boolean
  selector?: string
  ignore?: string | boolean
  trim?: boolean
  collapseWhitespace?: boolean
  normalizer?(text: string): string
}

interface RoleOptions
  extends Partial<Record<"hidden" | "selected" | "busy" | "checked" | "pressed" | "expanded", boolean>> {
  name?: Matcher
  description?: Matcher
  current?: boolean | string
  level?: number
  value?: { min?: number; max?: number; now?: number; text?: Matcher }
  queryFallbacks?: boolean
}

interface WaitOptions {
  timeout?: number
  interval?: number
  container?: HTMLElement
  onTimeout?(error: Error): Error
}

type By = "Role" | "LabelText" | "PlaceholderText" | "Text" | "DisplayValue" | "AltText" | "Title" | "TestId"
type Arguments<Name> = Name extends "Role"
  ? [role: string, options?: RoleOptions, wait?: WaitOptions]
  : [text: Matcher, options?: TextOptions, wait?: WaitOptions]
interface Results<Found> {
  get: Found
  getAll: Found[]
  query: Found | null
  queryAll: Found[]
  find: Promise<Found>
  findAll: Promise<Found[]>
}
type Variant = keyof Results<unknown>

/** Testing Library's queries, within one element. */
export type Canvas = {
  [Key in `${Variant}By${By}`]: Key extends `${infer Kind extends Variant}By${infer Name}`
    ? <Found extends HTMLElement = HTMLElement>(...args: Arguments<Name>) => Results<Found>[Kind]
    : never
}

export interface UserEvent
  extends Record<
      "click" | "dblClick" | "tripleClick" | "hover" | "unhover" | "clear",
      (element: Element, options?: object) => Promise<void>
    >,
    Record<
      "selectOptions" | "deselectOptions",
      (element: Element, values: string | string[] | Element | Element[]) => Promise<void>
    >,
    Record<"copy" | "cut", () => Promise<DataTransfer | undefined>> {
  setup(options?: object): UserEvent
  type(element: Element, text: string, options?: object): Promise<void>
  keyboard(keys: string, options?: object): Promise<unknown>
  tab(options?: { shift?: boolean }): Promise<void>
  pointer(actions: string | object | (string | object)[]): Promise<unknown>
  paste(data?: DataTransfer | string): Promise<void>
  upload(input: HTMLElement, files: File | File[]): Promise<void>
}

type Callable = (...args: any[]) => any

export type Mock<Fn extends Callable = Callable> = Fn & {
  mock: { calls: Parameters<Fn>[]; lastCall?: Parameters<Fn>; results: { type: string; value: any }[] }
  getMockName(): string
} & Record<`mock${"Clear" | "Reset" | "Restore"}`, () => Mock<Fn>> &
  Record<`mockImplementation${"" | "Once"}`, (implementation: Callable) => Mock<Fn>> &
  Record<
    `mock${"Return" | "Resolved" | "Rejected"}Value${"" | "Once"}` | "mockName",
    (value?: any) => Mock<Fn>
  >

type ValueMatcher =
  | `toBe${"" | "Truthy" | "Falsy" | "Null" | "Undefined" | "Defined" | "NaN" | "InstanceOf" | "TypeOf" | "CloseTo" | "OneOf"}`
  | `toBe${"Greater" | "Less"}Than${"" | "OrEqual"}`
  | `to${"Equal" | "StrictEqual" | "Match" | "MatchObject" | "Contain" | "ContainEqual" | "Satisfy" | "Throw" | "ThrowError"}`
  | `toHave${"Length" | "Property"}`
type SpyMatcher =
  | `toHaveBeenCalled${"" | "Once" | "Times" | "With" | "ExactlyOnceWith" | "Before" | "After"}`
  | `toHaveBeen${"Last" | "Nth"}CalledWith`
  | `toHave${"Returned" | "Resolved"}${"" | "Times" | "With"}`
  | `toBeCalled${"" | "Times" | "With"}`
type DomMatcher =
  | `toBe${"InTheDocument" | "Visible" | "Disabled" | "Enabled" | "Checked" | "PartiallyChecked" | "Pressed"}`
  | `toBe${"Required" | "Valid" | "Invalid" | "EmptyDOMElement"}`
  | `toContain${"Element" | "HTML"}`
  | `toHave${"Attribute" | "Class" | "Focus" | "FormValues" | "Style" | "TextContent" | "Value" | "DisplayValue" | "Role" | "Selection"}`
  | `toHaveAccessible${"Name" | "Description" | "ErrorMessage"}`

export interface Assertion
  extends Record<ValueMatcher | SpyMatcher | DomMatcher, (...expected: any[]) => Promise<void>> {
  not: Assertion
  resolves: Assertion
  rejects: Assertion
}

type Asymmetric = Record<
  | "any"
  | "anything"
  | "objectContaining"
  | "arrayContaining"
  | "stringContaining"
  | "stringMatching"
  | "closeTo",
  Callable
>

/** What a `play` function receives. */
export interface PlayContext<Args = Record<string, any>> {
  canvas: Canvas
  canvasElement: HTMLElement
  userEvent: UserEvent
  /** Groups steps under a label. */
  step(label: string, body: (context: PlayContext<Args>) => unknown): Promise<void>
  /** The requests and server actions so far that would have changed data. None of them was sent. */
  writes: Write[]
  /** All that the Events tab has listed so far. */
  events: PreviewEvent[]
  /** If a play takes this, the example renders only when it is called. */
  mount(jsx?: ReactNode): Promise<Canvas>
  msw: Record<"use" | "resetHandlers", (...handlers: unknown[]) => void>
  args: Args
  loaded: Record<string, any>
  globals: Record<string, any>
  parameters: Record<string, any>
  abortSignal: AbortSignal
  context: PlayContext<Args>
  id: string
  name: string
  title: string
  viewMode: string
}

export const expect: ((value: unknown, message?: string) => Assertion) &
  Asymmetric & { not: Asymmetric; extend(matchers: object): void; unreachable(message?: string): never }
export const userEvent: UserEvent
export const screen: Canvas & { debug(element?: Element): void }
export const fireEvent: ((target: EventTarget, event: Event) => Promise<boolean>) &
  Record<FiredEvent, (target: EventTarget, init?: object) => Promise<boolean>>
type FiredEvent =
  | "click"
  | "dblClick"
  | "contextMenu"
  | "change"
  | "input"
  | "submit"
  | "reset"
  | "focus"
  | "blur"
  | "focusIn"
  | "focusOut"
  | "scroll"
  | "wheel"
  | "drop"
  | "paste"
  | "copy"
  | "cut"
  | "load"
  | "error"
  | "select"
  | "animationEnd"
  | "transitionEnd"
  | `key${"Down" | "Up" | "Press"}`
  | `${"mouse" | "pointer"}${"Down" | "Up" | "Move" | "Over" | "Out" | "Enter" | "Leave"}`
  | `touch${"Start" | "Move" | "End" | "Cancel"}`
  | `drag${"" | "Start" | "End" | "Enter" | "Leave" | "Over"}`

export function within(element: HTMLElement): Canvas
export function waitFor<Result>(check: () => Result | Promise<Result>, options?: WaitOptions): Promise<Result>
export function waitForElementToBeRemoved(element: unknown, options?: WaitOptions): Promise<void>
export function configure(options: {
  testIdAttribute?: string
  asyncUtilTimeout?: number
  defaultHidden?: boolean
}): void

export function fn<Fn extends Callable = Callable>(implementation?: Fn): Mock<Fn>
export function spyOn<Owner extends object>(owner: Owner, key: keyof Owner, accessor?: "get" | "set"): Mock
export function mocked<Fn extends Callable>(spy: Fn | undefined): Mock<Fn>
export function isMockFunction(value: unknown): value is Mock
export function clearAllMocks(): void
export function resetAllMocks(): void
export function restoreAllMocks(): void
/** Spies on the methods of `useRouter()`. */
export function getRouter(): Record<"push" | "replace" | "back" | "forward", Mock>
/** The same spies, which then call these functions. Stories import it from Storybook's `navigation.mock`. */
export function createNavigation(overrides?: Record<string, Callable>): ReturnType<typeof getRouter>

type Unbound<Name extends keyof Canvas> = (
  container: HTMLElement,
  ...args: Parameters<Canvas[Name]>
) => ReturnType<Canvas[Name]>
export const queries: { [Name in keyof Canvas]: Unbound<Name> }
export const getByRole: Unbound<"getByRole">
export const getByText: Unbound<"getByText">
export const getByLabelText: Unbound<"getByLabelText">
export const getByTestId: Unbound<"getByTestId">
export const getAllByRole: Unbound<"getAllByRole">
export const getAllByText: Unbound<"getAllByText">
export const getAllByLabelText: Unbound<"getAllByLabelText">
export const getAllByTestId: Unbound<"getAllByTestId">
export const queryByRole: Unbound<"queryByRole">
export const queryByText: Unbound<"queryByText">
export const queryByLabelText: Unbound<"queryByLabelText">
export const queryByTestId: Unbound<"queryByTestId">
export const queryAllByRole: Unbound<"queryAllByRole">
export const queryAllByText: Unbound<"queryAllByText">
export const queryAllByLabelText: Unbound<"queryAllByLabelText">
export const queryAllByTestId: Unbound<"queryAllByTestId">
export const findByRole: Unbound<"findByRole">
export const findByText: Unbound<"findByText">
export const findByLabelText: Unbound<"findByLabelText">
export const findByTestId: Unbound<"findByTestId">
export const findAllByRole: Unbound<"findAllByRole">
export const findAllByText: Unbound<"findAllByText">
export const findAllByLabelText: Unbound<"findAllByLabelText">
export const findAllByTestId: Unbound<"findAllByTestId">
export const buildQueries: Callable
export const getConfig: Callable
export const getDefaultNormalizer: Callable
export const getNodeText: Callable
export const getRoles: Callable
export const isInaccessible: Callable
export const logRoles: Callable
export const prettyDOM: Callable
export const createEvent: Callable & Record<FiredEvent, (target: EventTarget, init?: object) => Event>
