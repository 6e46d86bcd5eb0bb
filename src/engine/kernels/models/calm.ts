// The Calm model. ../../oracle/calm.ts says the same plainly. Its traits are the half-shoulder, the time step over the
// reaction time, and the time step times the friction over the mass.
import { MOTION } from '../../layout'
import { Block, FAR } from '../block'
import {
  above,
  all,
  atMost,
  below,
  both,
  cross,
  dot,
  each,
  exponential,
  firsts,
  Lanes,
  least,
  magnitude,
  minus,
  negated,
  over,
  pick,
  plus,
  positive,
  some,
  times,
  unless,
} from '../lanes'
import { gather, gathered, gatherFrom, modelTraits, recordIn } from '../records'

export declare const stripLength: f32

/** At a distance s from whoever is ahead, people make for TOP − exp(−STEEPNESS·(s − OFFSET)) of their free speed. */
const TOP: f64 = 0.966
const STEEPNESS: f64 = 2.11
const OFFSET: f64 = 0.366
/** Paths that meet at an angle whose sine is below this do not cross: one person follows the other. */
const CROSSING: f64 = 0.5
/** Nobody is waited for who comes on more slowly than this, in m/s, or all could wait for each other. */
const UNDER_WAY: f64 = 0.1

/** @noinline */
export function proposeCalmly(block: Block): void {
  const ex = block.courseX
  const ey = block.courseY
  gatherFrom(modelTraits, block.address)
  const lag = gathered.second
  const grip = gathered.third
  const crowding = exponential(times(all(-STEEPNESS), minus(headway(block, gathered.first), all(OFFSET))))
  const wanted = times(positive(minus(all(TOP), crowding)), block.freeSpeed)
  // Both parts are integrated implicitly, since the friction acts within less than a step.
  const forward = over(plus(dot(block.vx, block.vy, ex, ey), times(lag, wanted)), plus(all(1), lag))
  const left = over(cross(ex, ey, block.vx, block.vy), plus(plus(all(1), lag), grip))
  block.vx = minus(times(forward, ex), times(left, ey))
  block.vy = plus(times(forward, ey), times(left, ex))
}

/** The distance to the nearest person in the strip ahead, or nothing if someone will be first where their paths cross. */
function headway(block: Block, shoulder: Lanes): Lanes {
  const ex = block.courseX
  const ey = block.courseY
  const range = each(stripLength)
  let nearest = all(FAR)
  for (let row = block.firstRow; block.has(row); row = row.next) {
    const counts = both(row.goesFirst, atMost(row.distance, range))
    if (!some(counts)) continue
    const ahead = times(dot(ex, ey, row.towardX, row.towardY), row.distance)
    const aside = times(cross(ex, ey, row.towardX, row.towardY), row.distance)
    const width = plus(shoulder, shouldersOf(row.address))
    const isInStrip = both(above(ahead, all(0)), below(magnitude(aside), width))
    nearest = least(nearest, pick(both(counts, isInStrip), row.distance, all(FAR)))

    gather(MOTION, row.address)
    const sine = cross(ex, ey, gathered.third, gathered.fourth)
    const pace = dot(gathered.first, gathered.second, gathered.third, gathered.fourth)
    const crosses = both(atMost(all(CROSSING), magnitude(sine)), atMost(all(UNDER_WAY), pace))
    if (!some(both(counts, crosses))) continue
    const theirWay = over(negated(aside), sine)
    const ownWay = plus(ahead, times(theirWay, dot(ex, ey, gathered.third, gathered.fourth)))
    const isFirst = both(both(above(theirWay, all(0)), below(theirWay, ownWay)), below(ownWay, range))
    nearest = unless(nearest, both(counts, both(crosses, isFirst)))
  }
  return nearest
}

function shouldersOf(four: usize): Lanes {
  const a = v128.load(recordIn(modelTraits, four, 0))
  const b = v128.load(recordIn(modelTraits, four, 1))
  return firsts(a, b, v128.load(recordIn(modelTraits, four, 2)), v128.load(recordIn(modelTraits, four, 3)))
}
