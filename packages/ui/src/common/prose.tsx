import { Fragment } from "react"

const BEFORE_LIST_ITEM = /\r?\n(?=\s*(?:[-*]|\d+\.) )/

/** A description or a message, in which `backticks` mark code and a list's items keep their lines. */
export function Prose({ text }: { text: string }) {
  return text.split(/`([^`\n]+)`/).map((piece, index) =>
    index % 2 === 0 ? (
      piece.split(BEFORE_LIST_ITEM).map((line, number) => (
        <Fragment key={`${index} ${number}`}>
          {number > 0 && <br />}
          {line}
        </Fragment>
      ))
    ) : (
      <code key={index} className="v-code">
        {piece}
      </code>
    ),
  )
}
