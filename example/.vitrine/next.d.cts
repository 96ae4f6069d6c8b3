// design-system-docs-route 07aa7d90149b: written by `vitrine sync`. Delete this line to make the file yours.
/* eslint-disable */ /* eslint max-lines: ["warn", 1] */
// @ts-nocheck
export function withVitrine<Config>(config: Config): Config
