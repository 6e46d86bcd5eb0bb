import { distanceToOutline, edgesOf } from '../geometry/polygon'
import { between, centreOf, isNearBounds, Scratch } from '../geometry/vector'
import { WallIndex } from '../geometry/wall-index'
import type { Location, Shape } from './location'
import { Atlas } from './routing/atlas'
import { CornerGraph } from './routing/graph'
import { ScriptError } from './script'
import type { World } from './world'

/** A set of barriers is the bits of one number. */
const MOST_BARRIERS = 30
/** The routes round this many different sets of barriers are kept. */
const MOST_ATLASES = 32

const nearest = new Scratch()

/**
 * Locations that are closed to everyone, or that some people avoid. Routes go round a barrier and nobody steps into it.
 * It does not count for those who are in it already, who walk on until they are out.
 */
export class Barriers {
  private readonly world: World
  private readonly locations: Location[] = []
  private readonly atlases = new Map<number, Atlas>()
  private closed = 0
  /** For each pedestrian: what scripts asked them to avoid in the last step, what they should keep out of, and what they do. */
  private asked = new Int32Array()
  private wanted = new Int32Array()
  private kept = new Int32Array()
  private fromX = new Float64Array()
  private fromY = new Float64Array()

  constructor(world: World) {
    this.world = world
  }

  get bindAnyone(): boolean {
    return this.locations.length > 0
  }

  get closedLocations(): Location[] {
    return this.within(this.closed)
  }

  /** Makes a location one that can be closed or avoided, and gives its number as a barrier. */
  enrol(location: Location): number {
    const { size } = this.world.crowd
    if (!this.bindAnyone) {
      this.asked = new Int32Array(size)
      this.wanted = new Int32Array(size)
      this.kept = new Int32Array(size)
      this.fromX = new Float64Array(size)
      this.fromY = new Float64Array(size)
    }
    if (!this.locations.includes(location)) this.locations.push(location)
    if (this.locations.length > MOST_BARRIERS) {
      throw new ScriptError({
        message: `At most 30 locations can be closed or avoided, and @${location.name} is one more. Use fewer.`,
      })
    }
    return this.locations.indexOf(location)
  }

  setClosed(barrier: number, isClosed: boolean): void {
    this.closed = isClosed ? this.closed | (1 << barrier) : this.closed & ~(1 << barrier)
  }

  /** Holds for the next step only. */
  avoid(pedestrian: number, barrier: number): void {
    this.asked[pedestrian] |= 1 << barrier
  }

  /** The routes that someone goes by. */
  atlasOf(pedestrian: number): Atlas {
    const set = this.bindAnyone ? this.kept[pedestrian] : 0
    if (set === 0) return this.world.atlas
    const atlas = this.atlases.get(set) ?? this.atlasRound(this.within(set))
    if (!this.atlases.has(set) && this.atlases.size === MOST_ATLASES) this.atlases.clear()
    this.atlases.set(set, atlas)
    return atlas
  }

  /** Gives a new route to everyone whose barriers have changed. Someone with no way round what they avoid goes through it. */
  reroute(): void {
    if (!this.bindAnyone) return
    const { asked, wanted, kept, closed } = this
    const { remaining, inside, insideCount } = this.world.crowd
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      const set = (closed | asked[i]) & ~this.setAround(closed | asked[i], i)
      asked[i] = 0
      if (set !== wanted[i]) {
        wanted[i] = set
        this.keepOutOf(i, set)
      }
      if (remaining[i] === Infinity && kept[i] & ~closed) this.keepOutOf(i, kept[i] & closed)
    }
  }

  /** Before the move: turns velocities along the barriers that people are up against. */
  deflect(): void {
    if (!this.bindAnyone) return
    const { x, y, wantedVx, wantedVy, inside, insideCount } = this.world.crowd
    const { clearance } = this.world.atlas.graph
    this.fromX.set(x)
    this.fromY.set(y)
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      for (let barrier = 0; this.kept[i] >> barrier; barrier++) {
        if (!(this.kept[i] & (1 << barrier))) continue
        for (const { polygon, bounds } of this.locations[barrier].shapes) {
          if (
            !isNearBounds(bounds, x[i], y[i], clearance) ||
            distanceToOutline(polygon, x[i], y[i], nearest) > clearance
          )
            continue
          const dx = nearest.x - x[i]
          const dy = nearest.y - y[i]
          const into = (wantedVx[i] * dx + wantedVy[i] * dy) / (dx * dx + dy * dy)
          if (!(into > 0)) continue
          wantedVx[i] -= into * dx
          wantedVy[i] -= into * dy
        }
      }
    }
  }

  /** After the move: takes back any step that went into or over a barrier all the same. */
  enforce(): void {
    if (!this.bindAnyone) return
    const { fromX, fromY, kept } = this
    const { x, y, vx, vy, inside, insideCount } = this.world.crowd
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      if (kept[i] === 0 || this.atlasOf(i).graph.walls.isClear(fromX[i], fromY[i], x[i], y[i], 0)) continue
      this.world.nearWalls.put(i, fromX[i], fromY[i])
      vx[i] = 0
      vy[i] = 0
    }
  }

  private keepOutOf(i: number, set: number): void {
    this.kept[i] = set
    this.world.wayfinding.plan(i)
  }

  private within(set: number): Location[] {
    return this.locations.filter((_, barrier) => set & (1 << barrier))
  }

  /** Those of a set of barriers that someone is in. */
  private setAround(set: number, i: number): number {
    const { x, y } = this.world.crowd
    let around = 0
    for (let barrier = 0; set >> barrier; barrier++) {
      if (set & (1 << barrier) && this.locations[barrier].has(x, y, i)) around |= 1 << barrier
    }
    return around
  }

  private atlasRound(barriers: readonly Location[]): Atlas {
    const { walls, exits, atlas, usualRadius } = this.world
    const shapes = barriers.flatMap((barrier) => barrier.shapes)
    const isCovered = (shape: Shape): boolean =>
      shapes.includes(shape) ||
      barriers.some((barrier) =>
        shape.polygon.every((point) => barrier.contains(...between(point, centreOf(shape.bounds), 0.01))),
      )
    const index = new WallIndex([...walls.segments(), ...shapes.flatMap(({ polygon }) => edgesOf(polygon))])
    return new Atlas(new CornerGraph(index, atlas.graph.clearance), exits, usualRadius, exits.filter(isCovered))
  }
}
