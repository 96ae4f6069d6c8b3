import { findVisibleText } from "@vitrine/analyze/lookup"
import type { Component } from "@vitrine/manifest"
import MiniSearch from "minisearch"
import { stemmer } from "stemmer"
import type { App } from "./app-reader.ts"

/** Words that people use for the same thing in a UI. */
const SYNONYMS = [
  "pick picker select choose choice option combobox autocomplete dropdown search",
  "user person people member account customer profile avatar",
  "dialog modal popup overlay sheet drawer",
  "confirm confirmation ask sure",
  "delete remove destroy trash",
  "add create new",
  "edit change update modify",
  "search find filter",
  "toggle switch",
  "loading spinner skeleton wait progress",
  "alert warning warn notice banner message error toast notification",
  "badge tag chip pill status",
  "table row record",
  "chart graph plot",
  "date day calendar",
  "money price currency amount cost",
  "input field type enter",
  "tooltip hint explain",
  "accordion collapse collapsible fold expand",
  "menu action",
  "image picture photo",
  "upload attach file",
  "color colour",
  "statistic stat metric figure kpi",
  "setting preference",
  "navigation nav sidebar breadcrumb",
].map((words) => words.split(" "))

const STOP_WORDS = new Set(
  "a an and as at by component for from in is it its of on one or show some that the to use which with".split(
    " ",
  ),
)
const WEIGHTS = { name: 5, description: 2.5, parts: 1, props: 1.5, text: 1, group: 0.5 }
const SYNONYM_WEIGHT = 0.5
/** The manifest lists the UI kit first. Its components are made to be used again. */
const KIT_WEIGHT = 1.5
/** A result that scores less than this share of the best is left out. */
const MIN_SHARE = 0.2

/** "UserPicker" and "share.selectUser" are their words. */
const wordsOf = (text: string) => text.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? []

function termOf(word: string): string | undefined {
  const lower = word.toLowerCase()
  return STOP_WORDS.has(lower) ? undefined : stemmer(lower)
}

/** The components that do what a query says, the best first. It reads names, descriptions, props and visible text. */
export async function searchComponents(app: App, query: string): Promise<Component[]> {
  const { components } = app.manifest
  const texts = await findVisibleText(app, [...new Set(components.map(({ file }) => file))])
  const index = new MiniSearch({ fields: Object.keys(WEIGHTS), tokenize: wordsOf, processTerm: termOf })
  index.addAll(
    components.map(({ name, description, group, parts, props, file }, id) => ({
      ...{ id, name, description, group },
      parts: parts.map((part) => `${part.name.replace(name, "")} ${part.description ?? ""}`).join(" "),
      props: props
        .filter(({ fromLibrary }) => !fromLibrary)
        .map((prop) => `${prop.name} ${prop.type} ${prop.description ?? ""}`)
        .join(" "),
      text: texts.get(file)?.join(" "),
    })),
  )

  // Each word counts once, by its best match, and a component that has every word comes first.
  const words = wordsOf(query).filter(termOf)
  const matches = words.map((word) => {
    const alike = SYNONYMS.filter((group) => group.some((each) => termOf(each) === termOf(word))).flat()
    const best = new Map<number, number>()
    for (const each of [word, ...alike]) {
      const isOwn = each === word
      for (const { id, score } of index.search(each, {
        boost: WEIGHTS,
        prefix: isOwn && word.length > 3,
        fuzzy: isOwn && word.length > 5 && 1,
      }))
        best.set(id, Math.max(best.get(id) ?? 0, score * (isOwn ? 1 : SYNONYM_WEIGHT)))
    }
    return best
  })
  const scored = components.map((component, id) => {
    const scores = matches.flatMap((each) => each.get(id) ?? [])
    return {
      component,
      score:
        scores.reduce((sum, each) => sum + each, 0) *
        scores.length *
        (component.group === components[0]?.group ? KIT_WEIGHT : 1),
    }
  })
  const top = Math.max(...scored.map(({ score }) => score))
  return scored
    .filter(({ score }) => score > top * MIN_SHARE)
    .sort((a, b) => b.score - a.score)
    .map(({ component }) => component)
}
