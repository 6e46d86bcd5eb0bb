import { type SyntaxNode, Tree, type TreeBuffer } from '@lezer/common'
import { LIMITS } from '../../scenario/limits'
import { keptForMany, keptForRecent } from '../recent'
import type { Span } from '../text'
import { parser } from './behaviors.grammar'
import { sectionsOf } from './sections'

/**
 * Lezer builds a tree by recursion, and runs out of stack on a very deep one. Parentheses beyond the first that is past
 * the limit are therefore read as spaces, and a text that gets too deep in some other way is one error.
 */
function parseShallow(text: string): Tree {
  let depth = 0
  const shallow = text.replace(/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|[()]/g, (mark) => {
    const level = mark === '(' ? ++depth : mark === ')' ? depth-- : 0
    return level > LIMITS.nesting + 1 ? ' ' : mark
  })
  try {
    return parser.parse(shallow)
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    return new Tree(parser.topNode, [new Tree(parser.nodeSet.types[0], [], [], text.length)], [0], text.length)
  }
}

const parseSection = keptForMany((text) => {
  const tree = parseShallow(text)
  return { tree, isBroken: isBroken(tree.topNode) }
})

/** The syntax tree of a text. Only sections that have not been seen before are parsed. */
export const parse: (text: string) => Tree = keptForRecent((text) => {
  const children: (Tree | TreeBuffer)[] = []
  const positions: number[] = []
  for (const { from, to } of sectionsOf(text)) {
    const section = parseSection(text.slice(from, to)).tree
    section.children.forEach((child, index) => {
      children.push(child)
      positions.push(from + section.positions[index])
    })
  }
  return new Tree(parser.topNode, children, positions, text.length)
})

/** The sections in which the parser had to skip or supply anything. */
export function brokenSections(text: string): Span[] {
  return sectionsOf(text).filter(({ from, to }) => parseSection(text.slice(from, to)).isBroken)
}

/** A node's children, without comments or errors. */
export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = []
  for (let child = node.firstChild; child; child = child.nextSibling) if (!child.type.isSkipped) children.push(child)
  return children
}

/** The tokens and comments under a node, in order. */
export function leavesOf(node: SyntaxNode): SyntaxNode[] {
  const leaves: SyntaxNode[] = []
  node.cursor().iterate(({ node: part }) => {
    if (!part.firstChild && part.from < part.to && !part.type.isTop) leaves.push(part)
  })
  return leaves
}

export function spanOf({ from, to }: Span): Span {
  return { from, to }
}

/** Whether the parser had to skip or supply anything in a node. */
export function isBroken(node: SyntaxNode): boolean {
  let broken = false
  node.cursor().iterate(({ type }) => {
    broken ||= type.isError
    return !broken
  })
  return broken
}
