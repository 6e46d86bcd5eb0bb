// A naive reading of the language, which shares no code with the recogniser. It tries every value for every variable,
// and walks through every tick. A formula is an array: [operator, ...operands].

export const VALUES = [1, 2, 3]

const isVariable = (arg) => typeof arg === 'string'
const UNARY = ['tnot', 'start', 'end', 'filter', 'iterate', 'collect', 'aand']

export function variablesOf([operator, first, second, , fourth]) {
  if (operator === 'use') return second.filter(isVariable)
  const own = operator === 'aand' ? [second, fourth].filter(isVariable) : operator === 'collect' ? [fourth] : []
  return [...new Set([...variablesOf(first), ...(UNARY.includes(operator) ? own : variablesOf(second))])]
}

export function textOf([operator, first, second, third, fourth]) {
  if (operator === 'use') return second.length > 0 ? `${first}(${second})` : first
  const operand = `(${textOf(first)})`
  if (operator === 'filter') return `filter(${operand}, ${second}(${third}))`
  if (operator === 'iterate') return `${operand} ${second}@ ${third}`
  if (operator === 'collect') return `${operand} ${second}@ collector(${third}, [${fourth}], rises)`
  if (operator === 'aand') return `${operand} aand ${second} ${third} ${fourth}`
  return UNARY.includes(operator) ? `${operator}${operand}` : `${operand} ${operator} (${textOf(second)})`
}

function assignments(variables, binding) {
  return [...new Set(variables)]
    .filter((variable) => !(variable in binding))
    .reduce((all, variable) => all.flatMap((one) => VALUES.map((value) => ({ ...one, [variable]: value }))), [binding])
}

const COMPARE = { '<': (a, b) => a < b, '>=': (a, b) => a >= b, '=': (a, b) => a === b, '\\=': (a, b) => a !== b }

const RELATED = {
  overlaps: ([a, b], [c, d]) => a < c && c < b && b < d,
  meets: ([, b], [c]) => b === c,
  starts: ([a, b], [c, d]) => a === c && b < d,
  finishes: ([a, b], [c, d]) => a > c && b === d && d < Infinity,
  equals: ([a, b], [c, d]) => a === c && b === d && d < Infinity,
  contains: ([a, b], [c, d]) => a < c && d < b,
  before: ([, b], [c], lefts, rights) =>
    b < c && !lefts.some(([, end]) => b < end && end < c) && !rights.some(([start]) => b < start && start < c),
}

/**
 * `inputs` are { name, args, start, end }, `kinds` gives the kind of every name, and `definitions` the { head, formula }
 * of some. Everything is a list of closed intervals here, also an event.
 */
export class Oracle {
  constructor(inputs, kinds, definitions, now, dropsOverlaps) {
    Object.assign(this, { inputs, kinds, definitions, now, dropsOverlaps })
    this.ticks = Array.from({ length: now + 1 }, (_, tick) => tick)
  }

  answers() {
    const entries = Object.entries(this.definitions).flatMap(([name, { head, formula }]) =>
      assignments(head, {}).map((binding) => {
        const times = this.times(formula, binding).map(([start, end]) =>
          this.kinds[name] === 'event' ? start : [start, end === Infinity ? null : end],
        )
        return [head.length > 0 ? `${name}(${head.map((variable) => binding[variable])})` : name, times]
      }),
    )
    return Object.fromEntries(entries.filter(([, times]) => times.length > 0))
  }

  kindOf([operator, first]) {
    if (operator === 'use') return this.kinds[first]
    if (operator === 'aand') return this.kindOf(first)
    if (operator in RELATED) return 'dynamic'
    return ['and', 'or', 'in', 'tnot', 'start', 'end'].includes(operator) ? 'event' : 'state'
  }

