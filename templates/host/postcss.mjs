// The bundler runs PostCSS in the host's folder, where Tailwind would find neither its config nor the project's classes.

const TAILWIND = ["@tailwindcss/postcss", "tailwindcss"]

/**
 * The project's PostCSS config, with these options for Tailwind.
 * @param {any} exported
 * @param {{ name: string, options: object }} [tailwind] Added if the config lacks it, as it does with Vite's plugin.
 */
export function withTailwind(exported, tailwind) {
  const config = typeof exported === "function" ? exported({ env: process.env.NODE_ENV }) : exported
  const listed = Array.isArray(config.plugins) ? config.plugins : Object.entries(config.plugins ?? {})
  /** @type {[any, any][]} */
  const plugins = listed
    .filter(Boolean)
    .map((/** @type {any} */ each) => (Array.isArray(each) ? each : [each, {}]))
  /** @param {any} plugin */
  const isTailwind = (plugin) =>
    TAILWIND.includes(typeof plugin === "string" ? plugin : (plugin.postcssPlugin ?? plugin.name))
  if (tailwind) {
    const at = plugins.findIndex(([plugin]) => isTailwind(plugin))
    const options = { ...tailwind.options, ...(tailwind.name !== "tailwindcss" && plugins[at]?.[1]) }
    plugins.splice(Math.max(at, 0), at < 0 ? 0 : 1, [tailwind.name, options])
  }
  return {
    ...config,
    plugins: plugins
      .filter(([, options]) => options !== false)
      .map((each) => (typeof each[0] === "string" ? each : each[0])),
  }
}
