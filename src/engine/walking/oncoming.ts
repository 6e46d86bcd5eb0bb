// How people avoid those who come the other way. All prefer the right, so that two streams form lanes.
import type { Spot } from '../../geometry/polygon'
import type { Crowd } from '../crowd'
import type { World } from '../world'
import { turn } from './turn'
import { contacts, distances, HEAD_ON, others, Rank, ranks, towardX, towardY, view } from './view'

/** Someone oncoming is heeded from this far to the right to this far to the left, as fractions of contact. */
const RIGHTMOST = 1
const LEFTMOST = 1.5
/** Within this gap, in metres, people also step aside, at up to this fraction of their free speed. */
const CLOSE = 0.3
const SIDESTEP = 0.4

/** Turns the course to the right, by up to 45°. */
export function keepRight({ crowd, model }: World, i: number, course: Spot): void {
  turn(course, -urgency(crowd, i, model.reach[i]))
}

/** Makes sure of a step to the right at close quarters, even if the model has someone stand and wait. */
export function stepAside({ crowd }: World, i: number, velocity: Spot): void {
  const { courseX, courseY, freeSpeed } = crowd
  const wanted = SIDESTEP * freeSpeed[i] * urgency(crowd, i, CLOSE)
  const lacking = wanted - (velocity.x * courseY[i] - velocity.y * courseX[i])
  if (wanted === 0 || lacking <= 0) return
  velocity.x += lacking * courseY[i]
  velocity.y -= lacking * courseX[i]
}

/** From 0, if nobody within a gap comes toward someone, to 1, if they are about to touch. */
function urgency({ courseX, courseY }: Crowd, i: number, gap: number): number {
  const ex = courseX[i]
  const ey = courseY[i]
  let most = 0
  for (let n = 0; n < view.count; n++) {
    const isOncoming = ranks[n] !== Rank.stopped && ex * courseX[others[n]] + ey * courseY[others[n]] < HEAD_ON
    if (!isOncoming || ex * towardX[n] + ey * towardY[n] <= 0) continue
    const left = ((ex * towardY[n] - ey * towardX[n]) * distances[n]) / contacts[n]
    if (left > LEFTMOST || left < -RIGHTMOST) continue
    most = Math.max(most, Math.min(1, LEFTMOST - left) * Math.min(1, 1 - (distances[n] - contacts[n]) / gap))
  }
  return most
}
