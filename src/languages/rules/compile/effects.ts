// The clauses that may stand on either side of a rule: print, call, create, kill and halt.
import { nameKey } from '../../../scenario/names'
import { listed } from '../../../scenario/suggestion'
import { replaceWith } from '../../diagnostic'
import { suggestion } from '../../suggestion'
import type { AgentClass } from '../model'
import { VARIABLE_IN_TEXT, variableAt } from '../read/operands'
import { unescaped } from '../read/reader'
import { COST } from '../runtime/costs'
import { type Evaluation, Fault } from '../runtime/evaluation'
import { asTime } from '../runtime/lags'
import { admit, dismiss } from '../runtime/life'
import { printed } from '../runtime/value'
import type { Clause, Name } from '../syntax'
import { DOUBLE, STRING } from '../types'
import { exampleOf, kindTakenBy, METHODS } from '../vocabulary'
import type { Scope } from './scope'
import { expecting, slotOf, type Term } from './term'

/** Says whether it could be done. */
export type Effect = (evaluation: Evaluation) => boolean

const MOST_AGENTS = 250_000

export function compileEffect(clause: Clause, scope: Scope): Effect {
  if (clause.kind === 'print') return compilePrint(clause, scope)
  if (clause.kind === 'call') return compileCall(clause, scope)
  const { name, operands } = clause as Clause & { kind: 'operation' }
  if (name.text === 'halt') {
    const { variables } = scope
    scope.rule.traits.add('halts')
    return (evaluation) => {
      evaluation.run.budget.spend(COST.entry)
      evaluation.run.halt(evaluation, clause, evaluation.bindings(variables))
      return true
    }
  }
  const [type, who] = operands.map((operand) => scope.term(operand))
  scope.checkFits(type, STRING, 'The name of a class is')
  if (who.type.kind === 'fact')
    scope.error(who.at, `The name of an agent goes here, and this is a fact. Write ${scope.source(who.at)}.name.`)
  const { classes } = scope.declarations
  const named = typeof type.value === 'string' ? classes.called(type.value) : undefined
  if (named === classes.global)
    scope.error(type.at, `global is the world, which nobody can ${name.text}. Name a class of agents.`)
  const classOf = (evaluation: Evaluation): AgentClass | undefined => {
    const text = printed(type.get(evaluation))
    const found = named ?? classes.all.get(nameKey(text))
    if (found && found !== classes.global) return found
    evaluation.run.warn(evaluation, type.at, `there is no class called ${text}, so ${name.text} did nothing.`)
    return undefined
  }
  scope.rule.traits.add(name.text === 'create' ? 'creates' : 'kills')
  if (name.text === 'create') scope.rule.births.push(named)
  scope.rule.writings.push({
    template: scope.declarations.builtIn.$AGENT$,
    manner: name.text === 'create' ? 'assert' : 'retract',
    deferment: 0,
  })
  return (evaluation) => {
    const agentClass = classOf(evaluation)
    if (!agentClass) return false
    return (name.text === 'create' ? create : kill)(evaluation, agentClass, printed(who.get(evaluation)), clause)
  }
}

function create(evaluation: Evaluation, agentClass: AgentClass, name: string, at: Clause): boolean {
  const { run } = evaluation
  run.budget.spend(COST.birth)
  if (run.population.all.size > MOST_AGENTS)
    throw new Fault(at, 'there would be more than 250,000 agents, which is the limit. Create fewer.')
  if (agentClass.lineage.some((kin) => run.population.find(name, kin))) {
    run.warn(
      evaluation,
      at,
      `there is already an agent called ${name}, so none was created. For a new name each time, use gensym.`,
    )
    return false
  }
  const body = run.habitat.embody(evaluation, agentClass, at)
  if (!body) return false
  // Were it to take part in this tick, an agent that creates one like itself would never let the tick end.
  const agent = admit(run, { name, ...body }, asTime(run.clock.now + 1))
  run.agenda.add(agent.firstTick, { kind: 'begin', agent })
  return true
}

function kill({ run }: Evaluation, agentClass: AgentClass, name: string): boolean {
  const agent = run.population.find(name, agentClass)
  if (!agent) return false
  dismiss(run, agent)
  run.habitat.remove(agent)
  return true
}

