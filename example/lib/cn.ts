import { type ClassValue, clsx } from "clsx"
import { extendTailwindMerge } from "tailwind-merge"

// Without our scale names, `text-body` would be taken for a colour and dropped.
const merge = extendTailwindMerge({
  extend: {
    theme: {
      text: ["caption", "body", "heading", "title", "display"],
      "font-weight": ["regular", "label", "strong"],
      radius: ["tag", "control", "card"],
      shadow: ["control", "card", "floating"],
      spacing: ["gutter", "inset", "section", "control-sm", "control-md", "control-lg"],
    },
  },
})

/** Joins class names. Of two that set the same property, the later wins. */
export function cn(...classes: ClassValue[]) {
  return merge(clsx(classes))
}
