// From lines to statements: which belong to which, by their indentation.
import type { SyntaxNode } from '@lezer/common'
import { isScriptTooLong, LIMITS } from '../../scenario/limits'
import { type Diagnostic, insertAt, Report, TOO_LONG } from '../diagnostic'
import { keptForRecent } from '../recent'
import { lineEnd, lineStart, type Span } from '../text'
import { spanOf } from '../tree'
import { LOOKS_WELL_FORMED, reportLeftOut } from './checks/left-out'
import { reportSyntaxError } from './checks/syntax-errors'
import { Fault } from './fault'
import { WORD } from './phrases'
import { ExpressionReader, wordsOf } from './read-expressions'
import type { Binding, Statement } from './syntax'
import { type ParsedLine, parse } from './tree'

export interface PlacementFile {
  /** Without those that have a fault in their syntax. */
  readonly statements: readonly Statement[]
  readonly faults: readonly Diagnostic[]
  /** The words of the lines that could not be read. They may be names that those lines define. */
  readonly unsure: ReadonlySet<string>
}

/** A line and those that are indented under it. The span covers them all. */
export interface Block extends Span {
  readonly line: ParsedLine
  readonly inner: readonly Block[]
}

export function blocksOf(lines: readonly ParsedLine[]): Block[] {
  const top: Block[] = []
  const open: { line: ParsedLine; inner: Block[]; from: number; to: number }[] = []
  for (const line of lines) {
    while (open.length > 0 && open[open.length - 1].line.indent >= line.indent) open.pop()
    const block = { line, inner: [], from: line.from, to: line.to }
    ;(open.at(-1)?.inner ?? top).push(block)
    for (const outer of open) outer.to = line.to
    if (open.length <= LIMITS.nesting) open.push(block)
  }
  return top
}

export const fileOf: (text: string) => PlacementFile = keptForRecent((text) => {
  const reader = new Reader(text)
  if (isScriptTooLong(text)) reader.report.error(TOO_LONG, TOO_LONG.message)
  const statements = reader.report.hasErrors ? [] : reader.statements(blocksOf(parse(text).lines), 0)
  return { statements, faults: reader.report.diagnostics, unsure: reader.unsure }
})

class Reader {
  readonly report = new Report()
  readonly unsure = new Set<string>()
  private readonly text: string
  private readonly expressions: ExpressionReader

  constructor(text: string) {
    this.text = text
    this.expressions = new ExpressionReader(text)
  }

  statements(blocks: readonly Block[], depth: number): Statement[] {
    const statements: Statement[] = []
    blocks.forEach((block, k) => {
      this.checkAlignment(block, blocks[0])
      this.attempt(block, depth, blocks[k + 1], (first, second) => {
        const statement = first.name.endsWith('Head') ? this.compound(block, first, second, depth) : this.simple(first)
        const previous = statements.at(-1)
        if (statement?.is === 'if' && first.firstChild?.name !== 'IfWord') {
          if (previous?.is === 'if' && previous.branches.at(-1)?.test) {
            statements.splice(-1, 1, {
              ...previous,
              to: block.to,
              branches: [...previous.branches, ...statement.branches],
            })
          } else if (!blocks[k - 1]?.line.isBroken) {
            this.report.error(first, 'This belongs after an "if", and must be indented just as far as that is.')
          }
        } else if (statement) statements.push(statement)
      })
    })
    return statements
  }

  /** Reads a line, if it can be read. */
  private attempt(
    block: Block,
    depth: number,
    next: Block | undefined,
    read: (first: SyntaxNode, second: SyntaxNode | undefined) => void,
  ): void {
    const { line, inner } = block
    try {
      if (depth >= LIMITS.nesting || line.depth > LIMITS.nesting) {
        throw new Fault(`This is nested more than ${LIMITS.nesting} deep, which is the limit. Split it up.`, line)
      }
      if (line.isBroken || LOOKS_WELL_FORMED.test(this.text.slice(line.from, line.to))) {
        if (!reportLeftOut(this.text, line, this.report)) reportSyntaxError(this.text, line, this.report)
        this.doubt(block)
        return
      }
      const [first, second] = wordsOf(line.node)
      const opensBlock = first.name.endsWith('Head') && !second
      if (opensBlock && inner.length === 0) {
        const fix = next && insertAt(next.from, '  ', 'Indent the next line')
        this.report.error(line, 'Nothing belongs to this line yet. Write what does on the next, and indent it.', {
          fix,
        })
        if (next) this.doubt(next)
      }
      if (!opensBlock) {
        for (const stray of inner)
          this.reportIndent(stray, line, 'This line is indented, but not under a for, if or class.')
      }
      read(first, second)
    } catch (error) {
      if (!(error instanceof Fault)) throw error
      this.report.error(error.at ?? line, error.message)
      this.doubt(block)
    }
  }

