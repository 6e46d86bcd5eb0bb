// The oracle states the movement models plainly, for one pedestrian at a time and in double precision, and the kernels
// are tested against it. It shares none of their constants, and no run uses it. docs/engine.md gives the reasons for
// the departures from the published models.
//
// This file says what a pedestrian sees.
import type { Segment } from '../../geometry/polygon'
import { crosses, nearestFraction } from '../../geometry/segment'
import { between, type Point } from '../../geometry/vector'
import { dot, minus, size, times, unit } from './vectors'

export interface Person {
  readonly number: number
  readonly position: Point
  readonly radius: number
  readonly freeSpeed: number
  /** As walked in the last step. */
  readonly velocity: Point
  readonly course: Point
  readonly heading: Point
  readonly remaining: number
  /** None for someone who walks to a point. */
  readonly exit: number | undefined
  readonly hasStopped: boolean
  readonly isSteered: boolean
}

export interface Sighting {
  readonly other: Person
  readonly toward: Point
  readonly distance: number
  /** The distance at which the two touch. */
  readonly contact: number
  readonly rank: 'goes first' | 'gives way' | 'has stopped'
}

export interface Side {
  readonly away: Point
  readonly distance: number
}

export interface View {
  readonly self: Person
  readonly people: readonly Sighting[]
  /** The nearest wall, and the nearest on another side. */
  readonly sides: readonly Side[]
}

/** Someone sees those whose centres lie in a disc, which reaches so far straight ahead and straight behind. */
export interface Sight {
  readonly ahead: number
  readonly behind: number
}

export function viewOf(self: Person, everyone: readonly Person[], walls: readonly Segment[], sight: Sight): View {
  const near = walls
    .map((wall) => sideOf(self.position, wall))
    .filter(({ distance }) => distance <= self.radius + 0.2)
    .sort((a, b) => a.distance - b.distance)
  const otherSide = near.find(({ away }) => dot(away, near[0].away) < 0.5)
  const focus = times((sight.ahead - sight.behind) / 2, self.course)
  const sees = (other: Person): boolean => {
    const offset = minus(other.position, self.position)
    const isHidden = walls.some(([a, b]) => crosses(...self.position, ...other.position, ...a, ...b))
    return other !== self && !isHidden && size(minus(offset, focus)) < (sight.ahead + sight.behind) / 2
  }
  return {
    self,
    people: everyone.filter(sees).map((other) => sightingOf(self, other)),
    sides: [...near.slice(0, 1), ...(otherSide ? [otherSide] : [])],
  }
}

function sideOf(position: Point, [a, b]: Segment): Side {
  const offset = minus(position, between(a, b, nearestFraction(...position, ...a, ...b)))
  return { away: unit(offset), distance: size(offset) }
}

function sightingOf(self: Person, other: Person): Sighting {
  const offset = minus(other.position, self.position)
  const [toward, distance, contact] = [unit(offset), size(offset), self.radius + other.radius]
  if (other.hasStopped) {
    const isLetIn = dot(toward, other.heading) < 0 && dot(self.course, other.heading) < 0.9
    return { other, toward, distance, contact: isLetIn ? 0.6 * contact : contact, rank: 'has stopped' }
  }
  const isNearer = other.remaining === self.remaining ? other.number < self.number : other.remaining < self.remaining
  const isStranger = self.exit === undefined || other.exit !== self.exit
  const meets = dot(self.course, other.course) < (distance - contact < 0.1 ? 0.9 : -0.5)
  const leads = dot(toward, self.course) + dot(toward, other.course) > 0
  return {
    other,
    toward,
    distance,
    contact,
    rank: (isStranger && !meets ? leads : isNearer) ? 'goes first' : 'gives way',
  }
}

/** How much of someone's repulsion is felt. */
export const WEIGHTS: Record<Sighting['rank'], number> = { 'goes first': 1, 'gives way': 0.35, 'has stopped': 0 }
