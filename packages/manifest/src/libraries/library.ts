/** A library's profile: what Vitrine needs to know about it and cannot infer from types or the app's code. */
export interface Library {
  /** Package names, or patterns that match an import specifier. */
  packages: (string | RegExp)[]
  /**
   * Props that the library adds to every component that it creates or wraps. They are not that component's
   * own API.
   */
  addedProps?: string[]
  /** Technical props with no visible effect. Their controls are collapsed. */
  plumbingProps?: string[]
  /**
   * Next includes the library. It resolves without being installed, and its additions to React's types count
   * as React's.
   */
  comesWithNext?: boolean
  /** Modules that compile only in a client component. */
  clientModules?: string[]
  /** An element that Next's compiler passes to the library, and that therefore needs a client component. */
  clientElement?: { tag: string; attribute: string }
  /** The library renders outside the page, so its output cannot use the app's CSS. */
  rendersOffPage?: boolean
  /** The library's components are icons, which share one page. */
  rendersIcons?: boolean
  /**
   * The library's components work anywhere, so a component that wraps them needs no parent from its own
   * family.
   */
  needsNoParent?: boolean
  /** The name of the tool that the library needs in order to run. An example cannot import such a library. */
  onlyRunsIn?: string
  /** Functions that create spies. An example logs the calls instead. */
  spies?: string[]
  /** Props that open the library's overlays, preferred one first. */
  openProps?: string[]
  /** Props that make any component visible, whether or not it is an overlay. */
  showProps?: string[]
  /** The fields of the theme context that have the current theme, its setter and the list of theme names. */
  theme?: { state: string; setter: string; names?: string }
  /** Providers that lay out a whole page. */
  pageProviders?: string[]
  /** The library's components are async, so a component that renders them needs the server. */
  isAsync?: boolean
  /** Hooks that a server component may call. */
  serverHooks?: string[]
  /** Name suffixes of the hooks that fetch data or need a session. An example gets sample data instead. */
  dataHookEndings?: string[]
  /** The request with which its client asks who is signed in, and the fields that the response has beside `user`. */
  session?: { request: string; fields: Record<string, string | Record<string, string>> }
  /** Functions that join class names. */
  classFunctions?: string[]
  /** Prefixes of the CSS variables that the library sets or reads only at run time. */
  variablePrefixes?: string[]
  /** The attributes that the library uses for styling instead of each pseudo-class. */
  stateAttributes?: Partial<Record<"hover" | "focus-visible" | "active", string[]>>
  /**
   * A selector for the elements that get `stateAttributes`. Other libraries may use the same attributes
   * differently.
   */
  stateElements?: string
  /** If the library is installed, importing an SVG file gives a component. */
  loadsSvg?: boolean
  /** The `hosts` render nothing until `show` is called. `options` keeps the toast on screen. */
  toaster?: { hosts: string[]; show: string; options: string }
  /** The form provider takes `prop`, along with everything else that `hook` returns. */
  form?: { prop: string; hook: string }
  /** Objects that only the library's hook can create. An example that lacks a real one calls the hook. */
  handles?: Handles
  /** For a type whose functions no sample can imitate, by its name: an export of the library's that has the type. */
  constants?: Record<string, { from: string; export: string }>
  /** The key under which the library declares server-only environment variables, which throw in a browser. */
  serverEnvKey?: string
  /** `container` renders nothing without a chart inside. The other fields name the components that make one. */
  chart?: { container: string; plot: string; axis: string; series: string }
  /**
   * Parts that work only inside `root`, with the package's `stylesheet`: `inNode` inside a node, `inCanvas`
   * anywhere.
   */
  canvas?: { root: string; stylesheet: string; inNode: RegExp; inCanvas: RegExp }
  /** Selectors for a rendered chart, and for the shapes in it that represent data. */
  drawnChart?: { root: string; marks: string }
  /** Exports that only add scripts or head tags to the page. */
  neverDraws?: RegExp
}

export interface Handles {
  /** The package to import `hook` and `imports` from. */
  from: string
  hook: string
  imports?: string[]
  /** The name of the variable for the hook's result. */
  name: string
  /**
   * The hook's options, as code. They are created once, and may refer to `sampleRows`, a list of sample data.
   */
  options?: string
  /** For each type name, the code to append to the hook's result to get a value of that type. */
  types: Record<string, string>
}
