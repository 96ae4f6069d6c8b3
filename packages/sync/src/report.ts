/** What the sync process hands back to the plugin that started it. */
export type SyncReport =
  | {
      ok: true
      extension: string
      pattern: string
      path: string
      hasProxy: boolean
      /** "app/(design-system)/-docs" */
      folder: string
      /** The path of the shell's route handler: "/-docs/-shell". */
      shell: string
      components: number
      diagnostics: number
      warnings: string[]
    }
  | { ok: false; cause: string }

/** Starts the variable `__VITRINE_SYNC`, whose rest is a report. The plugin then has no sync to run. */
export const reportKey = (root: string, command: string) => `${command} ${root}\n`
