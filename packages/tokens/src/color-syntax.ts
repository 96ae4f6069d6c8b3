import valueParser, { type FunctionNode, type Node } from "postcss-value-parser"
import { argumentsOf } from "./calc.ts"
import { parseColor } from "./color.ts"

const CHANNEL_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch))$/
const MIXING_FUNCTION = /^(color-mix|light-dark)$/
/** Valid keywords whose colour depends on the page: CSS-wide keywords and system colours. */
const KEYWORD =
  /^(currentcolor|inherit|initial|unset|revert(-layer)?|none|auto|-[a-z-]+|(accentcolor|canvas|field|highlight|mark|selecteditem)(text)?|(active|button|gray|link|visited)text|button(face|border))$/

/** Whether a value has the syntax of a colour: a hash or a colour function. */
export function looksLikeColor(value: string): boolean {
  const [first, ...rest] = valueParser(value.toLowerCase()).nodes
  return first !== undefined && rest.length === 0 && isColorNode(first)
}

/**
 * Whether a browser is certain to reject a value as a colour, such as `hsl(#fafafa)`. Returns false for what
 * cannot be checked: a `var()`, or an unknown function.
 */
export function isInvalidColor(value: string): boolean {
  const text = value.toLowerCase().trim()
  return !text.includes("var(") && isInvalid(valueParser(text).nodes)
}

function isColorNode({ type, value }: Node): boolean {
  return type === "function"
    ? CHANNEL_FUNCTION.test(value) || MIXING_FUNCTION.test(value)
    : type === "word" && value.startsWith("#")
}

function isInvalid([node, ...rest]: Node[]): boolean {
  if (!node) return true
  // A gradient is not a colour, but apps declare gradients among their colours and use them as images.
  if (node.type === "function" && !isColorNode(node)) return false
  if (rest.length > 0) return true
  if (node.type !== "function") return !KEYWORD.test(node.value) && !parseColor(node.value)
  if (CHANNEL_FUNCTION.test(node.value)) return hasInvalidChannels(node)
  const isPercentage = ({ value }: Node) => value.endsWith("%") || value === "calc"
  return argumentsOf(node.nodes).some(
    (nodes) => nodes[0]?.value !== "in" && isInvalid(nodes.filter((each) => !isPercentage(each))),
  )
}

function hasChannelUnit(word: string): boolean {
  const quantity = valueParser.unit(word)
  return quantity && ["", "%", "deg", "grad", "rad", "turn"].includes(quantity.unit)
}

function hasInvalidChannels({ value: name, nodes }: FunctionNode): boolean {
  const terms = nodes.filter(({ type }) => type === "word" || type === "function")
  if (terms[0]?.value === "from") return isInvalid(terms.slice(1, 2))
  const isChannel = (node: Node) =>
    node.type === "function" ? !isColorNode(node) : node.value === "none" || hasChannelUnit(node.value)
  if (terms.length < 3 || terms.length > 4 || !terms.every(isChannel)) return true

  const dividers = nodes.flatMap(({ type, value }) => (type === "div" ? value : [])).join("")
  if (!dividers.includes(",")) return dividers !== "/".repeat(terms.length - 3)
  // The legacy syntax needs a comma between all channels, and its hsl() needs percentages.
  const isBare = ({ type, value }: Node) => type === "word" && !value.endsWith("%")
  return (
    dividers !== ",".repeat(terms.length - 1) ||
    !(name.startsWith("rgb") || (name.startsWith("hsl") && !terms.slice(1, 3).some(isBare)))
  )
}
