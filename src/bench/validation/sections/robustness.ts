// Whether crowds get out at all, and whether the time step matters.
import { DEFAULT_SETTINGS, MODEL_NAMES, type ModelName, type Settings, withModel } from '../../../scenario/settings'
import { roomTime } from '../bottlenecks'
import { A320, BOEING_727, type Cabin, cabinScenario, courtesy, luggage } from '../cabins'
import { batch, deviation, type Finding, isWithin, type Row, type Section, spreadOf } from '../row'
import { clearingTime, mean, runOut } from '../trial'

/** When the last of 144 passengers leaves the A320 in VIPRA, in seconds. */
export const VIPRA_TIME = 222

function timeIn(cabin: Cabin, behavior?: (cabin: Cabin) => string): (settings: Settings) => number {
  return (settings) => clearingTime(runOut(cabinScenario(cabin, settings, behavior)))
}

function under(model: ModelName): Settings {
  return withModel(DEFAULT_SETTINGS, model)
}

/** The runs that both cabins get, in the order of `CABIN_ROWS`. */
function cabinBatches(cabin: Cabin): (() => number)[][] {
  return [
    batch(100, timeIn(cabin), DEFAULT_SETTINGS),
    batch(100, timeIn(cabin, luggage), DEFAULT_SETTINGS),
    batch(20, timeIn(cabin), under('social-force')),
    batch(20, timeIn(cabin), under('calm')),
  ]
}

const CABIN_ROWS = ['No behavior', 'Luggage', '`social-force`', '`calm`']

function emptying(name: string, times: readonly number[]): Row {
  const finished = times.filter(Number.isFinite)
  return {
    name,
    target: `Empties in ${times.length} of ${times.length}`,
    result: `${finished.length}, in ${mean(finished).toFixed(0)} s`,
    spread: spreadOf(finished, 0),
    passes: finished.length === times.length,
  }
}

export const a320: Section = {
  title: 'Airbus A320',
  method: `The plan and its 144 passengers are those of the VIPRA simulator. With luggage, three in four stop for 2 to 8 s on
reaching the aisle.`,
  batches: cabinBatches(A320),
  *run(times): Iterable<Finding> {
    yield* CABIN_ROWS.map((name, k) => emptying(name, times[k]))
    const calm = times[CABIN_ROWS.indexOf('`calm`')]
    yield {
      name: '`calm`, against VIPRA',
      target: `${VIPRA_TIME} s ± 15%`,
      result: `${mean(calm).toFixed(0)} s (${deviation(mean(calm), VIPRA_TIME)})`,
      spread: spreadOf(calm, 0),
      passes: isWithin(0.15, mean(calm), VIPRA_TIME),
    }
  },
}

export const boeing727: Section = {
  title: 'Boeing 727',
  method: `The plan and its 128 passengers are also VIPRA's. With courtesy, those in the aisle wait for anyone within 1 m in front
whose goal is not yet the front of the cabin.`,
  batches: [...cabinBatches(BOEING_727), batch(20, timeIn(BOEING_727, courtesy), DEFAULT_SETTINGS)],
  run: (times) => [...CABIN_ROWS, 'Courtesy'].map((name, k) => emptying(name, times[k])),
}

const HALVED = [
  ...[A320, BOEING_727].map((cabin) => ({ name: cabin.name, measure: timeIn(cabin), settings: DEFAULT_SETTINGS })),
  ...MODEL_NAMES.map((model) => ({ name: `Room, \`${model}\``, measure: roomTime, settings: under(model) })),
]

function halving(name: string, whole: readonly number[], half: readonly number[]): Row {
  return {
    name,
    target: `${mean(whole).toFixed(1)} s ± 5%`,
    result: `${mean(half).toFixed(1)} s (${deviation(mean(half), mean(whole))})`,
    spread: spreadOf(half, 1),
    passes: isWithin(0.05, mean(half), mean(whole)),
  }
}

export const timeStep: Section = {
  title: 'Halving the time step',
  method: `The target is the mean time to empty at the default step of ${DEFAULT_SETTINGS.dt} s, and the result is that at half of it. In the
room, 100 people leave by a door of 1 m.`,
  batches: HALVED.flatMap(({ measure, settings }) =>
    [settings.dt, settings.dt / 2].map((dt) => batch(10, measure, { ...settings, dt })),
  ),
  run: (times) => HALVED.map(({ name }, k) => halving(name, times[2 * k], times[2 * k + 1])),
}