  private doubt({ from, to }: Span): void {
    for (const [word] of this.text.slice(from, to).matchAll(new RegExp(WORD, 'gu'))) this.unsure.add(word)
  }

  private checkAlignment(block: Block, first: Block): void {
    if (block.line.indent === first.line.indent) return
    this.reportIndent(block, first.line, 'This line is not indented as far as the others of its kind above it.')
  }

  private reportIndent(block: Block, model: ParsedLine, message: string): void {
    const marginOf = ({ from }: Span): Span => ({ from: lineStart(this.text, from), to: from })
    const insert = this.text.slice(marginOf(model).from, model.from)
    const at = { from: block.from, to: Math.min(block.line.to, lineEnd(this.text, block.from)) }
    this.report.error(at, `${message} Line it up with them.`, {
      fix: { title: 'Line it up', edits: [{ ...marginOf(block), insert }] },
    })
    this.doubt(block)
  }

  private compound(block: Block, head: SyntaxNode, inline: SyntaxNode | undefined, depth: number): Statement {
    const { expressions } = this
    const at = spanOf(block)
    const [, ...words] = wordsOf(head)
    if (head.name === 'ClassHead') {
      const [name, base] = expressions.names(head)
      const defaults: Binding[] = []
      const add = (node: SyntaxNode): number => defaults.push(...this.classDefault(node, name.text))
      if (inline) add(inline)
      else for (const inner of block.inner) this.attempt(inner, depth + 1, undefined, add)
      return { ...at, is: 'class', name, base, defaults }
    }
    const isLoop = head.name === 'ForHead'
    const value = words.length > 0 ? expressions.read(words[words.length - 1], head.name) : undefined
    const body = inline ? [this.simple(inline) ?? []].flat() : this.statements(block.inner, depth + 1)
    return isLoop && value
      ? { ...at, is: 'for', targets: expressions.names(words[0]), over: value, body }
      : { ...at, is: 'if', branches: [{ ...at, test: value, body }] }
  }

  private classDefault(node: SyntaxNode, className: string): Binding[] {
    if (node.name === 'Default') return [this.binding(node, `${className}.`)]
    if (node.name === 'Pass' || node.getChild('String')) return []
    const sign = node.getChild('=')
    const fix = sign
      ? { title: 'Change to a colon', edits: [{ from: sign.prevSibling?.to ?? 0, to: sign.to, insert: ':' }] }
      : undefined
    this.report.error(node, 'A class holds only properties and their defaults, such as "width: 2".', { fix })
    return []
  }

  private simple(node: SyntaxNode): Statement | undefined {
    const at = spanOf(node)
    const words = wordsOf(node)
    switch (node.name) {
      case 'Assignment': {
        const { name, value } = this.binding(node, '')
        if (words[1].name !== 'Update') return { ...at, is: 'assignment', name, value }
        const sign = this.expressions.name(words[1])
        const operator = { ...sign, text: sign.text[0] }
        const operands = [{ ...name, is: 'name' } as const, value]
        return { ...at, is: 'assignment', name, value: { ...at, is: 'operation', operator, operands } }
      }
      case 'Parameters':
        return { ...at, is: 'param', bindings: words.slice(1).map((binding) => this.binding(binding, 'param ')) }
      case 'Requirement':
        return { ...at, is: 'require', value: this.expressions.read(words[1], 'require') }
      case 'Default':
        throw new Fault('A default belongs in a class, indented under it. To give something a name, use =.', at)
      case 'Bare':
        return { ...at, is: 'expression', value: this.expressions.read(words[0], '') }
      default:
        return undefined
    }
  }

  private binding(node: SyntaxNode, prefix: string): Binding {
    const words = wordsOf(node)
    const name = this.expressions.name(words[0])
    const value = this.expressions.read(words[words.length - 1], prefix + name.text, prefix === '' ? name : undefined)
    return { ...spanOf(node), name, value }
  }
}
