// The single tests that conditions are made of.

import { NONE } from '../../../engine/crowd'
import type { PairTest } from '../../../engine/search'
import { allOf, type Sieve, sieveOf } from '../../../engine/sieve'
import { log, quickExp } from '../../../geometry/portable-math'
import type { TargetWord, Test } from '../syntax'
import type { Subject } from './attributes'
import { compileOwnSieve, compilePersonalTest } from './comparisons'
import type { Draws } from './draws'
import type { Names } from './names'
import { compileSearch } from './searches'
import { areWithin, type Targets } from './targets'

/** Whether something holds for a pedestrian in this step. Asking changes nothing. */
export type Predicate = (pedestrian: number) => boolean

export interface CompiledTest {
  readonly holds: Predicate
  /** The same for many at once, where that is quicker than asking each. It is never given nobody. */
  readonly sieve?: Sieve
  /** It is about the run as a whole, not about where the pedestrian is or what they are like. */
  readonly isImpersonal?: boolean
  /** Whether time alone may yet make it true. */
  readonly isPending?: Predicate
  /** Whom it holds on account of. */
  readonly witness?: Subject
}

export function compileTest(test: Test, targets: Targets, names: Names, draws: Draws): CompiledTest {
  const { world } = names
  const { x, y } = world.crowd
  const target = targets.of
  /** `own` is the sieve for a test of oneself, where there is a quicker one than asking each. */
  const about = (word: TargetWord, passes: PairTest, own?: Sieve): CompiledTest => {
    if (!word) return { holds: (i) => passes(i, i), sieve: own }
    return {
      holds: (i) => target(i) !== NONE && passes(i, target(i)),
      sieve: allOf([targets.sieve(Infinity), sieveOf((i) => passes(i, target(i)))]),
    }
  }
  switch (test.kind) {
    case 'near': {
      const distance = draws.each(test.distance)
      const near = about(test.target, (i, who) => areWithin(x, y, i, who, distance(i)))
      return test.target && !test.distance.random ? { ...near, sieve: targets.sieve(distance(0)) } : near
    }
    case 'inside': {
      const location = names.location(test.location)
      return about(test.target, (_, who) => location.has(x, y, who), world.sieves.within(location))
    }
    case 'enter':
    case 'leave': {
      const crossings = world.watch(names.location(test.location))
      const { once } = test
      const inward = test.kind === 'enter'
      const crosses: PairTest = (_, who) =>
        (inward ? crossings.enters(who) : crossings.leaves(who)) && (!once || crossings.isFirst(who))
      return about(test.target, crosses, allOf([crossings.sieve(), sieveOf((i) => crosses(i, i))]))
    }
    case 'exists': {
      const search = compileSearch(test.search, names, draws)
      return { holds: search.exists, sieve: search.existsSieve, witness: search.nearest }
    }
    case 'speed':
    case 'density':
    case 'happy':
    case 'excited':
    case 'doing':
    case 'comparison': {
      const passes = compilePersonalTest(test, target, names, draws)
      const word = test.kind === 'comparison' ? test.attribute.target : test.target
      return about(word, passes, compileOwnSieve(test, passes, names))
    }
    default: {
      const drawnBefore = draws.ranges.length
      const compiled = 'count' in test ? { holds: compileCount(test, names, draws) } : compileTiming(test, names, draws)
      const isShared = test.kind !== 'chance' && !draws.differSince(drawnBefore)
      const sieve: Sieve = (people, count) => (compiled.holds(people[0]) ? count : 0)
      return { ...compiled, isImpersonal: true, sieve: isShared ? sieve : undefined }
    }
  }
}

function compileCount(
  { kind, count, type, location }: Extract<Test, { count: unknown }>,
  names: Names,
  draws: Draws,
): Predicate {
  const { world } = names
  const { crowd } = world
  const [group, place, bound] = [names.type(type), names.location(location), draws.each(count)]
  // Nobody moves while scripts run, so one count serves the whole step.
  const tally = names.remember({ step: NONE, people: 0 })
  return (i) => {
    if (tally.step !== world.step) {
      tally.step = world.step
      tally.people = 0
      for (let k = 0; k < crowd.insideCount; k++) {
        const j = crowd.inside[k]
        if (group.has(j) && place.has(crowd.x, crowd.y, j)) tally.people++
      }
    }
    return kind === 'at least' ? tally.people >= bound(i) : tally.people <= bound(i)
  }
}

type Timing = Extract<Test, { kind: 'elapsed' | 'since' | 'status' | 'every' | 'chance' }>

function compileTiming(test: Timing, names: Names, draws: Draws): CompiledTest {
  const { world } = names
  if (test.kind === 'every') {
    const period = draws.each(test.period)
    // Counting periods, not steps, keeps a period that is no whole number of steps from drifting.
    const passed = (i: number, step: number): number =>
      Math.floor(((step + 0.5) * world.dt) / Math.max(world.dt, period(i)))
    return { holds: (i) => world.step > 0 && passed(i, world.step) > passed(i, world.step - 1), isPending: () => true }
  }
  if (test.kind === 'chance') {
    const percent = draws.each(test.percent)
    const lots = draws.stream()
    const inOneStep = (share: number): number =>
      share >= 1 ? 1 : 1 - quickExp((log(1 - share) * world.dt) / test.per.scale)
    const shared = inOneStep(percent(0) / 100)
    const chance = test.percent.random ? (i: number): number => inOneStep(percent(i) / 100) : (): number => shared
    return { holds: (i) => lots.uniform(i, world.step) < chance(i), isPending: (i) => chance(i) > 0 }
  }
  const event = names.event(test.event)
  if (test.kind === 'status') return { holds: () => event[test.status] !== test.negated }
  const delay = draws.each(test.delay)
  const due = (i: number): number => (event.starts.at(-1) ?? Number.NaN) + world.stepsIn(delay(i))
  return {
    holds: test.kind === 'since' ? (i) => world.step >= due(i) : (i) => event.startedAgo(world.stepsIn(delay(i))),
    isPending: (i) => world.step <= due(i),
  }
}
