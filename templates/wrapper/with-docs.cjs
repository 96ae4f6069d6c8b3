// Turns the docs on. Next serves `page.design-system.tsx` only while that is among its page extensions.

const DOCS = { extension: "design-system.tsx", pattern: "/-docs", path: "/-docs" }

/** @param {import("next").NextConfig} config */
exports.withDocs = (config = {}) => {
  const { pageExtensions = ["tsx", "ts", "jsx", "js"], basePath = "", headers } = config
  return {
    ...config,
    pageExtensions: [...pageExtensions, DOCS.extension],
    ...(config.output === "export" && { env: { ...config.env, VITRINE_STATIC: "1" } }),
    ...(headers && {
      headers: async () =>
        require("./frame-headers.cjs").allowFrames(await headers.call(config), { ...DOCS, basePath }),
    }),
  }
}
