export function withVitrine<Config>(config: Config): Config
