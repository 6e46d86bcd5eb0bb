import type { SyntaxNodeRef } from '@lezer/common'
import type { Token, TokenKind } from '../../service'
import type { Span } from '../../text'
import { tokensIn } from '../../tree'
import { FUNCTIONS } from '../functions'
import { SPECIFIER_TOKENS, TOKENS } from '../phrases'
import { parse } from '../tree'

const KINDS = new Map<string, TokenKind>([
  ...Object.keys(TOKENS).map((token) => [token, 'label'] as const),
  ...Object.keys(SPECIFIER_TOKENS).map((token) => [token, 'location'] as const),
  ...['NewWord', 'ClassWord', 'ForWord', 'IfWord', 'ElifWord', 'ElseWord', 'ParamWord', 'RequireWord'].map(
    (token) => [token, 'heading'] as const,
  ),
  ['Number', 'number'],
  ['DegWord', 'number'],
  ['Constant', 'number'],
  ['String', 'string'],
  ['Comment', 'comment'],
])

export function highlight(text: string, within: Span): Token[] {
  const kindOfName = ({ node: { parent, prevSibling, from, to } }: SyntaxNodeRef): TokenKind | undefined => {
    if (parent?.name === 'ClassHead' || parent?.name === 'Creation') return 'type'
    if (prevSibling?.name === 'WithWord' || (parent?.name === 'Default' && !prevSibling)) return 'location'
    return parent?.name === 'Call' && !prevSibling && FUNCTIONS.has(text.slice(from, to)) ? 'event' : undefined
  }
  return tokensIn(parse(text).tree, within, (node) => {
    if (node.name === 'Name') return kindOfName(node)
    return /^(By|From|For)Word$/.test(node.name) && node.node.parent?.name === 'Specifier'
      ? 'location'
      : KINDS.get(node.name)
  })
}
