// What several sensors want to know about the crowd, worked out once a tick, and only once one of them has asked for it.
import { Crossings } from '../../../engine/crossings'
import { Presence } from '../../../engine/crowd'
import type { Location } from '../../../engine/location'
import { setsWithState } from '../../../engine/states'
import type { World } from '../../../engine/world'

/** A test of someone who is inside. */
export type PersonTest = (pedestrian: number) => boolean

/** Who is in a location, and who came or went in this tick. Jostling at its border counts as it does for behaviors. */
export interface Attendance {
  readonly within: Uint8Array
  readonly entered: number[]
  readonly left: number[]
}

export class Lookout {
  readonly world: World
  /** Those who got out or were removed in this tick. */
  readonly departed: number[] = []
  private readonly lastPresence: Uint8Array
  private readonly updates: (() => void)[] = []
  private readonly attendances = new Map<Location, Attendance>()
  private speeds: Float64Array | undefined
  private seconds = 0
  private lastTime = 0

  constructor(world: World) {
    this.world = world
    this.lastPresence = new Uint8Array(world.crowd.size)
  }

  update(): void {
    const { departed, lastPresence, world } = this
    const { presence, size } = world.crowd
    departed.length = 0
    for (let i = 0; i < size; i++) {
      if (presence[i] === lastPresence[i]) continue
      if (presence[i] === Presence.gone || presence[i] === Presence.removed) departed.push(i)
    }
    this.seconds = world.time - this.lastTime
    for (const update of this.updates) update()
    this.lastTime = world.time
    lastPresence.set(presence)
  }

  /** How far everyone inside got in the last tick, in m/s. NaN for those who have only just come. */
  pace(): Float64Array {
    if (this.speeds) return this.speeds
    const { crowd } = this.world
    const [speeds, lastX, lastY] = [0, 1, 2].map(() => new Float64Array(crowd.size).fill(Number.NaN))
    this.speeds = speeds
    this.updates.push(() => {
      const { x, y, inside, insideCount } = crowd
      for (let k = 0; k < insideCount; k++) {
        const i = inside[k]
        const dx = x[i] - lastX[i]
        const dy = y[i] - lastY[i]
        speeds[i] = Math.sqrt(dx * dx + dy * dy) / this.seconds
        lastX[i] = x[i]
        lastY[i] = y[i]
      }
    })
    return speeds
  }

  attendance(location: Location): Attendance {
    const known = this.attendances.get(location)
    if (known) return known
    const { crowd } = this.world
    // Not the world's own, which would go back in time with it.
    const crossings = new Crossings(this.world, location)
    const attendance: Attendance = { within: new Uint8Array(crowd.size), entered: [], left: [] }
    const { within, entered, left } = attendance
    this.attendances.set(location, attendance)
    this.updates.push(() => {
      const { x, y, inside, insideCount } = crowd
      entered.length = 0
      left.length = 0
      crossings.update()
      for (let k = 0; k < insideCount; k++) {
        const i = inside[k]
        if (this.lastPresence[i] !== Presence.inside) within[i] = location.contains(x[i], y[i]) ? 1 : 0
        else if (crossings.enters(i)) entered.push(i)
        else if (crossings.leaves(i)) left.push(i)
      }
      for (const i of this.departed) if (within[i]) left.push(i)
      for (const i of entered) within[i] = 1
      for (const i of left) within[i] = 0
    })
    return attendance
  }

  isInside(location: Location): PersonTest {
    const { within } = this.attendance(location)
    return (i) => within[i] === 1
  }

  hasState(name: string): PersonTest {
    const tests = setsWithState(this.world.stateSets, name).map(
      ([{ current }, index]): PersonTest =>
        (i) =>
          current[i] === index,
    )
    return tests.length === 1 ? tests[0] : (i) => tests.some((test) => test(i))
  }
}
