// New items, drawn or copied. Each function gives the new scenario and the keys of what it added.
import type { Rectangle } from '../../geometry/rectangle'
import type { Point } from '../../geometry/vector'
import type { CountingLine } from '../../scenario/measures'
import { unusedName } from '../../scenario/names'
import { namedAreas, suggestedCount } from '../../scenario/plan'
import type { Plan, Scenario } from '../../scenario/scenario'
import { locationsOf, withNewLocation } from '../store/locations'
import { moved, movedRectangle, tidied } from './edits'
import { type Item, type Kind, keyOf, locationKey } from './items'

export type Added = readonly [scenario: Scenario, keys: readonly string[]]

type DrawnKind = Exclude<Kind, 'location'>

/** A plan that is being added to. Its lists are copied once, however many things are added. */
class Draft {
  readonly keys: string[] = []
  private readonly scenario: Scenario
  private readonly plan: { -readonly [List in keyof Plan]: Plan[List][number][] }
  private readonly lines: CountingLine[]
  private readonly pedestrians: Scenario['pedestrians'][number][]

  constructor(scenario: Scenario) {
    const { walls, obstacles, exits, areas, spawns, sources } = scenario.plan
    this.scenario = scenario
    this.plan = {
      walls: [...walls],
      obstacles: [...obstacles],
      exits: [...exits],
      areas: [...areas],
      spawns: [...spawns],
      sources: [...sources],
    }
    this.pedestrians = [...scenario.pedestrians]
    this.lines = [...(scenario.measures?.lines ?? [])]
  }

  get result(): Scenario {
    const { scenario, plan, pedestrians, lines } = this
    if (this.keys.length === 0) return scenario
    return { ...scenario, plan, pedestrians, ...(lines.length > 0 && { measures: { ...scenario.measures, lines } }) }
  }

  /** With `like`, the new one has the settings of the one at that index. A copy of an area joins that area. */
  add(kind: DrawnKind, points: readonly Point[], like = -1): void {
    const { walls, obstacles, exits, areas, spawns, sources } = this.plan
    const polygon = points.map(tidied)
    const [x, y] = polygon[0]
    const push = <T>(list: T[], entry: T): number => this.keys.push(keyOf(kind, list.push(entry) - 1))
    if (kind === 'wall') push(walls, polygon)
    else if (kind === 'obstacle') push(obstacles, polygon)
    else if (kind === 'exit') push(exits, { name: this.unusedExitName(), polygon })
    else if (kind === 'spawn') push(spawns, { ...(spawns[like] ?? { count: suggestedCount(polygon) }), polygon })
    else if (kind === 'source') push(sources, { ...(sources[like] ?? { rate: 0.5, start: 0, end: 60 }), polygon })
    else if (kind === 'line')
      push(this.lines, {
        name: unusedName(
          'line',
          this.lines.map(({ name }) => name),
        ),
        from: polygon[0],
        to: polygon[1],
      })
    else if (kind === 'pedestrian') push(this.pedestrians, { ...this.pedestrians[like], x, y })
    else {
      this.keys.push(keyOf(kind, like, areas[like].polygons.length))
      areas[like] = { ...areas[like], polygons: [...areas[like].polygons, polygon] }
    }
  }

  private unusedExitName(): string {
    return unusedName(
      'exit',
      [...namedAreas(this.plan), ...locationsOf(this.scenario)].map(({ name }) => name),
    )
  }
}

export function withDrawn(scenario: Scenario, kind: Exclude<DrawnKind, 'area'>, points: readonly Point[]): Added {
  const draft = new Draft(scenario)
  draft.add(kind, points)
  return [draft.result, draft.keys]
}

export function withDrawnLocation(
  scenario: Scenario,
  file: string | undefined,
  rectangle: Rectangle,
  name?: string,
): Added {
  const [next, id] = withNewLocation(scenario, file, rectangle, name)
  return [next, [locationKey(id)]]
}

/** A copy of the items at each of the shifts. */
export function withCopies(scenario: Scenario, items: readonly Item[], shifts: readonly Point[]): Added {
  const draft = new Draft(scenario)
  for (const shift of shifts) {
    for (const { kind, index, points, isClosed } of items) {
      const line = kind === 'wall' && isClosed ? [...points, points[0]] : points
      if (kind !== 'location')
        draft.add(
          kind,
          line.map((point) => moved(point, { shift })),
          index,
        )
    }
  }
  let next = draft.result
  for (const { location } of items) {
    if (!location?.rectangle) continue
    for (const shift of shifts) {
      const [withOneMore, [key]] = withDrawnLocation(next, location.file, movedRectangle(location.rectangle, { shift }))
      next = withOneMore
      draft.keys.push(key)
    }
  }
  return [next, draft.keys]
}

/** The shifts of the copies that make a grid with the original, which is its first cell. */
export function gridShifts(columns: number, rows: number, [stepX, stepY]: Point): Point[] {
  return Array.from(
    { length: columns * rows },
    (_, cell): Point => [(cell % columns) * stepX, Math.floor(cell / columns) * stepY],
  ).slice(1)
}
