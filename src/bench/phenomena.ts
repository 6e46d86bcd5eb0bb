// What recognition costs: against the length of a stream, and against the run that it watches.

import { readFileSync } from 'node:fs'
import { phenomenaOf, tallyOf } from '../analysis/measures/phenomena'
import { Randomness } from '../engine/random'
import { roundTo } from '../geometry/vector'
import { loadLanguages } from '../languages'
import { programOf } from '../languages/phenomena/program'
import { answersOf, recogniseStream, type StreamEntry } from '../languages/phenomena/stream'
import type { ScriptFile } from '../scenario/scenario'
import { DEFAULT_SETTINGS } from '../scenario/settings'
import { Simulation } from '../simulation/simulation'
import { hall } from './hall'
import { mediansInTurns, processorSeconds } from './measurement'

const ROUNDS = 5
const VISITS = 2000
const PEOPLE = 1000
const RUN_SECONDS = 90

/** Every kind of table, with joins on a person, on a shop that all visitors share, and on nothing. */
const DEFINITIONS = `
input_phenomenon(comes(_, _), event).
input_phenomenon(goes(_, _), event).
input_phenomenon(pays(_, _), event).
input_phenomenon(busy(_), state).
input_phenomenon(sale(_), state).
state_phenomenon shops(P, S) := comes(P, S) ~> goes(P, S).
state_phenomenon anyone := shops(_, _).
state_phenomenon browses(P, S) := filter(shops(P, S) complement busy(P), greater(4)).
state_phenomenon hunts(P, S) := shops(P, S) intersection sale(S).
state_phenomenon splurges(P) := pays(P, A) <@ collector(5, [A], rises).
event_phenomenon pays_much(P) := (pays(P, A) aand A > 50) in shops(P, _).
event_phenomenon slips_out(P) := end(shops(P, _)) and tnot pays(P, _).
dynamic_phenomenon stays_on(P, S) := sale(S) overlaps shops(P, S).
dynamic_phenomenon buys(P, S) := shops(P, S) contains pays(P, _).
dynamic_phenomenon returns(P, S) := buys(P, S) before comes(P, S).
rises([A], [B]) :- A < B.`

/** A visit begins at every tick. New people keep coming, and each comes back once. */
function streamOf(visits: number): StreamEntry[] {
  const draws = new Randomness(1).stream('visits')
  return Array.from({ length: visits }, (_, tick): StreamEntry[] => {
    const roll = (purpose: number, below: number): number => Math.floor(below * draws.uniform(tick, purpose))
    const [person, shop] = [`p${(tick % 50) + 50 * Math.floor(tick / 100)}`, `s${roll(0, 4)}`]
    const at = (name: string, args: StreamEntry['args'], after: number, length = 0): StreamEntry => ({
      name,
      args,
      interval: [tick + after, tick + after + length],
    })
    return [
      at('comes', [person, shop], 0),
      at('busy', [person], roll(1, 10), 1 + roll(2, 4)),
      at('pays', [person, roll(3, 100)], 1 + roll(4, 6)),
      at('pays', [person, roll(5, 100)], 7 + roll(6, 3)),
      at('goes', [person, shop], 9 + roll(7, 20)),
      ...(tick % 10 === 0 ? [at('sale', [shop], 0, 8)] : []),
    ]
  }).flat()
}

function reportStream(): void {
  const program = programOf(DEFINITIONS)
  const [short, long] = [streamOf(VISITS), streamOf(10 * VISITS)]
  const found = [short, long].map((stream) => [...answersOf(program, recogniseStream(program, stream)).values()].flat())
  // The short one is timed ten times in a row, so that both bear their share of collecting garbage.
  const timed = (stream: readonly StreamEntry[], times: number) => (): number =>
    processorSeconds(() => {
      for (let k = 0; k < times; k++) recogniseStream(program, stream)
    }) / times
  const [once, tenfold] = mediansInTurns(ROUNDS, [timed(short, 10), timed(long, 1)])
  console.log(`Phenomena in a stream: processor time, median of ${ROUNDS}.`)
  console.table(
    [once, tenfold].map((time, k) => ({
      inputs: [short, long][k].length,
      'intervals found': found[k].length,
      seconds: roundTo(time, 3),
      'times the first': roundTo(time / once, 1),
    })),
  )
}

function reportExposure(): void {
  const types = {
    name: 'types.bhvr',
    text: 'Types: infectious . Selector: Type: infectious Select: 6% .',
  }
  const exposure = { name: 'exposure.phen', text: readFileSync('public/examples/exposure.phen', 'utf8') }
  let contacts = 0
  const timed = (scripts: readonly ScriptFile[]) => (): number => {
    const simulation = new Simulation({ ...hall(PEOPLE), settings: DEFAULT_SETTINGS, scripts })
    const time = processorSeconds(() => simulation.advance(simulation.world.stepsIn(RUN_SECONDS)))
    const [contact] = phenomenaOf(simulation.world)
    if (contact) contacts = tallyOf(contact).count
    return time
  }
  const [plain, watched] = mediansInTurns(ROUNDS, [timed([types]), timed([types, exposure])])
  console.log(
    `The exposure example in the hall: ${PEOPLE} people, 6% infectious, ${RUN_SECONDS} s, median of ${ROUNDS}.`,
  )
  console.table([
    {
      'without, s': roundTo(plain, 2),
      'with, s': roundTo(watched, 2),
      'times the cost': roundTo(watched / plain, 2),
      'contacts found': contacts,
    },
  ])
}

export async function reportPhenomena(): Promise<void> {
  await loadLanguages([{ name: 'exposure.phen' }])
  reportStream()
  reportExposure()
}
