import type { SyntaxNode, Tree } from '@lezer/common'
import type { Span } from '../text'
import { parser } from './behaviors.grammar'

let latest: { text: string; tree: Tree } | undefined

/** The syntax tree of a text. Highlighting, checks and rectangles ask for the same text in turn, so the last is kept. */
export function parse(text: string): Tree {
  if (latest?.text !== text) latest = { text, tree: parser.parse(text) }
  return latest.tree
}

/** A node's children, without comments or errors. */
export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = []
  for (let child = node.firstChild; child; child = child.nextSibling) if (!child.type.isSkipped) children.push(child)
  return children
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
