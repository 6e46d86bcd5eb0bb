// What all languages do with their Lezer trees.
import { type PartialParse, type SyntaxNode, type SyntaxNodeRef, Tree, type TreeBuffer } from '@lezer/common'
import type { LRParser } from '@lezer/lr'
import { LIMITS } from '../scenario/limits'
import type { Token, TokenKind } from './service'
import { lineEnd, type Span } from './text'

/** Finding the way on after a fault is slow. This many steps of it are about as many faults as a file is told of. */
const MOST_RECOVERY = 1000

/**
 * Lezer builds a tree by recursion, and runs out of stack on a very deep one. Such a text becomes one error. So does the
 * rest of a text that is faults and little else.
 */
export function parseSafely(parser: LRParser, text: string): Tree {
  const error = (length: number): Tree => new Tree(parser.nodeSet.types[0], [], [], length)
  try {
    const parse: PartialParse & { readonly recovering?: number } = parser.startParse(text)
    let tree = parse.advance()
    for (let steps = 0; !tree; tree = parse.advance())
      if (parse.recovering && ++steps === MOST_RECOVERY) parse.stopAt(parse.parsedPos)
    if (parse.stoppedAt === null) return tree
    return new Tree(parser.topNode, [...tree.children, error(0)], [...tree.positions, tree.length], text.length)
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown
    return new Tree(parser.topNode, [error(text.length)], [0], text.length)
  }
}

/**
 * Brackets beyond the first that is past the limit are read as spaces, so that the tree stays shallow enough to say
 * where that one is. `marks` finds each bracket, and each comment or text in which brackets do not count.
 */
export function parseShallow(parser: LRParser, text: string, marks: RegExp): Tree {
  let depth = 0
  const shallow = text.replace(marks, (mark) => {
    const level = mark === '(' || mark === '[' ? ++depth : mark === ')' || mark === ']' ? depth-- : 0
    return level > LIMITS.nesting + 1 ? ' ' : mark
  })
  return parseSafely(parser, shallow)
}

/** One tree for a text of some length, from those of its sections, each with its offset. */
export function stitched(parser: LRParser, sections: readonly (readonly [Tree, number])[], length: number): Tree {
  const children: (Tree | TreeBuffer)[] = []
  const positions: number[] = []
  for (const [section, from] of sections) {
    section.children.forEach((child, index) => {
      children.push(child)
      positions.push(from + section.positions[index])
    })
  }
  return new Tree(parser.topNode, children, positions, length)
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

/** The innermost node of one of these names that holds a node or is it. */
export function enclosing(node: SyntaxNode | null, ...names: string[]): SyntaxNode | undefined {
  for (let around = node; around; around = around.parent) if (names.includes(around.name)) return around
  return undefined
}

export function spanOf({ from, to }: Span): Span {
  return { from, to }
}

/** The first place in a node where the parser had to skip something, or supply it, in which case the span is empty. */
export function firstErrorIn(node: SyntaxNode): SyntaxNode | undefined {
  let found: SyntaxNode | undefined
  node.cursor().iterate((part) => {
    if (part.type.isError) found ??= part.node
    return !found
  })
  return found
}

export function isBroken(node: SyntaxNode): boolean {
  return firstErrorIn(node) !== undefined
}

export function isUnclosedComment({ name, from, to }: Span & { readonly name: string }, text: string): boolean {
  return name === 'BlockComment' && !text.slice(from + 2, to).endsWith('*/')
}

/** The tokens to colour in a stretch of a tree. */
export function tokensIn(tree: Tree, within: Span, kindOf: (node: SyntaxNodeRef) => TokenKind | undefined): Token[] {
  const tokens: Token[] = []
  tree.iterate({
    ...spanOf(within),
    enter(node) {
      const kind = kindOf(node)
      if (kind) tokens.push({ from: node.from, to: node.to, kind })
    },
  })
  return tokens
}

/** The nodes of these names that take up several lines. */
export function foldsIn(tree: Tree, text: string, names: readonly string[]): Span[] {
  const spans: Span[] = []
  tree.iterate({
    enter({ name, from, to }) {
      const isLong = lineEnd(text, from) < to
      if (isLong && names.includes(name)) spans.push({ from, to })
      return isLong
    },
  })
  return spans
}
