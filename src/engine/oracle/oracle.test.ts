import fc from 'fast-check'
import { expect, test } from 'vitest'
import { box } from '../../geometry/rectangle'
import { BLANK_PLAN, BLANK_SCENARIO } from '../../scenario/scenario'
import { DEFAULT_SETTINGS, withModel } from '../../scenario/settings'
import { Drive } from '../crowd'
import { FIXED_BYTES, TRAITS } from '../layout'
import { World } from '../world'
import { calmly } from './calm'
import { keptRight } from './oncoming'
import { byForces } from './social-force'
import { bySpeed } from './speed'
import { dot, minus, size } from './vectors'
import { viewOf } from './view'

const ORACLES = { speed: bySpeed, calm: calmly, 'social-force': byForces }

/** The gaps across which each model is felt ahead and behind, with the default settings. */
const REACH = {
  speed: ({ freeSpeed }) => [Math.max(0.8, 0.73 * freeSpeed), 0.4],
  calm: ({ radius }) => [Math.max(0.8, 1 - radius), 0],
  'social-force': ({ freeSpeed }) => [Math.max(0.8, 0.6 * freeSpeed), 0.56],
}

/** Two slanting lanes with an exit at both ends, so that nobody has a corner to round. */
function lanes(model, seed, count, origin) {
  const at = ([x, y]) => [origin + 0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y - origin]
  const area = (...corners) => box(...corners).map(at)
  const spawns = ['west', 'east', 'east'].flatMap((exit) => [
    { polygon: area(-5, 0, 5, 2.5), count, exit },
    { polygon: area(-5, 2.5, 5, 3.2), count: 2, exit },
  ])
  return {
    ...BLANK_SCENARIO,
    settings: {
      ...withModel(DEFAULT_SETTINGS, model),
      seed,
      'crowd.radiusSpread': 0.02,
      'calm.reactionTimeSpread': 0,
      'calm.massSpread': 0,
      'calm.shoulderSpread': 0,
    },
    plan: {
      ...BLANK_PLAN,
      walls: [0, 2.5, 3.2].map((y) => [at([-30, y]), at([0.3, y]), at([30, y])]),
      exits: [
        { name: 'west', polygon: area(-21, 0, -20, 3.2) },
        { name: 'east', polygon: area(20, 0, 21, 3.2) },
      ],
      spawns,
    },
  }
}

function personIn(crowd, i) {
  return {
    number: i,
    position: [crowd.x[i], crowd.y[i]],
    // As the kernels hold it, to 0.02 mm. Whoever is just grazed can magnify that to 3 mm/s.
    radius: Math.round(crowd.radius[i] * 50_000) / 50_000,
    freeSpeed: crowd.freeSpeed[i],
    velocity: [crowd.vx[i], crowd.vy[i]],
    course: [crowd.courseX[i], crowd.courseY[i]],
    heading: [crowd.headingX[i], crowd.headingY[i]],
    remaining: crowd.remaining[i],
    exit: crowd.exit[i],
    hasStopped: crowd.hasStopped(i),
    isSteered: crowd.drive[i] === Drive.steered,
  }
}

/** For everyone who decides in the last of some steps, how far the kernel's velocity is from the oracle's. */
function errorsAfter(scenario, steps) {
  const { settings } = scenario
  const errors = []
  const start = (world) => {
    const { crowd } = world
    const modelVelocity = (i) => [...new Float32Array(world.kernel.buffer, world.kernel.imports.gaits + 16 * i, 2)]
    const nextLook = (i) => new DataView(world.kernel.buffer, FIXED_BYTES + 64 * i).getInt32(TRAITS + 12, true)
    let before = []
    const compare = () => {
      const everyone = world.everyone.members.map((i) => personIn(crowd, i))
      const widest = Math.max(...crowd.radius)
      for (const self of everyone.filter(({ number }) => before[number])) {
        const [ahead, behind] = REACH[settings.model](self)
        const sight = {
          ahead: self.radius + widest + ahead,
          behind: self.radius + widest + Math.max(behind, 0.2 * self.freeSpeed),
        }
        const view = viewOf(self, everyone, world.walls.segments(), sight)
        const course = keptRight(view, ahead)
        // The kernels let walls hide people only where they are near, and clearly so. `walking.test.ts` has that.
        if (viewOf(self, everyone, [], sight).people.length > view.people.length) continue
        // Detours are no part of a model.
        if (view.people.some(({ rank, toward }) => rank === 'has stopped' && dot(toward, course) > 0)) continue
        const expected = ORACLES[settings.model](view, course, settings, before[self.number])
        errors.push(size(minus(modelVelocity(self.number), expected)))
      }
    }
    return {
      sense() {
        before = world.everyone.members.map((i) => nextLook(i) <= world.step && modelVelocity(i))
      },
      behave() {
        if (world.step === steps) compare()
        for (const [i, factor] of [
          [3, 0],
          [5, 0.5],
          [8, 0.3],
        ]) {
          crowd.wantedVx[i] *= factor
          crowd.wantedVy[i] *= factor
        }
        // Lists are made about where people are expected to be, so some do what nobody expects.
        for (const i of [1, 10, 15]) {
          const way = Math.floor((world.step + i) / 9) % 3 === 0 ? -3 : 2
          crowd.wantedVx[i] = 0.8 * way
          crowd.wantedVy[i] = 0.6 * way
        }
      },
    }
  }
  const world = new World(scenario, [{ declare() {}, start }])
  while (world.step <= steps) world.advance()
  return errors
}

test.each(Object.keys(ORACLES))('the kernel of %s gives the velocities of its plain statement', (model) => {
  // Under 2 s, after which people begin to insist.
  const cases = fc.tuple(fc.nat(1e6), fc.integer({ min: 4, max: 16 }), fc.constantFrom(0, 4096, 5.7e6), fc.nat(95))
  const errors = fc
    .sample(fc.noBias(cases), { seed: 1, numRuns: 75 })
    .flatMap(([seed, count, origin, steps]) => errorsAfter(lanes(model, seed, count, origin), steps))
  expect(errors.length).toBeGreaterThan(1500)
  // In m/s.
  expect(Math.max(...errors)).toBeLessThan(5e-4)
})
