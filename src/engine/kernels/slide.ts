// A move that may meet walls, in double precision. The walls are in `answers`, four numbers to each: x and y of both ends.
import { crosses, nearestFraction, timeOfImpact } from '../../geometry/segment'
import { NONE } from '../layout'
import { answers, clearanceOf, x, y } from './run'

/** Moves someone, and has each wall that they meet turn the rest of the move along itself, up to so many times. */
export function slide(i: i32, moveX: f64, moveY: f64, wallCount: i32, slides: i32): void {
  const fromX = x[i]
  const fromY = y[i]
  const clearance = clearanceOf(i)
  const end = wallCount << 2
  let dx = moveX
  let dy = moveY
  for (let turn = 0; turn < slides; turn++) {
    let time: f64 = 1
    let hit = NONE
    for (let w = 0; w < end; w += 4) {
      const impact = timeOfImpact(
        x[i],
        y[i],
        dx,
        dy,
        clearance,
        answers[w],
        answers[w + 1],
        answers[w + 2],
        answers[w + 3],
      )
      if (impact < time) {
        time = impact
        hit = w
      }
    }
    const nextX = x[i] + dx * time
    const nextY = y[i] + dy * time
    // A long stride could slide right round the end of a wall. The step as a straight line must not cross it either.
    for (let w = 0; w < end && time > 0; w += 4) {
      if (crosses(fromX, fromY, nextX, nextY, answers[w], answers[w + 1], answers[w + 2], answers[w + 3])) return
    }
    x[i] = nextX
    y[i] = nextY
    if (hit === NONE) return

    const t = nearestFraction(nextX, nextY, answers[hit], answers[hit + 1], answers[hit + 2], answers[hit + 3])
    const awayX = nextX - answers[hit] - (answers[hit + 2] - answers[hit]) * t
    const awayY = nextY - answers[hit + 1] - (answers[hit + 3] - answers[hit + 1]) * t
    const into = (dx * awayX + dy * awayY) / (awayX * awayX + awayY * awayY)
    if (!isFinite(into)) return
    dx = (dx - into * awayX) * (1 - time)
    dy = (dy - into * awayY) * (1 - time)
  }
}
