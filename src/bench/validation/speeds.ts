// Speed against density, in a corridor and in single file.
import { box } from '../../geometry/rectangle'
import type { Point } from '../../geometry/vector'
import type { Settings } from '../../scenario/settings'
import { line, mean, runOut, scenarioOf } from './trial'

/** Persons/m² and m/s, measured at Forschungszentrum Jülich in a corridor 1.8 m wide. */
export const JULICH_CORRIDOR = line(
  0.5,
  1.34,
  0.67,
  1.34,
  1.14,
  1.2,
  1.56,
  0.99,
  1.68,
  0.96,
  2.06,
  0.66,
  2.46,
  0.43,
  3.06,
  0.34,
)

/** Weidmann's speed at a density. */
export function weidmann(density: number): number {
  return 1.34 * (1 - Math.exp(-1.913 * (1 / density - 1 / 5.4)))
}

/**
 * The mean speed along a corridor 1.8 m wide that starts evenly filled. It is taken once the crowd has settled, from
 * those in the middle of it, whom the thinning at its two ends has not yet reached.
 */
export function corridorSpeed(settings: Settings, density: number, settling = 20): number {
  const [width, until] = [1.8, settling + 10]
  const size = 3 * until
  const scene = {
    walls: [line(2 * size, 0, 0, 0, 0, width, 2 * size, width)],
    exits: [{ name: 'end', polygon: box(2 * size - 1, 0, 2 * size, width) }],
    spawns: [{ polygon: box(0, 0, size, width), count: Math.round(density * size * width) }],
  }
  let sum = 0
  let count = 0
  runOut(scenarioOf(scene, { ...settings, until }), ({ crowd, step, dt }, i) => {
    if (step * dt < settling || crowd.startX[i] < 0.15 * size || crowd.startX[i] > 0.5 * size) return
    sum += crowd.vx[i]
    count++
  })
  return sum / count
}

export function rootMeanSquare(errors: readonly number[]): number {
  return Math.sqrt(mean(errors.map((error) => error * error)))
}

/** The length of the ring's middle line, in metres. */
export const RING = 30

/** The mean speed of people who walk round a ring 0.5 m wide. A behavior keeps their goal ahead of them. */
export function ringSpeed(settings: Settings, people: number): number {
  const radius = RING / (2 * Math.PI)
  const at = (turns: number, out = 0): Point => [
    (radius + out) * Math.cos(2 * Math.PI * turns),
    (radius + out) * Math.sin(2 * Math.PI * turns),
  ]
  const circle = (out: number): Point[] => Array.from({ length: 49 }, (_, k) => at((k % 48) / 48, out))
  const written = (point: Point): string => `{${point.map((value) => value.toFixed(4))}}`
  const quarters = [0, 1, 2, 3].map(
    (k) => `Location: Name: q${k} Center: ${written(at((k + 0.5) / 4, 5 * Math.SQRT2 - radius))} Lengths: {10, 10} .
      Action (walker): Condition: in @q${k} Response: set goal to ${written(at((k + 1.5) / 4))} .`,
  )
  const scene = {
    walls: [circle(-0.25), circle(0.25)],
    pedestrians: Array.from({ length: people }, (_, k) => at((k + 0.3) / people)).map(([x, y]) => ({ x, y })),
    behavior: `Types: walker . Selector: Type: walker Select: Everyone . ${quarters.join('\n')}`,
  }
  let sum = 0
  let count = 0
  runOut(scenarioOf(scene, { ...settings, until: 90 }), ({ crowd: { x, y, vx, vy }, step, dt }, i) => {
    if (step * dt < 30) return
    sum += (radius * (x[i] * vy[i] - y[i] * vx[i])) / (x[i] * x[i] + y[i] * y[i])
    count++
  })
  return sum / count
}
