// A definition, read back as English.
import { nameKey } from '../../../scenario/names'
import { listed } from '../../../scenario/suggestion'
import type { Span } from '../../text'
import { fileOf } from '../read'
import type { Lag } from '../runtime/lags'
import {
  type Address,
  type Clause,
  type Definition,
  type FactPattern,
  type Operand,
  rulesIn,
  type SlotDeclaration,
  type SlotPart,
} from '../syntax'

const RELATIONS: Readonly<Record<string, string>> = {
  '==': 'is',
  '!=': 'is not',
  '<': 'is less than',
  '<=': 'is at most',
  '>': 'is more than',
  '>=': 'is at least',
  '<>': 'is strictly within',
  '<=>': 'is within',
  '!<>': 'is not strictly within',
  '!<=>': 'is outside',
}

/** `1` and `2` stand for the values. */
const PHRASES = new Map(
  Object.entries({
    is: '1',
    each: 'each of 1 in turn',
    count: 'the number of 1',
    sum: 'the sum of 1',
    avg: 'the mean of 1',
    min: 'the least of 1',
    max: 'the greatest of 1',
    list: 'the list of 1',
    set: 'the set of 1',
    first: 'the first of 1',
    nth: 'element 2 of 1',
    length: 'the length of 1',
    size: 'the size of 1',
    member: '1 includes 2',
    contains: '1 includes 2',
    listRemove: '1 without 2',
    setRemove: '1 without 2',
    union: 'all that is in 1 or 2',
    intersect: 'all that is in both 1 and 2',
    components: 'the values of 1',
    gensym: 'a new name that begins with 1',
    genuuid: 'a new UUID',
    create: 'create an agent of the class 1 called 2',
    kill: 'remove the agent of the class 1 called 2',
    halt: 'pause the run',
    goTo: 'go to 1',
    stop: 'stop',
    setSpeed: 'walk at 1 m/s',
    setState: 'take the state 1',
    startEvent: 'start the event 1',
    endEvent: 'end the event 1',
    closeLocation: 'close 1',
    openLocation: 'open 1',
  }),
)

function ticks(count: number | string): string {
  return `${count} tick${String(count) === '1' ? '' : 's'}`
}

function when({ mode, ticks: n }: Lag): string {
  const words: Record<Lag['mode'], string> = {
    now: '',
    all: ' of any tick',
    latest: ', the latest such',
    at: ` of tick ${n}`,
    before: ` from before tick ${n}`,
    after: ` from after tick ${n}`,
    lag: n === 1 ? ' of the last tick' : ` of ${ticks(n)} ago`,
    lagBefore: ` from more than ${ticks(n)} ago`,
    lagAfter: ` from less than ${ticks(n)} ago`,
  }
  return words[mode]
}

function whoever(home: string): string {
  return nameKey(home) === 'global' ? 'the world' : `each ${home}`
}

class Narrator {
  private readonly text: string

  constructor(text: string) {
    this.text = text
  }

  definition(definition: Definition): string {
    switch (definition.kind) {
      case 'defclass': {
        const parents = listed(
          definition.parents.map(({ text }) => text),
          'and',
        )
        return `${definition.name.text} is a class of agents${parents && `, with all the facts and rules of ${parents}`}`
      }
      case 'deftype':
        return `A value of the type ${definition.name.text} is ${listed(
          definition.values.map((value) => this.value(value)),
          'or',
        )}`
      case 'deftemplate':
        return `${whoever(definition.home.text)} can hold facts called ${definition.name.text}${this.columns(definition.slots)}`
      case 'insertfact': {
        const { address, rows, isPermanent, time = 0 } = definition
        const holder = address.instance ? this.value(address.instance) : whoever(address.home.text)
        const what =
          rows.length === 1
            ? `the fact ${address.name.text}${this.slots(rows[0])}`
            : `${rows.length} facts called ${address.name.text}`
        return `${isPermanent ? `From tick ${time} on` : `In tick ${time} only`}, ${holder} holds ${what}`
      }
      case 'group': {
        const names = listed(
          definition.rules.map(({ name }) => name.text),
          'and',
        )
        return definition.mode === 'xor'
          ? `Of ${names}, only the first to hold fires in a tick`
          : `${names} fire together, and only if all of them hold`
      }
      case 'deflog':
      case 'defoutput': {
        const { name, writer, priority, facets } = definition
        const which = priority
          ? ` with a priority that ${RELATIONS[priority.operator]} ${priority.bounds.join(' to ')}`
          : ''
        const what = definition.kind === 'deflog' ? `what rules print${which}` : `rows${this.columns(facets)}`
        return `The ${writer} ${definition.kind === 'deflog' ? 'log' : 'output'} "${name.text}" collects ${what}`
      }
      default: {
        const { kind, home, conditions, actions } = definition
        const test = conditions.length > 0 ? `when ${this.all(conditions, 'and')}` : 'at the start'
        const deeds = actions.map((action) => this.clause(action)).join(', then ') || 'do nothing'
        return `${kind === 'execrule' ? 'Once, for' : 'For'} ${whoever(home.text)}, ${test}: ${deeds}`
      }
    }
  }

  private columns(slots: readonly SlotDeclaration[]): string {
    const each = slots.map(({ name, type, isList }) => `${name.text} (${isList ? 'a list of ' : ''}${type.text})`)
    return each.length > 0 ? ` with ${listed(each, 'and')}` : ''
  }

