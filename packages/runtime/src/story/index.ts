// What the generated module of a story imports, in place of Storybook.
export { definePreview } from "./factories.ts"
export { lineMarker } from "./lines.ts"
export { storyExample } from "./story-example.tsx"
export * from "./storybook-api.ts"
