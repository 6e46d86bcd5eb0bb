// A word or a phrase is one of the language's only where the parser can use it.
import { ExternalTokenizer, type InputStream } from '@lezer/lr'
import { opensSpecifier, RESERVED, TOKENS } from './phrases'
import * as terms from './placement.grammar.terms'

const term = terms as unknown as Record<string, number>

const LETTER = /[\p{L}\p{M}\p{N}_]/u
const SPACE = /[\s\\\u200b]/
const [COMMA, HASH, NEWLINE, DEGREE] = [...',#\n°'].map((sign) => sign.charCodeAt(0))

/** By their first word, the longest first. */
const PHRASES = new Map<string, { readonly rest: readonly string[]; readonly token: string }[]>()
for (const [token, phrases] of Object.entries(TOKENS)) {
  for (const [first, ...rest] of phrases.map((phrase) => phrase.split(' '))) {
    const all = [...(PHRASES.get(first) ?? []), { rest, token }]
    PHRASES.set(
      first,
      all.sort((a, b) => b.rest.length - a.rest.length),
    )
  }
}

function characterAt(input: InputStream, offset: number): string {
  const code = input.peek(offset)
  return code < 0 ? '' : String.fromCharCode(code)
}

function wordAt(input: InputStream, offset: number): string {
  let word = ''
  while (LETTER.test(characterAt(input, offset + word.length))) word += characterAt(input, offset + word.length)
  return word
}

function afterSpace(input: InputStream, start: number): number {
  let offset = start
  while (SPACE.test(characterAt(input, offset))) offset++
  return offset
}

/** Where some words end, if they are what comes next. */
function endOf(input: InputStream, start: number, words: readonly string[]): number | undefined {
  let offset = start
  for (const word of words) {
    offset = afterSpace(input, offset)
    if (wordAt(input, offset) !== word) return undefined
    offset += word.length
  }
  return offset
}

/** A comma before a specifier goes on with the thing in hand, and any other with the list that the thing is in. */
function isBeforeSpecifier(input: InputStream): boolean {
  let offset = afterSpace(input, 1)
  while (input.peek(offset) === HASH) {
    while (input.peek(offset) >= 0 && input.peek(offset) !== NEWLINE) offset++
    offset = afterSpace(input, offset)
  }
  const first = wordAt(input, offset)
  return opensSpecifier(`${first} ${wordAt(input, afterSpace(input, offset + first.length))}`)
}

export const words: ExternalTokenizer = new ExternalTokenizer(
  (input, stack) => {
    if (input.next === COMMA && stack.canShift(term.Next) && isBeforeSpecifier(input)) input.acceptToken(term.Next, 1)
    const word = input.next === DEGREE ? '°' : wordAt(input, 0)
    if (word === '' || /^\d/.test(word)) return
    let reserved: number | undefined
    for (const { rest, token } of PHRASES.get(word) ?? []) {
      const end = endOf(input, word.length, rest)
      if (end !== undefined && stack.canShift(term[token])) return input.acceptToken(term[token], end)
      if (rest.length === 0 && RESERVED.has(word)) reserved ??= term[token]
    }
    input.acceptToken(reserved ?? term.Name, word.length)
  },
  { contextual: true },
)
