// A model as a script of the engine.
import { NONE } from '../../../engine/crowd'
import type { RunEvent } from '../../../engine/event'
import type { Activity, Reason } from '../../../engine/explanation'
import type { Passage, Script, ScriptSource, SpareRequest } from '../../../engine/script'
import type { World } from '../../../engine/world'
import { nameKey } from '../../../scenario/names'
import type { Scenario, ScriptFile } from '../../../scenario/scenario'
import { languageOf } from '../../index'
import type { Surroundings } from '../../service'
import { type Compilation, compileModel, isRuleFile } from '../compile'
import type { AgentClass, Model, Rule, Spelt } from '../model'
import { RuleRun } from '../runtime/run'
import { Bodies } from './bodies'
import { crowdHabitat } from './habitat'
import { LiveRules } from './live'
import { prospectOf } from './prospects'

/** The names of one kind that the model sets, starts or closes, each once. */
function changedNames({ spelt }: Model, kind: Spelt['kind']): string[] {
  const names = spelt.filter((one) => one.kind === kind && one.isChanged).map(({ name }) => name)
  return [...new Map(names.map((name) => [nameKey(name), name])).values()].sort()
}

function sparesFor(model: Model, { plan, settings }: Scenario): Map<AgentClass, SpareRequest> {
  const births = model.rules.flatMap((rule) => rule.births)
  const mayBeAny = births.includes(undefined) && plan.spawns.length + plan.sources.length > 0
  const classes = [...model.classes.values()].filter(
    (own) => own.lineage.includes(model.pedestrian) && (mayBeAny || births.includes(own)),
  )
  const typesOf = ({ lineage }: AgentClass): string[] =>
    lineage.filter((own) => own !== model.pedestrian && own.lineage.includes(model.pedestrian)).map(({ name }) => name)
  classes.sort((a, b) => (nameKey(a.name) < nameKey(b.name) ? -1 : 1))
  return new Map(classes.map((own) => [own, { types: typesOf(own), count: settings['rules.spares'] }]))
}

/** The first rule file stands for them all. */
export function compile(file: ScriptFile, scenario: Scenario, surroundings: Surroundings): ScriptSource | undefined {
  const files = scenario.scripts.filter(isRuleFile)
  if (file !== files[0]) return undefined
  const compilation = compileModel(files, surroundings)
  const { model } = compilation
  const spares = sparesFor(model, scenario)
  const others = scenario.scripts.flatMap((script) =>
    isRuleFile(script) ? [] : (languageOf(script.name)?.vocabulary?.(script.text).events ?? []),
  )
  const own = changedNames(model, 'event').filter((name) => !others.some((other) => nameKey(other) === nameKey(name)))
  let events: RunEvent[] = []
  return {
    startsLast: true,
    spares: [...spares.values()],
    declare(world): void {
      events = own.map((name) => world.addEvent(name))
    },
    start: (world) => start(compilation, world, scenario, spares, events),
  }
}

function start(
  { model, declarations }: Compilation,
  world: World,
  { settings }: Scenario,
  spares: ReadonlyMap<AgentClass, SpareRequest>,
  events: readonly RunEvent[],
): Script {
  const bodies = new Bodies(world, settings.seed, changedNames(model, 'state'))
  const run = new RuleRun(model, settings.seed, crowdHabitat(model, world, bodies, spares))
  const live = new LiveRules(run, declarations, world, bodies, settings)
  const [mayAct, mayCreate] = [prospectOf(model, ['calls', 'creates', 'kills']), prospectOf(model, ['creates'])]
  for (const name of changedNames(model, 'location')) {
    const location = world.findLocation(name, '')
    if (location) world.barriers.enrol(location)
  }
  for (const { kind, name, isChanged } of model.spelt) {
    const event = kind === 'event' && !isChanged ? world.findEvent(name) : undefined
    if (event) event.isAwaited = true
  }
  const ofPeople = model.rules.filter((rule) => declarations.classes.mayWalk(rule.home))
  const firedFor = (rule: Rule): number[] =>
    [...new Set(run.scheduler.ledgers.get(rule)?.firedFor)].map(({ body }) => body).filter((body) => body !== NONE)
  let watched = NONE
  return {
    memory: [live, bodies],
    sense(): void {
      for (const event of events) event.advanceTo(world.step)
      live.step()
    },
    behave: () => bodies.behave(),
    isPending: () => (world.crowd.notOutCount === 0 ? mayCreate(run) : bodies.isPending || mayAct(run)),
    holding: (pedestrian) => bodies.holding(pedestrian),
    watch(pedestrian: number): void {
      watched = pedestrian
    },
    explain: () =>
      ofPeople.flatMap((rule): Reason[] =>
        firedFor(rule).includes(watched)
          ? [{ kind: 'rule', passage: rule.at, holds: true, clauses: [], draws: [] }]
          : [],
      ),
    activities: () => ofPeople.map((rule): Activity => ({ passage: rule.at, people: firedFor(rule) })),
    keepRecords(): void {
      run.isTracing = true
      run.journal.isKeeping = true
    },
    breakpoint(): Passage | undefined {
      const [halt] = live.hasJustTicked ? run.halts : []
      return halt?.rule.unit || model.openers.includes(halt?.rule)
        ? { file: halt.rule.at.file, from: halt.at.from, to: halt.at.to }
        : undefined
    },
  }
}

/** The rules that run in a world, if any do. */
export function rulesOf(world: World): LiveRules | undefined {
  return world.scripts.flatMap(({ memory = [] }) => memory).find((part) => part instanceof LiveRules)
}
