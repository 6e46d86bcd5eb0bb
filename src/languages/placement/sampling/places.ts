// The exits and locations of the scenario, and those that the placement has made so far, as values.
import { edgesOf, type Polygon } from '../../../geometry/polygon'
import { boundsOf, centreOf, type Point } from '../../../geometry/vector'
import { nameKey } from '../../../scenario/names'
import { isBlank } from '../../../scenario/plan'
import type { Exit } from '../../../scenario/scenario'
import { closest } from '../../../scenario/suggestion'
import { EXIT, LOCATION, readyMade } from '../classes'
import { Fault } from '../fault'
import { Clipping } from '../space/clipping'
import { hullOf } from '../space/convex'
import { floorOf } from '../space/floor'
import { Orientation } from '../space/orientation'
import { Polygons } from '../space/patch'
import { Vector } from '../space/vector'
import type { Thing } from '../thing'
import type { Scene } from './scene'

/** In metres: how far from an exit the floor is looked for, to tell its inside; and how deep the floor before it is. */
const PROBES = [0.3, 1, 2, 4, 8]
const DOORSTEP = 1

export function unknownPlace(noun: string, name: string, known: readonly string[]): string {
  const meant = closest(name, known)
  return `There is no ${noun} called "${name}". ${meant ? `Did you mean "${meant}"?` : 'Draw it on the plan, or make it above this line.'}`
}

export class Places {
  private readonly scene: Scene
  private readonly regions = new Map<string, Polygons>()
  private planExits: Thing[] | undefined

  constructor(scene: Scene) {
    this.scene = scene
  }

  get exits(): Thing[] {
    this.planExits ??= this.scene.site.scenario.plan.exits.map((exit) => this.asThing(exit))
    return [...this.planExits, ...this.made((thing) => thing.class.part === 'exit')]
  }

  /** The floor just inside each exit, where someone can stand beside it even if the exit itself is in the wall. */
  get doors(): Thing[] {
    return this.exits.map((exit) => {
      const position = exit.position.plus(exit.orientation.ahead.times((exit.number('length') + DOORSTEP) / 2))
      const sizes = { width: exit.number('width'), length: DOORSTEP }
      return readyMade(LOCATION, { position, ...sizes, parentOrientation: exit.orientation, name: exit.name ?? null })
    })
  }

  exit(name: string): Thing {
    const { exits } = this
    const found = exits.find((exit) => nameKey(exit.name ?? '') === nameKey(name))
    return found ?? this.lack('exit', name, exits)
  }

  location(name: string): Polygons {
    const key = nameKey(name)
    const own = this.made((thing) => nameKey(thing.name ?? '') === key).map(({ body }) => body.footprint)
    if (own.length > 0) return merged(own)
    const { locations, scenario } = this.scene.site
    const exits = key === 'exit' ? this.made((thing) => thing.class.part === 'exit') : []
    if (exits.length > 0) {
      return merged([...scenario.plan.exits.map(({ polygon }) => polygon), ...exits.map(({ body }) => body.footprint)])
    }
    const area = locations.find((location) => nameKey(location.name) === key)
    if (!area) return this.lack('location', name, [...locations, ...this.made(() => true)])
    const region = this.regions.get(key) ?? merged(area.polygons)
    this.regions.set(key, region)
    return region
  }

  private made(isWanted: (thing: Thing) => boolean): Thing[] {
    const { layout, trials } = this.scene
    trials.spend(layout.markings.length)
    const found = layout.markings.filter(({ thing }) => isWanted(thing))
    for (const { basis } of found) trials.restOn(basis)
    return found.map(({ thing }) => thing)
  }

  private lack(noun: string, name: string, known: readonly { readonly name: string | undefined }[]): never {
    const names = known.flatMap((place) => place.name ?? [])
    throw new Fault(unknownPlace(noun, name, names), undefined, isBlank(this.scene.site.scenario.plan))
  }

  /** The smallest box round an exit, facing the floor: with a long side if it has one. */
  private asThing({ name, polygon }: Exit): Thing {
    const { walls, scenario } = this.scene.site
    const floor = floorOf(scenario.plan)
    const boxAt = (yaw: number): { frame: Orientation; position: Vector; width: number; length: number } => {
      const frame = Orientation.of(yaw)
      const bounds = boundsOf(polygon.map((point): Point => frame.undo(new Vector(...point)).onPlan))
      const position = frame.apply(new Vector(...centreOf(bounds)))
      return { frame, position, width: bounds.maxX - bounds.minX, length: bounds.maxY - bounds.minY }
    }
    const sides = edgesOf(hullOf(polygon)).map(([a, b]) => boxAt(new Vector(b[0] - a[0], b[1] - a[1]).azimuth))
    const [tightest = boxAt(0)] = sides.sort((a, b) => a.width * a.length - b.width * b.length)
    const scored = [0, 1, 2, 3].map((quarter) => {
      const box = boxAt(tightest.frame.yaw + (quarter * Math.PI) / 2)
      const { frame, position, width, length } = box
      const probes = PROBES.map((metres) => position.plus(frame.ahead.times(length / 2 + metres)))
      const inward = floor.centre.minus(position)
      const hits = probes.filter(
        (probe) => floor.contains(probe) && walls.isClear(...position.onPlan, ...probe.onPlan, 0),
      )
      const isLongSide = hits.length > 0 && width > 1.5 * length
      return { ...box, score: (isLongSide ? 10 : 0) + hits.length + frame.ahead.dot(inward) / (4 * inward.size + 1) }
    })
    const { frame, position, width, length } = scored.sort((a, b) => b.score - a.score)[0]
    return readyMade(EXIT, { name, position, width, length, yaw: frame.yaw })
  }
}

function merged(shapes: readonly Polygon[]): Polygons {
  if (shapes.length < 2) return new Polygons(shapes)
  const clipping = new Clipping(shapes[0][0])
  return new Polygons(clipping.toRings(clipping.fromShapes(shapes)))
}
