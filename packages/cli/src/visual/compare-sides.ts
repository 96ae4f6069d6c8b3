import { mkdtempSync } from "node:fs"
import { join, posix } from "node:path"
import type { Cached } from "@vitrine/analyze"
import { type PageToOpen, readAppPages } from "@vitrine/analyze/app-pages"
import {
  type Difference,
  differenceFrom,
  GitError,
  isNearApp,
  openCheckout,
  openWorkingTree,
  readImports,
  type WorkingTree,
} from "@vitrine/analyze/copies"
import {
  openSite,
  type Session,
  type SignIn,
  type Site,
  servedManifest,
  tourSlugs,
  withSession,
} from "@vitrine/driver"
import { copyBase, copyBranch, serveCopy, temporaryFolder } from "@vitrine/driver/copies"
import { docsFolder, HOME, readAppFile, type Settings } from "@vitrine/install"
import { type Component, type Finding, type Manifest, type Project, VitrineError } from "@vitrine/manifest"
import { type Both, type ReadSource, type Subject, withDefaults } from "@vitrine/runtime/compare"
import { type PageSession, pageSession, pageSubjects, sharedAddress } from "./app-pages.ts"
import { compareSubjects } from "./compare-subjects.ts"
import { type Review, reviewOf } from "./review.ts"
import { type Affected, findAffected, subjectsOf } from "./subjects.ts"

export interface CompareOptions {
  project: Project
  analyzed: Cached
  settings: Settings
  /** Absent only with `baseUrl`. */
  commit?: string
  /** The branch removes a component, which the changed files of the working tree do not show. */
  removes: boolean
  /** The patterns of the app's own pages that the branch's edits reach. Absent if that is not known. */
  pages?: string[]
  all?: boolean
  url?: string
  baseUrl?: string
  signIn?: SignIn
  /** Runs after the comparison, before the sides' servers stop. */
  whileOpen?(sides: OpenSides): Promise<void>
}

export interface OpenSides {
  sites: Both<Site>
  /** The components that were compared. */
  subjects: Subject[]
  /** The audit of the base. Absent for a deployment. */
  baseFindings?: Finding[]
}

/** What is known of the base before the previews to compare are chosen. */
interface Base {
  manifest: Manifest
  findings?: Finding[]
  caveat?: string
  readSource: ReadSource
  readPages(patterns: string[]): Map<string, PageToOpen> | undefined
  serve(components: Component[], isStandalone?: boolean): Promise<Site>
}

/** A running app's tour compiles every component, so fewer previews than this are faster at their own routes. */
const MIN_FOR_TOUR = 5

const [BASE, BRANCH] = ["The base", "This branch"]

const EMPTY_REVIEW: Review = {
  changes: [],
  compared: { components: 0, pages: 0, shots: 0 },
  scope: "no change reaches a preview",
  same: [],
  caveats: [],
  failures: 0,
}

/** Renders the base and the branch in one browser, and reports what looks different and why. */
export async function compareSides(options: CompareOptions): Promise<Review & { base?: Manifest }> {
  const { project, commit, url, baseUrl } = options
  const { tree, difference } = await explainingGit(async () => {
    const checkout = openCheckout(project.root, process.env)
    const tree = openWorkingTree(checkout)
    return { tree, difference: commit && checkout.clone ? differenceFrom(checkout, tree, commit) : undefined }
  })
  const affected = affectedBy(options, tree, difference)
  const reachesNone = "slugs" in affected && affected.slugs.length === 0 && options.pages?.length === 0
  if (reachesNone && !options.removes && !baseUrl) return EMPTY_REVIEW
  return withSession({ urls: [url, baseUrl], pinned: true, signIn: options.signIn }, (session) =>
    explainingGit(() => compare(session, options, { tree, difference, affected })),
  )
}

