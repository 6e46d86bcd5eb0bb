// The tokens that take more than a pattern to tell.
import { ExternalTokenizer, type InputStream } from '@lezer/lr'
import * as terms from './drams.grammar.terms'

const term = terms as unknown as Record<string, number>

const CAST =
  /^\(\s*(?:int|long|short|byte|double|float|boolean|Integer|Long|Double|Float|Boolean|String|Object)(?:\[\])?\s*\)/
/** In `?a > 0 ? ?b:PI` and `… ?b:abs(?c)` the colon belongs to the choice. */
const TYPE =
  /^:(?!(?:E|Euler|LN2|LN10|LOG2E|LOG10E|PHI|PI|true|false|null)\b)[\p{L}_][\p{L}\p{N}_]*(?![\p{L}\p{N}_(])(?:\[\])?/u
const ENDS_IN_A_VARIABLE = /\?[\p{L}\p{N}_$.]+$/u
const LONGEST = 80

function peek(input: InputStream, from: number, to: number): string {
  let text = ''
  for (let at = from; at < to; at++) text += input.peek(at) < 0 ? '' : String.fromCharCode(input.peek(at))
  return text
}

/** Within an expression: `(int)`, and the `:Double` that follows a variable. */
export const tags: ExternalTokenizer = new ExternalTokenizer((input) => {
  const first = String.fromCharCode(input.next)
  if (first === '(') {
    const cast = CAST.exec(peek(input, 0, 20))
    if (cast) input.acceptToken(term.CastTag, cast[0].length)
  } else if (first === ':' && ENDS_IN_A_VARIABLE.test(peek(input, -LONGEST, 0))) {
    const type = TYPE.exec(peek(input, 0, LONGEST))
    if (type && type[0] !== ':Math') input.acceptToken(term.TypeTag, type[0].length)
  }
})

export function numbers(word: string): number {
  return /^[-+\u2010-\u2015\u2212]?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i.test(word) ? term.Number : -1
}

/** Whatever is no other token. A semicolon takes its line with it, as it begins a comment in kindred languages. */
export const strays: ExternalTokenizer = new ExternalTokenizer((input) => {
  if (input.next < 0) return
  const { next: first } = input
  const isComment = first === 0x3b
  do input.advance()
  while (
    input.next >= 0 &&
    (isComment ? input.next !== 0x0a : input.next === first || (input.next & 0xfc00) === 0xdc00)
  )
  input.acceptToken(term.Stray)
})
