// A line of a placement as an English sentence.
import { listed } from '../../../scenario/suggestion'
import type { Span } from '../../text'
import { analysisOf } from '../checks/analysis'
import { fileOf } from '../read'
import {
  type Binding,
  bodyOf,
  type Call,
  type Creation,
  type Expression,
  type Loop,
  type Specifier,
  type Statement,
} from '../syntax'
import { parse } from '../tree'

const COMPARISONS: Record<string, string> = {
  '<': 'is less than',
  '>': 'is more than',
  '<=': 'is at most',
  '>=': 'is at least',
  '==': 'is',
  '!=': 'is not',
  in: 'is in',
  'not in': 'is not in',
}

const UNITS: Record<string, string | undefined> = {
  width: ' m',
  length: ' m',
  height: ' m',
  radius: ' m',
  visibleDistance: ' m',
  speed: ' m/s',
}

/** A longer piece of text is cut short, and a longer block is only counted. */
const LONGEST = 80
const MOST_LINES = 4

export function covers({ from, to }: Span, offset: number): boolean {
  return from <= offset && offset <= to
}

export function describe(text: string, offset: number): string | undefined {
  const line = parse(text).lines.find((one) => covers(one, offset))
  if (!line || line.isBroken) return undefined
  const narrator = new Narrator(text)
  let statements = fileOf(text).statements
  // The statement that begins the line, or else the one whose `else` or default the line is.
  let found: Statement | undefined
  while (found?.from !== line.from) {
    const inner = statements.find((statement) => covers(statement, line.from))
    if (!inner) break
    found = inner
    statements = bodyOf(inner)
  }
  const words = found && narrator.statement(found)
  return words && `${words[0].toUpperCase()}${words.slice(1)}.`
}

class Narrator {
  private readonly text: string

  constructor(text: string) {
    this.text = text
  }

  statement(statement: Statement): string | undefined {
    switch (statement.is) {
      case 'assignment':
        return statement.value.is === 'new'
          ? this.creation(statement.value)
          : `let ${statement.name.text} be ${this.say(statement.value)}`
      case 'expression':
        return statement.value.is === 'new'
          ? this.creation(statement.value)
          : statement.value.is === 'comprehension'
            ? `make ${this.say(statement.value)}`
            : undefined
      case 'param':
        return listed(
          statement.bindings.map(({ name, value }) => `the parameter ${name.text} is ${this.say(value)}`),
          'and',
        )
      case 'require':
        return `keep only layouts in which ${this.say(statement.value)}`
      case 'for':
        return `${this.loop(statement)}, ${this.block(statement.body)}`
      case 'if':
        return statement.branches
          .map(
            ({ test, body }, k) =>
              `${k > 0 ? 'otherwise, ' : ''}${test ? `if ${this.condition(test)}, ` : ''}${this.block(body)}`,
          )
          .join('; ')
      case 'class': {
        const defaults = listed(
          statement.defaults.map((binding) => this.property(binding)),
          'and',
        )
        return `${withArticle(statement.name.text)} is ${withArticle(statement.base?.text ?? 'Object')}${defaults && ` with ${defaults}, unless something else is said`}`
      }
    }
  }

  private condition(test: Expression): string {
    return test.is === 'name' || test.is === 'member' ? `${this.say(test)} is on` : this.say(test)
  }

  private block(body: readonly Statement[]): string {
    if (body.length > MOST_LINES) return `carry out ${body.length} lines`
    return body.flatMap((statement) => this.statement(statement) ?? []).join('; then ') || 'do nothing'
  }

  private loop({ targets, over }: Loop): string {
    const isCount = over.is === 'call' && this.source(over.callee) === 'range' && over.given.length === 1
    if (!isCount) return `for each ${targets.map(({ text }) => text).join(', ')} in ${this.say(over)}`
    const [{ value }] = over.given
    return value.is === 'constant' ? `${this.say(value)} times` : `as many times as ${this.say(value)}`
  }

  private creation(creation: Creation): string {
    const verb = (analysisOf(this.text).made.get(creation)?.class.kind ?? 'object') === 'object' ? 'put' : 'mark'
    return `${verb} ${this.thing(creation)}`
  }

  private thing({ className, variable, specifiers }: Creation): string {
    const written = specifiers.toSorted((a, b) => a.from - b.from)
    const phrases = written.flatMap((specifier) => (specifier.property ? [] : this.specifier(specifier)))
    const properties = written.flatMap(({ property: name, parts }) =>
      name ? this.property({ name, value: parts.main as Expression }) : [],
    )
    const all = properties.length > 0 ? [...phrases, `with ${listed(properties, 'and')}`] : phrases
    return `${withArticle(className.text)}${variable ? ` called ${variable.text}` : ''} ${all.join(', ')}`.trim()
  }

