import type { SyntaxNode } from '@lezer/common'
import { LIMITS } from '../../scenario/limits'
import { nameKey } from '../../scenario/names'
import { closest } from '../../scenario/suggestion'
import type { Report } from '../diagnostic'
import { childrenOf, spanOf } from '../tree'
import type {
  Amount,
  Atom,
  Attribute,
  AttributeName,
  Comparison,
  Condition,
  Coordinate,
  Criterion,
  Modifier,
  Name,
  ParameterDeclaration,
  Search,
  Status,
  TargetWord,
  TestForm,
  Threshold,
  Value,
} from './syntax'
import { isWhole } from './syntax'
import { EVERYONE, UNITS } from './vocabulary'

/** A child that the grammar guarantees in a node that is not broken. */
function child(node: SyntaxNode, name: string): SyntaxNode {
  return node.getChild(name) as SyntaxNode
}

function has(node: SyntaxNode, name: string): boolean {
  return node.getChild(name) !== null
}

function lastChild(node: SyntaxNode): SyntaxNode {
  return childrenOf(node).at(-1) as SyntaxNode
}

function targetWord(node: SyntaxNode): TargetWord {
  const word = node.getChild('Target')
  return word ? { at: spanOf(word) } : undefined
}

/** Turns what follows a component's label into syntax. The nodes must not be broken. */
export class ExpressionReader {
  private readonly text: string
  private readonly report: Report
  private readonly parameters: ReadonlyMap<string, ParameterDeclaration>

  constructor(text: string, report: Report, parameters: ReadonlyMap<string, ParameterDeclaration>) {
    this.parameters = parameters
    this.text = text
    this.report = report
  }

