// A text is parsed in sections, each from a line that opens a declaration to the next such line. A keystroke then
// costs one section, and a fault cannot mislead the parser beyond its own. The tokenizer looks back only within a line,
// and no word of a valid text depends on the head that follows it, so the cuts change no valid text's tree.
import type { Span } from '../text'

/** Comments are matched only to be passed over. `States` and `Select` are left out: the words around them decide what they are. */
const OPENING =
  /\/\/[^\n\r]*|\/\*[\s\S]*?(?:\*\/|$)|(\n)[ \t]*(?:(?:selector|location|event|parameter)[ \t]*:|action[ \t]*\()/gi

export function sectionsOf(text: string): Span[] {
  const starts = [0]
  for (const match of text.matchAll(OPENING)) if (match[1]) starts.push(match.index + 1)
  return starts.map((from, index) => ({ from, to: starts[index + 1] ?? text.length }))
}