function compilePrint({ message, priority }: Clause & { kind: 'print' }, scope: Scope): Effect {
  const pieces: (string | ((evaluation: Evaluation) => string))[] = []
  let done = 0
  for (const { 0: typed, index } of message.text.matchAll(VARIABLE_IN_TEXT)) {
    const found = variableInText(message.from + index, typed, /\s|^$/.test(message.text[index - 1] ?? ''), scope)
    if (!found) continue
    const { term, register } = found
    const token = scope.source(term.at)
    pieces.push(unescaped(message.text.slice(done, index)), (evaluation) =>
      evaluation.values[register] === undefined ? token : printed(term.get(evaluation)),
    )
    done = term.at.to - message.from
  }
  pieces.push(unescaped(message.text.slice(done)))
  scope.rule.traits.add('prints')
  return (evaluation) => {
    const { budget, journal } = evaluation.run
    const text = pieces.map((piece) => (typeof piece === 'string' ? piece : piece(evaluation))).join('')
    budget.spend(COST.entry + (text.length >> 2))
    journal.add({ ...evaluation.origin, kind: 'print', text, priority })
    return true
  }
}

/** The longest variable that a token of a text begins with, and as many of the slots after it as can be slots. */
function variableInText(
  from: number,
  typed: string,
  beginsWord: boolean,
  scope: Scope,
): { term: Term; register: number } | undefined {
  const { name, path } = variableAt(from, typed)
  const parts = name.text.split('-')
  const text = parts.map((_, k) => parts.slice(0, parts.length - k).join('-')).find((one) => scope.knows(one))
  const binding = scope.bound.get(text ?? '')
  if (text === undefined || !binding) {
    const { advice, fix } = suggestion(name, scope.bound.keys())
    if (beginsWord) scope.warning(name, `?${name.text} has no value here, so it is printed as it stands.${advice}`, fix)
    return undefined
  }
  const { register, type } = binding
  let term: Term = { at: { from, to: from + 1 + text.length }, type, get: ({ values }) => values[register] ?? null }
  for (const slot of text === name.text ? path : []) {
    if (term.type.kind !== 'fact' && term.type.kind !== 'any') break
    term = slotOf(term, slot, scope)
  }
  return { term, register }
}

function reportMethod(name: Name, scope: Scope): void {
  const { advice, fix } = suggestion(name, METHODS.keys())
  const otherwise = ` Footfall runs no Java methods of a model's own: call offers ${listed([...METHODS.keys()], 'and')}.`
  scope.error(name, `There is nothing called ${name.text} to call.${advice || otherwise}`, fix)
}

function compileCall(clause: Clause & { kind: 'call' }, scope: Scope): Effect {
  const { name, operands } = clause
  const { text: method } = name
  const known = METHODS.get(method)
  const shared = method === 'goTo' && operands.length === 2 ? undefined : kindTakenBy(method)
  const fits =
    operands.length === 1 ||
    (method === 'goTo' && operands.length === 2) ||
    (method === 'stop' && operands.length === 0)
  if (!known) reportMethod(name, scope)
  else if (!fits)
    scope.error(clause, `${method} is called as in ${exampleOf({ ...known, form: `call ${known.form}` })}.`)
  if (!known || !fits) return () => false
  const { classes } = scope.declarations
  const { home } = scope.rule
  if (
    /^(goTo|stop|set)/.test(method) &&
    !classes.mayWalk(home) &&
    !scope.declarations.takesForWalkers(home, name, scope.file)
  ) {
    const advice =
      home === classes.global
        ? 'Give this rule to Pedestrian'
        : `Make ${home.name} a type of people, or add (defclass ${home.name} extends Pedestrian)`
    scope.error(name, `${method} acts on the pedestrian whose rule this is, and ${home.name} has no body. ${advice}.`)
  }
  const terms = operands.map((operand) =>
    shared ? scope.sharedTerm(operand, shared, method !== 'goTo') : scope.term(operand),
  )
  const [first] = terms
  if (typeof first?.value === 'number' && first.value < 0 && method !== 'goTo') {
    scope.error(first.at, `${method} takes a number that is not negative.`, replaceWith(first.at, String(-first.value)))
  }
  if (shared === 'event' && first.value === 'Start')
    scope.error(first.at, 'Start is the start of the run, which no rule can start or end.')
  if (shared && method !== 'goTo')
    for (const choice of first.type.choices ?? []) scope.spell(shared, printed(choice), true)
  const getters = terms.map((term) => expecting(term, shared ? STRING : DOUBLE, `${method} takes`, scope))
  scope.rule.traits.add('calls')
  return (evaluation) => {
    evaluation.run.budget.spend(COST.entry)
    return evaluation.run.habitat.call(
      evaluation,
      method,
      getters.map((get) => get(evaluation)),
      clause,
    )
  }
}
