import { readAppFile } from "./disk/app-file.ts"
import { type Change, changeOf, LIVE } from "./disk/change.ts"
import { stateOf } from "./file-state.ts"
import { batchFiles, withoutBatchedPages } from "./generate/batches.ts"
import { componentMapFiles } from "./generate/component-map.ts"
import type { GeneratedFile, Generation } from "./generate/generated-file.ts"
import { hiddenFromTailwind3 } from "./generate/hidden-data.ts"
import { hostConfigFiles } from "./generate/host-config.ts"
import { hostLayoutFiles } from "./generate/host-layout.ts"
import { hostStyleFiles } from "./generate/host-styles.ts"
import { liveFiles } from "./generate/live.ts"
import { oldSideFiles, removedRoutes } from "./generate/old-side.ts"
import { routeFiles } from "./generate/routes.ts"
import { screenSetupFiles } from "./generate/screen-setup.ts"
import { siteDataFiles } from "./generate/site-data.ts"
import { testTourFiles } from "./generate/test-tour.ts"
import { wrapperFiles } from "./generate/wrapper.ts"
import { hashOfText, readMarker, withMarker } from "./marker.ts"
import { stampOf, type Written } from "./written.ts"

const DATA = [siteDataFiles, oldSideFiles, liveFiles, screenSetupFiles, testTourFiles]
const IN_APP = [wrapperFiles, ...DATA, componentMapFiles, routeFiles]
const IN_HOST = [hostConfigFiles, hostStyleFiles, ...DATA, hostLayoutFiles, routeFiles]

/** The files of a component that has not changed are the same objects as in the last plan. */
const hashes = new WeakMap<GeneratedFile, string>()

/** The changes to the generated files. A file is not read if its generated text and its stamp are both unchanged. */
export function planGenerated(
  generation: Generation,
  version: string,
  {
    written: earlier,
    trustsWritten,
    locale = "",
  }: { written?: Written; trustsWritten?: boolean; locale?: string },
): { changes: Change[]; written: Written } {
  const { project, host, target } = generation
  const { root } = project
  const written: Written = { version, files: {}, kept: [] }
  function changesOf(file: GeneratedFile): Change[] {
    const { path, text } = file
    const hash = hashes.get(file) ?? hashOfText(text)
    const [lastHash, lastStamp] = earlier?.files[path] ?? []
    const stamp = (trustsWritten && hash === lastHash && lastStamp) || stampOf(root, path)
    hashes.set(file, hash)
    written.files[path] = [hash, stamp]
    if (hash === lastHash && stamp === lastStamp && !earlier?.kept.includes(path)) return []
    return changeOf(root, path, (before) => {
      const after = withMarker(path, text, hash)
      if (before === undefined || target || path.includes(`/${LIVE}/`)) return after
      const state = stateOf(path, before, after)
      if (state === "taken over") written.kept.push(path)
      return state === "stale" ? after : before
    })
  }
  function isTakenOver(path: string) {
    const file = readAppFile(root, path)
    return file !== undefined && !readMarker(file.text)
  }
  const files =
    host && target
      ? withoutBatchedPages(
          generation,
          IN_HOST.flatMap((list) => list({ ...generation, host, target, locale })),
        )
      : IN_APP.flatMap((list) => list(generation))
  const ofLists = files.flatMap((file) => hiddenFromTailwind3(generation, file)).flatMap(changesOf)
  // Only now is it known which preview pages the user has taken over.
  const routes = [...batchFiles(generation, written.kept), ...removedRoutes(generation, isTakenOver)]
  return { changes: [...ofLists, ...routes.flatMap(changesOf)], written }
}
