// The collision-free speed model of Tordeux, Chraibi and Seyfried (2016).
import { exp } from '../../geometry/portable-math'
import { clamp, type Point } from '../../geometry/vector'
import type { Settings } from '../../scenario/settings'
import { dot, leftOf, times, turned } from './vectors'
import { type Sighting, type View, WEIGHTS } from './view'

export function bySpeed({ self, people, sides }: View, course: Point, settings: Settings): Point {
  const sine = (direction: Point): number => dot(leftOf(course), direction)
  const range = settings['speed.repulsionRange']
  let left = 0
  for (const seen of people) {
    const { other, toward, distance, contact, rank } = seen
    const repulsion =
      distance - contact < 5 * range ? settings['speed.repulsion'] * exp((contact - distance) / range) : 0
    left -= WEIGHTS[rank] * repulsion * sine(toward)

    const pace = dot(other.velocity, self.course)
    const isSlower = pace < 0.999 * self.freeSpeed && (pace > 0.9 * other.freeSpeed || other.isSteered)
    if (isInTheWay(seen, course) && isSlower) left -= 0.3 * Math.sign(sine(toward))
  }

  let steepness = 0
  for (const { away, distance } of sides) {
    const repulsion = settings['speed.wallRepulsion'] * exp((self.radius - distance) / settings['speed.wallRange'])
    left += repulsion * sine(away)
    steepness += (repulsion * sine(away) * sine(away)) / settings['speed.wallRange']
  }
  const direction = turned(course, clamp(left / (1 + steepness * self.freeSpeed * settings.dt), -2, 2))

  const gaps = people
    .filter((seen) => isInTheWay(seen, direction))
    .map(({ toward, distance, contact }) => {
      const offset = (dot(leftOf(direction), toward) * distance) / contact
      return (distance - contact) / (1 - offset * offset)
    })
  return times(clamp(Math.min(...gaps) / settings['speed.timeGap'], 0, self.freeSpeed), direction)
}

function isInTheWay({ toward, distance, contact, rank }: Sighting, direction: Point): boolean {
  return (
    rank === 'goes first' && dot(direction, toward) > 0 && Math.abs(dot(leftOf(direction), toward)) * distance < contact
  )
}