async function compare(
  session: Session,
  options: CompareOptions,
  { tree, difference, affected }: { tree: WorkingTree; difference?: Difference; affected: Affected },
): Promise<Review & { base?: Manifest }> {
  const { project, analyzed, settings, url, baseUrl } = options
  const folder = url && baseUrl ? "" : temporaryFolder(tree, session.defer)
  const { manifest } = analyzed.analysis
  const openBranch = (components: Component[], isStandalone?: boolean) =>
    openSide(BRANCH, async () => {
      if (url) return openRunning(session, url, options, components)
      const copy = copyBranch(tree, mkdtempSync(join(folder, "branch-")), project, analyzed)
      return serveCopy(session, copy, settings, components, isStandalone)
    })

  // Copying and analyzing the base keeps one core busy, so the branch's server compiles meanwhile.
  // A deployment may differ from the branch in any component, so with one the branch has to wait.
  const expected = baseUrl || !difference ? [] : componentsOn(1, subjectsOf([manifest, manifest], affected))
  const early = expected.length > 0 ? openBranch(expected) : undefined
  // If the base fails, the cleanup must wait for the branch, which may still be writing to the folder.
  const earlySettled = Promise.allSettled([early])
  const base = await onSide(BASE, () => readBase(session, options, tree, difference, folder)).catch(
    async (error) => {
      await earlySettled
      throw error
    },
  )
  const manifests: Both<Manifest> = [base.manifest, manifest]
  const [old, now] = manifests.map(({ tokens }) =>
    JSON.stringify(tokens.map(({ name, values }) => [name, values])),
  )
  if ("slugs" in affected && old !== now) affected = { all: "the tokens differ" }
  const previews = subjectsOf(manifests, affected)
  const everyPage = [...new Set([manifest, base.manifest].flatMap(({ pages = [] }) => pages))]
  const patterns = options.all ? everyPage : (options.pages ?? everyPage)
  const pages = pageSubjects(patterns, manifests)
  if (previews.length + pages.length === 0) return { ...EMPTY_REVIEW, base: base.manifest }

  const scope =
    "all" in affected ? `every preview, since ${affected.all}` : "the previews that the change can reach"
  console.error(`Shooting ${scope}.`)
  const needed = componentsOn(1, previews)
  const openBase = (isStandalone?: boolean) =>
    openSide(BASE, () => base.serve(componentsOn(0, previews), isStandalone))
  const first = await whenBothSettle([
    openBase(),
    // The base's manifest may show changes in components that no changed file leads to.
    early && needed.every((each) => expected.includes(each))
      ? early
      : earlySettled.then(() => openBranch(needed)),
  ])
  // If one side has fallen back to the host, the other follows, or whatever the host lacks would look like a change.
  const inHost = first.some(({ isStandalone }) => isStandalone)
  const moves = ({ isOwn, isStandalone }: Site) => inHost && isOwn && !isStandalone
  const sites = await whenBothSettle([
    moves(first[0]) ? openBase(true) : Promise.resolve(first[0]),
    moves(first[1]) ? openBranch(needed, true) : Promise.resolve(first[1]),
  ])
  const subjects = inHost ? previews : [...previews, ...pages]

  const among = ({ pages = [] }: Manifest) => patterns.filter((pattern) => pages.includes(pattern))
  const toOpen = [base.readPages(among(base.manifest)), readAppPages(project, analyzed, among(manifest))]
  const pageOptions = { route: settings.route, allowRequests: project.config.allowRequests ?? [] }
  function pageSessions({ name }: Subject): Both<PageSession> {
    const shared = sharedAddress([toOpen[0]?.get(name), toOpen[1]?.get(name)])
    const on = (side: 0 | 1) =>
      pageSession({ session, site: sites[side], manifest: manifests[side], options: pageOptions }, shared)
    return [on(0), on(1)]
  }

  const results = await compareSubjects(subjects, sites, manifests, pageSessions, console.error)
  for (const { shot, comparison } of results.findings)
    if (comparison.verdict === "different")
      comparison.causes = withDefaults(comparison.causes, shot, manifests, [
        base.readSource,
        sourceIn(project),
      ])
  await options.whileOpen?.({ sites, subjects: previews, baseFindings: base.findings })
  const review = reviewOf(subjects, results)
  const breaksLayout = first[1].layoutFailure !== undefined && !first[0].isStandalone
  return {
    ...review,
    scope,
    caveats: [
      base.caveat ?? [],
      fallbackCaveats(first),
      project.standalone === "pages" ? NO_PAGES : [],
      review.caveats,
    ].flat(),
    failures: review.failures + Number(breaksLayout),
    base: base.manifest,
  }
}

