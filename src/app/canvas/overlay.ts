import { Graphics } from 'pixi.js'
import type { Polygon } from '../../geometry/polygon'
import { boundsOf, type Point } from '../../geometry/vector'
import type { CountingLine } from '../../scenario/measures'
import type { Item } from '../drafting/items'
import type { Theme } from '../theme'
import { type Camera, toScreen } from './camera'
import type { Sketch } from './sketch'
import type { Handle } from './tools/handles'

export interface OverlayScene {
  readonly locations: readonly Polygon[]
  /** Things that a script placed, and that are in nobody's way. */
  readonly objects: readonly Polygon[]
  readonly lines: readonly CountingLine[]
  readonly closed: readonly Polygon[]
  /** Where people will appear later. */
  readonly expected: readonly Point[]
  readonly selected: readonly Item[]
  readonly handles: readonly Handle[]
  readonly vertex: number | undefined
  readonly faults: readonly Point[]
  readonly sketch: Sketch
  readonly radius: number
}

/** With more selected than this, only their bounds are drawn. */
const MOST_OUTLINES = 3000

/** What is drawn about the plan, not as part of it: locations under the crowd, and selections and marks over it. */
export class Overlay {
  readonly under = new Graphics()
  readonly over = new Graphics()

  update(scene: OverlayScene, camera: Camera, theme: Theme): void {
    const under = this.under.clear()
    const over = this.over.clear()
    const flat = (points: readonly Point[]): number[] => points.flatMap((point) => toScreen(camera, point))
    const accent = { color: theme.accent, width: 2, join: 'round' } as const
    const body = Math.max(2, scene.radius * camera.scale)

    for (const outline of scene.locations) {
      under
        .poly(flat(outline))
        .fill({ color: theme.accent, alpha: 0.12 })
        .stroke({ color: theme.accent, alpha: 0.7, width: 1 })
    }
    for (const outline of scene.objects.slice(0, MOST_OUTLINES))
      under
        .poly(flat(outline))
        .fill({ color: theme.obstacle, alpha: 0.25 })
        .stroke({ color: theme.area, alpha: 0.7, width: 1 })
    for (const outline of scene.closed)
      under
        .poly(flat(outline))
        .fill({ color: theme.fault, alpha: 0.4 })
        .stroke({ color: theme.fault, width: 3, join: 'round' })
    for (const point of scene.expected.slice(0, MOST_OUTLINES))
      under.circle(...toScreen(camera, point), body).stroke({ color: theme.area, width: 1 })
    for (const { from, to } of scene.lines)
      over.poly(flat([from, to]), false).stroke({ color: theme.line, width: 2.5, cap: 'round' })
    for (const point of scene.faults)
      over.circle(...toScreen(camera, point), body + 4).stroke({ color: theme.fault, width: 2 })

    if (scene.selected.length > MOST_OUTLINES) {
      const { minX, minY, maxX, maxY } = boundsOf(
        scene.selected.flatMap(({ points }) => points.map((point) => toScreen(camera, point))),
      )
      over.rect(minX, minY, maxX - minX, maxY - minY).stroke(accent)
    } else {
      for (const { points, isClosed } of scene.selected) {
        if (points.length === 1) over.circle(...toScreen(camera, points[0]), body + 2).stroke(accent)
        else if (points.length > 1) over.poly(flat(points), isClosed).stroke(accent)
      }
    }
    for (const { at, grip } of scene.handles.slice(-MOST_OUTLINES)) {
      const [x, y] = toScreen(camera, at)
      if (grip.is === 'knob' || grip.is === 'new vertex') over.circle(x, y, grip.is === 'knob' ? 5 : 3)
      else over.rect(x - 3.5, y - 3.5, 7, 7)
      over
        .fill(grip.is === 'vertex' && grip.index === scene.vertex ? theme.accent : theme.surface)
        .stroke({ ...accent, width: 1.5 })
    }

    const { line = [], mark } = scene.sketch
    if (line.length > 1) over.poly(flat(line), false).stroke({ ...accent, width: 3 })
    if (mark) over.circle(...toScreen(camera, mark), 3).fill(theme.accent)
  }
}
