// JuPedSim's distributions as spawn areas and sources, with the behavior that leads their people.
import { areaOf } from '../../geometry/polygon'
import { counted, InputError } from '../../scenario/input-error'
import { suggestedCount } from '../../scenario/plan'
import type { Plan, ScriptFile, Source, Spawn, Traits } from '../../scenario/scenario'
import { type Delay, delayOf } from './pre-movement'
import { type Cohort, lettersFor, writeScript } from './script'
import type { Distribution, Journey, Venue } from './venue'

const SCRIPT_NAME = 'journeys.bhvr'
const MOST_TYPES = 64
/** Bodies cover this share of an area that is filled to 100%. */
const FULL = 0.5
const USUAL = { radius: 0.2, flowSeconds: 10 }

export interface Population extends Pick<Plan, 'spawns' | 'sources' | 'areas'> {
  readonly scripts: ScriptFile[]
  readonly notes: string[]
}

/** Gives people who do the same thing one type, whichever area they start in. */
class Cohorts<What> {
  private readonly stem: string
  private readonly byKey = new Map<string, Cohort<What>>()

  constructor(stem: string) {
    this.stem = stem
  }

  get all(): Cohort<What>[] {
    return [...this.byKey.values()]
  }

  join(what: What, people: number): string {
    const key = JSON.stringify(what)
    const earlier = this.byKey.get(key)
    const type = earlier?.type ?? `${this.stem}_${lettersFor(this.byKey.size)}`
    this.byKey.set(key, { type, what, people: people + (earlier?.people ?? 0) })
    return type
  }
}

function isByArea({ crowd }: Distribution): boolean {
  return /percent|fill|until_full/.test(crowd.distribution_mode ?? '')
}

function countOf(distribution: Distribution): number {
  const { crowd, polygon } = distribution
  if (!isByArea(distribution)) return crowd.number ?? suggestedCount(polygon)
  const radius = crowd.radius ?? USUAL.radius
  const capacity = (FULL * areaOf(polygon)) / (Math.PI * radius * radius)
  return Math.max(1, Math.floor((capacity * Math.min(crowd.percentage ?? 100, 100)) / 100))
}

export function populate({ distributions, places }: Venue, file: string): Population {
  const travellers = new Cohorts<readonly Journey[]>('journey')
  const latecomers = new Cohorts<Delay>('delayed')
  const spawns: Spawn[] = []
  const sources: Source[] = []
  for (const distribution of distributions) {
    const { polygon, crowd, journeys, label } = distribution
    const count = countOf(distribution)
    const needsScript = journeys.length > 1 || journeys.some(({ checkpoints }) => checkpoints.length > 0)
    const delay = crowd.use_flow_spawning ? undefined : delayOf(crowd, `${file}: ${label}`)
    const types = [needsScript && travellers.join(journeys, count), delay && latecomers.join(delay, count)]
    const given = {
      exit: journeys.length === 1 ? journeys[0].exit?.name : undefined,
      type: types.filter(Boolean).join(' '),
      speed: crowd.v0,
      speedSpread: crowd.v0_distribution === 'gaussian' ? crowd.v0_std : undefined,
      radius: crowd.radius,
    }
    const traits: Traits = Object.fromEntries(Object.entries(given).filter(([, value]) => value))
    const start = crowd.flow_start_time ?? 0
    const end = crowd.flow_end_time ?? start + USUAL.flowSeconds
    if (!crowd.use_flow_spawning || count === 0) spawns.push({ polygon, count, ...traits })
    else if (end > start) sources.push({ polygon, rate: count / (end - start), start, end, ...traits })
    else throw new InputError(`${file}: ${label}: flow_end_time should be later than flow_start_time.`)
  }
  const script = writeScript(travellers.all, latecomers.all, places)
  if (script && script.types.length > MOST_TYPES) {
    throw new InputError(
      `${file}: its journeys and pre-movement need ${script.types.length} types, and a behavior may have ${MOST_TYPES}. Let more distributions share theirs.`,
    )
  }
  return {
    spawns,
    sources,
    areas: places.map(({ name, polygon }) => ({ name, polygons: [polygon] })),
    scripts: script ? [{ name: SCRIPT_NAME, text: script.text }] : [],
    notes: [...(script ? [`Wrote what people do on their way into ${SCRIPT_NAME}.`] : []), ...notesOn(distributions)],
  }
}

function notesOn(distributions: readonly Distribution[]): string[] {
  const note = (applies: (distribution: Distribution) => unknown, say: (which: string) => string): string[] => {
    const count = distributions.filter(applies).length
    return count > 0 ? [say(counted(count, 'spawn area'))] : []
  }
  return [
    ...note(
      (distribution) => !isByArea(distribution) && typeof distribution.crowd.number !== 'number',
      (which) => `Gave ${which} with no number one person to 4 m².`,
    ),
    ...note(isByArea, (which) => `Filled ${which} by percentage, where 100% is bodies on half the floor.`),
    ...note(
      ({ crowd }) => crowd.radius_distribution === 'gaussian',
      (which) => `Left out the spread of body sizes in ${which}.`,
    ),
    ...note(
      ({ crowd }) => crowd.use_flow_spawning && crowd.use_premovement,
      (which) => `Left out the pre-movement of ${which} with flow spawning.`,
    ),
    ...note(
      ({ crowd }) => crowd.flow_schedule?.length,
      (which) => `Left out the flow schedule of ${which}.`,
    ),
  ]
}
