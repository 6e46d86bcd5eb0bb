// What all the readers of a file share: its text, its faults and the roles of its words.
import type { SyntaxNode } from '@lezer/common'
import { type Fix, Report } from '../../diagnostic'
import type { Span } from '../../text'
import { childrenOf, spanOf } from '../../tree'
import type { Mark, Name, Role } from '../syntax'

/** Gives up on a clause or a definition, once what is wrong with it has been reported. */
class Misreading extends Error {}

const ESCAPES: Readonly<Record<string, string | undefined>> = { n: '\n', t: '\t', '"': '"', "'": "'", '\\': '\\' }

export function unescaped(text: string): string {
  return text.replace(/\\(.)/g, (whole, letter: string) => ESCAPES[letter] ?? whole)
}

export function isClosed(quoted: string): boolean {
  return /^.(?:[^\\]|\\.)*["“”]$/s.test(quoted) && (quoted[0] !== '"' || quoted.endsWith('"'))
}

/** What is between the brackets of a form or a list, without commas. */
export function itemsIn(node: SyntaxNode): SyntaxNode[] {
  return childrenOf(node).filter(({ name }) => !'()[],'.includes(name) && name !== 'Stray')
}

export class Reader {
  readonly text: string
  readonly report = new Report()
  readonly marks: Mark[] = []
  /** How many errors there have been, which goes on where the report stops. */
  faults = 0
  /** While true, errors are counted but not told, because they follow from one that has been. */
  isQuiet = false
  /** The offset of the rule that is being read. */
  rule = ''
  /** For each variable of that rule that holds a fact, the name of the fact. */
  factsHeld = new Map<string, string>()

  constructor(text: string) {
    this.text = text
  }

  source({ from, to }: Span): string {
    return this.text.slice(from, to)
  }

  /** The text of a word without quotes, or of an operator. */
  word(node: SyntaxNode | undefined): string | undefined {
    return node?.name === 'Word' || node?.name === 'Operator' ? this.source(node) : undefined
  }

  error(at: Span, message: string, fix?: Fix): void {
    this.faults++
    if (!this.isQuiet) this.report.error(at, message, fix && { fix })
  }

  fail(at: Span, message: string, fix?: Fix): never {
    this.error(at, message, fix)
    throw new Misreading()
  }

  /** Gives nothing if the reading fails, so that the rest of the file is still read. */
  attempt<Read>(read: () => Read): Read[] {
    try {
      return [read()]
    } catch (error) {
      if (error instanceof Misreading) return []
      throw error
    }
  }

  /** A word or a text, if the node is one. */
  nameOf(node: SyntaxNode | null | undefined): Name | undefined {
    if (!node || !['Word', 'Number', 'Operator', 'Text'].includes(node.name)) return undefined
    const typed = this.source(node)
    if (node.name !== 'Text') return { ...spanOf(node), text: typed.normalize().replace(/[\u2010-\u2015\u2212]/g, '-') }
    const at = { from: node.from + 1, to: node.to - Number(isClosed(typed)) }
    return { ...at, text: unescaped(this.source(at)).normalize() }
  }

  mark<Marked extends Name>(name: Marked, role: Role, more?: Pick<Mark, 'declares' | 'within'>): Marked {
    this.marks.push({ from: name.from, to: name.to, text: name.text, role, ...more })
    return name
  }

  keyword(node: SyntaxNode, role: Role = 'keyword'): Name {
    return this.mark({ ...spanOf(node), text: this.source(node) }, role)
  }

  /** Takes the first of some items if it is this keyword. */
  takes(items: SyntaxNode[], keyword: string): SyntaxNode | undefined {
    if (this.word(items[0]) !== keyword) return undefined
    this.keyword(items[0])
    return items.shift()
  }

  numberOf(node: SyntaxNode | undefined): number | undefined {
    return node?.name === 'Number' ? Number(this.nameOf(node)?.text) + 0 : undefined
  }

  /** Takes the number that must follow a keyword. */
  takeNumber(items: SyntaxNode[], keyword: SyntaxNode): number {
    const [next] = items
    const number = this.numberOf(next)
    if (number !== undefined && Number.isFinite(number)) return items.shift() ? number : 0
    const word = this.source(keyword)
    if (next?.name === 'Variable' || next?.name === 'Formula') {
      this.fail(next, `${word} takes a fixed number, and not one that is worked out. Write the number itself.`)
    }
    return this.fail(keyword, `${word} needs a number after it, as in ${word} 2.`)
  }

  /** Reports whatever is left over. */
  finish(items: readonly SyntaxNode[], example: string): void {
    if (items.length === 0) return
    const at = { from: items[0].from, to: items[items.length - 1].to }
    this.fail(at, `This does not belong here. Check the brackets before it. The form is ${example}.`)
  }
}
