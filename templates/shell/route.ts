// `next dev` serves the docs' pages from here, already built. Only there does the plugin define this.
export const GET = Reflect.get(globalThis, Symbol.for("vitrine.shell"))
