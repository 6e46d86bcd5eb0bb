import type { MentionKind } from '../../names'
import type { Token, TokenKind } from '../../service'
import type { Span } from '../../text'
import { tokensIn } from '../../tree'
import { type JsonString, offsetIn } from '../json/value'
import { parseMatch } from '../match/read'
import { mentions, TRIGGER } from '../mentions'
import { readingOf } from '../read'

const NAMES: Partial<Record<MentionKind, TokenKind>> = {
  type: 'type',
  state: 'state',
  location: 'location',
  event: 'event',
  task: 'variable',
}
const IN_MATCH: Record<string, TokenKind | undefined> = {
  Number: 'number',
  Text: 'string',
  Name: 'keyword',
  Operator: 'keyword',
}

export function highlight(text: string, within: Span): Token[] {
  const { tree, deck } = readingOf(text)
  const matches = new Map(
    deck?.rules.flatMap(({ conditions }) => conditions.map(({ string }) => [string.from, string])),
  )
  // By where each ends, since a name may start with a sign.
  const named = new Map(mentions(text).map(({ to, kind, family }) => [to, family === TRIGGER ? 'event' : NAMES[kind]]))
  return tokensIn(tree, within, ({ name, node }) => {
    if (name.endsWith('Comment')) return 'comment'
    if (name !== 'String') return name === 'Literal' ? 'number' : undefined
    if (node.nextSibling?.name !== ':') return 'string'
    return node.parent?.parent?.type.isTop ? 'heading' : 'label'
  })
    .flatMap((token) => {
      const match = matches.get(token.from)
      return match ? tokensInMatch(match) : token
    })
    .map((token) => (token.kind === 'string' ? { ...token, kind: named.get(token.to - 1) ?? 'string' } : token))
}

function tokensInMatch(string: JsonString): Token[] {
  const whole = { from: 0, to: string.value.length }
  return tokensIn(parseMatch(string.value), whole, ({ name }) => IN_MATCH[name]).map(({ from, to, kind }) => ({
    from: offsetIn(string, from),
    to: offsetIn(string, to),
    kind,
  }))
}
