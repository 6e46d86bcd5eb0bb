// The grammar is wider than the language, so what it lets through is narrowed to what the checks would accept.
import { blank, literally, typedBefore } from '../../completing'
import { type NameKind, SIGNS } from '../../names'
import type { Completions, Offer, Surroundings } from '../../service'
import { namesInScope } from '../checks/scope'
import { PARTS } from '../components'
import { declarationsOf } from '../read'
import { fileOf } from '../reading'
import { EVERYONE } from '../vocabulary'
import { GLOSSARY } from './glossary'
import * as phrases from './phrases'
import { isInComment, type Spot, spotAt } from './spot'

type Phrase = phrases.Phrase
type Names = Record<NameKind, string[]>

const WORD_SO_FAR = /[!@#$]?[\p{L}\p{M}\p{N}_-]*$/u
const BLANKS: Record<string, NameKind | undefined> = { type: 'type', '@': 'location', '!': 'event' }
const IN_AMOUNT = /^(Number|ParameterName|Dash|To|Random)$/

export function complete(text: string, offset: number, surroundings: Surroundings): Completions {
  const typed = typedBefore(text, offset, WORD_SO_FAR)
  const at = { from: offset - typed.length, to: offset }
  if (isInComment(text, offset) || /^[\d-]/.test(typed)) return { ...at, offers: [] }
  const spot = spotAt(text, at.from)
  const names = usableNames(text, surroundings, spot)
  const hasTypes = declarationsOf(text).some(({ head }) => head.name === 'TypesHead' && head.from !== at.from)
  const offers = spot.head
    ? [
        ...kindsAt(spot).flatMap((kind) => names[kind].map((name) => nameOffer(kind, name, spot))),
        ...phrasesAt(spot).flatMap((phrase) => phraseOffer(phrase, names)),
        ...attributeTestsAt(spot, surroundings).flatMap((phrase) => phraseOffer(phrase, names)),
        ...partsAt(spot),
      ]
    : (hasTypes ? phrases.DECLARATIONS : phrases.TYPES).flatMap((phrase) => phraseOffer(phrase, names))
  const sign = /^[!@#$]/.exec(typed)?.[0] ?? ''
  const isUnlikely = ({ kind, label }: Offer): number => Number(kind === 'parameter' || label === '!Start')
  const fitting = offers.filter(({ label }) => label.startsWith(sign))
  return { ...at, offers: fitting.sort((a, b) => isUnlikely(a) - isUnlikely(b)) }
}

/** With their signs. An area of an imported plan may have a name that no script can write. */
function usableNames(text: string, surroundings: Surroundings, { head, label }: Spot): Names {
  const kinds = Object.entries(namesInScope(fileOf(text), surroundings)).map(([kind, names]) => [
    kind,
    [...names.values()]
      .filter((name) => /^[\p{L}\p{M}\p{N}_-]+$/u.test(name))
      .filter((name) => !(kind === 'type' && name === EVERYONE && head === 'SelectorHead' && label === 'Type'))
      .map((name) => SIGNS[kind as NameKind] + name),
  ])
  return Object.fromEntries(kinds)
}

function attributeTestsAt({ fits }: Spot, { declared }: Surroundings): Phrase[] {
  return Object.entries(phrases.TESTS_OF_ATTRIBUTES).flatMap(([attribute, phrase]) =>
    fits.has(phrase.word) && declared?.attributes.some(({ name }) => name === attribute) ? phrase : [],
  )
}

/** The attribute that is waiting for its value here, if one is. */
function attributeAt({ fits, before }: Spot): string | undefined {
  return fits.has('StateName') ? before.findLast((token) => /^(Position|Velocity|Goal|State)$/.test(token)) : undefined
}

function isScaling({ before }: Spot): boolean {
  return before.findLast((token) => token === 'Set' || token === 'Scale') === 'Scale'
}

function kindsAt(spot: Spot): NameKind[] {
  const { head, label, fits, before } = spot
  if (head === 'TypesHead' || head === 'StatesHead' || head === 'ParameterHead') return []
  if (label === 'Name') return []
  if (fits.has('Name') && before.slice(-3).includes('Task')) return ['task']
  const attribute = attributeAt(spot)
  if (attribute && !isScaling(spot))
    return attribute === 'State' ? ['state'] : attribute === 'Velocity' ? [] : ['location']
  if (attribute) return ['parameter']
  const needsPair = (label === 'Center' || label === 'Lengths') && !before.includes('{')
  // A list of types may go on, but more often ends.
  const wantsType = fits.has('Name') && before.at(-1) !== 'Name'
  const kinds = {
    type: wantsType,
    location: fits.has('LocationName'),
    event: fits.has('EventName'),
    parameter: fits.has('ParameterName') && !needsPair,
  }
  return Object.entries(kinds).flatMap(([kind, isWanted]) => (isWanted ? (kind as NameKind) : []))
}

function phrasesAt(spot: Spot): Phrase[] {
  const { head, label, fits, before, present } = spot
  const hasTarget = head === 'ActionHead' && present.includes('Target')
  const last = before.at(-1)
  if (last === ':' && label && phrases.AFTER_LABEL[label] && before.length === 1) return phrases.AFTER_LABEL[label]
  if (fits.has('Every')) {
    const not = fits.has('Not') ? [{ template: 'not ', word: 'Negation' }] : []
    return [...phrases.TESTS, ...(hasTarget ? phrases.TESTS_OF_TARGET : []), ...not]
  }
  if (fits.has('Set') && (last === ':' || last === ',')) {
    return head === 'EventHead'
      ? phrases.ATOMS_OF_EVENT
      : [...phrases.ATOMS, ...(hasTarget ? phrases.ATOMS_ON_TARGET : [])]
  }
  const attribute = attributeAt(spot)
  if (attribute) return valuesOf(attribute, spot, hasTarget)
  if (label === 'Response' && isScaling(spot) && fits.has('Velocity'))
    return [{ template: 'velocity by [0.5]', word: 'Scaling' }]
  if (last === 'Nearest' && label === 'Response') return [{ template: 'exit', word: 'NearestExit' }]
  return [
    ...unitsAt(spot),
    ...Object.entries(phrases.SEQUELS).flatMap(([token, phrase]) => (phrase && fits.has(token) ? phrase : [])),
  ]
}

function valuesOf(attribute: string, spot: Spot, hasTarget: boolean): Phrase[] {
  const { fits } = spot
  if (isScaling(spot)) return [{ template: fits.has('By') ? 'by [0.5]' : '[0.5]', word: 'Scaling' }]
  const own = attribute === 'Goal' ? 'position' : attribute.toLowerCase()
  return [
    ...(fits.has('To') ? [{ template: 'to ', word: 'Setting' }] : []),
    ...(phrases.VALUES[attribute] ?? []).filter(({ word }) => word !== 'NearestExit' || fits.has('Nearest')),
    ...(hasTarget && !spot.before.includes('Whose') ? [{ template: `target ${own}`, word: 'Target' }] : []),
    ...(fits.has('Towards') && /Goal|Velocity/.test(attribute) ? [{ template: 'towards ', word: 'Towards' }] : []),
    ...(fits.has('Not') ? [{ template: 'not ', word: 'Negation' }] : []),
  ]
}

/** What a number measures is told by the word before it. */
function unitsAt({ label, before, fits }: Spot): Phrase[] {
  if (!fits.has('Unit')) return []
  const lead = before.findLast((token) => !IN_AMOUNT.test(token)) ?? ''
  const isTime =
    label === 'Duration' ||
    (/^(Condition|Start|End)$/.test(label ?? '') && /^(:|\(|And|Or|Not|Every|Lasting|Least)$/.test(lead))
  const units = lead === 'Per' ? ['second', 'minute'] : lead === 'Within' ? ['m'] : isTime ? ['seconds', 'minutes'] : []
  return units.map((template) => ({ template, word: 'Unit' }))
}

/** The components that the declaration still lacks. */
function partsAt({ head, fits, present, before, label }: Spot): Offer[] {
  if (!head || !fits.has('NameLabel') || !(label || before.includes(':'))) return []
  const { needs, may } = PARTS[head]
  const labels = [...needs, ...may].filter((other) => !present.includes(other) && other !== 'Dimensions')
  return labels.map((other): Offer => {
    const text = other === 'Required' ? other : `${other}: `
    return { label: text.trim(), snippet: text, kind: 'label', help: GLOSSARY[`${other}Label`], goesOn: text !== other }
  })
}

function nameOffer(kind: NameKind, name: string, { fits }: Spot): Offer {
  // An event that starts a test needs its status.
  const goesOn = kind === 'event' && fits.has('Every')
  return { label: name, snippet: literally(name) + (goesOn ? ' is ' : ''), kind, goesOn }
}

/** None if it has a blank that no name can fill. */
function phraseOffer({ template, word }: Phrase, names: Names): Offer[] {
  const choicesFor = (hint: string): string[] => {
    const kind = BLANKS[hint]
    const isForSelector = word === 'SelectorHead'
    return kind ? names[kind].filter((name) => !isForSelector || name !== EVERYONE) : [hint]
  }
  const blanks = [...template.matchAll(/\[(.*?)\]/g)].map(([, hint]) => choicesFor(hint))
  if (blanks.some((choices) => choices.length === 0)) return []
  let place = 0
  const snippet = template.replace(/\[.*?\]/g, () => {
    const choices = blanks[place++]
    return choices.length > 1 ? `\${${place}|${choices.join(',')}|}` : blank(place, choices[0])
  })
  const filled = template.replace(/\[(.*?)\]/g, (_, hint) => choicesFor(hint)[0])
  const goesOn = template.endsWith(' ')
  const label = word.endsWith('Head') ? word.replace('Head', '') : filled + (goesOn ? '…' : '')
  return [{ label, snippet, kind: 'phrase', help: GLOSSARY[word], goesOn }]
}
