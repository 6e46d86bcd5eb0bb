// The birth and death of agents.
import { nameKey } from '../../../scenario/names'
import { Agent, type Identity } from './agent'
import type { RuleRun } from './run'

/** The time stamp of the `$AGENT$` and `$SELF$` facts of those who are there from the start. */
const BEFORE_THE_START = -1

/** Makes an agent known to all. Its own rules begin at `firstTick`, with `begin`. */
export function admit(run: RuleRun, identity: Identity, firstTick: number): Agent {
  const number = run.counts.agents++
  const agent = new Agent(number, identity, run.chance.uuid(2 * number), firstTick)
  run.population.add(agent)
  if (number > 0) introduce(run, agent, '$AGENT$')
  return agent
}

function introduce(run: RuleRun, agent: Agent, name: '$AGENT$' | '$SELF$'): void {
  const { address } = agent
  const values = [agent.name, agent.classes[0].name, address, agent.uuid, address]
  const claim = {
    template: run.model.builtIn[name],
    values,
    isPermanent: true,
    owner: agent,
    links: [],
    cause: undefined,
  }
  const isOriginal = agent.firstTick === 0
  run.shelve(claim, name === '$SELF$' ? agent : run.global, isOriginal ? BEFORE_THE_START : run.clock.now)
}

/** Gives an agent the facts of its classes, and schedules the rules that may hold without any new fact. */
export function begin(run: RuleRun, agent: Agent): void {
  const { now } = run.clock
  introduce(run, agent, '$SELF$')
  for (const cause of run.model.facts) {
    if (!agent.is(cause.home) || (cause.instance !== undefined && nameKey(cause.instance) !== nameKey(agent.name)))
      continue
    const time = cause.time ?? 0
    const { template, isPermanent, links } = cause
    const claim = { template, values: run.scheduler.valuesOf(cause, agent), isPermanent, links, owner: agent, cause }
    // Those who come later have missed what was only passing, unless it was meant for whenever they begin.
    if (time < 0 && now === 0) run.shelve(claim, agent, time)
    else if (time >= now || cause.isPermanent || cause.time === undefined) run.assert(claim, agent, time)
  }
  for (const unit of run.model.units) {
    if (!agent.is(unit.rules[0].home)) continue
    // To someone who comes later, all that is there already is new.
    const mayHold =
      now > 0 || unit.rules.some(({ readings }) => readings.length === 0 || readings.some((one) => !one.isPlain))
    if (mayHold) run.scheduler.wake(unit, agent)
  }
}

/** Ends an agent, and with it its fact base. */
export function dismiss(run: RuleRun, agent: Agent): void {
  run.population.remove(agent)
  for (const fact of run.global.shelf(run.model.builtIn.$AGENT$, true)?.having(0, agent.name) ?? []) {
    if (fact.owner === agent) run.retract(fact)
  }
  for (const shelf of agent.shelves) {
    run.counts.held -= shelf?.facts.length ?? 0
    if (shelf?.template.isSurveyed) for (const fact of shelf.facts) run.retract(fact)
  }
  agent.shelves = []
}