const NO_PAGES = "In a Pages Router app, only components are compared, and no page."

function fallbackCaveats(sites: Both<Site>): string[] {
  const [base, branch] = sites.map(({ layoutFailure }) => layoutFailure?.split("\n")[0])
  const where = base && branch ? "both sides" : base ? "the base" : "this branch"
  return (branch ?? base)
    ? [
        `The root layout fails on ${where}, so previews ran in the standalone host, and no page was compared. ${branch ?? base}`,
      ]
    : []
}

const componentsOn = (side: 0 | 1, subjects: Subject[]) => subjects.flatMap(({ sides }) => sides[side] ?? [])

async function readBase(
  session: Session,
  options: CompareOptions,
  tree: WorkingTree,
  difference: Difference | undefined,
  folder: string,
): Promise<Base> {
  const { project, settings, baseUrl } = options
  if (baseUrl) return deployedBase(session, baseUrl, options)
  if (!difference)
    throw new VitrineError(
      "There is no .git to check it out from.\n  Give a deployment of it with --base-url.",
    )
  const copy = await copyBase(tree, join(folder, "base"), project, difference, session.defer)
  return {
    manifest: copy.analyzed.analysis.manifest,
    findings: copy.analyzed.analysis.health.findings,
    caveat: copy.caveat,
    readSource: sourceIn(copy.project),
    readPages: (patterns) => readAppPages(copy.project, copy.analyzed, patterns),
    serve: (components, isStandalone) => serveCopy(session, copy, settings, components, isStandalone),
  }
}

const sourceIn =
  ({ root }: Project): ReadSource =>
  (file) =>
    readAppFile(root, file)?.text

function affectedBy(
  { project, analyzed, settings, all }: CompareOptions,
  tree: WorkingTree,
  difference?: Difference,
): Affected {
  if (all) return { all: "--all was given" }
  if (!difference || difference.isNewApp) return { all: "git cannot tell what changed" }
  const generated = [`${docsFolder(project, settings)}/`, `${HOME}/`]
  const changed = [...difference.replaced.map(({ path }) => path), ...difference.added]
    .map((path) => posix.relative(`/${tree.prefix}`, `/${path}`))
    .filter((path) => !generated.some((start) => path.startsWith(start)))
  const isNear = (path: string) => isNearApp(tree, posix.join(tree.prefix, path))
  return changed.length === 0
    ? { slugs: [] }
    : findAffected(changed, isNear, project, analyzed.analysis, readImports(project, analyzed))
}

async function deployedBase(session: Session, url: string, options: CompareOptions): Promise<Base> {
  const site = await openSite(session, options.project, options.settings, { url })
  return {
    manifest: await servedManifest(site),
    readSource: () => undefined,
    readPages: () => undefined,
    serve: (components) => openRunning(session, url, options, components),
  }
}

function openRunning(
  session: Session,
  url: string,
  { project, settings }: CompareOptions,
  components: Component[],
) {
  const tour = components.length >= MIN_FOR_TOUR ? tourSlugs(project, settings, components) : []
  return openSite(session, project, settings, { url, tour })
}

function explainingGit<Result>(work: () => Promise<Result>): Promise<Result> {
  return work().catch((error) => {
    throw error instanceof GitError ? new VitrineError(error.message) : error
  })
}

/** Adds the side's name to an error. */
function onSide<Result>(side: string, work: () => Promise<Result>): Promise<Result> {
  return work().catch((error) => {
    throw error instanceof VitrineError
      ? new VitrineError(`${side} could not be shown. ${error.message}`)
      : error
  })
}

/** Opens a side's site, whose later restarts may fail too. */
async function openSide(side: string, open: () => Promise<Site>): Promise<Site> {
  const site = await onSide(side, open)
  const { restart } = site
  return Object.assign(site, { restart: () => onSide(side, restart) })
}

/** If one side fails, the cleanup must wait for the other, which may still be writing to the folder. */
async function whenBothSettle(pending: Both<Promise<Site>>): Promise<Both<Site>> {
  await Promise.allSettled(pending)
  return Promise.all(pending)
}