  name(node: SyntaxNode): Name {
    const text = this.source(node).replace(/^[!@#$]/, '')
    return { at: spanOf(node), text, key: nameKey(text) }
  }

  typeName(node: SyntaxNode): Name {
    const name = this.name(node)
    return name.key === `${EVERYONE}s` ? { ...name, key: EVERYONE } : name
  }

  amount(node: SyntaxNode): Amount {
    const signed = node.getChildren('Signed')
    const ends = signed.map((end) => this.end(end))
    const [low, high = low] = ends
    return {
      kind: 'amount',
      at: spanOf(node),
      low: low.value,
      high: high.value,
      isRange: ends.length > 1,
      whole: low.whole && high.whole,
      random: has(node, 'Random'),
      ...this.unit(node),
      digitsAt: { from: signed[0].from, to: signed[signed.length - 1].to },
      parameters: low.parameter || high.parameter ? ends.map(({ parameter }) => parameter) : undefined,
    }
  }

  /** A parameter that is unknown or faulty reads as NaN, which no check of its value objects to. */
  private end(node: SyntaxNode): { value: number; whole: boolean; parameter?: Name } {
    const number = lastChild(node)
    const signed = (value: number): number => (has(node, 'Dash') ? 0 - value : value)
    if (number.name === 'Number')
      return { value: signed(Number(this.source(number))), whole: !this.source(number).includes('.') }
    const parameter = this.name(number)
    const declared = this.parameters.get(parameter.key)
    return { value: signed(declared?.value?.low ?? Number.NaN), whole: !declared || isWhole(declared), parameter }
  }

  private unit(node: SyntaxNode): Pick<Amount, 'scale' | 'unit'> {
    const word = node.getChild('Unit') ?? node.getChild('Percent')
    const [measures, scale] = UNITS.get((word && closest(this.source(word), UNITS.keys())) ?? '') ?? ['percent', 1]
    return { scale, unit: word ? { at: spanOf(word), measures } : undefined }
  }

  coordinate(node: SyntaxNode): Coordinate {
    return { kind: 'coordinate', at: spanOf(node), parts: node.getChildren('Amount').map((part) => this.amount(part)) }
  }

  criterion(node: SyntaxNode): Criterion {
    if (node.name === 'Everyone') return { kind: 'everyone' }
    if (node.name === 'LocationName') return { kind: 'in', location: this.name(node) }
    return { kind: has(node, 'Percent') ? 'percent' : 'exactly', amount: this.amount(node) }
  }

  search(node: SyntaxNode): Search {
    const whose = has(node, 'Whose') ? lastChild(node) : undefined
    return {
      kind: 'search',
      types: node.getChildren('Name').map((type) => this.typeName(type)),
      modifiers: childrenOf(node).flatMap((part) => this.modifier(part) ?? []),
      whose: whose && this.personalTest(whose),
    }
  }

  atom(node: SyntaxNode): Atom {
    const at = spanOf(node)
    if (node.name === 'Following') return { kind: 'follow', at, target: targetWord(node) }
    if (node.name === 'Barring') {
      return {
        kind: has(node, 'Avoid') ? 'avoid' : has(node, 'Close') ? 'close' : 'open',
        at,
        location: this.name(lastChild(node)),
      }
    }
    return {
      at,
      kind: node.name === 'Setting' ? 'set' : 'scale',
      attribute: this.attribute(child(node, 'Attribute')),
      value: this.value(lastChild(node)),
      randomShape: has(node, 'Random'),
    }
  }

  /** Groups a row of tests so that `and` binds tighter than `or`. */
  condition(node: SyntaxNode, depth = 0): Condition {
    const alternatives: Condition[][] = [[]]
    for (const part of childrenOf(node)) {
      if (part.name === 'Or') alternatives.push([])
      else if (part.name !== 'And') alternatives[alternatives.length - 1].push(this.clause(part, depth))
    }
    if (has(node, 'And') && has(node, 'Or')) {
      this.report.warning(
        node,
        'This mixes "and" with "or". Here "and" is worked out first, while VIPRA reads from left to right. Add parentheses to say which you mean.',
      )
    }
    const joined = (kind: 'and' | 'or', operands: Condition[]): Condition =>
      operands.length === 1 ? operands[0] : { kind, operands }
    return joined(
      'or',
      alternatives.map((tests) => joined('and', tests)),
    )
  }

  private clause(node: SyntaxNode, depth: number): Condition {
    const at = spanOf(node)
    if (node.name === 'Negation') return { kind: 'not', at, operand: this.clause(lastChild(node), depth) }
    if (node.name === 'Held')
      return {
        kind: 'held',
        at,
        operand: this.clause(childrenOf(node)[0], depth),
        duration: this.amount(lastChild(node)),
      }
    if (node.name !== 'Parentheses') return { ...this.test(node), at }
    if (depth < LIMITS.nesting) return this.condition(child(node, 'Condition'), depth + 1)
    this.report.error(child(node, '('), 'Parentheses may be nested 100 deep at most. Simplify this condition.')
    return { kind: 'and', operands: [] }
  }

  private test(node: SyntaxNode): TestForm {
    const target = targetWord(node)
    const name = (kind: string): Name => this.name(child(node, kind))
    const amount = (): Amount => this.amount(child(node, 'Amount'))
    switch (node.name) {
      case 'Elapsed':
      case 'Since':
        return { kind: node.name === 'Since' ? 'since' : 'elapsed', delay: amount(), event: name('EventName') }
      case 'Periodic':
        return { kind: 'every', period: amount() }
      case 'Gamble':
        return { kind: 'chance', percent: amount(), per: this.unit(node) }
      case 'Count': {
        const type = this.typeName(child(node, 'Name'))
        return {
          kind: has(node, 'Least') ? 'at least' : 'at most',
          count: amount(),
          type,
          location: name('LocationName'),
        }
      }
      case 'EventStatus': {
        const status = lastChild(node).name.toLowerCase() as Status
        return { kind: 'status', event: name('EventName'), status, negated: has(node, 'Not') }
      }
      case 'Near':
        return { kind: 'near', target, distance: amount() }
      case 'Inside':
        return { kind: 'inside', target, location: name('LocationName') }
      case 'Crossing':
        return {
          kind: has(node, 'Enter') ? 'enter' : 'leave',
          target,
          location: name('LocationName'),
          once: has(node, 'First'),
        }
      case 'Existence':
        return { kind: 'exists', search: this.search(child(node, 'Search')) }
      default:
        return this.personalTest(node)
    }
  }

  /** One of those that can also follow `whose`. */
  private personalTest(node: SyntaxNode): NonNullable<Search['whose']> {
    if (node.name === 'Threshold') return this.threshold(node)
    if (node.name !== 'Doing') return this.comparison(node)
    return { kind: 'doing', target: targetWord(node), negated: has(node, 'Not'), task: this.name(lastChild(node)) }
  }

  private threshold(node: SyntaxNode): Threshold {
    const measure = ['Speed', 'Happy', 'Excited'].find((word) => has(node, word)) ?? 'Density'
    const [kind, side] = [measure.toLowerCase() as Threshold['kind'], has(node, 'Above') ? 'above' : 'below'] as const
    return { kind, target: targetWord(node), side, limit: this.amount(lastChild(node)) }
  }

  private comparison(node: SyntaxNode): Comparison {
    return {
      kind: 'comparison',
      attribute: this.attribute(child(node, 'Attribute')),
      negated: has(node, 'Not'),
      towards: has(node, 'Towards'),
      value: this.value(lastChild(node)),
    }
  }

  private modifier(node: SyntaxNode): Modifier | undefined {
    if (node.name === 'Reach') return { kind: 'within', distance: this.amount(child(node, 'Amount')) }
    if (node.name === 'Area') return { kind: 'in', location: this.name(child(node, 'LocationName')) }
    if (node.name === 'Ahead') return { kind: 'in front' }
    return node.name === 'Behind' ? { kind: 'behind' } : undefined
  }

  private attribute(node: SyntaxNode): Attribute {
    const name = has(node, 'End') ? 'end goal' : (lastChild(node).name.toLowerCase() as AttributeName)
    return { kind: 'attribute', at: spanOf(node), name, target: targetWord(node) }
  }

  private value(node: SyntaxNode): Value {
    if (node.name === 'NearestExit') return { kind: 'nearest exit', at: spanOf(node) }
    if (node.name === 'StateName') return { kind: 'state', at: spanOf(node), state: this.name(node) }
    if (node.name === 'LocationName') return { kind: 'location', at: spanOf(node), location: this.name(node) }
    if (node.name === 'Coordinate') return this.coordinate(node)
    return node.name === 'Amount' ? this.amount(node) : this.attribute(node)
  }

  private source({ from, to }: SyntaxNode): string {
    return this.text.slice(from, to)
  }
}
