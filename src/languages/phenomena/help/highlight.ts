import type { SyntaxNodeRef } from '@lezer/common'
import type { Token, TokenKind } from '../../service'
import type { Span } from '../../text'
import { tokensIn } from '../../tree'
import { mentions } from '../mentions'
import { isVariable } from '../read-terms'
import { LENGTH_TESTS } from '../syntax'
import { parse } from '../tree'
import { RESERVED } from '../vocabulary'

const KINDS = new Map<string, TokenKind>([
  ['Heading', 'heading'],
  ['Word', 'keyword'],
  ['Tnot', 'keyword'],
  ['Range', 'keyword'],
  ['Iteration', 'keyword'],
  ['Number', 'number'],
  ['Quoted', 'string'],
  ['LineComment', 'comment'],
  ['BlockComment', 'comment'],
])

const KEYWORDS = [...RESERVED, ...LENGTH_TESTS, 'collector']

/** A name that other files share has the colour that it has there. */
export function highlight(text: string, within: Span): Token[] {
  const shared = new Map(mentions(text).map(({ from, kind }) => [from, kind]))
  const kindOf = ({ name: token, from, to, node }: SyntaxNodeRef): TokenKind | undefined => {
    if (token !== 'Name' && token !== 'Variable' && token !== 'Quoted') return KINDS.get(token)
    const word = text.slice(from, to)
    const kind = shared.get(from)
    if (isVariable(token, word)) return 'variable'
    if (kind === 'location' || kind === 'state' || kind === 'type' || kind === 'event') return kind
    if (node.nextSibling?.name !== '(') return KINDS.get(token)
    return word === 'input_phenomenon' ? 'heading' : KEYWORDS.includes(word) ? 'keyword' : 'label'
  }
  return tokensIn(parse(text), within, kindOf)
}
