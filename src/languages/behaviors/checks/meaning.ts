// Goes through every declaration: names must be known, and values must suit their places.
import { insertAt, type Report, replaceWith } from '../../diagnostic'
import type { Surroundings } from '../../service'
import type { Span } from '../../text'
import {
  type Action,
  type Amount,
  type Assignment,
  type Atom,
  type Attribute,
  type AttributeName,
  type BehaviorFile,
  type Comparison,
  type Condition,
  type Coordinate,
  type EventDeclaration,
  type LocationDeclaration,
  partsOf,
  type Search,
  type Selector,
  type TargetWord,
  type TestForm,
  type Value,
} from '../syntax'
import { EVERYONE } from '../vocabulary'
import { checkAmount, checkParameter, ROLES, type Role } from './amounts'
import { Scope } from './scope'

/** Why `target` cannot be used in a place; none where it can. */
type NoTarget = string | undefined

const NO_TARGET_IN_ACTION = 'This action has no target. Add a line such as "Target: nearest pedestrian".'
const NO_TARGET_IN_EVENT = 'An event has no target. Leave out "target", or use "Exists:".'
const NO_TARGET_IN_WHOSE = '"whose" is already about the other pedestrian. Leave out "target".'

const PLACE = {
  takes: ['coordinate', 'location', 'position', 'goal', 'end goal'],
  like: 'a place, such as {2, 5} or @lobby',
}

const GOAL = { ...PLACE, takes: [...PLACE.takes, 'nearest exit'] }

/** The kinds of value, and the other attributes, that each attribute can be set to or compared with. */
const VALUES: Record<AttributeName, { readonly takes: readonly string[]; readonly like: string }> = {
  position: PLACE,
  goal: GOAL,
  'end goal': GOAL,
  velocity: { takes: ['coordinate', 'velocity'], like: 'an x and a y in braces, such as {0} or {1, 0}' },
  state: { takes: ['state'], like: 'a name with #, such as #calm' },
}

export function checkMeaning(text: string, file: BehaviorFile, surroundings: Surroundings, report: Report): void {
  const check = new MeaningCheck(text, new Scope(text, file, surroundings, report), report)
  for (const selector of file.selectors) check.selector(selector)
  for (const location of file.locations) check.location(location)
  for (const parameter of file.parameters) checkParameter(parameter, text, report)
  for (const event of file.events) check.event(event)
  for (const action of file.actions) check.action(action)
}

class MeaningCheck {
  private readonly text: string
  private readonly scope: Scope
  private readonly report: Report

  constructor(text: string, scope: Scope, report: Report) {
    this.text = text
    this.scope = scope
    this.report = report
  }

  selector({ types, group, criterion }: Selector): void {
    for (const type of types) {
      if (type.key === EVERYONE)
        this.report.error(type.at, 'Everyone is a pedestrian already. Name one of your own types.')
      this.scope.use('type', type)
    }
    this.scope.use('type', group)
    if (criterion?.kind === 'in') this.scope.use('location', criterion.location)
    else if (criterion && criterion.kind !== 'everyone') this.amount(criterion.amount, ROLES[criterion.kind])
  }

  location({ center, lengths, rotation }: LocationDeclaration): void {
    this.coordinate(center)
    this.coordinate(lengths)
    this.amount(rotation, ROLES.angle)
    const flat = lengths && (lengths.parts.length < 2 ? lengths : lengths.parts.slice(0, 2).find(({ low }) => low <= 0))
    if (flat) this.report.error(flat.at, 'A location needs a length along x and along y, both above 0, as in {4, 1.5}.')
  }

  action({ type, condition, atoms, target, duration }: Action): void {
    const noTarget = target ? undefined : NO_TARGET_IN_ACTION
    this.scope.use('type', type)
    if (target?.kind === 'search') this.search(target)
    this.condition(condition, noTarget)
    for (const atom of atoms) this.atom(atom, noTarget)
    this.amount(duration, ROLES.time)
  }

  event({ start, end, atoms }: EventDeclaration): void {
    this.condition(start, NO_TARGET_IN_EVENT)
    this.condition(end, NO_TARGET_IN_EVENT)
    for (const atom of atoms) {
      if (atom.kind === 'close' || atom.kind === 'open') this.scope.use('location', atom.location)
      else
        this.report.error(
          atom.at,
          'An event can only close or open a location. For what people do, write an Action with this event as its Condition.',
        )
    }
  }

  private condition(condition: Condition | undefined, noTarget: NoTarget): void {
    for (const part of partsOf(condition)) {
      if (part.kind === 'held') this.amount(part.duration, ROLES.time)
      else if (!('operands' in part || 'operand' in part)) this.test(part, noTarget)
    }
  }