  private value(at: Span): string {
    return this.text
      .slice(at.from, at.to)
      .replace(/^\{\s*|\s*\}$/g, '')
      .replace(/\s+/g, ' ')
  }

  private slots(parts: readonly SlotPart[]): string {
    const each = parts.map(({ operator, slot, value }) => {
      if (value.kind === 'wildcard') return `${slot.text} is ${operator?.text === '!=' ? 'empty' : 'not empty'}`
      const relation = RELATIONS[operator?.text ?? '==']
      const isAmong = value.kind === 'list' && /^is( not)?$/.test(relation)
      return `${slot.text} ${relation} ${value.kind === 'slot' ? 'its ' : isAmong ? 'one of ' : ''}${this.value(value)}`
    })
    return each.length > 0 ? ` (${each.join(', ')})` : ''
  }

  private holder({ home, instance }: Address, word: string): string {
    if (!home || nameKey(home.text) === 'global') return ''
    return ` ${word} ${instance ? this.value(instance) : `${word === 'of' ? 'any' : 'each'} ${home.text}`}`
  }

  private fact({ address, slots, lag }: FactPattern, word = 'of', noun = 'fact'): string {
    const isGlobal = nameKey(address.home?.text ?? '') === 'global'
    return `${isGlobal ? 'global ' : ''}${noun} ${address.name.text}${this.slots(slots)}${this.holder(address, word)}${when(lag)}`
  }

  private all(clauses: readonly Clause[], conjunction: string): string {
    return clauses.map((clause) => this.clause(clause)).join(`, ${conjunction} `)
  }

  private phrase(word: string, operands: readonly Operand[]): string {
    const values = operands.map((operand) => this.value(operand))
    if (word in RELATIONS) return `${values[0]} ${RELATIONS[word]} ${values[1]}`
    if (word.endsWith('Create')) return `a ${word.replace('Create', '')} of ${listed(values, 'and') || 'nothing'}`
    if (word === 'stop' && values.length > 0) return `stop for ${values[0]} s`
    const phrase = PHRASES.get(word) ?? `call ${word}`
    const joined = word === 'goTo' ? `(${values.join(', ')})` : `the ${values[1]} values in ${values[0]}`
    const [first, second] = values.length === 2 && !phrase.includes('2') ? [joined] : values
    return phrase.replace(/[12]/g, (place) => (place === '1' ? first : second))
  }

  private clause(clause: Clause): string {
    const name = clause.result && this.value(clause.result)
    const said = this.body(clause)
    if (!name) return clause.kind === 'query' ? `there are ${said.replace(/^all /, '')}` : said
    if (clause.kind === 'retrieve') return `${name} is ${said.replace(/^there is /, '')}`
    const isTest =
      clause.kind !== 'query' && (clause.kind !== 'operation' || /^[<>=!]|member|contains/.test(clause.name.text))
    return `${name} is ${isTest ? 'whether ' : ''}${said}`
  }

  private body(clause: Clause): string {
    const later = 'deferment' in clause && clause.deferment ? ` after ${ticks(this.value(clause.deferment))}` : ''
    switch (clause.kind) {
      case 'retrieve': {
        const { address, slots, lag } = clause.pattern
        const isPlain = lag.mode === 'now' && !clause.result && slots.length > 0
        if (address.name.text === '$SELF$' && !address.home && isPlain)
          return `its own ${this.slots(slots).slice(2, -1)}`
        if (address.name.text !== '$TIME$' || lag.mode !== 'now' || clause.result)
          return `there is a ${this.fact(clause.pattern)}`
        return slots.length > 0 ? this.slots(slots).slice(2, -1).replaceAll('value ', 'the tick ') : 'a tick begins'
      }
      case 'query':
        return `all ${this.fact(clause.pattern, 'of', 'facts')}`
      case 'not': {
        const inner = this.all(clause.clauses, 'and')
        return clause.clauses[0]?.kind === 'retrieve' && inner.startsWith('there is a ')
          ? inner.replace(' a ', ' no ')
          : `it is not so that ${inner}`
      }
      case 'and':
      case 'exists':
        return this.all(clause.clauses, 'and')
      case 'or':
        return `either ${this.all(clause.clauses, 'or else')}`
      case 'xor':
        return `either ${this.all(clause.clauses, 'or')}, but only one of these`
      case 'operation':
      case 'call':
        return this.phrase(clause.name.text, clause.operands)
      case 'print':
        return `print "${clause.message.text}"`
      case 'assert':
        return `add a ${clause.isPermanent ? 'permanent ' : ''}${this.fact(clause.pattern, 'for')}${later}`
      case 'retract':
        return `take back every ${this.fact(clause.pattern, 'from')}${later}`
      case 'retract held':
        return `take back ${this.value(clause.fact)}${later}`
      default: {
        const { address, slots } = clause.pattern
        if (clause.kind === 'sample') return `note values for ${address.name.text}${this.slots(slots)}`
        return `write ${slots.length > 0 ? 'a row' : 'what was sampled'} to ${address.name.text}${this.slots(slots)}`
      }
    }
  }
}

export function describe(text: string, offset: number): string | undefined {
  const { definitions } = fileOf(text)
  const holds = ({ from, to }: Span): boolean => from <= offset && offset <= to
  const around = definitions.findLast(holds)
  const definition = around && (rulesIn([around]).find(holds) ?? around)
  if (!definition || definition.isFaulty) return undefined
  const sentence = new Narrator(text).definition(definition)
  return `${definition.kind === 'deftemplate' ? sentence[0].toUpperCase() + sentence.slice(1) : sentence}.`
}
