export { AGENTS_FILE, blockChanges } from "./block.ts"
export { type ClientConfig, findClients, foldersAbove, serverRemovals } from "./clients.ts"
