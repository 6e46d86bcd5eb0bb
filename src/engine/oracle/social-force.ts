// The social force model of Helbing, Farkas and Vicsek (2000).
import { exp } from '../../geometry/portable-math'
import type { Point } from '../../geometry/vector'
import type { Settings } from '../../scenario/settings'
import { atMost, dot, leftOf, minus, plus, times } from './vectors'
import { type View, WEIGHTS } from './view'

/** A body or a wall. Unless it holds one back, it only steers and urges on, without friction. */
interface Source {
  readonly away: Point
  readonly overlap: number
  readonly velocity: Point
  readonly weight: number
  readonly holdsBack: boolean
}

/** `before` is the velocity that the model gave in the last step. */
export function byForces(view: View, course: Point, settings: Settings, before: Point): Point {
  const { self } = view
  const {
    dt,
    'social-force.mass': mass,
    'social-force.reactionTime': tau,
    'social-force.repulsionRange': range,
  } = settings
  let acceleration = times(1 / tau, minus(times(self.freeSpeed, course), before))
  // The matrix of how fast that falls as the velocity rises, by its columns.
  let falls: Point[] = [
    [1 / tau, 0],
    [0, 1 / tau],
  ]
  const resist = (rate: number, direction: Point): void => {
    falls = falls.map((column, axis) => plus(column, times(rate * direction[axis], direction)))
  }

  for (const { away, overlap, velocity, weight, holdsBack } of sourcesIn(view, course, settings)) {
    const normal = holdsBack ? away : minus(away, times(Math.min(0, dot(away, self.course)), self.course))
    const slip = minus(before, velocity)
    const repulsion = (settings['social-force.repulsion'] / mass) * exp(Math.min(6, overlap / range))
    const stiffness = overlap > 0 ? settings['social-force.stiffness'] / mass : 0
    const spring = weight * dt * (repulsion / range + stiffness)
    const push = Math.max(0, weight * (repulsion + stiffness * overlap) - spring * dot(slip, normal))
    const drag = holdsBack ? (settings['social-force.friction'] / mass) * Math.max(0, overlap) : 0
    const rub = -drag * dot(slip, leftOf(normal))
    acceleration = plus(acceleration, plus(times(push, normal), times(rub, leftOf(normal))))
    resist(spring, normal)
    resist(drag, leftOf(normal))
  }

  // The implicit step solves (1 + dt·falls)·change = dt·acceleration.
  const [[a, b], [c, d]] = [plus([1, 0], times(dt, falls[0])), plus([0, 1], times(dt, falls[1]))]
  const change = times(dt / (a * d - b * c), [dot([d, -c], acceleration), dot([-b, a], acceleration)])
  return atMost(1.3 * self.freeSpeed, plus(before, change))
}

function sourcesIn({ self, people, sides }: View, course: Point, settings: Settings): Source[] {
  const urge = (settings['social-force.mass'] * self.freeSpeed) / settings['social-force.reactionTime']
  return [
    ...people.map(({ other, toward, distance, contact, rank }) => ({
      away: times(-1, toward),
      overlap: contact - distance,
      velocity: other.velocity,
      weight: WEIGHTS[rank],
      holdsBack: rank === 'goes first' && dot(course, other.course) >= 0,
    })),
    ...sides.map(({ away, distance }) => ({
      away,
      overlap: Math.min(0, self.radius - distance),
      velocity: [0, 0] as const,
      weight: Math.min(1, urge / settings['social-force.repulsion']),
      holdsBack: false,
    })),
  ]
}
