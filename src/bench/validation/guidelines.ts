// The verification cases of the RiMEA guideline, and the counterflow case of the IMO's. Each gives one run's figures.
import { box } from '../../geometry/rectangle'
import { crosses } from '../../geometry/segment'
import { length, type Point } from '../../geometry/vector'
import { solidSegments } from '../../scenario/plan'
import type { Exit, Spawn } from '../../scenario/scenario'
import type { Settings } from '../../scenario/settings'
import { clearingTime, firstTimes, line, runOut, type Scene, scenarioOf } from './trial'

function exit(name: string, ...corners: Parameters<typeof box>): Exit {
  return { name, polygon: box(...corners) }
}

/** A wall along x at some y, with a gap of one width at each of the given places. */
function wallWithDoors(y: number, [from, to]: Point, doors: readonly number[], width: number): Point[][] {
  const ends = [from, ...doors.flatMap((x) => [x, x + width]), to]
  return line(...ends).map(([left, right]) => line(left, y, right, y))
}

/** RiMEA 1: the time that one person at 1.33 m/s takes for 40 m. */
export function corridorTime(settings: Settings): number {
  const scene = {
    walls: [line(45, 0, -1, 0, -1, 2, 45, 2)],
    exits: [exit('end', 44, 0, 45, 2)],
    pedestrians: [{ x: 0, y: 1, speed: 1.33 }],
  }
  return firstTimes(scenarioOf(scene, settings), ({ crowd }, i) => crowd.x[i] >= 40)[0]
}

/** RiMEA 5: how far from their own delay, of 10 to 100 s, the least punctual of ten people sets off. */
export function startError(settings: Settings): number {
  const types = [...'abcdefghij'].map((letter) => `group_${letter}`)
  const waits = types.map(
    (type, k) =>
      `Action (${type}): Condition: 0 seconds after !Start Response: set velocity to {0} Duration: ${10 * (k + 1)} seconds .`,
  )
  const scene = {
    walls: [line(8, 3, 8, 5, 0, 5, 0, 0, 8, 0, 8, 2)],
    exits: [exit('door', 8.5, 2, 9, 3)],
    spawns: types.map((type) => ({ polygon: box(0, 0, 7, 5), count: 1, type })),
    behavior: `Types: person ${types.join(' ')} . Selector: Type: person Select: Everyone . ${waits.join('\n')}`,
  }
  const times = firstTimes(scenarioOf(scene, settings), ({ crowd }, i) => crowd.vx[i] !== 0 || crowd.vy[i] !== 0)
  return Math.max(...times.map((time, k) => Math.abs(time - 10 * (k + 1))))
}

/** RiMEA 6: how many steps cross a wall as 20 people round a corner; Infinity unless all get out. */
export function cornerCrossings(settings: Settings): number {
  const scene = {
    walls: [line(10, 12, 10, 2, 0, 2, 0, 0, 12, 0, 12, 12)],
    exits: [exit('end', 10, 11.5, 12, 12)],
    spawns: [{ polygon: box(0, 0, 6, 2), count: 20 }],
  }
  const scenario = scenarioOf(scene, settings)
  const walls = solidSegments(scenario.plan)
  const last: Point[] = []
  let crossings = 0
  const simulation = runOut(scenario, ({ crowd }, i) => {
    const from: Point = last[i] ?? [crowd.startX[i], crowd.startY[i]]
    last[i] = [crowd.x[i], crowd.y[i]]
    crossings += walls.filter(([a, b]) => crosses(...from, ...last[i], ...a, ...b)).length
  })
  return clearingTime(simulation) < Infinity ? crossings : Infinity
}

/** RiMEA 7: the largest relative difference, among 50 people, between the speed walked and the speed assigned. */
export function speedError(settings: Settings): number {
  const scene = {
    exits: [exit('end', 200, -1, 201, 100)],
    pedestrians: Array.from({ length: 50 }, (_, k) => ({ x: 0, y: 2 * k })),
  }
  const { x, freeSpeed } = runOut(scenarioOf(scene, { ...settings, until: 30 })).world.crowd
  return Math.max(...x.map((walked, i) => Math.abs(walked / 30 / freeSpeed[i] - 1)))
}

/** RiMEA 9: the time that 1,000 people take to leave a hall by two or four doors of 1 m. */
export function hallTime(settings: Settings, doors: 2 | 4): number {
  const places = [7, 22]
  const north = doors === 4 ? places : []
  const scene = {
    walls: [
      ...wallWithDoors(0, [0, 30], places, 1),
      ...wallWithDoors(20, [0, 30], north, 1),
      line(0, 0, 0, 20),
      line(30, 0, 30, 20),
    ],
    exits: [
      ...places.map((x) => exit(`south${x}`, x, -1.5, x + 1, -1)),
      ...north.map((x) => exit(`north${x}`, x, 21, x + 1, 21.5)),
    ],
    spawns: [{ polygon: box(0, 0, 30, 20), count: 1000 }],
  }
  return clearingTime(runOut(scenarioOf(scene, settings)))
}

