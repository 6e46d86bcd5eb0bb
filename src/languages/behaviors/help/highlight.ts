import type { SyntaxNodeRef } from '@lezer/common'
import type { Token, TokenKind } from '../../service'
import type { Span } from '../../text'
import { tokensIn } from '../../tree'
import { parse } from '../tree'
import { HEADS, KEYWORDS, LABELS } from '../vocabulary'

const KINDS = new Map<string, TokenKind>([
  ...Object.keys(HEADS).map((token) => [token, 'heading'] as const),
  ...Object.keys(LABELS).map((token) => [token, 'label'] as const),
  ...Object.keys(KEYWORDS).map((token) => [token, 'keyword'] as const),
  ['LocationName', 'location'],
  ['EventName', 'event'],
  ['StateName', 'state'],
  ['ParameterName', 'number'],
  ['Number', 'number'],
  ['Percent', 'number'],
  ['Unit', 'number'],
  ['Dash', 'number'],
  ['LineComment', 'comment'],
  ['BlockComment', 'comment'],
])

const DECLARED: Record<string, TokenKind | undefined> = {
  EventHead: 'event',
  LocationHead: 'location',
  ParameterHead: 'number',
}

export function highlight(text: string, within: Span): Token[] {
  return tokensIn(parse(text), within, (node) => (node.name === 'Name' ? kindOfName(node) : KINDS.get(node.name)))
}

/** A name without a sign has the colour of what it declares, and is otherwise a type. */
function kindOfName({ node: { parent } }: SyntaxNodeRef): TokenKind | undefined {
  if (!parent || parent.type.isError) return undefined
  if (parent.name === 'Doing') return 'variable'
  const first = parent.firstChild?.name
  if (first === 'StatesHead') return 'state'
  if (first === 'NameLabel') return DECLARED[parent.parent?.firstChild?.name ?? '']
  return 'type'
}
