// Completion within a match string.
import { blank } from '../../completing'
import type { Completions, Offer, Surroundings } from '../../service'
import { NO_SURROUNDINGS } from '../../surroundings'
import { leavesOf } from '../../tree'
import { fieldOf } from '../crowd/vocabulary'
import type { Deck, Rule } from '../deck'
import { type JsonString, offsetIn } from '../json/value'
import { parseMatch } from '../match/read'
import { OPERATORS } from '../match/syntax'
import { namesOf } from '../mentions'
import { OPERATOR_WORDS } from './describe'
import { FUNCTION_HELP } from './glossary'
import { type Choice, escaped, pathsIn, triggersOf } from './offers'

export function completeMatch(
  string: JsonString,
  offset: number,
  rule: Rule,
  deck: Deck,
  people: Surroundings | undefined,
): Completions {
  let cursor = 0
  while (cursor < string.value.length && offsetIn(string, cursor) < offset) cursor++
  const [before, after] = [string.value.slice(0, cursor).slice(-2000), string.value.slice(cursor)]
  const isQuoted = before.replace(/[^'"]/g, '').length % 2 === 1
  const typed = (isQuoted ? /[^'"]*$/ : /[\p{L}\p{N}_.]*$/u).exec(before)?.[0] ?? ''
  const rest = (isQuoted ? /^[^'"]*(?=['"])/ : /^[\p{L}\p{N}_.]*/u).exec(after)?.[0]
  const at = { from: offsetIn(string, cursor - typed.length), to: offsetIn(string, cursor + (rest?.length ?? 0)) }
  const head = before.slice(0, before.length - typed.length - Number(isQuoted))
  const leaves = leavesOf(parseMatch(head).topNode)
  const words = leaves.map(({ from, to }) => head.slice(from, to))
  const isAfterSign = leaves.at(-1)?.name === 'Operator'
  const trigger = rule.trigger?.text

  const names = (): Choice[] | undefined => {
    const opened = words.at(-1) === '(' ? words.at(-2) : undefined
    if (opened === 'lastseen') return triggersOf(deck, people !== undefined)
    const [source, , name] = words
    const isPath = isAfterSign && (source === 'prop' || source === 'trigger')
    const kind =
      opened === 'lastcalled' ? 'task' : isPath && fieldOf(source, name, trigger, people !== undefined)?.names
    return kind ? namesOf(kind, deck, people ?? NO_SURROUNDINGS).map((name) => ({ name, kind })) : undefined
  }
  const [open, close] = isQuoted ? ['', rest === undefined ? "'" : ''] : ["'", "'"]
  const named = names()?.map(
    ({ name, kind, help }): Offer => ({
      label: name,
      snippet: open + escaped(name) + close,
      kind,
      help,
      goesOn: false,
    }),
  )
  if (named || isQuoted || /^\d/.test(typed)) return { ...at, offers: named ?? [] }
  if (words.length === 0 || isAfterSign)
    return { ...at, offers: operandOffers(rule, deck, people !== undefined, isAfterSign) }
  const isOpen = leaves.some(({ name }) => name === 'Operator') || /[(,]/.test(words.at(-1) ?? '')
  const signs = OPERATORS.map(
    (sign): Offer => ({
      label: sign,
      snippet: `${sign} `,
      kind: 'phrase',
      help: OPERATOR_WORDS[sign],
      goesOn: !/[<>]/.test(sign),
    }),
  )
  return { ...at, offers: isOpen ? [] : signs }
}

function operandOffers(rule: Rule, deck: Deck, forPeople: boolean, isLast: boolean): Offer[] {
  const space = isLast ? '' : ' '
  const call = (name: keyof typeof FUNCTION_HELP, given: string): Offer => ({
    label: name,
    snippet: `${name}(${given})${space}`,
    kind: 'phrase',
    help: FUNCTION_HELP[name],
    goesOn: name !== 'random',
  })
  const range = `${blank(1, '0')}, ${blank(2, '100')}`
  return [
    ...pathsIn(rule, deck, forPeople).map(({ name, kind, help }) => ({
      label: name,
      snippet: escaped(name) + space,
      kind,
      help,
      goesOn: !isLast,
    })),
    call('lastseen', "'$1'"),
    call('lastcalled', "'$1'"),
    call('random', range),
    ...(isLast && !forPeople ? ['true', 'false'] : []).map(
      (label): Offer => ({ label, snippet: label, kind: 'phrase', goesOn: false }),
    ),
  ]
}
