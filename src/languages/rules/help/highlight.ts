import type { Token, TokenKind } from '../../service'
import type { Span } from '../../text'
import { tokensIn } from '../../tree'
import { fileOf } from '../read'
import type { Role } from '../syntax'
import { parse } from '../tree'

const BY_ROLE: Readonly<Record<Role, TokenKind | undefined>> = {
  heading: 'heading',
  keyword: 'keyword',
  class: 'type',
  fact: 'location',
  slot: undefined,
  rule: undefined,
  datatype: 'type',
  output: 'location',
  method: 'keyword',
  function: 'keyword',
  variable: 'variable',
  location: 'location',
  state: 'state',
  event: 'event',
}

const BY_TOKEN = new Map<string, TokenKind>([
  ['Number', 'number'],
  ['Numeral', 'number'],
  ['Text', 'string'],
  ['Character', 'string'],
  ['Variable', 'variable'],
  ['Unknown', 'variable'],
  ['CastTag', 'type'],
  ['LineComment', 'comment'],
  ['BlockComment', 'comment'],
])

/** A word is coloured by its role, and anything else by its token. A text gives way to the names within it. */
export function highlight(text: string, within: Span): Token[] {
  const words = fileOf(text).marks.flatMap(({ from, to, role }): Token[] => {
    const isOfVariable = role === 'variable' || (role === 'slot' && text[from - 1] === '.')
    const kind = isOfVariable ? 'variable' : BY_ROLE[role]
    return kind && to >= within.from && from <= within.to ? [{ from: from - Number(isOfVariable), to, kind }] : []
  })
  const tokens: Token[] = []
  let next = 0
  for (const { from, to, kind } of tokensIn(parse(text), within, ({ name }) => BY_TOKEN.get(name))) {
    let done = from
    for (; next < words.length && words[next].from < to; next++) {
      if (words[next].from > done) tokens.push({ from: done, to: words[next].from, kind })
      done = Math.max(done, words[next].to)
    }
    if (done < to) tokens.push({ from: done, to, kind })
  }
  return [...tokens, ...words].sort((a, b) => a.from - b.from)
}
