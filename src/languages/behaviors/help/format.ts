// Lays a text out: a line for each component, and even spacing. Only space changes, and the capitals of labels.
// Comments stay beside what they were beside, and a long component keeps its line breaks.

import type { SyntaxNode } from '@lezer/common'
import { isError } from '../../diagnostic'
import { applyEdits, type TextEdit } from '../../text'
import { isBroken, isUnclosedComment, leavesOf } from '../../tree'
import { labelOf } from '../declaring'
import { readingOf } from '../reading'
import { parse } from '../tree'
import { HEADS, LABELS } from '../vocabulary'

/** A token or a comment; or a whole declaration that could not be read, which is left as it is. */
interface Piece {
  readonly node: SyntaxNode
  /** How many line breaks must come before it: 2 leaves a blank line. */
  readonly breaks: number
  /** Of its line, if it starts one. */
  readonly indent: number
  readonly isTopLevel: boolean
  readonly isFaulty?: boolean
  /** For a comment: the first piece after it that is not one. */
  leadsTo?: Piece
}

export function format(text: string): TextEdit[] {
  const pieces = piecesOf(text)
  const edits: TextEdit[] = []
  const replace = (from: number, to: number, insert: string): void => {
    if (text.slice(from, to) !== insert) edits.push({ from, to, insert })
  }
  pieces.forEach((piece, index) => {
    const { from, to, name } = piece.node
    const before = pieces[index - 1]
    const gapStart = before?.node.to ?? 0
    if (!before?.isFaulty && !piece.isFaulty) replace(gapStart, from, before ? gapBefore(index, pieces, text) : '')
    const spellings = HEADS[name] ?? LABELS[name] ?? []
    const proper = spellings.find((spelling) => spelling.toLowerCase() === text.slice(from, to).toLowerCase())
    if (proper) replace(from, to, proper)
  })
  const last = pieces.at(-1)
  if (last && !last.isFaulty) replace(last.node.to, text.length, '\n')
  // A word with a missing colon is read by its place in the line, so a faulty text might come to mean something else.
  return edits.length === 0 || tokensOf(applyEdits(text, edits)) === tokensOf(text) ? edits : []
}

function tokensOf(text: string): string {
  return leavesOf(parse(text).topNode)
    .map(({ name, from, to }) => `${name} ${to - from}`)
    .join()
}

function piecesOf(text: string): Piece[] {
  const faults = readingOf(text).faults.filter(isError)
  const pieces: Piece[] = []
  let previous = ''
  for (let node = parse(text).topNode.firstChild; node; node = node.nextSibling) {
    const { from, to, name, type } = node
    if (from === to) continue
    if (
      isUnclosedComment(node, text) ||
      isBroken(node) ||
      faults.some((fault) => from <= fault.from && fault.to <= to)
    ) {
      pieces.push({ node, breaks: 0, indent: 0, isTopLevel: true, isFaulty: true })
    } else if (type.isSkipped) pieces.push({ node, breaks: 0, indent: 0, isTopLevel: true })
    else for (const piece of piecesIn(node, name === 'NameList' && previous === name ? 1 : 2)) pieces.push(piece)
    if (!type.isSkipped) previous = name
  }
  for (let k = pieces.length - 2; k >= 0; k--) {
    if (isComment(pieces[k])) pieces[k].leadsTo = isComment(pieces[k + 1]) ? pieces[k + 1].leadsTo : pieces[k + 1]
  }
  return pieces
}

function piecesIn(declaration: SyntaxNode, breaks: number): Piece[] {
  let hasDimensions = false
  let indent = 0
  return leavesOf(declaration).map((node, index): Piece => {
    if (index === 0) return { node, breaks, indent: 0, isTopLevel: true }
    if (node.name === 'Stop')
      return { node, breaks: declaration.name === 'NameList' ? 0 : 1, indent: 0, isTopLevel: false }
    if (!(node.name in LABELS)) return { node, breaks: 0, indent: indent + 2, isTopLevel: false }
    const label = labelOf(node.parent as SyntaxNode) ?? ''
    indent = hasDimensions && /^(Center|Lengths|Rotation)$/.test(label) ? 4 : 2
    hasDimensions = indent === 4 || label === 'Dimensions'
    return { node, breaks: 1, indent, isTopLevel: false }
  })
}

function isComment({ node }: Piece): boolean {
  return node.type.isSkipped
}

function gapBefore(index: number, pieces: readonly Piece[], text: string): string {
  const [before, piece] = [pieces[index - 1], pieces[index]]
  const typedBreaks = (at: number): number =>
    text.slice(pieces[at - 1].node.to, pieces[at].node.from).split('\n').length - 1
  const typed = typedBreaks(index)
  const lines = (count: number, indent: number): string => '\n'.repeat(count) + ' '.repeat(indent)
  const followsCommentLine = isComment(before) && (index === 1 || typedBreaks(index - 1) > 0)
  if (isComment(piece)) {
    if (typed === 0 && before.node.name !== 'LineComment') return ' '
    const next = piece.leadsTo ?? piece
    if (!piece.isTopLevel) return lines(1, Math.max(2, next.indent))
    return lines(Math.min(2, Math.max(typed, followsCommentLine ? 1 : next.breaks)), 0)
  }
  // A comment on the lines above a declaration belongs to it, and has had the blank line.
  if (piece.isTopLevel) return lines(Math.min(2, Math.max(typed, followsCommentLine ? 1 : piece.breaks)), 0)
  const staysOnLine = /^[:,)}]$|^Percent$|^Stop$/.test(piece.node.name) || /^[({]$|Head$/.test(before.node.name)
  if (piece.breaks > 0 || before.node.name === 'LineComment' || (typed > 0 && !staysOnLine))
    return lines(1, piece.indent)
  return isTight(before.node, piece.node) ? '' : ' '
}

function isTight(before: SyntaxNode, after: SyntaxNode): boolean {
  if (before.type.isSkipped) return /^[:,)}]$/.test(after.name)
  const isRangeDash = after.name === 'Dash' && after.parent?.name === 'Amount'
  return isRangeDash || /^[:,)}]$|^Percent$/.test(after.name) || /^[({]$|^Dash$/.test(before.name)
}