  private test(test: TestForm, noTarget: NoTarget): void {
    if ('target' in test) this.target(test.target, noTarget)
    if ('event' in test) this.scope.use('event', test.event)
    if ('type' in test) this.scope.use('type', test.type)
    if ('location' in test) this.scope.use('location', test.location)
    if ('task' in test) this.scope.use('task', test.task)
    if (test.kind === 'happy' || test.kind === 'excited') this.scope.useMood(test.kind, test.limit.at)
    if ('delay' in test) this.amount(test.delay, ROLES.time)
    else if ('limit' in test) this.amount(test.limit, ROLES[test.kind])
    else if ('count' in test) this.amount(test.count, ROLES.exactly)
    else if (test.kind === 'every') this.amount(test.period, ROLES.time)
    else if (test.kind === 'near') this.amount(test.distance, ROLES.distance)
    else if (test.kind === 'exists') this.search(test.search)
    else if (test.kind === 'comparison') this.comparison(test, noTarget)
    else if (test.kind === 'chance') {
      const { percent, per } = test
      this.amount(percent, ROLES.percent)
      if (!percent.unit)
        this.report.error(percent.at, 'A chance is a percentage, as in "chance 20% per second".', {
          fix: insertAt(percent.at.to, '%', 'Add %'),
        })
      if (per.unit && per.unit.measures !== 'time')
        this.report.error(per.unit.at, 'A chance is per second or per minute.')
    }
  }

  private search({ types, modifiers, whose }: Search): void {
    for (const type of types) this.scope.use('type', type)
    for (const modifier of modifiers) {
      if (modifier.kind === 'within') this.amount(modifier.distance, ROLES.distance)
      else if (modifier.kind === 'in') this.scope.use('location', modifier.location)
    }
    if (whose) this.test(whose, NO_TARGET_IN_WHOSE)
  }

  private comparison({ attribute, towards, value }: Comparison, noTarget: NoTarget): void {
    this.target(attribute.target, noTarget)
    if (towards && value.kind === 'location') {
      this.scope.use('location', value.location)
      if (attribute.name !== 'position' && attribute.name !== 'state') return
      this.report.error(attribute.at, 'Only a velocity or a goal can be towards a location. Use one of those.')
    } else if (attribute.name === 'velocity' && value.kind === 'location') {
      this.report.error(value.at, `A velocity is not a place. Did you mean "towards ${this.source(value.at)}"?`, {
        fix: insertAt(value.at.from, 'towards ', 'Add "towards"'),
      })
    } else this.value(attribute, value, noTarget)
  }

  private atom(atom: Atom, noTarget: NoTarget): void {
    if ('attribute' in atom) this.assignment(atom, noTarget)
    else if (atom.kind === 'follow') this.target(atom.target, noTarget)
    else if (atom.kind === 'avoid') this.scope.use('location', atom.location)
    else
      this.report.error(atom.at, `Only an event can ${atom.kind} a location. Move this into the Response of an Event.`)
  }

  private assignment({ kind, attribute, value }: Assignment, noTarget: NoTarget): void {
    this.target(attribute.target, noTarget)
    if (kind === 'set') this.value(attribute, value, noTarget)
    else if (attribute.name !== 'velocity') {
      this.report.error(attribute.at, `Only velocity can be scaled. To change the ${attribute.name}, use "set".`)
    } else if (value.kind === 'amount') this.amount(value, ROLES.factor)
    else this.report.error(value.at, 'Velocity is scaled by one number, as in "scale velocity by 0.5".')
  }

  private value(attribute: Attribute, value: Value, noTarget: NoTarget): void {
    const { takes, like } = VALUES[attribute.name]
    if (!takes.includes(value.kind === 'attribute' ? value.name : value.kind)) {
      const isBareZero = value.kind === 'amount' && attribute.name === 'velocity' && value.high === 0
      const extras = isBareZero ? { fix: replaceWith(value.at, '{0}') } : {}
      this.report.error(value.at, `The ${attribute.name} is ${like}, so ${this.source(value.at)} does not fit.`, extras)
    } else if (value.kind === 'coordinate') this.coordinate(value)
    else if (value.kind === 'state') this.scope.use('state', value.state)
    else if (value.kind === 'location') this.scope.use('location', value.location)
    else if (value.kind === 'attribute') this.target(value.target, noTarget)
  }

  private target(word: TargetWord, noTarget: NoTarget): void {
    if (word && noTarget) this.report.error(word.at, noTarget)
  }

  private coordinate(coordinate: Coordinate | undefined): void {
    for (const part of coordinate?.parts ?? []) this.amount(part, ROLES.coordinate)
    const extra = coordinate?.parts[3]
    if (extra)
      this.report.error(extra.at, 'A coordinate has three numbers at most: {x, y, z}. Write decimals with a point.')
  }

  private amount(amount: Amount | undefined, role: Role): void {
    for (const parameter of amount?.parameters ?? []) this.scope.use('parameter', parameter)
    checkAmount(amount, role, this.text, this.report)
  }

  private source({ from, to }: Span): string {
    return this.text.slice(from, to)
  }
}
