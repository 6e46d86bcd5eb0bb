// Each declaration read back as a sentence.

import { counted } from '../../../scenario/input-error'
import { listed } from '../../../scenario/suggestion'
import { isError } from '../../diagnostic'
import type { Span } from '../../text'
import { isBroken } from '../../tree'
import { commonType } from '../declaring'
import { declarationsOf } from '../read'
import { fileOf, readingOf } from '../reading'
import type {
  Action,
  Atom,
  BehaviorFile,
  EventDeclaration,
  LocationDeclaration,
  Name,
  ParameterDeclaration,
  Selector,
} from '../syntax'
import { isLasting } from '../syntax'
import { EVERYONE } from '../vocabulary'
import { Narrator } from './narrator'
import { asSentence, headcount, isExactly, number, people, point, spoken, thing, time } from './words'

/** A declaration that could not be read in full has no sentence, since half of one would mislead. */
export function describe(text: string, offset: number): string | undefined {
  const found = declarationsOf(text).findLast(({ node }) => node.from <= offset && offset <= node.to)
  if (!found || isBroken(found.node)) return undefined
  const { node, head } = found
  const isInside = ({ from, to }: Span): boolean => node.from <= from && to <= node.to
  if (readingOf(text).faults.some((fault) => isError(fault) && isInside(fault))) return undefined
  const file = fileOf(text)
  const tell = <T extends { at: Span }>(all: readonly T[], words: (one: T, file: BehaviorFile) => string): string[] =>
    all.filter(({ at }) => isInside(at)).map((one) => words(one, file))
  const names = (all: readonly Name[]): Name[] => all.filter(({ at }) => isInside(at))
  const [words] = [
    ...(head.name === 'TypesHead' ? [typeWords(names(file.types))] : []),
    ...(head.name === 'StatesHead' ? [stateWords(names(file.states))] : []),
    ...tell(file.selectors, selectorWords),
    ...tell(file.locations, locationWords),
    ...tell(file.parameters, parameterWords),
    ...tell(file.events, eventWords),
    ...tell(file.actions, actionWords),
  ]
  return words ? asSentence(words) : undefined
}

function typeWords(types: readonly Name[]): string {
  const names = types.map(({ text }) => text)
  if (names.length === 0) return ''
  return `there ${names.length === 1 ? 'is' : 'are'} ${counted(names.length, 'type')} of people: ${listed(names, 'and')}`
}

function stateWords(states: readonly Name[]): string {
  if (states.length === 0) return ''
  return `people can be marked as ${listed(states.map(spoken), 'or')}${states.length > 1 ? ', one at a time' : ''}`
}

/** Whom a selector takes, as the subject of a sentence. */
function chosen(selector: Selector, file: BehaviorFile): string {
  const { criterion } = selector
  const group = selector.group?.key === commonType(file.selectors)?.key ? undefined : selector.group
  if (criterion?.kind === 'percent') return `${number(criterion.amount)}% of ${people(group)}`
  if (criterion?.kind === 'exactly') return headcount(criterion.amount, group)
  if (criterion?.kind === 'in') return `${people(group)} who start in ${thing(criterion.location)}`
  const first = file.selectors.find((other) => (other.group?.key ?? EVERYONE) === (selector.group?.key ?? EVERYONE))
  return `all ${first === selector ? '' : 'remaining '}${people(group)}`
}

function isOnePerson({ criterion }: Selector): boolean {
  return criterion?.kind === 'exactly' && isExactly(criterion.amount, 1)
}

function selectorWords(selector: Selector, file: BehaviorFile): string {
  const types = selector.types.map(({ text }) => text)
  const given = `${isOnePerson(selector) ? 'is' : 'are'} given the type${types.length > 1 ? 's' : ''}`
  const required = selector.required ? ', and the run stops if there are too few' : ''
  return `${chosen(selector, file)} ${given} ${listed(types, 'and')}${required}`
}

function locationWords({ name, center, lengths, rotation }: LocationDeclaration): string {
  if (!name || !center || !lengths) return ''
  const size = lengths.parts.slice(0, 2).map((side) => `${number(side)} m`)
  const turn = rotation && !isExactly(rotation, 0) ? `, turned ${number(rotation)}° clockwise` : ''
  return `${thing(name)} is a rectangle of ${size.join(' by ')}, centred on ${point(center)}${turn}`
}

function parameterWords({ name, value, min, max }: ParameterDeclaration): string {
  if (!name || !value) return ''
  const limits = [...(min ? [`from ${number(min)}`] : []), ...(max ? [`up to ${number(max)}`] : [])]
  return [`$${name.text} stands for ${number(value)}, and can be varied`, ...limits].join(' ')
}

function eventWords({ name, start, end, atoms }: EventDeclaration): string {
  if (!name || !start) return ''
  const narrator = new Narrator('someone')
  const effects = atoms.flatMap((atom) => ('location' in atom ? `${atom.kind}s ${thing(atom.location)}` : []))
  const parts = [
    `starts ${narrator.occasion(start, true)}`,
    ...effects,
    end ? `ends ${narrator.occasion(end, true)}` : 'goes on from then',
  ]
  return `${thing(name)} ${parts.slice(0, -1).join(', ')}, and ${parts.at(-1)}`
}

/** A type that one selector gives out is told by whom that takes. */
function actors(type: Name, file: BehaviorFile): string {
  if (type.key === EVERYONE) return 'all people'
  const [only, another] = file.selectors.filter(({ types }) => types.some(({ key }) => key === type.key))
  const isPlain = only?.criterion && !another && !isOnePerson(only)
  return isPlain && !chosen(only, file).startsWith('all remaining') ? chosen(only, file) : people(type)
}

function actionWords({ type, condition, atoms, target, duration }: Action, file: BehaviorFile): string {
  if (!type || atoms.length === 0) return ''
  const narrator = new Narrator('they', target)
  const who = actors(type, file)
  const occasion = condition && narrator.occasion(condition, duration !== undefined)
  const deeds = (some: readonly Atom[]): string =>
    listed(
      some.map((atom) => narrator.deed(atom)),
      'and',
    )
  const opening = occasion ? `${who}, ${occasion},` : who
  if (!duration || !condition) return `${opening} ${deeds(atoms)}${condition ? '' : ' all the time'}`
  const [passing, lasting] = [atoms.filter((atom) => !isLasting(atom)), atoms.filter(isLasting)]
  const own = duration.random ? ', each for their own time' : ', all for the same time'
  const span = `for ${time(duration)}${duration.isRange ? own : ''}`
  if (passing.length === 0) return `${opening} ${deeds(lasting)}, and keep to that ${span}`
  return `${opening} ${deeds(passing)} ${span}${lasting.length > 0 ? `, ${lasting.length > 1 ? '' : 'and '}${deeds(lasting)}` : ''}`
}
