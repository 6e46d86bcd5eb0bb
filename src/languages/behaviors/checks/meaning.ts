// Goes through every declaration: names must be known, and values must suit their places.
import { insertAt, type Report, replaceWith } from '../../diagnostic'
import type { Surroundings } from '../../service'
import type { Span } from '../../text'
import {
  type Action,
  type Amount,
  type Atom,
  type Attribute,
  type AttributeName,
  type BehaviorFile,
  type Comparison,
  type LocationDeclaration,
  type Search,
  type Selector,
  type TargetWord,
  type Test,
  testsIn,
  type Value,
} from '../syntax'
import { EVERYONE } from '../vocabulary'
import { checkAmount, checkCoordinate, ROLES, type Role } from './amounts'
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

/** The kinds of value, and the other attributes, that each attribute can be set to or compared with. */
const VALUES: Record<AttributeName, { readonly takes: readonly string[]; readonly like: string }> = {
  position: PLACE,
  goal: PLACE,
  'end goal': PLACE,
  velocity: { takes: ['coordinate', 'velocity'], like: 'an x and a y in braces, such as {0} or {1, 0}' },
  state: { takes: ['state'], like: 'a name with #, such as #calm' },
}

export function checkMeaning(text: string, file: BehaviorFile, surroundings: Surroundings, report: Report): void {
  const check = new MeaningCheck(text, new Scope(file, surroundings, report), report)
  for (const selector of file.selectors) check.selector(selector)
  for (const location of file.locations) check.location(location)
  for (const { start, end } of file.events) {
    for (const test of [...testsIn(start), ...testsIn(end)]) check.test(test, NO_TARGET_IN_EVENT)
  }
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
    checkCoordinate(center, this.text, this.report)
    checkCoordinate(lengths, this.text, this.report)
    this.amount(rotation, ROLES.angle)
    const flat = lengths && (lengths.parts.length < 2 ? lengths : lengths.parts.slice(0, 2).find(({ low }) => low <= 0))
    if (flat) this.report.error(flat.at, 'A location needs a length along x and along y, both above 0, as in {4, 1.5}.')
  }

  action({ type, condition, atoms, target, duration }: Action): void {
    const noTarget = target ? undefined : NO_TARGET_IN_ACTION
    this.scope.use('type', type)
    if (target?.kind === 'search') this.search(target)
    for (const test of testsIn(condition)) this.test(test, noTarget)
    for (const atom of atoms) this.atom(atom, noTarget)
    this.amount(duration, ROLES.time)
  }

  test(test: Test, noTarget: NoTarget): void {
    if ('target' in test) this.target(test.target, noTarget)
    if ('event' in test) this.scope.use('event', test.event)
    if ('location' in test) this.scope.use('location', test.location)
    if (test.kind === 'elapsed') this.amount(test.delay, ROLES.time)
    else if (test.kind === 'near') this.amount(test.distance, ROLES.distance)
    else if (test.kind === 'exists') this.search(test.search)
    else if (test.kind === 'comparison') this.comparison(test, noTarget)
  }

  private search({ types, modifiers, whose }: Search): void {
    for (const type of types) this.scope.use('type', type)
    for (const modifier of modifiers) {
      if (modifier.kind === 'within') this.amount(modifier.distance, ROLES.distance)
      else if (modifier.kind === 'in') this.scope.use('location', modifier.location)
    }
    if (whose) this.comparison(whose, NO_TARGET_IN_WHOSE)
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

  private atom({ kind, attribute, value }: Atom, noTarget: NoTarget): void {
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
    } else if (value.kind === 'coordinate') checkCoordinate(value, this.text, this.report)
    else if (value.kind === 'state') this.scope.use('state', value.state)
    else if (value.kind === 'location') this.scope.use('location', value.location)
    else if (value.kind === 'attribute') this.target(value.target, noTarget)
  }

  private target(word: TargetWord, noTarget: NoTarget): void {
    if (word && noTarget) this.report.error(word.at, noTarget)
  }

  private amount(amount: Amount | undefined, role: Role): void {
    checkAmount(amount, role, this.text, this.report)
  }

  private source({ from, to }: Span): string {
    return this.text.slice(from, to)
  }
}
