// Conditions and clauses may use only what Footfall can work out by itself.
import { counted } from '../../../scenario/input-error'
import type { Report } from '../../diagnostic'
import { suggestion } from '../../suggestion'
import { FUNCTIONS } from '../logic/arithmetic'
import { boundAfter, MATCHES, sumsIn, testsIn } from '../logic/goals'
import { isTemporal } from '../read-formula'
import type { Scope } from '../scope'
import { type Compound, LIST, type PhenomenaFile, partsOf, signatureOf, type Term, variablesIn } from '../syntax'
import { BUILT_IN_TESTS } from '../vocabulary'

export function checkConditions({ definitions, clauses }: PhenomenaFile, scope: Scope, report: Report): void {
  const check = new ConditionCheck(scope, report)
  for (const part of definitions.flatMap(({ body }) => partsOf(body))) {
    if (part.is === 'aand') check.goal(part.goal)
    if (part.is === 'iteration' && part.collector) check.call(part.collector.predicate, 2)
  }
  for (const { head, body } of clauses) {
    if (signatureOf(head) !== 'type/2' && BUILT_IN_TESTS.has(signatureOf(head)) && !/^member/.test(head.name)) {
      report.error(head.nameAt, `${head.name} is built in. Choose another name.`)
    }
    if (!body) continue
    check.goal(body)
    boundAfter(body, new Set(variablesIn([head]).map(({ name }) => name)), ({ name, at }) =>
      report.error(at, `${name.split(' ')[0]} has no value here. Give it one earlier in the clause.`),
    )
  }
}

class ConditionCheck {
  private readonly scope: Scope
  private readonly report: Report

  constructor(scope: Scope, report: Report) {
    this.scope = scope
    this.report = report
  }

  goal(goal: Term): void {
    for (const test of testsIn(goal)) {
      if (test.is !== 'compound' || test.name === LIST) this.noTest(test)
      else if (isTemporal(test)) this.temporal(test)
      else if (!test.isOperator) this.call(test, test.args.length)
      else if (sumsIn(test).length === 0 && !MATCHES.includes(test.name)) this.noTest(test)
      if (test.is === 'compound') for (const sum of sumsIn(test)) this.sum(sum)
    }
  }

  call(term: Compound, arity: number): void {
    const { name, nameAt } = term
    const { signatures } = this.scope
    if (signatures.has(`${name}/${arity}`)) return
    if (this.scope.meaningOf(term) || name === 'start' || name === 'end') {
      this.temporal(term)
      return
    }
    const known = this.report.maySuggest() ? [...signatures].map((one) => one.split(/\/(?=\d+$)/)) : []
    const namesake = known.find(([other]) => other === name)
    if (namesake) {
      const message = `${name} has ${counted(Number(namesake[1]), 'argument')}, but is given ${arity} here. Make them agree.`
      this.report.error(nameAt, message)
      return
    }
    const names = known.map(([other]) => other)
    const { advice, fix } = suggestion({ ...nameAt, text: name }, names)
    const otherwise = ' Write a fact or a clause for it: the rest of Prolog is not here.'
    this.report.error(nameAt, `There is no fact or clause called ${name}.${advice || otherwise}`, { fix })
  }

  private sum(term: Term): void {
    if (term.is !== 'compound') return
    if (FUNCTIONS.has(signatureOf(term))) for (const arg of term.args) this.sum(arg)
    else if (term.args.length > 0) {
      const message = `Footfall cannot calculate "${term.name}". Use + - * /, abs, min, max, sqrt, round and the like.`
      this.report.error(term.nameAt, message)
    } else this.report.error(term.at, `${term.name} is not a number. Compare names with = or \\=.`)
  }

  private temporal({ name, nameAt }: Compound): void {
    const message = `"${name}" is about time, and cannot be part of a condition. If it belongs to the formula, put brackets around the part before it: (… aand …).`
    this.report.error(nameAt, message)
  }

  private noTest({ at }: Term): void {
    this.report.error(at, 'This is no test. Write a comparison such as S > 1, or name a fact or a clause.')
  }
}
