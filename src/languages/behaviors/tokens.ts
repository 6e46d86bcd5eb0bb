// Reads words. A word is a keyword only where the parser could use that keyword, which leaves it free as a name
// everywhere else. A misspelt word becomes the token that was meant, so that the checks report one slip, not a cascade.
import { ExternalTokenizer, type InputStream, type Stack } from '@lezer/lr'
import { closest } from '../../scenario/suggestion'
import * as terms from './behaviors.grammar.terms'
import { HEADS, KEYWORDS, LABELS } from './vocabulary'

const term = terms as unknown as Record<string, number>

function bySpelling(tokens: Record<string, readonly string[]>): Map<string, string> {
  const pairs = Object.entries(tokens).flatMap(([token, spellings]) =>
    spellings.map((spelling): [string, string] => [spelling.toLowerCase(), token]),
  )
  return new Map(pairs)
}

const labels = bySpelling({ ...HEADS, ...LABELS })
const keywords = bySpelling(KEYWORDS)
const SIGNED_NAMES: Record<string, string | undefined> = {
  '!': 'EventName',
  '@': 'LocationName',
  '#': 'StateName',
  $: 'ParameterName',
}
const WORD_START = /[\p{L}_]/u
const WORD_PART = /[\p{L}\p{M}\p{N}_-]/u

function charAt(input: InputStream, offset: number): string {
  const code = input.peek(offset)
  return code < 0 ? '' : String.fromCharCode(code)
}

/** The word that starts at an offset, as it is typed; empty if none does. */
function wordAt(input: InputStream, offset: number, first: RegExp = WORD_START): string {
  let word = ''
  for (
    let char = charAt(input, offset);
    (word ? WORD_PART : first).test(char);
    char = charAt(input, offset + word.length)
  ) {
    word += char
  }
  return word
}

/** The first offset from the given one that is neither space nor comment. */
function skipSpace(input: InputStream, offset: number): number {
  let at = offset
  for (;;) {
    const char = charAt(input, at)
    const pair = char === '/' ? char + charAt(input, at + 1) : ''
    if (/\s/.test(char)) at++
    else if (pair === '//') at = skipPast(input, at + 2, '\n')
    else if (pair === '/*') at = skipPast(input, at + 2, '*/')
    else return at
  }
}

function skipPast(input: InputStream, offset: number, closing: string): number {
  let at = offset
  for (let seen = ''; seen !== closing && input.peek(at) >= 0; at++)
    seen = (seen + charAt(input, at)).slice(-closing.length)
  return at
}

/** `Select:` heads a declaration when a component follows it, and is a component when a criterion does. */
function startsComponent(input: InputStream, offset: number): boolean {
  const word = wordAt(input, offset)
  return (
    /^(required|select)$/i.test(word) || (word !== '' && charAt(input, skipSpace(input, offset + word.length)) === ':')
  )
}

function labelFor(word: string, input: InputStream, colon: number): string {
  const label = labels.get(word) ?? labels.get(closest(word, labels.keys()) ?? '') ?? 'UnknownLabel'
  return label === 'SelectLabel' && startsComponent(input, skipSpace(input, colon + 1)) ? 'SelectorHead' : label
}

/** Whether the last thing on this line is a word. */
function followsWord(input: InputStream): boolean {
  let at = -1
  while (/[ \t]/.test(charAt(input, at))) at--
  return WORD_START.test(charAt(input, at))
}

/** The token for a word with no colon after it. `after` is where the next thing starts. */
function plainTokenFor(word: string, input: InputStream, after: number, stack: Stack): string {
  const fits = (token: string | undefined): boolean => token !== undefined && stack.canShift(term[token])
  const keyword = word === 'for' && closest(wordAt(input, after), ['the', 'first']) ? 'For' : keywords.get(word)
  if (keyword && fits(keyword)) return keyword
  const label = labels.get(word)
  const next = charAt(input, after)
  const beforeNumber = /[\d$]/.test(next)
  const needsNoColon =
    label === 'RequiredLabel' ||
    (label === 'SelectLabel' && (beforeNumber || /^(everyone|exactly|in|random)$/i.test(wordAt(input, after))))
  if (label && needsNoColon && fits(label)) return label
  if (next === '(' && closest(word, HEADS.ActionHead)) return 'ActionHead'
  if (!beforeNumber && fits('Name')) return 'Name'
  const mayBeLabel = !followsWord(input)
  if (label && mayBeLabel && fits(label)) return label
  if (keyword) return keyword
  const candidates = [...keywords, ...(mayBeLabel ? labels : [])].filter(
    ([spelling, token]) => closest(word, [spelling]) && fits(token),
  )
  const meant = closest(word, new Map(candidates).keys())
  return candidates.find(([spelling]) => spelling === meant)?.[1] ?? 'Name'
}

/** The token that starts here and its length, if a word does. */
function wordToken(input: InputStream, stack: Stack): [token: string, length: number] | undefined {
  const signed = SIGNED_NAMES[charAt(input, 0)]
  const typed = signed ? wordAt(input, 1, WORD_PART) : wordAt(input, 0)
  if (!typed) return undefined
  // A parameter's name has no hyphen, so that "$low-$high" is a range.
  if (signed) return [signed, 1 + (signed === 'ParameterName' ? typed.split('-')[0] : typed).length]
  const word = typed.toLowerCase()
  if (word === 'm' && charAt(input, 1) === '/' && /^s$/i.test(wordAt(input, 2))) return ['Unit', 3]
  const after = skipSpace(input, typed.length)
  if (word === 'pedestrian' && closest(wordAt(input, after), ['states'])) {
    const end = after + wordAt(input, after).length
    if (charAt(input, skipSpace(input, end)) === ':' || !stack.canShift(term.Name)) return ['StatesHead', end]
  }
  if (charAt(input, after) !== ':') return [plainTokenFor(word, input, after, stack), typed.length]
  return [closest(word, KEYWORDS.Exists) ? 'Exists' : labelFor(word, input, after), typed.length]
}

/** Nothing is known about what follows an unknown label, so the rest of its line is one token. */
function unknownValue(input: InputStream): [token: string, length: number] | undefined {
  let line = ''
  for (
    let char = charAt(input, 0);
    char !== '' && char !== '\n' && line.length < 200;
    char = charAt(input, line.length)
  )
    line += char
  const value = /^[^\s/].*?(?=$|\/\/|\/\*|\.(?!\d)|\s\p{L}+:)/u.exec(line)?.[0]
  return value && !/^(\.(?!\d)|\p{L}+\s*[:(])/u.test(line) ? ['UnknownValue', value.length] : undefined
}

export function readWord(input: InputStream, stack: Stack): void {
  if (/\s/.test(charAt(input, 0))) return
  const token = (stack.canShift(term.UnknownValue) && unknownValue(input)) || wordToken(input, stack)
  if (token) input.acceptToken(term[token[0]], token[1])
}

export const words: ExternalTokenizer = new ExternalTokenizer(readWord, { contextual: true })
