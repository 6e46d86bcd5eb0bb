import type { SyntaxNode, Tree } from '@lezer/common'
import { LIMITS } from '../../../scenario/limits'
import { closest } from '../../../scenario/suggestion'
import { type Report, replaceWith } from '../../diagnostic'
import type { Span } from '../../text'
import { firstErrorIn, spanOf } from '../../tree'
import { insideOf, type JsonString, offsetIn } from '../json/value'
import { parser } from './match.grammar'
import { type Match, type Name, OPERATORS, type Operand, type Operator } from './syntax'

const EXAMPLE = 'such as prop.speed < 0.5'
/** A longer string is no comparison, and would only keep the parser busy. */
const LONGEST = 2000
const SIGNS = new Map<string, Operator>([
  ['≤', '<='],
  ['≥', '>='],
  ['≠', '!='],
])
const MEANT = new Map(Object.entries({ '=<': '<=', '=>': '>=', '<>': '!=', '!==': '!=' }))
const USES = {
  lastseen: "lastseen takes the name of a trigger in quotes, such as lastseen('heartbeat').",
  lastcalled: "lastcalled takes the name of a task in quotes, such as lastcalled('wait').",
  random: 'random takes two numbers, such as random(0, 100).',
}

function isTooBig(source: string): boolean {
  return source.length > LONGEST || source.split('(').length - 1 > LIMITS.nesting
}

export function parseMatch(source: string): Tree {
  return parser.parse(isTooBig(source) ? '' : source)
}

/** None if the string is faulty, in which case an error has been reported. */
export function readMatch(string: JsonString, report: Report): Match | undefined {
  return new MatchReader(string, report).match()
}

class MatchReader {
  private readonly string: JsonString
  private readonly report: Report

  constructor(string: JsonString, report: Report) {
    this.string = string
    this.report = report
  }

  match(): Match | undefined {
    const { string } = this
    if (string.value.trim() === '') return this.fail(string, `This condition is empty. Write one, ${EXAMPLE}.`)
    if (isTooBig(string.value))
      return this.fail(string, 'A condition has at most 2,000 characters and 100 parentheses. Simplify it.')
    const top = parseMatch(string.value).topNode
    const joint = top.getChild('Joint')
    if (joint) return this.joint(joint)
    const error = firstErrorIn(top)
    if (error) return this.broken(error)
    const test = top.firstChild as SyntaxNode
    const [sign, secondSign] = test.getChildren('Operator')
    if (secondSign)
      return this.fail(this.at(secondSign), 'A condition compares two values. Put each comparison in its own quotes.')
    const left = this.operand(test.firstChild as SyntaxNode)
    const whole = insideOf(string)
    if (!sign)
      return (
        left && { ...whole, left, operator: '==', right: { ...whole, kind: 'literal', value: true, inside: whole } }
      )
    const [operator, right] = [this.operator(sign), this.operand(test.lastChild as SyntaxNode)]
    return left && operator && right && { ...whole, left, operator, right }
  }

  private joint(node: SyntaxNode): undefined {
    if (/or|\|/i.test(this.source(node)))
      return this.fail(this.at(node), 'A condition has no "or". Write a rule for each case.')
    const [before, after] = [node.prevSibling ?? node, node.nextSibling ?? node]
    const edits = [{ ...this.at({ from: before.to, to: after.from }), insert: '", "' }]
    const message = 'Put each condition in its own quotes, with commas between. They must all hold.'
    return this.fail(this.at(node), message, { fix: { title: 'Split it in two', edits } })
  }

