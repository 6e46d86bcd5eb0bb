import { type SyntaxNode, Tree } from '@lezer/common'
import { LIMITS } from '../../scenario/limits'
import { keptForMany, keptForRecent } from '../recent'
import { isBroken, parseSafely } from '../tree'
import { type Line, linesOf } from './lines'
import { parser } from './placement.grammar'

export interface ParsedLine extends Line {
  /** It holds the comments up to the next line too. */
  readonly node: SyntaxNode
  readonly isBroken: boolean
}

export interface Parsed {
  readonly tree: Tree
  readonly lines: readonly ParsedLine[]
}

/** Finding the way on after a fault is slow, so it is not tried in a longer line, or after more faulty ones. */
const LONGEST_MENDED = 2000
const MOST_MENDED = 200

const strict = parser.configure({ strict: true })

function faultAt(offset: number, length: number): Tree {
  return new Tree(parser.topNode, [new Tree(parser.nodeSet.types[0], [], [], 0)], [offset], length)
}

const parseLine = keptForMany((text) => {
  try {
    const tree = parseSafely(text.length > LONGEST_MENDED ? strict : parser, text)
    return { tree, isBroken: isBroken(tree.topNode) }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    return { tree: faultAt(Number(/\d+/.exec(error.message)?.[0] ?? 0), text.length), isBroken: true }
  }
})

/** Only lines that have not been seen before are parsed. */
export const parse: (text: string) => Parsed = keptForRecent((text) => {
  const lines = linesOf(text)
  const starts = [0, ...lines.slice(1).map(({ from }) => from)]
  let faults = 0
  const parts = starts.map((from, k) => {
    const own = text.slice(from, starts[k + 1])
    const isHopeless = faults > MOST_MENDED || lines[k]?.depth > LIMITS.nesting
    const part = isHopeless ? { tree: faultAt(0, own.length), isBroken: true } : parseLine(own)
    if (part.isBroken) faults++
    return part
  })
  const trees = parts.map((part) => part.tree)
  const tree = new Tree(parser.topNode, trees, starts, text.length)
  const nodes: SyntaxNode[] = []
  for (let node = tree.topNode.firstChild; node; node = node.nextSibling) nodes.push(node)
  return { tree, lines: lines.map((line, k) => ({ ...line, node: nodes[k], isBroken: parts[k].isBroken })) }
})
