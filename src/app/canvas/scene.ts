// Gathers from the stores what the overlay and the labels show.
import { outlineOf } from '../../geometry/rectangle'
import { distance, type Point } from '../../geometry/vector'
import { counted } from '../../scenario/input-error'
import type { Scenario } from '../../scenario/scenario'
import type { Item } from '../drafting/items'
import { sidesOf } from '../drafting/nearby'
import { asCircle, asRectangle } from '../drafting/shapes'
import { currentScenario } from '../store/document'
import { isSameLocation, locationsOf } from '../store/locations'
import { allProblems, useRun } from '../store/run'
import { selectedItems } from '../store/selection'
import { useView } from '../store/view'
import { furnishedPlan, shownFixtures } from './fixtures'
import type { Label } from './labels'
import type { OverlayScene } from './overlay'
import { lengthOf, type Measure, metres, useSketch } from './sketch'
import { handlesOf } from './tools/handles'

/** An item with more sides than this shows no lengths. */
const MOST_MEASURES = 16
/** In pixels: the shortest side that gets a length, and how far below a shape its size is written. */
const SHORTEST_MEASURED = 50
const BELOW = 22

export function gatherScene(pixel: number): OverlayScene & { readonly labels: Label[]; readonly measures: Measure[] } {
  const scenario = currentScenario()
  const { editsVertices, vertex, tool } = useView.getState()
  const sketch = useSketch.getState()
  const selected = selectedItems()
  const fixtures = shownFixtures()
  const placed = fixtures.flatMap(({ kind, name, polygon }): Label[] =>
    kind === 'location' ? [{ text: `@${name}`, kind, polygon }] : [],
  )
  const locations = [...locationLabels(scenario), ...placed]
  return {
    locations: locations.map(({ polygon }) => polygon),
    objects: fixtures.flatMap(({ kind, polygon }) => (kind === 'object' ? [polygon] : [])),
    expected: scenario.pedestrians.filter(({ start }) => start).map(({ x, y }): Point => [x, y]),
    lines: scenario.measures?.lines ?? [],
    closed: useRun.getState().progress?.closed ?? [],
    selected,
    handles: tool === 'select' ? handlesOf(selected, editsVertices, pixel) : [],
    vertex,
    faults: allProblems(useRun.getState()).flatMap(({ places = [] }) => places),
    sketch,
    radius: scenario.settings['crowd.radius'],
    labels: [...locations, ...planLabels({ ...scenario, plan: furnishedPlan() })],
    measures: [...(sketch.measures ?? []), ...(selected.length === 1 ? measuresOf(selected[0], pixel) : [])],
  }
}

/** A location whose numbers are ranges, or are being typed, is shown where the run has it. */
function locationLabels(scenario: Scenario): Label[] {
  return locationsOf(scenario).flatMap((location): Label[] => {
    const inRun = useRun.getState().run?.locations.find((other) => isSameLocation(other, location))
    const polygon = location.rectangle ? outlineOf(location.rectangle) : inRun?.polygons[0]
    return polygon ? [{ text: `@${location.name}`, kind: 'location', polygon }] : []
  })
}

function planLabels({ plan, measures }: Scenario): Label[] {
  return [
    ...(measures?.lines ?? []).map(({ name, from, to }): Label => ({ text: name, kind: 'line', polygon: [from, to] })),
    ...plan.exits.map(({ name, polygon }): Label => ({ text: name, kind: 'exit', polygon })),
    ...plan.areas.map(({ name, polygons }): Label => ({ text: `@${name}`, kind: 'area', polygon: polygons[0] })),
    ...plan.spawns.flatMap(({ count, polygon }): Label[] =>
      count > 0 ? [{ text: counted(count, 'person', 'people'), kind: 'people', polygon }] : [],
    ),
    ...plan.sources.map(
      ({ rate, polygon }): Label => ({ text: `${Number(rate.toPrecision(3))} a second`, kind: 'people', polygon }),
    ),
  ]
}

function measuresOf(item: Item, pixel: number): Measure[] {
  const circle = asCircle(item)
  if (circle)
    return [{ at: [circle.center[0], item.bounds.minY - BELOW * pixel], text: `⌀ ${metres(2 * circle.radius)}` }]
  const rectangle = asRectangle(item)
  if (rectangle) {
    const [width, height] = rectangle.lengths
    return [
      {
        at: [rectangle.center[0], item.bounds.minY - BELOW * pixel],
        text: `${metres(width).slice(0, -2)} × ${metres(height)}`,
      },
    ]
  }
  const sides = item.points.length <= MOST_MEASURES ? sidesOf(item) : []
  return sides
    .filter((side) => distance(...side) > SHORTEST_MEASURED * pixel)
    .map(lengthOf)
    .map(({ at, text }) => ({ at: [at[0], at[1] - (BELOW * pixel * 2) / 3], text }))
}
