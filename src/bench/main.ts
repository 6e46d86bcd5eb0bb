import { cpus } from 'node:os'
import { roundTo } from '../geometry/vector'
import { reportCards } from './cards'
import { measureDetour } from './detour'
import { measureFootfall } from './footfall'
import { HALL_STEPS } from './hall'
import { reportKeystrokes } from './keystroke'
import { reportLiveEdit } from './live-edit'
import type { Measurement } from './measurement'
import { reportPhenomena } from './phenomena'
import { reportPlacing } from './placing'
import { reportWorkers } from './workers'

const PEOPLE = 10_000
const ROUNDS = 3

function median(rounds: readonly Measurement[]): Measurement {
  return rounds.toSorted((a, b) => a.pedestrianStepsPerSecond - b.pedestrianStepsPerSecond)[rounds.length >> 1]
}

reportKeystrokes()
reportLiveEdit()
await reportPlacing()
await reportWorkers()
await reportCards()
await reportPhenomena()

const rounds: Record<string, Measurement[]> = { Detour: [], Footfall: [] }
// Taking turns spreads whatever else the machine is doing over both.
for (let round = 0; round < ROUNDS; round++) {
  rounds.Detour.push(await measureDetour(PEOPLE))
  rounds.Footfall.push(measureFootfall(PEOPLE))
}

console.log(
  `The hall: ${PEOPLE} people, ${HALL_STEPS} steps, median of ${ROUNDS}. ${cpus()[0].model}, Node ${process.versions.node}.`,
)
const rows = Object.entries(rounds).map(([engine, measurements]) => {
  const { setUpSeconds, pedestrianStepsPerSecond, metresMoved } = median(measurements)
  const row = {
    'set-up, s': roundTo(setUpSeconds, 3),
    'million pedestrian-steps/s': roundTo(pedestrianStepsPerSecond / 1e6, 2),
    'times Detour': roundTo(pedestrianStepsPerSecond / median(rounds.Detour).pedestrianStepsPerSecond, 1),
    'mean distance moved, m': roundTo(metresMoved, 2),
  }
  return [engine, row]
})
console.table(Object.fromEntries(rows))
