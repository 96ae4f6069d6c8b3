import { HOME } from "../settings.ts"

export const WRAPPER_NAME = "withVitrine"
export const WRAPPER_FILE = `${HOME}/next.cjs`
export const WRAPPER_PATH = `./${WRAPPER_FILE}`

/** For an app that has no config. `.mjs` is an ES module whatever package.json says. */
export const NEW_CONFIG = {
  path: "next.config.mjs",
  text: `import { ${WRAPPER_NAME} } from "${WRAPPER_PATH}";\n\nexport default ${WRAPPER_NAME}({});\n`,
}
