// From the tree of a line without faults to its expressions.
import type { SyntaxNode } from '@lezer/common'
import { childrenOf, spanOf } from '../tree'
import { Fault } from './fault'
import { plainly } from './phrases'
import { type Call, type Creation, type Expression, labelOf, type Name, type Role, type Specifier } from './syntax'

/** A sum of many terms is as deep as it is long, so this is more than the limit on brackets. */
const DEEPEST = 400

const CONSTANTS: Record<string, boolean | null> = { True: true, False: false, None: null }
const ROLES: Record<string, Role | undefined> = { ByWord: 'by', FromWord: 'from', ForWord: 'for' }

/** Without brackets, commas and the like. */
export function wordsOf(node: SyntaxNode): SyntaxNode[] {
  return childrenOf(node).filter(({ name }) => /^\w/.test(name) && name !== 'Next')
}

export class ExpressionReader {
  private readonly text: string
  private readonly uses = new Map<string, number>()
  private depth = 0

  constructor(text: string) {
    this.text = text
  }

  name({ from, to }: SyntaxNode): Name {
    return { from, to, text: plainly(this.text.slice(from, to)).normalize() }
  }

  names(node: SyntaxNode): Name[] {
    return node.getChildren('Name').map((name) => this.name(name))
  }

  /** `within` is the key of whatever it is a part of. */
  read(node: SyntaxNode, within: string, variable?: Name): Expression {
    try {
      if (++this.depth > DEEPEST)
        throw new Fault('This line is too long to follow. Split it into several.', spanOf(node))
      return node.name === 'Creation' ? this.creation(node, within, variable) : this.expression(node, within)
    } finally {
      this.depth--
    }
  }

  private keyFor(stem: string): string {
    const use = this.uses.get(stem) ?? 0
    this.uses.set(stem, use + 1)
    return `${stem} ${use}`
  }

  private expression(node: SyntaxNode, within: string): Expression {
    const at = spanOf(node)
    const words = wordsOf(node)
    const part = (index: number): Expression => this.read(words[index], within)
    const all = (nodes: SyntaxNode[]): Expression[] => nodes.map((item) => this.read(item, within))
    const operation = (operator: Name, ...operands: (Expression | undefined)[]): Expression => ({
      ...at,
      is: 'operation',
      operator,
      operands,
    })
    switch (node.name) {
      case 'Name':
        return { is: 'name', ...this.name(node) }
      case 'Number':
        return { ...at, is: 'constant', value: this.number(node) }
      case 'String':
        return { ...at, is: 'constant', value: unquoted(this.text.slice(at.from, at.to)) }
      case 'Constant':
        return { ...at, is: 'constant', value: CONSTANTS[this.name(node).text] }
      case 'Parentheses':
        return part(0)
      case 'Tuple':
      case 'List':
        return { ...at, is: node.name === 'List' ? 'list' : 'tuple', items: all(words) }
      case 'Weights': {
        const [items, weights] = [0, 1].map((side) => all(words.map((pair) => wordsOf(pair)[side])))
        return { ...at, is: 'weights', items, weights }
      }
      case 'Comprehension': {
        const test = words[6] && part(6)
        return { ...at, is: 'comprehension', targets: this.names(words[2]), over: part(4), test, item: part(0) }
      }
      case 'Choice':
        return { ...at, is: 'choice', yes: part(0), test: part(2), no: part(4) }
      case 'Lambda': {
        const names = words.slice(1, -1).map((name) => this.name(name))
        return { ...at, is: 'lambda', names, body: part(words.length - 1) }
      }
      case 'Member':
        return { ...at, is: 'member', owner: part(0), name: this.name(words[1]) }
      case 'Call':
        return this.call(node, within)
      case 'Index':
        return operation({ ...at, text: '[]' }, part(0), part(1))
      case 'Degrees':
        return operation(this.name(words[1]), part(0))
      case 'Prefix': {
        const operator = this.name(words[0])
        return operation(words[0].name === 'Sign' ? { ...operator, text: `sign ${operator.text}` } : operator, part(1))
      }
      case 'Measure': {
        // "distance from a to b" and "distance to b from a" are both the distance of a and b.
        const phrase = this.name(words[0])
        const operands = [part(1), words[3] && part(3)]
        const operator = { ...phrase, text: phrase.text.replace(/ \w+$/, '') }
        return operation(operator, ...(words[0].name === 'FromPhrase' ? operands : operands.reverse()))
      }
      case 'Comparison': {
        // a < b < c compares b with both.
        const [left, operator, right] = [part(0), this.name(words[1]), part(2)]
        return words[0].name === 'Comparison' && left.is === 'comparison'
          ? { ...left, ...at, operators: [...left.operators, operator], operands: [...left.operands, right] }
          : { ...at, is: 'comparison', operators: [operator], operands: [left, right] }
      }
      default:
        return operation(this.name(words[1]), ...all(words.filter((_, index) => index % 2 === 0)))
    }
  }

  private number(node: SyntaxNode): number {
    const value = Number(this.name(node).text.replaceAll('_', ''))
    if (!Number.isFinite(value)) throw new Fault('This number is too large.', spanOf(node))
    return value
  }

  private call(node: SyntaxNode, within: string): Call {
    const [first, ...rest] = wordsOf(node)
    const callee = this.read(first, within)
    const given = rest.map((part) => {
      const [lead, value] = part.name === 'Named' || part.name === 'Spread' ? wordsOf(part) : [undefined, part]
      const name = lead?.name === 'Name' ? this.name(lead) : undefined
      if (lead && !name && this.name(lead).text !== '*')
        throw new Fault('Something is missing before this sign.', spanOf(lead))
      return { name, value: this.read(value, within), isSpread: part.name === 'Spread' }
    })
    return {
      ...spanOf(node),
      is: 'call',
      callee,
      given,
      key: this.keyFor(`${within} ${callee.is === 'name' && callee.text}`),
    }
  }

  private creation(node: SyntaxNode, within: string, variable: Name | undefined): Creation {
    const [, name, ...parts] = wordsOf(node)
    const className = this.name(name)
    const key = this.keyFor(`${within} new ${className.text}`)
    const specifiers = parts.map((part) => this.specifier(part, key))
    specifiers.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    return { ...spanOf(node), is: 'new', className, specifiers, variable, key }
  }

  private specifier(node: SyntaxNode, within: string): Specifier {
    const [first, ...rest] = wordsOf(node)
    const phrase = this.name(first)
    const property = first.name === 'WithWord' ? this.name(rest.shift() as SyntaxNode) : undefined
    const key = `${within} ${labelOf({ phrase, property })}`
    const parts: Partial<Record<Role, Expression>> = {}
    rest.forEach((part, index) => {
      if (!ROLES[part.name]) parts[ROLES[rest[index - 1]?.name] ?? 'main'] = this.read(part, key)
    })
    return { ...spanOf(node), phrase, property, parts, key }
  }
}

function unquoted(typed: string): string {
  const marks = /^("""|''')/.test(typed) ? 3 : 1
  return typed.slice(marks, -marks).replace(/\\(.)/g, '$1')
}
