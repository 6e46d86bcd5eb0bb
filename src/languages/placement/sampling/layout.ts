// The objects that have been placed so far, and whether there is room for another.
import { Floor } from '../../../engine/spawning'
import type { Bounds } from '../../../geometry/vector'
import { LIMITS } from '../../../scenario/limits'
import type { Site } from '../../arrangement'
import { Fault } from '../fault'
import { Body } from '../space/body'
import { TOUCH } from '../space/convex'
import { Orientation } from '../space/orientation'
import type { Region } from '../space/region'
import { Vector } from '../space/vector'
import type { Thing } from '../thing'
import { Basis, type Trials } from './trials'

export interface Placed {
  readonly thing: Thing
  readonly basis: Basis
}

/** Something that takes up room. Without a thing, it is one of the scenario's own pedestrians. */
interface Solid {
  readonly thing: Thing | undefined
  readonly basis: Basis
  readonly body: Body
  readonly isPerson: boolean
  readonly isInTheWay: boolean
  readonly allowsCollisions: boolean
}

/** In metres. A body that covers more cells than this is compared with everything instead. */
const CELL = 1
const MOST_CELLS = 64

export class Layout {
  /** In the order in which they were made. */
  readonly objects: Placed[] = []
  readonly occluders: Placed[] = []
  /** The exits and locations. */
  readonly markings: Placed[] = []
  /** Something whose place is not random has found it taken by something whose place is. */
  isUpstaged = false
  /** The solids of this attempt about which nothing is random, and those of them whose room was kept free. */
  private readonly fixed: Solid[] = []
  private readonly reserved: Solid[] = []
  private readonly solids: Solid[] = []
  private readonly large: Solid[] = []
  private readonly cells = new Map<number, Solid[]>()
  private readonly floor: Floor
  private readonly trials: Trials

  constructor({ scenario, walls, usual }: Site, trials: Trials) {
    this.trials = trials
    this.floor = new Floor(walls, scenario.plan.obstacles, usual.radius)
    for (const { x, y, start, radius = usual.radius } of scenario.pedestrians) {
      const body = new Body(new Vector(x, y), Orientation.LEVEL, new Vector(2 * radius, 2 * radius, 2), true)
      const solid = {
        thing: undefined,
        basis: Basis.CERTAIN,
        body,
        isPerson: true,
        isInTheWay: false,
        allowsCollisions: false,
      }
      if (!start) for (const list of this.listsFor(body)) list.push(solid)
    }
  }

  /** Adds an object, and fails the trial if it has no room. */
  add(placed: Placed, workspace: Region | undefined): void {
    const { thing, basis } = placed
    const { body, isInTheWay } = thing
    const { part } = thing.class
    this.checkRoomFor(1)
    const isPerson = part === 'pedestrian'
    const solid = { thing, basis, body, isPerson, isInTheWay, allowsCollisions: thing.get('allowCollisions') === true }
    const takesRoom = isPerson || isInTheWay || !solid.allowsCollisions
    this.checkContainer(placed, workspace)
    if (isPerson && !this.floor.isOpen(body.centre.onPlan, body.half.x - TOUCH)) {
      this.reject(thing, basis, 'it touches a wall or an obstacle of the plan')
    }
    const isFixed = takesRoom && basis.first === Infinity
    const hasRoom = isFixed && this.reserved[this.fixed.length]?.body.centre.minus(body.centre).size === 0
    if (takesRoom && !hasRoom) this.checkOverlaps(solid, thing)

    const lists: Placed[][] = [this.objects]
    if (thing.get('occluding')) lists.push(this.occluders)
    if (part === 'exit' || part === 'location') lists.push(this.markings)
    const rooms = takesRoom && !hasRoom ? this.listsFor(body) : []
    if (isFixed) rooms.push(this.fixed)
    for (const list of lists) list.push(placed)
    for (const list of rooms) list.push(solid)
    this.trials.countThing()
    this.trials.onUndo(() => {
      for (const list of lists) list.pop()
      for (const list of rooms) list.pop()
    })
  }

  checkRoomFor(more: number): void {
    if (this.objects.length + more > LIMITS.pedestrians) {
      throw new Fault('This makes more than 200,000 things, which is the limit. Make fewer.')
    }
  }

  /** Takes everything back, and from now on keeps the room of what is fixed free from the start. */
  restartWithReservations(): void {
    const more = this.fixed.slice(this.reserved.length)
    this.trials.restart()
    this.trials.rewind()
    this.isUpstaged = false
    for (const solid of more) for (const list of [this.reserved, ...this.listsFor(solid.body)]) list.push(solid)
  }

  checkContainer({ thing, basis }: Placed, workspace: Region | undefined): void {
    const own = thing.get('regionContainedIn') as Region | null
    this.trials.spend((own ?? workspace) ? 20 : 0)
    if ((own ?? workspace)?.holds(thing.body) === false) {
      this.reject(thing, basis, `it does not fit inside ${own ? 'its region' : 'the workspace'}`)
    }
  }

  reject({ blueprint }: Thing, basis: Basis, reason: string, other?: Thing): void {
    const at = blueprint.creation ?? { from: 0, to: 0 }
    this.trials.fail({ at, subject: blueprint.class.name, reason, basis, other: other?.blueprint.creation })
  }

  private checkOverlaps(solid: Solid, thing: Thing): void {
    const cells = cellsOf(solid.body.bounds)
    for (const others of cells ? [this.large, ...cells.map((cell) => this.cells.get(cell) ?? [])] : [this.solids]) {
      this.trials.spend(others.length >> 2)
      for (const other of others) {
        if (!meet(solid.body.bounds, other.body.bounds)) continue
        this.trials.spend(solid.body.isUpright && other.body.isUpright ? 2 : 200)
        if (!clash(solid, other)) continue
        const reason = `it overlaps ${other.thing ? `the ${other.thing.class.name}` : 'a pedestrian of the plan'}`
        if (solid.basis.first === Infinity && other.basis.first < Infinity) this.isUpstaged = true
        else this.reject(thing, solid.basis.and(other.basis), reason, other.thing)
      }
    }
  }

  private listsFor({ bounds }: Body): Solid[][] {
    const near = cellsOf(bounds)?.map((cell) => {
      const list = this.cells.get(cell) ?? []
      if (list.length === 0) this.cells.set(cell, list)
      return list
    })
    return [this.solids, ...(near ?? [this.large])]
  }
}

/** People all walk on one floor, so between them and what is in their way, height counts for nothing. */
function clash(one: Solid, other: Solid): boolean {
  if ((one.isPerson && other.isInTheWay) || (one.isInTheWay && other.isPerson))
    return one.body.sharesFloorWith(other.body)
  if (one.allowsCollisions || other.allowsCollisions) return false
  return one.isPerson && other.isPerson ? one.body.sharesFloorWith(other.body) : one.body.overlaps(other.body)
}

export function meet(one: Bounds, other: Bounds): boolean {
  return one.minX <= other.maxX && other.minX <= one.maxX && one.minY <= other.maxY && other.minY <= one.maxY
}

function cellsOf({ minX, minY, maxX, maxY }: Bounds): number[] | undefined {
  const [left, bottom] = [Math.floor(minX / CELL), Math.floor(minY / CELL)]
  const [columns, rows] = [Math.floor(maxX / CELL) - left + 1, Math.floor(maxY / CELL) - bottom + 1]
  if (!(columns * rows <= MOST_CELLS)) return undefined
  const cells: number[] = []
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) cells.push(((left + column) & 0x7fff) | (((bottom + row) & 0x7fff) << 15))
  }
  return cells
}
