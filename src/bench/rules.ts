import { readFileSync } from 'node:fs'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { statesOf } from '../engine/group'
import { openFiles } from '../formats/open'
import { roundTo } from '../geometry/vector'
import { loadLanguages } from '../languages'
import { isError } from '../languages/diagnostic'
import { RunAlone } from '../languages/rules/alone'
import { compileModel } from '../languages/rules/compile'
import type { AgentClass } from '../languages/rules/model'
import { NO_SURROUNDINGS } from '../languages/surroundings'
import { withCrowdOf } from '../scenario/plan'
import { Simulation } from '../simulation/simulation'
import { Timeline } from '../simulation/timeline'
import { mediansInTurns, processorSeconds } from './measurement'

/** Traders in a ring. It looks one tick back, and uses the local, remote and global fact bases, a query and a not. */
const MARKET = `
(deftemplate Trader::next (name:String))
(deftemplate Trader::stock (units:Integer))
(deftemplate Trader::gift (units:Integer))
(deftemplate global::offer (from:String) (units:Integer))
(deftemplate global::supply (mean:Double))
(insertfact Trader::stock (units 10))

(defrule Trader::meet
  ($SELF$ (name ?me))
  => (assert permanent (next (name {"Trader-" + (Integer.parseInt(?me.substring(7)) + 1)}))))
(defrule Trader::offer
  (stock (units ?n)) ($SELF$ (name ?me))
  => (assert (global::offer (from ?me) (units ?n))))
(defrule global::tally
  ?all <- (query (offer)) ?mean <- (avg ?all units)
  => (assert (supply (mean ?mean))) (print "?mean"))
(defrule Trader::give
  (global::supply (mean ?mean)) (next (name ?other))
  (global::offer (from ?other) (<= units ?mean))
  (is {random() < 0.5})
  => (assert (Trader@?other::gift (units 2))))
(defrule Trader::gain
  (last (stock (units ?n))) (last (gift (units ?more)))
  => (assert (stock (units {?n + ?more}))))
(defrule Trader::keep
  (last (stock (units ?n))) (not (last (gift)))
  => (assert (stock (units ?n))))`

const TICKS = 20
const ROUNDS = 7

/** Gives a function that runs on for some ticks, and tells the work that the budget has counted so far. */
function market(traders: number): (ticks: number) => number {
  const { model, diagnostics } = compileModel([{ name: 'market.drams', text: MARKET }], NO_SURROUNDINGS)
  if ([...diagnostics.values()].flat().some(isError)) throw new Error('The market has an error.')
  let lines = 0
  const alone = new RunAlone(model, {
    agents: new Map([[model.classes.get('trader') as AgentClass, traders]]),
    ticks: Infinity,
    isEventDriven: false,
    seed: 1,
    onEntry: () => lines++,
    onWarning: ({ message }) => console.error(message),
  })
  return (ticks) => {
    for (let tick = 0; tick < ticks; tick++) alone.advance()
    if (lines !== alone.run.clock.ticks) throw new Error('The market has stopped trading.')
    return alone.run.budget.spent
  }
}

/** Processor time for each size, births included. */
function medianSeconds(sizes: readonly (readonly [traders: number, ticks: number])[], rounds: number): number[] {
  return mediansInTurns(
    rounds,
    sizes.map(
      ([traders, ticks]) =>
        () =>
          processorSeconds(() => market(traders)(ticks)),
    ),
  )
}

function reportScaling(): void {
  market(1000)(100)
  const [few, base, many, long] = medianSeconds(
    [
      [100, TICKS],
      [1000, TICKS],
      [10_000, TICKS],
      [1000, 10 * TICKS],
    ],
    ROUNDS,
  )
  const [most] = medianSeconds([[100_000, TICKS]], 1)
  const times = (larger: number, smaller: number): string => `${roundTo(larger / smaller, 1)} times`
  console.log(
    `Rules, 1,000 agents for ${TICKS} ticks: ${roundTo((1e6 * base) / (1000 * TICKS), 1)} µs an agent and tick. Ten times the ticks: ${times(long, base)} the time.`,
  )
  console.log(
    `Rules, ten times the agents: ${times(base, few)} the time from 100, ${times(many, base)} from 1,000 and ${times(most, many)} from 10,000. Counted work, from 1,000: ${times(market(10_000)(TICKS), market(1000)(TICKS))}.`,
  )
}

function reportMemory(): void {
  setFlagsFromString('--expose-gc')
  const collect: () => void = runInNewContext('gc')
  const heap = (): number => {
    collect()
    return process.memoryUsage().heapUsed
  }
  const before = heap()
  const advance = market(1000)
  const sizes = [100, 900].map((ticks) => {
    advance(ticks)
    return heap() - before
  })
  // Otherwise the run could be collected before it is measured.
  advance(1)
  const [early, late] = sizes.map((bytes) => roundTo(bytes / 1e6, 1))
  console.log(
    `Rules, 1,000 agents: ${early} MB after 100 ticks and ${late} MB after 1,000, which is ${roundTo(sizes[1] / sizes[0], 2)} times.`,
  )
}

/** As the page runs it: with traces, logs and snapshots. */
async function reportRumour(): Promise<void> {
  const files = ['rumour.footfall.json', 'rumour.bhvr', 'rumour.drams'].map((name) => ({
    name,
    bytes: readFileSync(`public/examples/${name}`),
  }))
  await loadLanguages(files)
  const timeline = new Timeline(new Simulation(withCrowdOf(openFiles(files), 1000)))
  const { world } = timeline.simulation
  for (const script of world.scripts) script.keepRecords?.()
  const taken = processorSeconds(() => timeline.goTo(world.stepsIn(60)))
  const knowing = world.everyone.members.filter((i) => statesOf(world.stateSets, i).length > 0).length
  console.log(
    `Rules, the rumour with 1,000 people: ${roundTo(world.time / taken, 1)} times as fast as real time over its first ${world.time} s, by when ${knowing} know.`,
  )
}

export async function reportRules(): Promise<void> {
  reportScaling()
  reportMemory()
  await reportRumour()
}
