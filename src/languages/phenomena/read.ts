// From a text to its declarations, definitions and clauses. A statement that cannot be read gets one error.
import type { SyntaxNode } from '@lezer/common'
import { closest } from '../../scenario/suggestion'
import { type Diagnostic, insertAt, Report, replaceWith } from '../diagnostic'
import { keptForRecent } from '../recent'
import { childrenOf, isBroken, isUnclosedComment, spanOf } from '../tree'
import { syntaxErrorIn } from './checks/syntax-errors'
import { isTemporal, readFormula } from './read-formula'
import { Misreading, readTerm } from './read-terms'
import { atomOf, type Clause, type Definition, type Input, KINDS, type Kind, LIST, type PhenomenaFile } from './syntax'
import { parse, type Statement, statementsOf } from './tree'

export interface Reading extends PhenomenaFile {
  readonly faults: readonly Diagnostic[]
}

export const readingOf: (text: string) => Reading = keptForRecent((text) => {
  const [inputs, definitions, clauses]: [Input[], Definition[], Clause[]] = [[], [], []]
  const report = new Report()
  const attempt = <T>(read: () => T): T | undefined => {
    try {
      return read()
    } catch (error) {
      if (!(error instanceof Misreading)) throw error
      report.error(error.at, error.message, { fix: error.fix })
      return undefined
    }
  }
  const tree = parse(text)
  for (const statement of statementsOf(tree)) {
    const [node] = statement.nodes
    if (!statement.isSound) {
      const { at, message, fix } = syntaxErrorIn(statement, text)
      report.error(at, message, { fix })
    }
    if (node.name === 'Definition') {
      // Its name counts even if its formula is faulty, so that those who use it get no errors of their own.
      const head = attempt(() => readHead(statement, text))
      const body = statement.isSound ? attempt(() => readFormula(readTerm(childrenOf(node)[3], text))) : undefined
      if (head) definitions.push({ ...head, body })
    } else if (statement.isSound) {
      const clause = attempt(() => readClause(node, text))
      if (clause?.head.name !== 'input_phenomenon') clauses.push(...(clause ? [clause] : []))
      else attempt(() => inputs.push(readInput(clause)))
    }
  }
  const last = tree.resolveInner(text.length, -1)
  if (isUnclosedComment(last, text)) {
    const fix = insertAt(text.length, '*/', 'Close the comment')
    report.error({ from: last.from, to: last.from + 2 }, 'This comment is never closed. End it with */.', { fix })
  }
  return { inputs, definitions, clauses, faults: report.diagnostics }
})

function readHead(statement: Statement, text: string): Omit<Definition, 'body'> | undefined {
  const [heading, named] = childrenOf(statement.nodes[0])
  if (!named || !/^(Name|Call)$/.test(named.name) || isBroken(named)) return undefined
  const head = readTerm(named, text)
  if (head.is !== 'compound') throw new Misreading(named, 'The name of a phenomenon starts with a small letter.')
  const kind = text.slice(heading.from, heading.to).replace('_phenomenon', '') as Kind
  return { kind, heading: spanOf(heading), head, at: spanOf(statement) }
}

function readClause(node: SyntaxNode, text: string): Clause {
  const [first, second, third] = childrenOf(node)
  if (node.name === 'Directive') {
    const name = /[\w[]+/.exec(text.slice(second.from, second.to))?.[0]
    const what = name && name[0] !== '[' ? `the Prolog directive "${name}"` : 'Prolog directives or load other files'
    throw new Misreading(node, `Footfall does not run ${what}. Remove this line.`)
  }
  const head = readTerm(first, text)
  if (head.is === 'compound' && (isTemporal(head) || head.name === 'filter')) {
    const message = 'This formula has no name. Begin it with a kind and a name, as in state_phenomenon waiting(P) :='
    throw new Misreading(head.at, `${message} ….`)
  }
  if (head.is !== 'compound' || head.isOperator || head.name === LIST) {
    throw new Misreading(head.at, 'A fact or a clause starts with a name, as in fast(S) :- S > 1.5.')
  }
  return { head, body: second.name === 'Neck' ? readTerm(third, text) : undefined, at: spanOf(node) }
}

function readInput({ head: { args }, body, at }: Clause): Input {
  const [head, word] = args
  if (body || args.length !== 2 || head.is !== 'compound' || head.isOperator) {
    throw new Misreading(at, 'Declare an input with its arguments and its kind: input_phenomenon(cough(_), event).')
  }
  const name = atomOf(word) ?? ''
  const kind = KINDS.find((known) => known === name || `${known}_phenomenon` === name)
  if (kind) return { kind, head, at }
  const meant = closest(name, KINDS)
  const fix = meant ? replaceWith(word.at, meant) : undefined
  throw new Misreading(word.at, 'The kind of an input is event, state or dynamic.', fix)
}
