import { expect, test } from 'vitest'
import { box } from '../geometry/rectangle'
import { MODEL_NAMES } from '../scenario/settings'
import { run, scene } from '../simulation/testing'
import { Timeline } from '../simulation/timeline'
import { FIXED_BYTES, LINE_SHIFT, NONE, SIGHT } from './layout'
import { World } from './world'

const lattice = (count, across, pitch) =>
  Array.from({ length: count }, (_, i) => [(i % across) * pitch, Math.floor(i / across) * pitch])

test.each(MODEL_NAMES)('%s: a crowd of 50,000 fits in the memory that is reserved', (model) => {
  const world = new World(scene({ people: lattice(50_001, 100, 0.9), settings: { model } }), [])
  world.advance()
  expect(world.crowd.vx.every((speed) => speed > 0)).toBe(true)
})

test('lists that overflow their pool give the same run as lists that fit', () => {
  // The pool grows with the crowd, so people who never come make room.
  const packed = lattice(1600, 40, 0.15)
  const latecomers = Array.from({ length: 20_000 }, () => [-50, 0, 1000])
  const settings = { 'crowd.radius': 0.07, 'speed.timeGap': 1.5 }
  const [tight, roomy] = [packed, [...packed, ...latecomers]].map((people) => run({ people, settings }).until(0.1))
  expect([...tight.crowd.x]).toEqual([...roomy.crowd.x.subarray(0, packed.length)])
  expect(tight.x(1600)).toBeGreaterThan(39 * 0.15)
})

test.each(MODEL_NAMES)('%s: more people on one spot than a list holds stay finite, and get away', (model) => {
  const { crowd } = run({ people: Array.from({ length: 1500 }, () => [0, 0]), settings: { model } }).until(0.3)
  expect([...crowd.x, ...crowd.y].every(Number.isFinite)).toBe(true)
  expect(Math.max(...crowd.x)).toBeGreaterThan(0.02)
})

test('a wall of more pieces than a list holds still stops someone', () => {
  const wall = Array.from({ length: 2001 }, (_, k) => [1 + (k % 2) / 1e5, k / 2000 - 0.5])
  const pushed = 'Types: a . Selector: Type: a Select: Everyone . Action (a): Response: set velocity to {2, 0} .'
  expect(
    run({ plan: { walls: [wall] }, scripts: [pushed] })
      .until(1)
      .x(),
  ).toBeCloseTo(1 - 0.18, 4)
})

test('a crowd moves the same a few kilometres away, where the ticks wrap round', () => {
  const [here, there] = [0, 4096].map((origin) => {
    const plan = {
      walls: [
        [
          [origin - 900, -0.3],
          [origin + 900, -0.3],
        ],
      ],
      exits: [{ name: 'out', polygon: box(origin + 9, 0, origin + 10, 1) }],
    }
    return run({ people: lattice(30, 6, 0.47).map(([x, y]) => [origin - 1 + x, y]), plan }).until(0.5)
  })
  for (const id of here.ids) expect(there.x(id) - 4096).toBeCloseTo(here.x(id), 3)
})

test('going back past the making of new lists gives the same run again', () => {
  const plan = {
    walls: [
      [
        [8, -1],
        [8, 1],
      ],
      [
        [8, 2],
        [8, 9],
      ],
    ],
  }
  const timeline = new Timeline(run({ people: lattice(100, 10, 0.6), plan }).simulation)
  const fingerprintAt = (step) => {
    timeline.goTo(step)
    return String(timeline.simulation.world.fingerprint)
  }
  const first = [333, 777].map(fingerprintAt)
  timeline.goTo(1000)
  expect([333, 777].map(fingerprintAt)).toEqual(first)
})

test.each([23, 1000])(
  'people who dart about and turn every %d steps have all whom they see in their lists',
  (period) => {
    const missed = []
    let seen = 0
    const start = ({ crowd, kernel }) => ({
      sense() {},
      behave() {
        const { x, y, courseX, courseY, wantedVx, wantedVy, size } = crowd
        const words = new Int32Array(kernel.buffer)
        for (let i = 0; i < size; i++) {
          const sight = (FIXED_BYTES + (i << LINE_SHIFT) + SIGHT) / 4
          const list = [...words.subarray(words[sight + 2] / 4, words[sight + 3] / 4)].map(
            (who) => (who - FIXED_BYTES) >> LINE_SHIFT,
          )
          // At 1 m/s they see from 0.8 m behind to 1.2 m ahead. Those who wait may have no list.
          for (let j = 0; j < size && list.length > 0; j++) {
            if (j === i || Math.hypot(x[j] - x[i] - 0.2 * courseX[i], y[j] - y[i] - 0.2 * courseY[i]) >= 1) continue
            seen++
            if (!list.includes(j)) missed.push([world.step, i, j])
          }
          const angle = 2.4 * (i + Math.floor((world.step + 7 * i) / period))
          wantedVx[i] = 0.9 * Math.cos(angle)
          wantedVy[i] = 0.9 * Math.sin(angle)
          if ((world.step + i) % 40 === 0) crowd.send(i, NONE, NONE, 50 * Math.sin(angle), 50 * Math.cos(angle))
        }
      },
    })
    const world = new World(scene({ people: lattice(100, 10, 0.7) }), [{ declare() {}, start }])
    while (world.step < 200) world.advance()
    expect(seen).toBeGreaterThan(30_000)
    expect(missed).toEqual([])
  },
)
