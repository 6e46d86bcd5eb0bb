import type { SyntaxNode } from '@lezer/common'
import type { OutlineEntry } from '../../service'
import type { Span } from '../../text'
import { foldsIn, spanOf } from '../../tree'
import { labelOf } from '../declaring'
import { declarationsOf } from '../read'
import { parse } from '../tree'
import { HEADS } from '../vocabulary'

const SIGNS: Record<string, string | undefined> = { LocationHead: '@', EventHead: '!', ParameterHead: '$' }

export function outline(text: string): OutlineEntry[] {
  return declarationsOf(text).map(({ node, head }) => {
    const naming = node.getChildren('Component').find((part) => /^(Name|Type)$/.test(labelOf(part) ?? '')) ?? node
    const names = namesIn(naming).map(({ from, to }) => text.slice(from, to))
    const sign = SIGNS[head.name]
    const name = names.map((typed) => (sign && !typed.startsWith(sign) ? sign + typed : typed)).join(', ')
    return { ...spanOf(node), heading: HEADS[head.name][0], name }
  })
}

function namesIn(node: SyntaxNode): SyntaxNode[] {
  const names: SyntaxNode[] = []
  for (let child = node.firstChild; child; child = child.nextSibling) if (child.name.endsWith('Name')) names.push(child)
  return names
}

/** Declarations and comments of several lines. */
export function folds(text: string): Span[] {
  return foldsIn(parse(text), text, ['Declaration', 'NameList', 'BlockComment'])
}
