// One layout that meets every requirement, or a fault that names the one which cannot be met.
import { counted } from '../../../scenario/input-error'
import type { Site } from '../../arrangement'
import { lineAndColumn, lineEnd, type Span } from '../../text'
import { analysisOf } from '../checks/analysis'
import { Fault } from '../fault'
import { fileOf } from '../read'
import type { Thing } from '../thing'
import type { Value } from '../values'
import { Performer } from './performer'
import { Scene } from './scene'
import { type Failure, FEW, HOPELESS, keyOf, REJECTED, Trials } from './trials'

export interface Sample {
  /** In the order in which they were made. Points are not among them. */
  readonly objects: readonly Thing[]
  readonly ego: Thing | undefined
  readonly parameters: ReadonlyMap<string, Value>
}

const MOST_ATTEMPTS = 5000
/** After this many, even a few things are placed one by one. */
const MOST_STRICT_ATTEMPTS = 500

/** A requirement, how many attempts it has ended, and how far into the text those had got. */
interface Tally {
  readonly failure: Failure
  readonly reached: number
  count: number
}

/** The text must have been checked. Throws a `Fault`. */
export function sampleLayout(text: string, site: Site): Sample {
  const { statements } = fileOf(text)
  const trials = new Trials(site.scenario.settings.seed, site.purpose)
  const scene = new Scene(site, trials, analysisOf(text))
  const performer = new Performer(scene)
  const tallies = new Map<string, Tally>()
  let isSmall = false
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    trials.restart()
    trials.isLenient = !isSmall || attempt > MOST_STRICT_ATTEMPTS
    let ending: unknown
    try {
      performer.perform(statements, true)
      performer.reached = text.length
      scene.finish()
    } catch (error) {
      if (error instanceof RangeError)
        throw new Fault('This is nested too deep to work out. Split it up.', lineAt(text, performer.reached))
      if (error !== REJECTED && error !== HOPELESS && !(error instanceof Fault && trials.failure)) throw error
      ending = error
    }
    if (scene.layout.isUpstaged && ending !== HOPELESS) {
      scene.layout.restartWithReservations()
      continue
    }
    // A shortcut that was taken for a crowd which turned out not to be one is taken back.
    const isInexact = trials.wasLenient && trials.things <= FEW && attempt <= MOST_STRICT_ATTEMPTS
    isSmall ||= isInexact
    if (!ending && !isInexact) return sampleOf(scene)
    // If the budget has run out, it is a requirement's doing only if most of the work went on trying again.
    const isToBlame = ending === HOPELESS && tallies.size === 0 && trials.retries > trials.things
    const failure = trials.failure ?? (isToBlame ? trials.lastFailure : undefined)
    if (failure?.basis.first === Infinity) throw unmet(text, failure, undefined)
    if (failure) {
      const tally = tallies.get(keyOf(failure)) ?? { failure, reached: performer.reached, count: 0 }
      tally.count++
      tallies.set(keyOf(failure), tally)
    }
    if (ending === HOPELESS) break
  }
  if (tallies.size > 0) throw unmet(text, likeliestCause([...tallies.values()]), trials)
  const at = lineAt(text, trials.loop?.from ?? performer.reached)
  throw new Fault('This takes too long to work out, and was stopped. Make it repeat less often.', at)
}

function sampleOf({ layout, variables, parameters }: Scene): Sample {
  return {
    objects: layout.objects.map(({ thing }) => thing),
    ego: variables.get('ego')?.value as Thing | undefined,
    parameters: new Map([...parameters].map(([name, { value }]) => [name, value])),
  }
}

function lineAt(text: string, from: number): Span {
  return { from, to: lineEnd(text, from) }
}

/** The one that failed in the largest share of the attempts that got as far as it. A few attempts prove little. */
function likeliestCause(tallies: readonly Tally[]): Failure {
  const orderOf = ({ reached, failure }: Tally): number => reached + failure.at.from / 1e7
  const shareOf = (own: Tally): number =>
    own.count / tallies.reduce((total, other) => total + (orderOf(other) >= orderOf(own) ? other.count : 0), 3)
  return tallies.reduce((worst, tally) => (shareOf(tally) > shareOf(worst) ? tally : worst)).failure
}

/** Without `trials`, nothing about the failure is random. */
function unmet(text: string, { at, subject, reason, other }: Failure, trials: Trials | undefined): Fault {
  if (!subject) {
    const words = text.slice(at.from, at.to).replace(/\s+/g, ' ')
    const quoted = `"${words.length > 120 ? `${words.slice(0, 120)}…` : words}"`
    const message = trials
      ? `No layout was found. The requirement that failed most is ${quoted}. Loosen it, or draw from places where it is likelier to hold.`
      : `The requirement ${quoted} is never met: nothing in it is random, and it is false.`
    return new Fault(message, at)
  }
  const isItself = other?.from === at.from
  const why = isItself
    ? 'it overlaps another of this line'
    : other
      ? `${reason} of line ${lineAndColumn(text, other.from).line}`
      : reason
  if (!trials) return new Fault(`This ${subject} cannot be placed: ${why}. Move it, or change its size.`, at)
  const room =
    trials.stuckAt && trials.stuckAt > FEW ? ` There was room for ${counted(trials.stuckAt, 'thing')} in all.` : ''
  const sooner = other && other.from < at.from ? ', or move this line above that one' : ''
  const advice = isItself ? 'Ask for fewer, or give them more room.' : `Give it more room or another place${sooner}.`
  return new Fault(`No layout was found. This ${subject} failed most, because ${why}.${room} ${advice}`, at)
}
