import { expect, test } from 'vitest'
import { box } from '../geometry/rectangle'
import { run } from '../simulation/testing'
import { PeopleAround } from './people-around'

test('those around and ahead are just those whom trying everyone finds, as a crowd gathers from all sides and leaves', () => {
  const people = Array.from({ length: 144 }, (_, k) => [1.1 * (k % 12) - 6, 1.3 * Math.floor(k / 12) - 7])
  const crowded = run({ people, plan: { exits: [{ name: 'middle', polygon: box(-0.5, -0.5, 0.5, 0.5) }] } })
  const { x, y, headingX, headingY, inside } = crowded.crowd
  const around = new PeopleAround(crowded.world)
  for (const [time, within] of [
    [0, 0.9],
    [1.07, 3],
    [3.33, 2],
    [4, 50],
  ]) {
    const present = [...inside.subarray(0, crowded.until(time).crowd.insideCount)].sort()
    const isAhead = (i, j) => (x[j] - x[i]) * headingX[i] + (y[j] - y[i]) * headingY[i] > 0
    const near = present.map((i) => present.filter((j) => j !== i && Math.hypot(x[j] - x[i], y[j] - y[i]) <= within))
    const listed = (count) => [...around.people.slice(0, count)].sort()
    expect(present.map((i) => listed(around.all(i, within)))).toEqual(near)
    expect(present.map((i) => listed(around.ahead(i, within)))).toEqual(
      present.map((i, k) => near[k].filter((j) => isAhead(i, j))),
    )
  }
  expect(crowded.crowd.goneCount).toBeGreaterThan(0)
})
