// Puts into words why a run has stalled.
import { Drive, NONE } from '../engine/crowd'
import type { Hold } from '../engine/script'
import type { World } from '../engine/world'
import { length, type Point } from '../geometry/vector'
import { lineAndColumn } from '../languages/text'
import { counted } from '../scenario/input-error'
import type { Scenario } from '../scenario/scenario'
import { listed } from '../scenario/suggestion'
import { type Problem, warningAt, written } from './problems'

/** A message names at most this many people of a chain. */
const MOST_NAMED = 6
/** Someone within this gap, in metres, is in the way. */
const IN_THE_WAY = 0.9

/** Why someone stands. */
interface Wait {
  readonly who: number
  readonly words: string
  /** The person whom those words lead on to, or `NONE`. */
  readonly other: number
  readonly hold?: Hold
}

export function explainStall(world: World, scenario: Scenario): Problem {
  const { x, y, remaining, inside, insideCount, notOutCount } = world.crowd
  const placeOf = (i: number): Point => [x[i], y[i]]
  const since = world.timeOf(world.progress.lastStep)
  const present = [...inside.subarray(0, insideCount)]
  const underWay = present.filter((i) => remaining[i] > 0)
  if (underWay.length === 0) {
    const who = counted(insideCount, 'person has', 'people have')
    const kept = notOutCount - insideCount
    const others = kept > 0 ? ` They leave no room for ${counted(kept, 'person', 'people')} still to come.` : ''
    const message = `The run is over: since ${since} s, ${who} been at their destination, which is no exit, and nothing will send them on.${others}`
    return warningAt(message, present.map(placeOf))
  }

  const chain = chainFrom(
    world,
    underWay.reduce((first, i) => (remaining[i] < remaining[first] ? i : first)),
  )
  const holds = chain.flatMap(({ hold }) => hold ?? [])
  const links = chain.map(({ words, other }) => (other === NONE ? words : `${words} ${other + 1}`))
  const opening = `The run has stalled: nobody has got any further since ${since} s, with ${counted(notOutCount, 'person', 'people')} not yet out.`
  const subject = `At ${written(placeOf(chain[0].who))}, pedestrian ${chain[0].who + 1}`
  const message = `${opening} ${subject} ${links.join(', who ')}${byActions(holds, scenario)}.`
  const places = chain.map(({ who }) => placeOf(who))
  const source = holds.slice(0, 1).map(({ file, from, to }) => ({ file, from, to }))[0]
  return { ...warningAt(message, places), ...source }
}

/** Follows who waits for whom, and gives the circle that this ends in, or else the last few up to the cause. */
function chainFrom(world: World, first: number): Wait[] {
  const chain: Wait[] = []
  const positions = new Map<number, number>()
  for (let i = first; i !== NONE; i = chain[chain.length - 1].other) {
    const seen = positions.get(i)
    if (seen !== undefined) return chain.slice(seen, seen + MOST_NAMED)
    positions.set(i, chain.length)
    chain.push(waitOf(world, i))
  }
  return chain.slice(-MOST_NAMED)
}

function waitOf(world: World, who: number): Wait {
  const { remaining, drive } = world.crowd
  if (remaining[who] === 0) return { who, words: 'has arrived at their destination and stays there', other: NONE }
  if (remaining[who] === Infinity) return { who, words: 'has no way to go', other: NONE }
  const hold = world.scripts.map((script) => script.holding?.(who)).findLast(Boolean)
  if (hold?.waitsFor !== undefined) return { who, words: 'waits for', other: hold.waitsFor, hold }
  if (drive[who] === Drive.held) return { who, words: 'is held still', other: NONE, hold }
  const other = inTheWayOf(world, who)
  if (other !== NONE) return { who, words: 'cannot get past', other }
  return { who, words: drive[who] === Drive.steered ? 'is driven against a wall' : 'is stuck', other, hold }
}

/** The nearest person ahead. Someone who has stopped comes before any who only queue. */
function inTheWayOf({ crowd, walls }: World, i: number): number {
  const { x, y, radius, courseX, courseY, inside, insideCount } = crowd
  const gapTo = (j: number): number => length(x[j] - x[i], y[j] - y[i]) - radius[i] - radius[j]
  const ahead = [...inside.subarray(0, insideCount)]
    .filter((j) => j !== i && gapTo(j) < IN_THE_WAY)
    .filter(
      (j) => (x[j] - x[i]) * courseX[i] + (y[j] - y[i]) * courseY[i] > 0 && walls.isClear(x[i], y[i], x[j], y[j], 0),
    )
    .sort((a, b) => +crowd.hasStopped(b) - +crowd.hasStopped(a) || gapTo(a) - gapTo(b))
  return ahead[0] ?? NONE
}

/** ", by the action at line 31". Files are named only if there are several. */
function byActions(holds: readonly Hold[], { scripts }: Scenario): string {
  const lines = holds.map(({ file, from }) => {
    const { line } = lineAndColumn(scripts.find(({ name }) => name === file)?.text ?? '', from)
    return scripts.length > 1 ? `line ${line} of ${file}` : `line ${line}`
  })
  const distinct = [...new Set(lines)]
  return distinct.length === 0 ? '' : `, by the action${distinct.length > 1 ? 's' : ''} at ${listed(distinct, 'and')}`
}
