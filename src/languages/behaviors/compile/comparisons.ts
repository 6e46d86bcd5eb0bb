import { SAME_PLACE } from '../../../engine/body'
import { type Crowd, NONE } from '../../../engine/crowd'
import { densityGauge } from '../../../engine/density'
import type { Location } from '../../../engine/location'
import type { PairTest } from '../../../engine/search'
import { having, opposite, type Sieve, sieveOf } from '../../../engine/sieve'
import { length } from '../../../geometry/vector'
import { asName, nameKey } from '../../../scenario/names'
import type { AttributeName, Comparison, Doing, Threshold } from '../syntax'
import { NO_TASK } from '../vocabulary'
import { arraysOf, type Subject } from './attributes'
import type { Draws } from './draws'
import type { Names } from './names'

/** A test, made by a pedestrian, of an attribute of someone who may be that pedestrian. */
function compileComparison(comparison: Comparison, target: Subject, names: Names, draws: Draws): PairTest {
  const { value, negated } = comparison
  const equal = compileEquality(comparison, target, names, draws)
  const holds: PairTest = negated ? (i, who) => !equal(i, who) : equal
  return value.kind === 'attribute' && value.target ? (i, who) => target(i) !== NONE && holds(i, who) : holds
}

function compileThreshold({ kind, side, limit }: Threshold, { world }: Names, draws: Draws): PairTest {
  const { vx, vy } = world.crowd
  const mood = world.findAttribute(kind)?.values ?? []
  const measures: Partial<Record<typeof kind, (who: number) => number>> = {
    speed: (who) => length(vx[who], vy[who]),
    density: densityGauge(world),
  }
  const measure = measures[kind] ?? ((who: number): number => mood[who])
  const bound = draws.each(limit)
  return side === 'above' ? (i, who) => measure(who) > bound(i) : (i, who) => measure(who) < bound(i)
}

/** Several files may give someone a task each. */
function compileDoing({ task, negated }: Doing, { world }: Names): PairTest {
  const files = world.attributes
    .filter(({ name }) => name === 'task')
    .map(({ values, words = [] }) => ({ values, wanted: words.map((word) => nameKey(asName(word)) === task.key) }))
  const asksForNone = task.key === NO_TASK && !files.some(({ wanted }) => wanted.includes(true))
  return (_, who) => {
    let isFound = false
    for (const { values, wanted } of files) isFound ||= values[who] !== NONE && (asksForNone || wanted[values[who]])
    return (isFound !== asksForNone) !== negated
  }
}

/** Any test that can follow `whose`. */
export function compilePersonalTest(
  test: Comparison | Threshold | Doing,
  target: Subject,
  names: Names,
  draws: Draws,
): PairTest {
  if (test.kind === 'comparison') return compileComparison(test, target, names, draws)
  return test.kind === 'doing' ? compileDoing(test, names) : compileThreshold(test, names, draws)
}

function compileEquality(
  { attribute, towards, value }: Comparison,
  target: Subject,
  names: Names,
  draws: Draws,
): PairTest {
  const { crowd } = names.world
  const states = names.states.current
  const [xs, ys] = arraysOf(crowd, attribute.name)
  switch (value.kind) {
    case 'state': {
      const state = names.state(value.state)
      return (_, who) => states[who] === state
    }
    case 'location': {
      const location = names.location(value.location)
      if (!towards) return isAt(crowd, attribute.name, location)
      const { x, y } = crowd
      return attribute.name === 'velocity'
        ? (_, who) => location.liesToward(x[who], y[who], xs[who], ys[who])
        : (_, who) => location.liesToward(x[who], y[who], xs[who] - x[who], ys[who] - y[who])
    }
    case 'attribute': {
      // In "target position is end goal", the end goal is the target's too.
      const owner = value.target ? target : (_: number, who: number): number => who
      if (value.name === 'state') return (i, who) => states[who] === states[owner(i, who)]
      const [otherXs, otherYs] = arraysOf(crowd, value.name)
      return (i, who) => length(xs[who] - otherXs[owner(i, who)], ys[who] - otherYs[owner(i, who)]) <= SAME_PLACE
    }
    default: {
      const [x, y] = draws.coordinate(value.kind === 'coordinate' ? value : undefined)
      return (i, who) => length(xs[who] - x(i), ys[who] - y(i)) <= SAME_PLACE
    }
  }
}

function isAt(crowd: Crowd, name: AttributeName, location: Location): PairTest {
  const [xs, ys] = arraysOf(crowd, name)
  if (name === 'position') return (_, who) => location.has(xs, ys, who)
  const { sentTo, exit, destinationX, destinationY } = crowd
  const exits = new Set(location.shapes.map((shape) => shape.exit))
  exits.delete(NONE)
  // The way to an exit ends on its outline or just short of it, which counts as in it.
  return (_, who) =>
    sentTo[who] === location.index ||
    location.has(xs, ys, who) ||
    (xs[who] === destinationX[who] && ys[who] === destinationY[who] && exits.has(exit[who]))
}

/** A test that is the same whoever makes it, as a sieve of those whom it is made of. */
export function compileOwnSieve(test: Comparison | Threshold | Doing, holds: PairTest, names: Names): Sieve {
  if (test.kind !== 'comparison' || test.value.kind !== 'state') return sieveOf((i) => holds(i, i))
  const sieve = having(names.states.current, names.state(test.value.state))
  return test.negated ? opposite(sieve) : sieve
}
