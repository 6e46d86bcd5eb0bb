import type { SyntaxNode, Tree } from '@lezer/common'
import { LIMITS } from '../../scenario/limits'
import { keptForRecent } from '../recent'
import type { Span } from '../text'
import { isBroken, parseSafely } from '../tree'
import { parser } from './phenomena.grammar'

const BRACKETS = /%.*|\/\*[\s\S]*?(?:\*\/|$)|'[^'\n]*'|"[^"\n]*"|\.\s|[()[\]]/g

/** Brackets beyond the first that is past the limit are read as spaces, so that the tree can still say where that is. */
export function parseOnce(text: string): Tree {
  let depth = 0
  const shallow = text.replace(BRACKETS, (mark) => {
    if (mark[0] === '.') depth = 0
    const level = mark === '(' || mark === '[' ? ++depth : mark === ')' || mark === ']' ? depth-- : 0
    return level > LIMITS.nesting + 1 ? ' ' : mark
  })
  return parseSafely(parser, shallow)
}

export const parse: (text: string) => Tree = keptForRecent(parseOnce)

/** All up to a full stop or the next definition. The parser may have made several nodes of a faulty one. */
export interface Statement extends Span {
  readonly nodes: readonly SyntaxNode[]
  readonly isSound: boolean
}

export function statementsOf(tree: Tree): Statement[] {
  const groups: SyntaxNode[][] = []
  let isOpen = false
  for (let node = tree.topNode.firstChild; node; node = node.nextSibling) {
    if (isComment(node)) continue
    if (!isOpen || node.name === 'Definition') groups.push([])
    groups[groups.length - 1].push(node)
    isOpen = node.lastChild?.name !== 'Stop'
  }
  return groups.map((nodes) => ({
    from: nodes[0].from,
    to: nodes[nodes.length - 1].to,
    nodes,
    isSound: nodes.length === 1 && !isBroken(nodes[0]),
  }))
}

export function isComment({ name }: { readonly name: string }): boolean {
  return name === 'LineComment' || name === 'BlockComment'
}
