// Warnings about parts of a valid file that will have no effect, or hardly any.
import { nameKey } from '../../../scenario/names'
import type { Report } from '../../diagnostic'
import type { Surroundings } from '../../service'
import { addComponent, addSelector } from '../declaring'
import { type BehaviorFile, type Condition, isInstant, isLasting, type Test, testsIn } from '../syntax'
import { EVERYONE, START } from '../vocabulary'
import { eventsOfOthers } from './scope'

/** The keys of what can come about in a run. */
interface Possible {
  readonly types: ReadonlySet<string>
  readonly states: ReadonlySet<string>
  readonly starts: Set<string>
  readonly ends: Set<string>
}

/** Working out a fix takes a pass over the file. */
const MOST_FIXES = 20

export function checkIdleParts(text: string, file: BehaviorFile, surroundings: Surroundings, report: Report): void {
  const others = eventsOfOthers(file, surroundings).map(nameKey)
  const possible = {
    types: typesGiven(file, surroundings),
    states: new Set([...statesSet(file), ...(surroundings.declared?.statesSet ?? []).map(nameKey)]),
    starts: new Set([START, ...others]),
    ends: new Set(others),
  }
  checkTypesAreGiven(text, file, possible, surroundings, report)
  checkStatesAreSet(file, possible, report)
  checkEventsCanStart(file, possible, report)
  checkInstantActions(text, file, report)
}

/** Selectors apply in order, so one that selects from a type which is still empty gives nothing. */
function typesGiven({ selectors }: BehaviorFile, { types = [] }: Surroundings): Set<string> {
  const given = new Set([EVERYONE, ...types.map(nameKey)])
  for (const { group, types: names } of selectors) {
    if (given.has(group?.key ?? EVERYONE)) for (const { key } of names) given.add(key)
  }
  return given
}

function statesSet({ actions }: BehaviorFile): Set<string> {
  const atoms = actions.flatMap((action) => action.atoms)
  return new Set(atoms.flatMap((atom) => ('value' in atom && atom.value.kind === 'state' ? atom.value.state.key : [])))
}

function checkTypesAreGiven(
  text: string,
  file: BehaviorFile,
  { types }: Possible,
  { hasPlan }: Surroundings,
  report: Report,
): void {
  for (const type of file.types.filter(({ key }) => !types.has(key))) {
    const nobody = `Nobody has the type ${type.text}${hasPlan ? '' : ', unless the floor plan gives it'}`
    const group = file.selectors.find((selector) => selector.types.some(({ key }) => key === type.key))?.group
    if (!group) {
      const fix = { title: 'Give it to 10% of people', edits: [addSelector(text, type.text, '10%')] }
      report.warning(type.at, `${nobody}. Add a Selector for it.`, { fix })
    } else if (types.has(group.key)) {
      report.warning(
        group.at,
        `${nobody}: nobody is ${group.text} yet. Move this Selector below that of ${group.text}.`,
      )
    } else if (group.key === type.key) {
      report.warning(group.at, `${nobody}: it is selected from itself. Remove the From, or name another type.`)
    }
  }
}

function checkStatesAreSet(file: BehaviorFile, { states }: Possible, report: Report): void {
  for (const { at, text } of file.states.filter(({ key }) => !states.has(key))) {
    report.warning(at, `Nobody is ever #${text}: no action sets it. Add "set state to #${text}" to a Response.`)
  }
}

function checkEventsCanStart({ events }: BehaviorFile, possible: Possible, report: Report): void {
  const readers = new Map<string, (typeof events)[number][]>()
  for (const event of events) {
    for (const test of [...testsIn(event.start), ...testsIn(event.end)]) {
      if ('event' in test && !readers.get(test.event.key)?.push(event)) readers.set(test.event.key, [event])
    }
  }
  const { starts, ends } = possible
  const waiting = [...events]
  for (let event = waiting.pop(); event; event = waiting.pop()) {
    const { name, start, end } = event
    if (!name || !start || obstacleTo(start, possible)) continue
    const known = starts.size + ends.size
    starts.add(name.key)
    if (end && !obstacleTo(end, possible)) ends.add(name.key)
    if (starts.size + ends.size > known) for (const reader of readers.get(name.key) ?? []) waiting.push(reader)
  }
  for (const { name, start } of events) {
    const obstacle = start && obstacleTo(start, possible, name?.key)
    if (name && obstacle) report.warning(name.at, `!${name.text} can never start: ${obstacle}. Change its Start.`)
  }
}

/** Why a condition can never hold, if that is certain. */
function obstacleTo(condition: Condition, possible: Possible, own?: string): string | undefined {
  if (condition.kind === 'not') return undefined
  if (condition.kind === 'held') return obstacleTo(condition.operand, possible, own)
  if (!('operands' in condition)) return obstacleToTest(condition, possible, own)
  const obstacles = condition.operands.map((operand) => obstacleTo(operand, possible, own))
  return condition.kind === 'and' || obstacles.every(Boolean) ? obstacles.find(Boolean) : undefined
}

function obstacleToTest(test: Test, { types, states, starts, ends }: Possible, own?: string): string | undefined {
  if ('event' in test && !(test.kind === 'status' && test.negated)) {
    const { key, text } = test.event
    if (!starts.has(key)) return key === own ? 'it waits for itself' : `it waits for !${text}, which never starts`
    if (test.kind === 'status' && test.status === 'ending' && !ends.has(key))
      return `it waits for the end of !${text}, which never ends`
  }
  if (test.kind === 'comparison' && !test.negated && test.value.kind === 'state' && !states.has(test.value.state.key))
    return `nobody is ever #${test.value.state.text}`
  const needed =
    test.kind === 'exists' ? test.search.types : test.kind === 'at least' && test.count.low > 0 ? [test.type] : []
  return needed.length > 0 && !needed.some(({ key }) => types.has(key))
    ? `nobody has the type ${needed[0].text}`
    : undefined
}

/** A stop that lasts for one step cannot be seen. */
function checkInstantActions(text: string, { actions }: BehaviorFile, report: Report): void {
  const fleeting = actions.flatMap(({ at, condition, atoms, duration }) => {
    const atom = !duration && condition && isInstant(condition) && atoms.find((one) => !isLasting(one))
    return atom ? { at, atom } : []
  })
  fleeting.forEach(({ at, atom }, index) => {
    const edits = index < MOST_FIXES ? [addComponent(text, at.from, 'Duration', '5 seconds')] : undefined
    report.warning(
      atom.at,
      'This is over at once, because the condition holds only for an instant. Add a Duration to make it last.',
      { fix: edits && { title: 'Make it last 5 seconds', edits } },
    )
  })
}