  private broken({ from }: Span): undefined {
    const { value } = this.string
    const rest = value.slice(from).trim()
    const at = rest ? this.at({ from, to: value.length }) : insideOf(this.string)
    if (value.replace(/[^'‘’"“”]/g, '').length % 2 === 1) return this.fail(at, 'A quote is missing in this condition.')
    if (value.split('(').length > value.split(')').length) return this.fail(at, 'A ) is missing in this condition.')
    if (/^(not\b|!)/i.test(value.trim())) return this.fail(at, 'A condition has no "not". Use != or == false.')
    if (/^[-+*/%]/.test(rest)) return this.fail(at, 'A condition does no arithmetic. Work out the number beforehand.')
    if (/^,\d/.test(rest)) return this.fail(at, 'Write decimals with a point, such as 0.5.')
    const what = rest ? `"${rest.slice(0, 20)}" cannot stand here` : 'This condition is unfinished'
    return this.fail(at, `${what}. Compare two values, ${EXAMPLE}.`)
  }

  private operator(node: SyntaxNode): Operator | undefined {
    const typed = this.source(node)
    const operator = OPERATORS.find((known) => known === typed) ?? SIGNS.get(typed)
    const meant = MEANT.get(typed) ?? '=='
    const message = `Write ${meant} here. The comparisons are ${OPERATORS.join(' ')}`
    return operator ?? this.fail(this.at(node), message, { fix: replaceWith(this.at(node), meant) })
  }

  private operand(node: SyntaxNode): Operand | undefined {
    const at = this.at(node)
    const source = this.source(node)
    switch (node.name) {
      case 'Number':
        return { ...at, kind: 'literal', inside: at, value: Number(source.replace(/^[–−]/, '-')) }
      case 'Text':
        return { ...at, kind: 'literal', inside: spanOf(this.text(node)), value: this.text(node).text }
      case 'Path': {
        const [head, name] = node.getChildren('Name')
        const kind = this.word(head, ['prop', 'trigger'], 'Only prop and trigger can come before a dot.')
        return kind && { ...at, kind, name: { ...this.at(name), text: this.source(name) } }
      }
      case 'Call':
        return this.call(node)
      default: {
        if (/^(true|false)$/i.test(source)) return { ...at, kind: 'literal', inside: at, value: /^t/i.test(source) }
        const fixes = [replaceWith(at, `prop.${source}`), replaceWith(at, `'${source}'`)]
        const [fix, otherFix] = node.prevSibling ? fixes.reverse() : fixes
        return this.fail(at, `Write prop.${source} for a property, or '${source}' for a text.`, { fix, otherFix })
      }
    }
  }

  private call(node: SyntaxNode): Operand | undefined {
    const at = this.at(node)
    const head = node.firstChild as SyntaxNode
    const kind = this.word(
      head,
      ['lastseen', 'lastcalled', 'random'],
      'The functions are lastseen, lastcalled and random.',
    )
    if (!kind) return undefined
    const given: SyntaxNode[] = []
    for (let part = head.nextSibling; part; part = part.nextSibling) if (part.name.length > 1) given.push(part)
    if (kind !== 'random') {
      const isName = given.length === 1 && given[0].name === 'Text'
      return isName ? { ...at, kind, name: this.text(given[0]) } : this.fail(at, USES[kind])
    }
    if (given.length !== 2) return this.fail(at, USES.random)
    const [low, high] = given.map((part) => this.operand(part))
    return low && high && { ...at, kind, low, high }
  }

  private word<Word extends string>(node: SyntaxNode, known: readonly Word[], message: string): Word | undefined {
    const typed = this.source(node)
    const meant = closest(typed, known) ?? known.find((word) => typed.startsWith(word))
    const fix = meant ? replaceWith(this.at(node), meant) : undefined
    return known.find((word) => word === typed) ?? this.fail(this.at(node), message, { fix })
  }

  private text({ from, to }: Span): Name {
    const inside = { from: from + 1, to: to - 1 }
    return { ...this.at(inside), text: this.source(inside).replace(/\\(.)/g, '$1') }
  }

  private source({ from, to }: Span): string {
    return this.string.value.slice(from, to)
  }

  private at({ from, to }: Span): Span {
    return { from: offsetIn(this.string, from), to: offsetIn(this.string, to) }
  }

  private fail(...fault: Parameters<Report['error']>): undefined {
    this.report.error(...fault)
    return undefined
  }
}
