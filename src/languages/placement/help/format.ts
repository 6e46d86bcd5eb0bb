// Tidying changes only the space between words, and leaves alone a line that has a fault.
import type { SyntaxNode } from '@lezer/common'
import { difference, type TextEdit } from '../../text'
import { leavesOf } from '../../tree'
import { type Block, blocksOf, fileOf } from '../read'
import { parse } from '../tree'

const INDENT = '  '

/** A token or a comment, with the depth of its line. */
interface Piece {
  readonly node: SyntaxNode
  readonly depth: number
  readonly place: 'before' | 'first' | 'within' | 'after'
  readonly isBroken: boolean
}

function piecesOf(blocks: readonly Block[], depth: number): Piece[] {
  return blocks.flatMap(({ line: { node: whole, from, to, isBroken }, inner }) => [
    ...leavesOf(whole).map((node): Piece => {
      const place = node.from < from ? 'before' : node.from === from ? 'first' : node.from < to ? 'within' : 'after'
      return { node, depth, place, isBroken }
    }),
    ...piecesOf(inner, depth + 1),
  ])
}

export function format(text: string): TextEdit[] {
  const pieces = piecesOf(blocksOf(parse(text).lines), 0)
  // While anything cannot be read, it is not certain which lines belong to which.
  const mayIndent = fileOf(text).faults.length === 0
  const edits: TextEdit[] = []
  const change = (from: number, to: number, tidy: string): void => {
    const edit = difference(text.slice(from, to), tidy)
    if (text.slice(from, to) !== tidy) edits.push({ ...edit, from: from + edit.from, to: from + edit.to })
  }
  let nextDepth = 0
  for (let k = pieces.length - 1; k >= 0; k--) {
    const { node, depth, place, isBroken } = pieces[k]
    const before = pieces[k - 1]
    const from = before?.node.to ?? 0
    const gap = text.slice(from, node.from)
    const breaks = gap.split('\n').length - 1
    if (place === 'first') nextDepth = depth
    if (isBroken || before?.isBroken || gap.includes('\\')) continue
    if (before && breaks === 0)
      change(from, node.from, node.name === 'Comment' ? '  ' : isTight(before.node, node) ? '' : ' ')
    else if (mayIndent && place === 'within')
      change(from, node.from, `\n${INDENT.repeat(depth + (/^[)\]}]$/.test(node.name) ? 0 : 2))}`)
    else if (mayIndent)
      change(from, node.from, '\n'.repeat(before ? Math.min(2, breaks) : 0) + INDENT.repeat(nextDepth))
  }
  const last = pieces.at(-1)
  if (last && !last.isBroken) change(last.node.to, text.length, '\n')
  return edits.sort((a, b) => a.from - b.from)
}

function isTight(before: SyntaxNode, after: SyntaxNode): boolean {
  const isIn = (node: SyntaxNode, ...names: string[]): boolean => names.includes(node.parent?.name ?? '')
  if (/^([,:)\]}]|Next)$/.test(after.name) || /^[([{.]$/.test(before.name)) return true
  if (before.name === 'Times' && isIn(before, 'Spread')) return true
  if (after.name === '.') return before.name !== 'Number'
  if (after.name === '(' || after.name === '[') {
    if (isIn(after, 'Call', 'Index', 'ClassHead')) return true
  }
  if ([before, after].some((node) => node.name === '=' && isIn(node, 'Named'))) return true
  return (before.name === 'Sign' && isIn(before, 'Prefix')) || (after.name === 'DegWord' && after.to - after.from === 1)
}
