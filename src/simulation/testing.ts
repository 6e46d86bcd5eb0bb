// Small scenes for tests. Everyone walks at exactly 1 m/s, so that distances can be worked out by hand.
import { statesOf, typesOf } from '../engine/group'
import { box } from '../geometry/rectangle'
import { BLANK_PLAN, BLANK_SCENARIO } from '../scenario/scenario'
import { DEFAULT_SETTINGS } from '../scenario/settings'
import { Simulation } from './simulation'

const PINNED = { dt: 0.01, 'crowd.speed': 1, 'crowd.speedSpread': 0, 'crowd.radius': 0.2 }

/** `people` are [x, y] or [x, y, start]. Unless the plan says otherwise, the exit is a line 100 m to the east. */
export function scene({ people = [[0, 0]], scripts = [], plan = {}, settings = {} } = {}) {
  return {
    ...BLANK_SCENARIO,
    settings: { ...DEFAULT_SETTINGS, ...PINNED, ...settings },
    plan: { ...BLANK_PLAN, exits: [{ name: 'east', polygon: box(100, -600, 101, 600) }], ...plan },
    pedestrians: people.map(([x, y, start]) => (start ? { x, y, start } : { x, y })),
    scripts: scripts.map((text, index) => ({ name: index === 0 ? 'Example.bhvr' : `file${index}.bhvr`, text })),
  }
}

/** People side by side, too far apart to meet. */
export function abreast(count) {
  return Array.from({ length: count }, (_, i) => [0, 3 * i])
}

/** A straight corridor along the x axis, up to the usual exit. */
export function aisle(width) {
  return {
    walls: [-width / 2, width / 2].map((y) => [
      [-9, y],
      [101, y],
    ]),
  }
}

/** A behavior that always gives a response to those who start near x = 3. */
export function leading(response) {
  return `Types: a . ${location('l', [3, 0], [1, 9]).trim()} Selector: Type: a Select: in @l . Action (a): Response: ${response} .`
}

export function area(name, ...corners) {
  return { name, polygons: [box(...corners)] }
}

export function location(name, [x, y], [width, height], rotation = 0) {
  return `Location: Name: ${name} Dimensions: Center: {${x}, ${y}} Lengths: {${width}, ${height}} Rotation: ${rotation} .\n`
}

/** Pedestrians are numbered from 1, as users see them. */
export class TestRun {
  constructor(scenario) {
    this.simulation = new Simulation(scenario)
    this.world = this.simulation.world
    this.crowd = this.world.crowd
    this.ids = this.world.everyone.members.map((i) => i + 1)
  }

  /** Runs on to a time, calling `watch` after every step. */
  until(seconds, watch) {
    while (this.world.time < seconds - 1e-9 && !this.simulation.finished) {
      this.simulation.advance(1)
      watch?.(this)
    }
    return this
  }

  x(id = 1) {
    return this.crowd.x[id - 1]
  }

  y(id = 1) {
    return this.crowd.y[id - 1]
  }

  speed(id = 1) {
    return Math.hypot(this.crowd.vx[id - 1], this.crowd.vy[id - 1])
  }

  distanceTo([x, y], id = 1) {
    return Math.hypot(this.x(id) - x, this.y(id) - y)
  }

  types(id) {
    return typesOf(this.world.types, id - 1).join(' ')
  }

  state(id = 1) {
    return statesOf(this.world.stateSets, id - 1).join(' ')
  }

  /** Runs on to a time, and gives each spell in which someone stood still as [start, length]. */
  stops(seconds, id = 1) {
    const spells = []
    let wasStill = false
    this.until(seconds, () => {
      const still = this.speed(id) < 1e-9
      if (still && !wasStill) spells.push([this.world.step - 1, 0])
      if (still) spells.at(-1)[1]++
      wasStill = still
    })
    return spells.map((spell) => spell.map((steps) => this.world.timeOf(steps)))
  }

  get fingerprint() {
    return this.simulation.summary().fingerprint
  }

  get warnings() {
    return this.simulation.summary().warnings
  }
}

export function run(options) {
  return new TestRun(scene(options))
}

/** Declarations after an opening in which everyone is a `walker`. */
export function walkers(declarations, options = {}) {
  return run({ ...options, scripts: [`Types: walker .\nSelector: Type: walker Select: Everyone .\n${declarations}`] })
}

/** Whether the step from p to q passes through the wall ab. Written apart from the engine's own geometry. */
export function passesThrough([px, py], [qx, qy], [[ax, ay], [bx, by]]) {
  const determinant = (qx - px) * (by - ay) - (qy - py) * (bx - ax)
  if (determinant === 0) return false
  const alongStep = ((ax - px) * (by - ay) - (ay - py) * (bx - ax)) / determinant
  const alongWall = ((ax - px) * (qy - py) - (ay - py) * (qx - px)) / determinant
  return alongStep >= 0 && alongStep <= 1 && alongWall >= 0 && alongWall <= 1
}

/** Runs on to a time and counts the steps, of anyone, that pass through one of the walls. */
export function wallCrossings(testRun, walls, seconds, watch) {
  const { x, y, size, startStep } = testRun.crowd
  const [lastX, lastY] = [x.slice(), y.slice()]
  const boxes = walls.map(([a, b]) => [Math.min(a[0], b[0]), Math.max(a[0], b[0])])
  let crossings = 0
  testRun.until(seconds, () => {
    for (let i = 0; i < size; i++) {
      // Someone from a source may be given another place as they enter, which is no step.
      if ((x[i] === lastX[i] && y[i] === lastY[i]) || startStep[i] === testRun.world.step) continue
      const [left, right] = x[i] < lastX[i] ? [x[i], lastX[i]] : [lastX[i], x[i]]
      for (let w = 0; w < walls.length; w++) {
        if (boxes[w][0] <= right && boxes[w][1] >= left && passesThrough([lastX[i], lastY[i]], [x[i], y[i]], walls[w]))
          crossings++
      }
    }
    lastX.set(x)
    lastY.set(y)
    watch?.(testRun)
  })
  return crossings
}

/** The least distance between two centres, as a fraction of the sum of their radii. */
export function leastSeparation({ x, y, radius, inside, insideCount }) {
  let least = Infinity
  for (let k = 0; k < insideCount; k++) {
    for (let m = 0; m < k; m++) {
      const i = inside[k]
      const j = inside[m]
      least = Math.min(least, Math.sqrt((x[i] - x[j]) ** 2 + (y[i] - y[j]) ** 2) / (radius[i] + radius[j]))
    }
  }
  return least
}
