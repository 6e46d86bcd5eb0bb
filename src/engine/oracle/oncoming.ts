// People keep right of those who come the other way.
import type { Point } from '../../geometry/vector'
import { dot, leftOf, turned } from './vectors'
import type { View } from './view'

/** The course that the models are given. `reach` is the gap between bodies from which others are heeded. */
export function keptRight({ self, people }: View, reach: number): Point {
  const meetsStrangers = people.some(
    ({ other, rank }) =>
      rank !== 'has stopped' &&
      (self.exit === undefined || other.exit !== self.exit) &&
      dot(self.course, other.course) < -0.5,
  )
  const urgencies = people.map(({ other, toward, distance, contact, rank }) => {
    const isOncoming = rank !== 'has stopped' && dot(self.course, other.course) < -0.5 && dot(self.course, toward) > 0
    const left = (dot(leftOf(self.course), toward) * distance) / contact
    if (!isOncoming || left < -1 || left > 1.5) return 0
    return Math.min(1, 1.5 - left) * Math.min(1, 1 - (distance - contact) / reach)
  })
  return meetsStrangers ? turned(self.course, -Math.max(0, ...urgencies)) : self.course
}