/** RiMEA 10: how many of 23 people in 12 rooms leave by the exit assigned to their room. */
export function assignedExitsTaken(settings: Settings): number {
  const lefts = { south: [0, 3, 6, 9, 12, 15], north: [0, 3, 6, 10.2, 12.8, 15.4] }
  const rooms = [
    ...lefts.south.map((x, k) => ({ x, width: 3, door: 5, back: 0, k })),
    ...lefts.north.map((x, k) => ({ x, width: k < 3 ? 3 : 2.6, door: 6, back: 11, k })),
  ]
  const spawns = rooms.map(
    ({ x, width, door, back, k }, room): Spawn => ({
      polygon: box(x, Math.min(door, back), x + width, Math.max(door, back)),
      count: room === 8 ? 1 : 2,
      exit: k < 4 ? 'main' : 'secondary',
    }),
  )
  const walls = rooms.map(({ x, width, door, back }) =>
    line(x + 1, door, x, door, x, back, x + width, back, x + width, door, x + 1.9, door),
  )
  const exits = [exit('main', 9, 10.5, 10.2, 11), exit('secondary', 17.7, 5, 18, 6)]
  const { crowd } = runOut(scenarioOf({ walls: [...walls, line(0, 5, 0, 6)], exits, spawns }, settings)).world
  const assigned = spawns.flatMap((spawn) => Array<string | undefined>(spawn.count).fill(spawn.exit))
  return assigned.filter(
    (name, i) =>
      crowd.exitStep[i] > 0 && crowd.y[i] > 10 === (name === 'main') && crowd.x[i] > 17 === (name !== 'main'),
  ).length
}

/** RiMEA 11: how many of 1,000 people leave by the farther of two doors; NaN unless all get out. */
export function fartherExitTaken(settings: Settings): number {
  const doors = [18, 25]
  const scene = {
    walls: [line(0, 20, 0, 0, 30, 0, 30, 20), ...wallWithDoors(20, [0, 30], doors, 1)],
    exits: doors.map((x) => exit(`door${x}`, x, 21, x + 1, 21.5)),
    spawns: [{ polygon: box(0, 0, 16, 20), count: 1000 }],
  }
  const simulation = runOut(scenarioOf(scene, settings))
  return clearingTime(simulation) < Infinity ? simulation.world.crowd.x.filter((x) => x > 22).length : Number.NaN
}

/** RiMEA 12: the highest density, in persons/m², within 2 m before each of two gaps of 1 m that 150 people pass. */
export function peakDensities(settings: Settings): number[] {
  const half = (side: number): Point[] =>
    line(0, 0, 0, 5, 10, 5, 10, 0.5, 15, 0.5, 15, 5, 25, 5, 25, 0.5, 26, 0.5).map(([x, y]) => [x, side * y])
  const scene = {
    walls: [half(1), half(-1)],
    exits: [exit('end', 27, -1, 28, 1)],
    spawns: [{ polygon: box(0, -5, 5, 5), count: 150 }],
  }
  const gaps = [10, 25].map((x) => ({ x, counts: [0] }))
  const simulation = runOut(scenarioOf(scene, settings), ({ crowd, step }, i) => {
    for (const { x, counts } of gaps) {
      counts[step] = (counts[step] ?? 0) + +(crowd.x[i] < x && length(crowd.x[i] - x, crowd.y[i]) < 2)
    }
  })
  const allOut = clearingTime(simulation) < Infinity
  return gaps.map(({ counts }) => (allOut ? counts.reduce((a, b) => Math.max(a, b)) / (2 * Math.PI) : Number.NaN))
}

/** RiMEA 15: the times of 500 people in corridors 20 m wide: as long as a corner's inside, that corner, and its outside. */
export function cornerTimes(settings: Settings): number[] {
  const straight = (size: number): Scene => ({
    walls: [line(0, size, 0, 0, 20, 0, 20, size)],
    exits: [exit('end', 0, size, 20, size + 1)],
  })
  const corner = { walls: [line(40, 44, 0, 44, 0, 0, 20, 0, 20, 24, 40, 24)], exits: [exit('end', 40, 24, 41, 44)] }
  const spawns = [{ polygon: box(0, 0, 20, 8), count: 500 }]
  return [straight(44), corner, straight(44 + 10 * Math.PI)].map((scene) =>
    clearingTime(runOut(scenarioOf({ ...scene, spawns }, settings))),
  )
}

/** IMO 8: when the last of 100 people enters the far room, against so many; Infinity unless all on both sides arrive. */
export function counterflowTime(settings: Settings, against: number): number {
  const half = (side: number): Point[] =>
    line(0, 0, 0, 5, 10, 5, 10, 1, 20, 1, 20, 5, 30, 5, 30, 0).map(([x, y]) => [x, side * y])
  const scene = {
    walls: [half(1), half(-1)],
    exits: [exit('east', 29.5, -5, 30, 5), exit('west', 0, -5, 0.5, 5)],
    spawns: [
      { polygon: box(0.5, -5, 4.5, 5), count: 100, exit: 'east' },
      { polygon: box(25.5, -5, 29.5, 5), count: against, exit: 'west' },
    ],
  }
  const times = firstTimes(scenarioOf(scene, settings), ({ crowd }, i) => (i < 100 ? crowd.x[i] > 20 : crowd.x[i] < 10))
  return times.includes(Infinity) ? Infinity : Math.max(...times.slice(0, 100))
}
