import type { Completions, Offer, Surroundings } from '../../service'
import { doingOf, isForPeople, PARAMETERS, PROPERTIES, TASKS, TRIGGERS } from '../crowd/vocabulary'
import { type Deck, OWN_PROPERTIES } from '../deck'
import { insideOf, memberOf } from '../json/value'
import { namesOf } from '../mentions'
import { readingOf } from '../read'
import { completeMatch } from './complete-match'
import { KEY_HELP } from './glossary'
import { type Choice, escaped, triggersOf } from './offers'
import { KEYS_AT, type Spot, spotAt } from './spot'

const CARDS = new Map<string, Offer>([
  ['rules[]', { label: 'A rule', kind: 'phrase', goesOn: true, snippet: '{\n\t"trigger": "$1",\n\t"task": "$2"\n}' }],
  ['tasks[]', { label: 'A task', kind: 'phrase', goesOn: true, snippet: '{\n\t"name": "$1"\n}' }],
])

export function complete(text: string, offset: number, surroundings: Surroundings): Completions {
  const { deck } = readingOf(text)
  const spot = spotAt(text, offset)
  if (!spot || !deck) return { from: offset, to: offset, offers: [] }
  const people = surroundings.hasPlan || isForPeople(deck) ? surroundings : undefined
  const { word, keyOf, path, rule } = spot
  const string = word?.kind === 'string' && /["“]/.test(text[word.from]) ? word : undefined
  if (string && rule && path === 'rules[].match[]') return completeMatch(string, offset, rule, deck, people)

  // A text that has not been closed runs on to the end of its line, of which only the start is its own.
  const isClosed = string !== undefined && insideOf(string).to < string.to
  const from = string ? string.from + 1 : (word?.from ?? offset)
  const open = string ? '' : '"'
  if (!keyOf) {
    const at = { from, to: isClosed ? string.to - 1 : offset }
    const card = !word && CARDS.get(path)
    const offers = valuesAt(spot, deck, people).map(
      ({ name, kind, help }): Offer => ({
        label: name,
        snippet: open + escaped(name) + (isClosed ? '' : '"'),
        kind,
        help,
        goesOn: false,
      }),
    )
    return { ...at, offers: card ? [card] : offers }
  }
  const hasValue = /^\s*:/.test(text.slice(word?.to ?? offset, (word?.to ?? offset) + 20))
  const offers = keysAt(spot, people !== undefined)
    .filter(({ name }) => [undefined, word].includes(memberOf(keyOf, name)?.key))
    .map(({ name, help, value }): Offer => {
      const snippet = `${open}${escaped(name)}"${hasValue ? '' : `: ${value}`}`
      return { label: name, snippet, kind: 'label', help, goesOn: !hasValue && value.includes('$0') }
    })
  return { from, to: isClosed ? string.to : offset, offers }
}

function keysAt({ path, task }: Spot, forPeople: boolean): { name: string; help?: string; value: string }[] {
  const keys = KEYS_AT.get(path)
  if (keys) return keys.map((name) => ({ name, value: '', ...KEY_HELP.get(name) }))
  if (!task || !path.endsWith('_params')) return []
  const own = forPeople ? TASKS.get(doingOf(task))?.parameters : undefined
  return (own ?? task.defaults.map(({ name }) => name.text)).map((name) => {
    const field = own && PARAMETERS.get(name)
    return { name, help: field?.help, value: field?.names ? '"$0"' : '$1' }
  })
}

function valuesAt({ path, task }: Spot, deck: Deck, people: Surroundings | undefined): Choice[] {
  const all = (
    table: ReadonlyMap<string, { help: string }>,
    kind: Choice['kind'],
    taken: readonly string[] = [],
  ): Choice[] =>
    people ? [...table].flatMap(([name, { help }]) => (taken.includes(name) ? [] : { name, kind, help })) : []
  const texts = (names: readonly { text: string }[]): string[] => names.map((name) => name.text)
  switch (path) {
    case 'properties[]':
      return all(PROPERTIES, 'parameter', [...OWN_PROPERTIES, ...texts(deck.properties)])
    case 'triggers[]':
      return all(TRIGGERS, 'event', texts(deck.triggers))
    case 'rules[].trigger':
      return triggersOf(deck, people !== undefined)
    case 'rules[].task':
      return deck.tasks.map(({ name, description }) => ({ name: name.text, kind: 'task', help: description }))
    case 'tasks[].name':
    case 'tasks[].does':
      return all(TASKS, 'task')
    default: {
      const parameter = task && /_params\.(\w+)$/.exec(path)?.[1]
      const kind = path.startsWith('applies_to') ? 'type' : PARAMETERS.get(parameter ?? '')?.names
      return kind && people ? namesOf(kind, deck, people).map((name) => ({ name, kind })) : []
    }
  }
}
