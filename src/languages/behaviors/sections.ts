// A text is parsed in sections, each from a line that opens a declaration to the next such line. A keystroke then
// costs one section, and a fault cannot mislead the parser beyond its own. The tokenizer looks back only within a line,
// and no word of a valid text depends on the head that follows it, so the cuts change no valid text's tree.
import { keptForRecent } from '../recent'
import type { Span } from '../text'

const COMMENT = /\/\/[^\n\r]*|\/\*[\s\S]*?(?:\*\/|$)/g

/** `States` and `Select` are left out: the words around them decide what they are. */
const OPENING = /\n[ \t]*(?:(?:selector|location|event|parameter)[ \t]*:|action[ \t]*\()/gi

/** Comments become spaces, so that offsets stay. */
export function withoutComments(text: string): string {
  return text.replace(COMMENT, (comment) => ' '.repeat(comment.length))
}

export const sectionsOf: (text: string) => readonly Span[] = keptForRecent((text) => {
  const starts = [0]
  for (const match of withoutComments(text).matchAll(OPENING)) starts.push(match.index + 1)
  return starts.map((from, index) => ({ from, to: starts[index + 1] ?? text.length }))
})
