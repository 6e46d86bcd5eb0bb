// Conditions and atoms as parts of a sentence.
import { listed } from '../../../scenario/suggestion'
import {
  type Action,
  type Assignment,
  type Atom,
  type Attribute,
  type Comparison,
  type Condition,
  isInstant,
  type Modifier,
  type Search,
  type Status,
  type TargetWord,
  type Test,
  type Threshold,
  testsIn,
  type Value,
} from '../syntax'
import { EVERYONE, NO_TASK, START } from '../vocabulary'
import { eventName, headcount, isExactly, number, point, spoken, thing, time, timeUnit } from './words'

const NOUNS = { position: 'position', velocity: 'velocity', goal: 'next waypoint', 'end goal': 'destination' }

const STATUSES: Record<Status, readonly [yes: string, no: string]> = {
  starting: ['starts', 'is not just starting'],
  ending: ['ends', 'is not just ending'],
  occurring: ['is going on', 'is not going on'],
  occurred: ['has started', 'has not started'],
}

/** Who a test is about: those who act, anyone at all in an event, or the person after "whose". */
type Subject = 'they' | 'someone' | 'who'

const POSSESSIVES: Record<Subject, string> = { they: 'their', someone: "someone's", who: 'whose' }

/** Tells one declaration, from left to right: its target is described where it first comes up. */
export class Narrator {
  private readonly subject: Subject
  private readonly sought: Search | undefined
  private isTargetKnown = false

  constructor(subject: Subject, target?: Action['target']) {
    this.subject = subject
    this.sought = target?.kind === 'search' ? target : undefined
  }

  /** "on entering the aisle", "while the alarm is going on". With `sets`, the condition sets something off. */
  occasion(condition: Condition, sets: boolean): string {
    const isOwn = this.subject === 'they' && 'target' in condition && !this.isOther(condition.target)
    if (isOwn && (condition.kind === 'enter' || condition.kind === 'leave')) {
      const verb = condition.kind === 'enter' ? 'entering' : 'leaving'
      return `on ${condition.once ? 'first ' : ''}${verb} ${thing(condition.location)}`
    }
    if (condition.kind === 'every') return `every ${time(condition.period)}`
    if (condition.kind === 'chance') return `with ${chance(condition)}`
    if (condition.kind === 'elapsed' || condition.kind === 'since') {
      const start = condition.event.key === START ? 'the start' : `${eventName(condition.event)} starts`
      const moment = `${time(condition.delay)} after ${start}`
      if (!isExactly(condition.delay, 0)) return condition.kind === 'since' ? `from ${moment}` : moment
      if (condition.event.key === START) return `${condition.kind === 'since' ? 'from' : 'at'} the start`
      return `${condition.kind === 'since' ? 'once' : 'when'} ${start}`
    }
    if (condition.kind === 'status' && condition.status === 'occurred' && !condition.negated)
      return `once ${this.clause(condition)}`
    const timing =
      condition.kind === 'and' && condition.operands.find(({ kind }) => /^(chance|every|elapsed)$/.test(kind))
    if (timing) {
      const [other, ...more] = condition.operands.filter((operand) => operand !== timing)
      const rest = this.clause(more.length > 0 ? { kind: 'and', operands: [other, ...more] } : other)
      return `${this.occasion(timing, sets)} ${timing.kind === 'elapsed' ? 'if' : 'while'} ${rest}`
    }
    const isPast = testsIn(condition).some((test) => test.kind === 'status' && test.status === 'occurred')
    return `${sets || isPast || isInstant(condition) ? 'when' : 'while'} ${this.clause(condition)}`
  }

  /** A verb in the plural, with what follows it. */
  deed(atom: Atom): string {
    if ('attribute' in atom) {
      if (!this.isOther(atom.attribute.target)) return this.change(atom, false)
      if (atom.value.kind === 'state') return `mark ${this.target()} as ${spoken(atom.value.state)}`
      return `make ${this.target()} ${this.change(atom, true)}`
    }
    if (atom.kind === 'follow') return `follow ${this.sought ? this.target() : 'themselves'}`
    return `${atom.kind === 'avoid' ? 'keep out of' : atom.kind} ${thing(atom.location)}`
  }

