// The Calm model of the VIPRA simulator, for a crowd whose reaction times, masses and shoulders are all alike.
import { exp } from '../../geometry/portable-math'
import type { Point } from '../../geometry/vector'
import type { Settings } from '../../scenario/settings'
import { dot, leftOf, plus, times } from './vectors'
import type { Sighting, View } from './view'

/** `before` is the velocity that the model gave in the last step. */
export function calmly({ self, people }: View, course: Point, settings: Settings, before: Point): Point {
  const headway = Math.min(...people.map((seen) => headwayTo(seen, course, settings)))
  const beta = Math.max(0, 0.966 - exp(-2.11 * (headway - 0.366)))
  // One implicit step of dv/dt = (β·v₀·e − v)/τ − f·v⊥/m.
  const lag = settings.dt / settings['calm.reactionTime']
  const grip = (settings.dt * settings['calm.friction']) / settings['calm.mass']
  const forward = (dot(before, course) + lag * beta * self.freeSpeed) / (1 + lag)
  const sideways = dot(before, leftOf(course)) / (1 + lag + grip)
  return plus(times(forward, course), times(sideways, leftOf(course)))
}

function headwayTo({ other, toward, distance, rank }: Sighting, course: Point, settings: Settings): number {
  if (rank !== 'goes first' || distance > settings['calm.range']) return Infinity
  const ahead = dot(course, toward) * distance
  const aside = dot(leftOf(course), toward) * distance

  const sine = dot(leftOf(course), other.course)
  const theirWay = -aside / sine
  const ownWay = ahead + theirWay * dot(course, other.course)
  const crosses = Math.abs(sine) >= 0.5 && dot(other.velocity, other.course) >= 0.1
  if (crosses && theirWay > 0 && theirWay < ownWay && ownWay < settings['calm.range']) return 0

  return ahead > 0 && Math.abs(aside) < 2 * settings['calm.shoulder'] ? distance : Infinity
}
