import { box } from '../geometry/rectangle'
import { roundTo } from '../geometry/vector'
import { loadLanguages } from '../languages'
import type { Scenario } from '../scenario/scenario'
import { DEFAULT_SETTINGS } from '../scenario/settings'
import { Simulation } from '../simulation/simulation'
import { HALL_DT, hall, hallSide } from './hall'
import { processorSeconds } from './measurement'

const PEOPLE = 10_000
/** Simulated seconds: the first are left out, while people get going. */
const WARM_UP = 2
const MEASURED = 8

const BEHAVIOR = `Types: guide . Selector: Type: guide Select: 1% .
Event: Name: call Start: 4 seconds after !Start End: 3 seconds after !call .`

function rule(trigger: string, priority: number, match: string[], more: object): object {
  return { trigger, priority, match, ...more }
}

/** Every trigger is sensed for everyone throughout, and every rule fires. */
const CARDS = {
  version: 1,
  properties: ['speed', 'density'],
  triggers: [
    'heartbeat',
    'entered',
    'left',
    'saw pedestrian',
    'event started',
    'event ended',
    'blocked',
    'task finished',
  ],
  tasks: [
    { name: 'hurry', does: 'leave', priority: 1, default_params: { speed: 1.5 } },
    { name: 'follow', priority: 3, default_params: { duration: 3 } },
    { name: 'browse', does: 'wander', priority: 5, default_params: { duration: 3, speed: 0.8 } },
    { name: 'look', does: 'wait', priority: 5, default_params: { duration: 2 } },
  ],
  rules: [
    rule('event started', 1, ["trigger.name == 'call'", 'random(0, 1) < 0.3'], { task: 'hurry', excited_delta: 0.5 }),
    rule('event ended', 1, ['prop.excited > 0'], { excited_delta: -0.3 }),
    rule('saw pedestrian', 5, ["trigger.type == 'guide'", 'trigger.distance < 2'], {
      task: 'follow',
      reaction: 'Lead on',
    }),
    rule('saw pedestrian', 1, ['trigger.distance < 0.8'], { happy_delta: -0.05 }),
    rule('entered', 5, ["trigger.location == 'shop'", "lastcalled('browse') > 30"], {
      task: 'browse',
      reaction: 'Ooh',
    }),
    rule('left', 1, ["trigger.location == 'shop'"], { happy_delta: 0.2 }),
    rule('blocked', 1, ['trigger.duration >= 1'], { reaction: 'Come on', happy_delta: -0.2 }),
    rule('task finished', 1, ["trigger.task == 'look'"], { happy_delta: 0.1 }),
    rule('heartbeat', 9, ['random(0, 100) < 1', "lastseen('blocked') > 5"], { task: 'look' }),
    rule('heartbeat', 1, ['prop.speed < 0.7', 'prop.density > 1'], { excited_delta: 0.05 }),
  ],
}

function scenarios(people: number, dt: number): [plain: Scenario, withCards: Scenario] {
  const bare = hall(people)
  const side = hallSide(people)
  const areas = ['shop', 'cafe', 'lounge'].map((name, k) => ({
    name,
    polygons: [box(10 + 30 * k, 10, 20 + 30 * k, side - 10)],
  }))
  const plain = {
    ...bare,
    settings: { ...bare.settings, dt },
    plan: { ...bare.plan, areas },
  }
  const scripts = [
    { name: 'call.bhvr', text: BEHAVIOR },
    { name: 'ten.cards.json', text: JSON.stringify(CARDS) },
  ]
  return [plain, { ...plain, scripts }]
}

/** The hall with ten rules against the hall with no script. They take turns, half a simulated second at a time. */
export async function reportCards(): Promise<void> {
  const [, rehearsal] = scenarios(PEOPLE / 4, DEFAULT_SETTINGS.dt)
  await loadLanguages(rehearsal.scripts)
  // Otherwise the time to compile each task's code would count, when its rule first fires.
  new Simulation(rehearsal).advance((WARM_UP + MEASURED) / DEFAULT_SETTINGS.dt)
  for (const dt of new Set([HALL_DT, DEFAULT_SETTINGS.dt])) {
    const runs = scenarios(PEOPLE, dt).map((scenario) => new Simulation(scenario))
    const { world } = runs[1]
    const spent = [0, 0]
    const script = world.scripts[1]
    let inScript = 0
    for (const part of ['sense', 'behave'] as const) {
      const work = script[part]
      script[part] = (): void => {
        const taken = processorSeconds(work)
        if (world.time >= WARM_UP) inScript += taken
      }
    }
    const fired = new Set<number>()
    for (let turn = 0; turn < 2 * (WARM_UP + MEASURED); turn++) {
      runs.forEach((run, k) => {
        const taken = processorSeconds(() => run.advance(world.stepsIn(0.5)))
        if (turn >= 2 * WARM_UP) spent[k] += taken
      })
      script.activities?.().forEach(({ people }, index) => {
        if ([...people].length > 0) fired.add(index)
      })
    }
    if (fired.size < CARDS.rules.length)
      throw new Error(`Only the rules ${[...fired].map((k) => k + 1)} of the ten fired.`)
    const [plain, cards] = spent.map((total) => Math.round((1e9 * total) / (PEOPLE * world.stepsIn(MEASURED))))
    console.log(
      `Cards, ten rules, ${PEOPLE} people, steps of ${dt} s: ${roundTo(spent[1] / spent[0], 2)} times a plain step (${cards} and ${plain} ns a pedestrian), of which ${roundTo(inScript / spent[0], 2)} is spent in the cards.`,
    )
  }
}