  private change({ attribute, value, randomShape }: Assignment, isOnTarget: boolean): string {
    if (value.kind === 'amount' && attribute.name === 'velocity') {
      if (isExactly(value, 0)) return 'stop'
      if (isExactly(value, 0.5)) return 'walk at half speed'
      return value.high < 1 ? `walk at ${number(value, 100)}% of their speed` : `walk ${number(value)} times as fast`
    }
    if (value.kind === 'coordinate' && attribute.name === 'velocity') {
      const isStill = isExactly(value.parts[0], 0) && isExactly(value.parts[1], 0)
      return isStill ? 'stop' : `move at ${point(value)} m/s`
    }
    if (value.kind === 'state') return `are marked as ${spoken(value.state)}`
    const what = `${randomShape ? 'a random part of ' : ''}${this.value(value, isOnTarget)}`
    if (attribute.name === 'state' || attribute.name === 'velocity') return `take on ${what}`
    return `${attribute.name === 'position' ? 'jump to' : 'head for'} ${what}`
  }

  private clause(condition: Condition, isNested = false): string {
    if ('operands' in condition) {
      const joined = condition.operands.map((operand) => this.clause(operand, true)).join(` ${condition.kind} `)
      return !isNested ? joined : `${condition.kind === 'or' ? 'either' : 'both'} ${joined}`
    }
    if (condition.kind === 'held')
      return `${this.clause(condition.operand, true)} for ${time(condition.duration)} on end`
    if (condition.kind !== 'not') return this.test(condition)
    const { operand } = condition
    if (operand.kind === 'exists') return `there is nobody ${this.others(operand.search)}`.replace(/ else (?=.)/, ' ')
    if (operand.kind === 'inside' && !this.isOther(operand.target)) {
      return `${this.subject === 'they' ? 'they are not' : 'nobody is'} in ${thing(operand.location)}`
    }
    return `it is not so that ${this.clause(operand, true)}`
  }

  private test(test: Test): string {
    switch (test.kind) {
      case 'elapsed':
      case 'since': {
        const least = test.kind === 'since' ? 'at least ' : ''
        return `it is ${least}${time(test.delay)} since ${eventName(test.event)} started`
      }
      case 'status':
        return `${eventName(test.event)} ${STATUSES[test.status][Number(test.negated)]}`
      case 'near':
        return `${this.does(test.target, 'are', 'is')} within ${number(test.distance)} m`
      case 'inside':
        return `${this.does(test.target, 'are', 'is')} in ${thing(test.location)}`
      case 'enter':
      case 'leave': {
        const once = test.once ? ' for the first time' : ''
        return `${this.does(test.target, test.kind, `${test.kind}s`)} ${thing(test.location)}${once}`
      }
      case 'exists':
        return `there is someone ${this.others(test.search)}`.replace(/ else (?=.)/, ' ')
      case 'every':
        return `another ${time(test.period)} ${isExactly(test.period, 1) ? 'has' : 'have'} passed`
      case 'chance':
        return `${chance(test)} comes up`
      case 'at least':
      case 'at most': {
        const verb = isExactly(test.count, 1) ? 'is' : 'are'
        return `${test.kind} ${headcount(test.count, test.type)} ${verb} in ${thing(test.location)}`
      }
      default:
        return this.personalTest(test)
    }
  }

  private personalTest(test: NonNullable<Search['whose']>): string {
    if (test.kind === 'comparison') return this.comparison(test)
    if (test.kind !== 'doing') return this.threshold(test)
    const has = this.does(test.target, 'have', 'has')
    if (test.task.key === NO_TASK) return `${has} ${test.negated ? 'a' : 'no'} task`
    return `${this.does(test.target, 'are', 'is')}${test.negated ? ' not' : ''} on the task "${spoken(test.task)}"`
  }

