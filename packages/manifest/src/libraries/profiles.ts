import type { Library } from "./library.ts"
import { tanstackTable } from "./tanstack-table.ts"

const NEVER = "2099-01-01T00:00:00.000Z"

/** One row for each library. A profile longer than about ten lines has a file of its own. */
export const LIBRARIES: Library[] = [
  // A component that accepts several open props gets the first, so the order of these rows matters.
  {
    packages: ["radix-ui", /^@radix-ui\//],
    openProps: ["defaultOpen", "open"],
    plumbingProps: ["forceMount", "avoidCollisions", "hideWhenDetached", "sticky", "updatePositionStrategy"],
    variablePrefixes: ["--radix-"],
  },
  {
    packages: ["react-aria", "react-aria-components"],
    openProps: ["defaultOpen", "isOpen"],
    plumbingProps: ["routerOptions", "excludeFromTabOrder", "preventFocusOnPress", "validationBehavior"],
    stateElements: "[data-rac]",
    stateAttributes: {
      hover: ["data-hovered"],
      active: ["data-hovered", "data-pressed", "data-focused"],
      "focus-visible": ["data-focused", "data-focus-visible"],
    },
  },
  {
    packages: [/^@mantine\//],
    openProps: ["opened"],
    theme: { state: "colorScheme", setter: "setColorScheme" },
  },
  { packages: ["react-bootstrap"], showProps: ["show"] },
  { packages: ["primereact"], showProps: ["visible"] },
  { packages: [/^@heroui\//], openProps: ["isOpen"], showProps: ["isVisible"] },
  // The rest are in alphabetical order.
  {
    packages: ["apexcharts", "react-apexcharts"],
    drawnChart: { root: ".apexcharts-svg", marks: ".apexcharts-series :is(path, rect, circle)" },
  },
  {
    packages: ["better-auth"],
    session: {
      request: "GET /api/auth/get-session",
      fields: { session: { id: "1", userId: "1", expiresAt: NEVER } },
    },
  },
  { packages: [/^@chakra-ui\//], theme: { state: "colorMode", setter: "setColorMode" } },
  { packages: ["classnames"], classFunctions: ["classNames", "classnames", "cx"] },
  { packages: ["date-fns"], constants: { Locale: { from: "date-fns/locale", export: "enUS" } } },
  { packages: [/^@clerk\//], dataHookEndings: ["User", "Auth", "Session"] },
  { packages: ["clsx"], classFunctions: ["clsx"] },
  { packages: ["class-variance-authority", "cva"], classFunctions: ["cva", "cx"] },
  { packages: [/^@emotion\//], addedProps: ["as", "theme"] },
  {
    packages: ["@headlessui/react"],
    stateElements: "[data-headlessui-state]",
    stateAttributes: {
      hover: ["data-hover"],
      active: ["data-hover", "data-active"],
      "focus-visible": ["data-focus"],
    },
  },
  // Heroicons, Tabler, react-icons and the many others with "icon" in their names.
  { packages: [/icon/], rendersIcons: true, needsNoParent: true },
  { packages: [/lucide/], rendersIcons: true, needsNoParent: true },
  { packages: [/motion/], needsNoParent: true },
  { packages: [/^@mui\//], addedProps: ["as", "theme"], theme: { state: "mode", setter: "setMode" } },
  {
    packages: ["next-auth"],
    dataHookEndings: ["Session"],
    session: { request: "GET /api/auth/session", fields: { expires: NEVER } },
  },
  { packages: ["next-intl"], serverHooks: ["useTranslations"] },
  { packages: [/^next-mdx-remote(-client)?\/rsc$/], isAsync: true },
  { packages: ["next-themes"], theme: { state: "theme", setter: "setTheme", names: "themes" } },
  // These turn JSX into an image, an email or a PDF.
  { packages: [/^next\/og$/, "@vercel/og", /^@react-email\//, "@react-pdf/renderer"], rendersOffPage: true },
  // Analytics, scripts and head tags: Next's own, Vercel's and the best known of others.
  {
    packages: [
      /^next\/(script|head)$/,
      /(^|\/)(analytics|speed-insights)(\/|$)/,
      "@next/third-parties",
      /^@uploadthing\/react\/next-ssr-plugin$/,
      "next-seo",
      "react-schemaorg",
    ],
    neverDraws:
      /^(default|Analytics|SpeedInsights|NextSSRPlugin|Google(Analytics|TagManager)|\w*(Seo|JsonLd))$/,
  },
  {
    packages: ["@xyflow/react", "reactflow"],
    canvas: {
      root: "ReactFlow",
      stylesheet: "dist/style.css",
      inNode: /^(Handle|NodeToolbar|NodeResizer|NodeResizeControl|use(NodeId|(Node|Handle)Connections))$/,
      inCanvas:
        /^(Controls|Panel|MiniMap|Background|ViewportPortal|EdgeLabelRenderer|use(?!\w+State$)[A-Z]\w+)$/,
    },
  },
  {
    packages: ["react-hook-form"],
    form: { prop: "handleSubmit", hook: "useForm" },
    handles: {
      from: "react-hook-form",
      hook: "useForm",
      name: "sampleForm",
      types: { UseFormReturn: "", Control: ".control" },
    },
  },
  { packages: ["react-redux", "@types/react-redux"], addedProps: ["context", "store"] },
  {
    packages: ["recharts"],
    chart: { container: "ResponsiveContainer", plot: "BarChart", axis: "XAxis", series: "Bar" },
    drawnChart: {
      root: ".recharts-responsive-container, .recharts-wrapper",
      // A legend renders the same shapes, but in its own, more deeply nested <svg>.
      marks: `.recharts-wrapper > svg :is(.recharts-rectangle, .recharts-curve, .recharts-sector, .recharts-dot,
      .recharts-bar-rectangle, .recharts-pie-sector, .recharts-scatter-symbol, .recharts-radar-polygon,
      .recharts-funnel-trapezoid, .recharts-sankey-links, .recharts-treemap-depth-1)`,
    },
  },
  // shadcn/ui is copied into the app, so it can be recognised only by the names in that code.
  { packages: [], classFunctions: ["cn"], pageProviders: ["SidebarProvider"] },
  { packages: [/^@stitches\//], addedProps: ["as", "css"] },
  {
    packages: ["storybook", /^@storybook\//, /^msw-storybook/],
    onlyRunsIn: "Storybook",
    spies: ["fn", "action"],
  },
  {
    packages: ["styled-components", "@types/styled-components"],
    addedProps: ["as", "forwardedAs", "theme", "style"],
  },
  {
    packages: ["styled-jsx"],
    comesWithNext: true,
    clientModules: ["styled-jsx/css"],
    clientElement: { tag: "style", attribute: "jsx" },
  },
  { packages: [/svgr/], loadsSvg: true },
  { packages: ["swr"], dataHookEndings: ["SWR"] },
  { packages: [/^@t3-oss\/env-/], serverEnvKey: "server" },
  { packages: ["tailwind-merge"], classFunctions: ["twMerge", "twJoin"] },
  { packages: ["tailwind-variants"], classFunctions: ["tv"] },
  { packages: ["@tanstack/react-query"], dataHookEndings: ["Query", "Mutation"] },
  tanstackTable,
  // Sonner, react-hot-toast and React-Toastify, which have the same API.
  {
    packages: [/^[\w-]*(toast|sonner)[\w-]*$/],
    toaster: {
      hosts: ["Toaster", "ToastContainer"],
      show: "toast",
      options: '{ id: "preview", duration: Infinity }',
    },
  },
  // tw-animate-css's keyframes read the heights that the headless libraries of other frameworks set.
  { packages: ["tw-animate-css"], variablePrefixes: ["--reka-", "--bits-", "--kb-", "--ngp-"] },
]