  /** The variables that meet in this formula for the first time may have any value. */
  times(formula, binding) {
    const [operator, first, second, , fourth] = formula
    const meeting =
      operator === 'use'
        ? variablesOf(formula)
        : operator === 'aand'
          ? [second, fourth].filter(isVariable)
          : UNARY.includes(operator) || operator === 'or' || operator === 'union'
            ? []
            : variablesOf(first).filter((variable) => variablesOf(second).includes(variable))
    const all = assignments(meeting, binding).flatMap((fuller) => this.exactly(formula, fuller))
    if (this.kindOf(formula) === 'state') return this.state((tick) => goesOn(all, tick))
    return [...new Map(all.map((one) => [String(one), one])).values()].sort((a, b) => a[0] - b[0] || a[1] - b[1])
  }

  exactly([operator, first, second, third, fourth], binding) {
    const value = (arg) => (isVariable(arg) ? binding[arg] : arg)
    if (operator === 'use') return this.use(first, second.map(value))
    const left = this.times(first, binding)
    const right = UNARY.includes(operator) ? [] : this.times(second, binding)
    if (
      operator === 'overlaps' &&
      this.dropsOverlaps &&
      [first, second].every((side) => this.kindOf(side) === 'state')
    ) {
      if (left.some((a) => right.some((b) => RELATED.starts(a, b)))) return []
    }
    const event = (occurs) => this.ticks.filter(occurs).map((tick) => [tick, tick])
    switch (operator) {
      case 'and':
      case 'in':
        return event((tick) => holds(left, tick) && holds(right, tick))
      case 'or':
      case 'union':
        return [...left, ...right]
      case 'tnot':
        return event((tick) => !holds(left, tick))
      case 'start':
      case 'end':
        return event((tick) => left.some((interval) => interval[operator === 'start' ? 0 : 1] === tick))
      case 'aand':
        return COMPARE[third](value(second), value(fourth)) ? left : []
      case 'intersection':
        return this.state((tick) => goesOn(left, tick) && goesOn(right, tick))
      case 'complement':
        return this.state(
          (tick) => goesOn(left, tick) && !holds(right, tick) && !(goesOn(right, tick + 1) && goesOn(left, tick + 1)),
        )
      case '~>': {
        let isOn = false
        return this.state((tick) => {
          isOn = holds(left, tick) || (isOn && !holds(right, tick))
          return isOn
        })
      }
      case 'filter':
        return left.filter(([start, end]) =>
          second === 'greater'
            ? Math.min(end, this.now) - start > third
            : COMPARE[second === 'less' ? '<' : '='](end - start, third),
        )
      case 'iterate':
      case 'collect': {
        const carried = (tick) =>
          assignments([fourth], binding).flatMap((one) => (holds(this.times(first, one), tick) ? one[fourth] : []))
        const rises = (from, to) => carried(from).some((earlier) => carried(to).some((later) => earlier <= later))
        const ticks = this.ticks.filter((tick) =>
          operator === 'iterate' ? holds(left, tick) : carried(tick).length > 0,
        )
        return ticks
          .slice(1)
          .map((tick, k) => [ticks[k], tick])
          .filter(([from, to]) => COMPARE[second](to - from, third) && (operator === 'iterate' || rises(from, to)))
      }
      default:
        return left.flatMap((a) =>
          right
            .filter((b) => RELATED[operator](a, b, left, right))
            .map((b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]),
        )
    }
  }

  use(name, args) {
    const { head, formula } = this.definitions[name] ?? {}
    if (head) return this.times(formula, Object.fromEntries(head.map((variable, k) => [variable, args[k]])))
    return this.inputs
      .filter((input) => input.name === name && String(input.args) === String(args))
      .map(({ start, end }) => [start, end])
  }

  /** The longest intervals in which something goes on from each tick to the next. */
  state(goesOnFrom) {
    const intervals = []
    for (const tick of this.ticks.filter(goesOnFrom)) {
      if (intervals.at(-1)?.[1] !== tick) intervals.push([tick, tick])
      intervals.at(-1)[1] = tick === this.now ? Infinity : tick + 1
    }
    return intervals
  }
}

const holds = (intervals, tick) => intervals.some(([start, end]) => start <= tick && tick <= end)
const goesOn = (intervals, tick) => intervals.some(([start, end]) => start <= tick && tick < end)