  private property({ name, value }: Pick<Binding, 'name' | 'value'>): string {
    if (name.text === 'shape' && /^(Box|Cylinder)Shape/.test(this.source(value))) {
      return this.source(value).startsWith('Box') ? 'the shape of a box' : 'a round shape'
    }
    return `${name.text} ${this.amount(value, UNITS[name.text] ?? '')}`
  }

  private specifier({ phrase: { text: phrase }, parts }: Specifier): string {
    const main = parts.main ? this.say(parts.main) : ''
    const from = parts.from ? this.say(parts.from) : 'the ego'
    const by = parts.by && this.amount(parts.by, ' m')
    switch (phrase) {
      case 'in':
        return main === 'the floor' ? 'somewhere on the floor' : `somewhere in ${main}`
      case 'contained in':
        return `somewhere wholly inside ${main}`
      case 'offset by':
        return `at ${main} as the ego faces`
      case 'offset along':
        return `at ${by} from the ego, looking along ${main}`
      case 'beyond':
        return `${by} beyond ${main} as seen from ${from}`
      case 'visible':
      case 'not visible':
        return `where ${from} ${phrase === 'visible' ? 'can' : 'cannot'} see it`
      case 'following':
        return `${this.amount(parts.for as Expression, ' m')} along ${main} from ${from}`
      case 'apparently facing':
        return `turned ${main} from the line of sight of ${from}`
      default:
        if (by && !by.endsWith(' m')) return `${phrase} ${main} by ${by}`
        return `${by ?? (/^(left|right|ahead|behind|above|below)/.test(phrase) ? 'just' : '')} ${phrase} ${main}`.trim()
    }
  }

  private amount(expression: Expression, unit: string): string {
    const isRange =
      expression.is === 'call' && /Range$/.test(this.source(expression.callee)) && expression.given.length === 2
    const words = isRange ? expression.given.map(({ value }) => this.say(value)).join(' to ') : this.say(expression)
    return isRange || expression.is === 'constant' ? words + unit : words
  }

  private say(expression: Expression): string {
    switch (expression.is) {
      case 'name':
        return /^(floor|ego|exits|doors|workspace)$/.test(expression.text) ? `the ${expression.text}` : expression.text
      case 'member':
        return this.source(expression)
          .replace(/^globalParameters\./, '')
          .replace(/^self\./, 'its ')
      case 'comparison': {
        const { operators, operands } = expression
        return operators
          .map(({ text }, k) => `${this.say(operands[k])} ${COMPARISONS[text] ?? text} ${this.say(operands[k + 1])}`)
          .join(' and ')
      }
      case 'operation':
        return this.operation(expression)
      case 'call':
        return this.call(expression)
      case 'comprehension':
        return `a list: ${this.loop(expression)}, ${this.say(expression.item)}${expression.test ? ` if ${this.say(expression.test)}` : ''}`
      case 'new':
        return this.thing(expression)
      default:
        return this.source(expression)
    }
  }

  private operation(expression: Expression & { readonly is: 'operation' }): string {
    const { text } = expression.operator
    if (!/^[a-z]/.test(text) || text.startsWith('sign') || text === 'offset along') return this.source(expression)
    const [first, second] = expression.operands.map((operand) => (operand ? this.say(operand) : 'the ego'))
    if (text === 'deg') return `${first}°`
    if (text === 'not') return `it is not so that ${first}`
    if (text.endsWith(' of')) return `the ${text} ${first}`
    if (text.endsWith('heading')) return `the ${text} of ${second} from ${first}`
    return /^(distance|angle|altitude)$/.test(text)
      ? `the ${text} from ${first} to ${second}`
      : `${first} ${text} ${second}`
  }

  private call(call: Call): string {
    const [a, b, c, d] = call.given.map(({ value }) => this.say(value))
    const name = call.given.some((one) => one.name) || a === undefined ? '' : this.source(call.callee)
    const place = call.given[0]?.value.is === 'constant' ? String(call.given[0].value.value) : undefined
    if (place && name === 'location') return `@${place}`
    if (place && name === 'exit') return `the exit ${place}`
    if (name === 'Uniform')
      return listed(
        call.given.map(({ value }) => this.say(value)),
        'or',
      )
    if (b && /^(Discrete)?Range$/.test(name)) return `a ${name === 'Range' ? '' : 'whole '}number from ${a} to ${b}`
    if (b && name.endsWith('Normal')) return `about ${a}, give or take ${b}${d ? `, but from ${c} to ${d}` : ''}`
    if (d && name === 'RectangularRegion') return `a rectangle of ${c} by ${d} m about ${a}`
    return b && name === 'CircularRegion' ? `a circle of radius ${b} m about ${a}` : this.source(call)
  }

  private source({ from, to }: Span): string {
    return this.text.slice(from, Math.min(to, from + LONGEST)).replace(/\s+/g, ' ') + (to > from + LONGEST ? '…' : '')
  }
}

function withArticle(className: string): string {
  const words = className.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase()
  return `${/^[aeiou]/.test(words) ? 'an' : 'a'} ${words}`
}
