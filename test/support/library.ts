import { MINIMAL_APP } from "./files.ts"

/** Takes the App Router out of the minimal app. */
export const NO_APP = { "app/layout.tsx": null, "app/page.tsx": null, "app/globals.css": null }

export const libraryPackage = (fields) =>
  JSON.stringify({ name: "@acme/ui", type: "module", peerDependencies: { react: "*" }, ...fields })

/** A package that has not been built, with one public component and one private. */
export const LIBRARY = {
  ...NO_APP,
  "package.json": libraryPackage({
    exports: { ".": "./dist/index.js", "./styles.css": "./dist/styles.css" },
  }),
  "tsconfig.json": MINIMAL_APP["tsconfig.json"],
  "postcss.config.mjs": null,
  "src/styles.css": `@import "tailwindcss";\n@theme { --color-moss: #4a6b2f; }`,
  "src/index.ts": `export { Chip } from "./chip"`,
  "src/chip.tsx": `import { Dot } from "./dot"
    export const Chip = ({ label = "A chip" }: { label?: string }) => <b className="bg-moss"><Dot />{label}</b>`,
  "src/dot.tsx": `export const Dot = () => <i className="inline-block size-2 bg-black" />`,
}
