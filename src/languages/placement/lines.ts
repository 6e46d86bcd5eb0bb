// Where each statement's line begins and ends. It goes on over open brackets, and over specifiers after a comma.
import { lineStart, type Span } from '../text'
import { opensSpecifier } from './phrases'

/** The span is that of its code. */
export interface Line extends Span {
  /** In columns. */
  readonly indent: number
  /** The first bracket that is never closed. */
  readonly unclosed: number | undefined
  /** How deep its brackets go. */
  readonly depth: number
}

const PIECES =
  /"""[\s\S]*?"""|'''[\s\S]*?'''|["“”„](?:[^\n\\"“”]|\\.)*["“”]?|['‘’](?:[^\n\\'‘’]|\\.)*['‘’]?|#[^\n]*|\n|[()[\]{},:\\]|[^\s\u200b()[\]{},:\\#"“”„'‘’]+/g

/** After a bracket that was left open, a line like this is taken for the next statement. */
const OPENS_STATEMENT = /^(?:(?:class|require|param|new)\s|(?:for|if)\s.*:|[\p{L}\p{N}_]+\s+=\s)/u

const TAB = 4

export function linesOf(text: string): Line[] {
  const lines: { -readonly [key in keyof Line]: Line[key] }[] = []
  let open: number[] = []
  let last = ''
  let isFirst = true
  for (const { 0: piece, index } of text.matchAll(PIECES)) {
    if (piece === '\n') isFirst = true
    if (piece === '\n' || piece[0] === '#') continue
    if (isFirst) {
      const indent = columnsIn(text.slice(lineStart(text, index), index))
      const [previous, opening] = [lines.at(-1), text.slice(index, index + 200)]
      const isDeeper = previous !== undefined && indent > previous.indent
      const goesOn =
        open.length > 0
          ? isDeeper || !OPENS_STATEMENT.test(opening)
          : last === '\\' ||
            (last === ',' && (isDeeper || opensSpecifier(opening))) ||
            (last !== ':' && isDeeper && (piece === ',' || opensSpecifier(opening)))
      if (!goesOn) {
        lines.push({ from: index, to: index, indent, unclosed: undefined, depth: 0 })
        open = []
      }
    }
    const line = lines[lines.length - 1]
    if ('([{'.includes(piece)) line.depth = Math.max(line.depth, open.push(index))
    if (')]}'.includes(piece)) open.pop()
    line.to = index + piece.length
    line.unclosed = open[0]
    last = piece
    isFirst = false
  }
  return lines
}

function columnsIn(margin: string): number {
  return [...margin.replace(/[\u200b\ufeff]/g, '')].reduce(
    (columns, space) => (space === '\t' ? columns + TAB - (columns % TAB) : columns + 1),
    0,
  )
}