  private threshold({ kind, target, side, limit }: Threshold): string {
    if (kind === 'speed') {
      return `${this.does(target, 'walk', 'walks')} ${side === 'above' ? 'faster' : 'slower'} than ${number(limit)} m/s`
    }
    if (kind !== 'density')
      return `${this.does(target, 'have', 'has')} ${kind === 'happy' ? 'a happiness' : 'an excitement'} ${side} ${number(limit)}`
    const more = side === 'above' ? 'more' : 'fewer'
    return `${this.does(target, 'have', 'has')} ${more} than ${headcount(limit)} per m² around them`
  }

  private comparison({ attribute, negated, towards, value }: Comparison): string {
    const not = negated ? ' not' : ''
    const { name, target } = attribute
    const are = (): string => this.does(target, 'are', 'is') + not
    if (value.kind === 'state') return `${are()} marked as ${spoken(value.state)}`
    if (towards) return `${are()} ${name === 'velocity' ? 'moving' : 'heading'} towards ${this.value(value)}`
    if (name === 'position' && value.kind === 'attribute' && value.name === 'end goal' && !value.target)
      return `${this.does(target, 'have', 'has')}${not} arrived`
    if (name === 'end goal' && value.kind !== 'attribute') return `${are()} bound for ${this.value(value)}`
    if (name === 'position') return `${are()} ${value.kind === 'location' ? 'in' : 'at'} ${this.value(value)}`
    if (name === 'goal') return `${are()} making for ${this.value(value)}`
    if (name === 'velocity' && value.kind === 'coordinate' && value.parts.every((part) => isExactly(part, 0)))
      return `${are()} standing still`
    return `${this.attribute(attribute, POSSESSIVES[this.subject])} is${not} ${this.value(value)}`
  }

  /** With `isForTarget`, "their" would be taken for the target's. */
  private value(value: Value, isForTarget = false): string {
    if (value.kind === 'location') return thing(value.location)
    if (value.kind === 'state') return spoken(value.state)
    if (value.kind === 'nearest exit') return 'the nearest exit'
    if (value.kind === 'attribute') return this.attribute(value, isForTarget ? "the other's" : 'their')
    return value.kind === 'amount' ? number(value) : point(value)
  }

  private attribute({ name, target }: Attribute, possessive: string): string {
    const noun = name === 'state' ? name : NOUNS[name]
    return this.isOther(target) ? `the ${noun} of ${this.target()}` : `${possessive} ${noun}`
  }

  private does(target: TargetWord, plural: string, singular: string): string {
    if (this.isOther(target)) return `${this.target()} ${singular}`
    return `${this.subject} ${this.subject === 'they' ? plural : singular}`
  }

  private isOther(word: TargetWord): boolean {
    return word !== undefined && this.sought !== undefined
  }

  private target(): string {
    if (this.isTargetKnown || !this.sought) return 'that person'
    this.isTargetKnown = true
    return `the nearest person ${this.others(this.sought)}`.replace(/ else\b/, '')
  }

  /** What follows "someone": "else of type guide in front within 2 m". */
  private others({ types, modifiers, whose }: Search): string {
    const names = types.some(({ key }) => key === EVERYONE) ? [] : types.map(({ text }) => text)
    const inner = new Narrator('who')
    return [
      'else',
      ...(names.length > 0 ? [`of type ${listed(names, 'or')}`] : []),
      ...modifiers.map(modifier),
      ...(whose ? [inner.personalTest(whose)] : []),
    ].join(' ')
  }
}

function modifier(part: Modifier): string {
  if (part.kind === 'within') return `within ${number(part.distance)} m`
  return part.kind === 'in' ? `in ${thing(part.location)}` : part.kind
}

function chance({ percent, per }: Extract<Test, { kind: 'chance' }>): string {
  return `a chance of ${number(percent)}% each ${timeUnit(per)}`
}
