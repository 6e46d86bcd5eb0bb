import { Graphics } from 'pixi.js'
import { classColour } from '../../analysis/charts/palette'
import { ghostsAt } from '../../analysis/ghosts'
import type { Point } from '../../geometry/vector'
import { type Colouring, FIELD, FIELD_COUNT } from '../../worker/protocol'
import { useAttention } from '../store/attention'
import { latestCrowd, placeOf } from '../store/crowd'
import { currentScenario } from '../store/document'
import { useRun } from '../store/run'
import type { Theme } from '../theme'
import { type Camera, toScreen } from './camera'

/** A trail is this many points, this many seconds apart or more. */
const TRAIL = { points: 24, spacing: 0.4 }
/** In a larger crowd only so many people leave a trail. */
const MOST_TRAILS = 600
/** In metres. */
const GHOST_RADIUS = 0.15

/** Clearing makes PixiJS plan the whole picture anew, even if there was nothing to clear. */
function cleared(graphics: Graphics): Graphics {
  return graphics.context.instructions.length > 0 ? graphics.clear() : graphics
}

/** What follows the crowd from frame to frame: trails, the way of the watched pedestrian, rings round people, and ghosts. */
export class TraceLayer {
  readonly under = new Graphics()
  readonly over = new Graphics()
  private trails = new Map<number, Point[]>()
  private sampled = { time: 0, run: useRun.getState().run }

  update(camera: Camera, colouring: Colouring, theme: Theme): void {
    const { numbers, way } = latestCrowd
    const { pedestrian, showsTrails } = useAttention.getState()
    const flat = (points: readonly Point[]): number[] => points.flatMap((point) => toScreen(camera, point))
    const under = cleared(this.under)
    const over = cleared(this.over)
    this.sample(showsTrails)
    for (let at = 0; at < numbers.length && showsTrails; at += FIELD_COUNT) {
      const trail = this.trails.get(numbers[at + FIELD.pedestrian])
      if (!trail) continue
      const line = flat([...trail, [numbers[at + FIELD.x], numbers[at + FIELD.y]]])
      under
        .poly(line, false)
        .stroke({ color: classColour(numbers[at + FIELD[colouring]]), alpha: 0.45, width: 1.5, join: 'bevel' })
    }
    if (way.length > 1) {
      under.poly(flat(way), false).stroke({ color: theme.accent, width: 2, join: 'round' })
      under.circle(...toScreen(camera, way[way.length - 1]), 4).fill(theme.accent)
    }
    const radius = Math.max(3, (numbers[FIELD.radius] ?? 0) * camera.scale) + 3
    const ring = (who: number, color: string): void => {
      const place = placeOf(who)
      if (place) over.circle(...toScreen(camera, place), radius).stroke({ color, width: 2.5 })
    }
    for (const { target } of useRun.getState().progress?.portrait?.reasons ?? [])
      if (target !== undefined) ring(target, theme.area)
    ring(pedestrian, theme.accent)
    const { recording } = currentScenario()
    for (const ghost of recording ? ghostsAt(recording, latestCrowd.time) : []) {
      over
        .circle(...toScreen(camera, ghost), Math.max(2, GHOST_RADIUS * camera.scale))
        .stroke({ color: theme.wall, width: 1.5 })
    }
  }

  /** Trails start afresh in a new run, and after a jump in time. */
  private sample(isOn: boolean): void {
    const { numbers, time } = latestCrowd
    const { run } = useRun.getState()
    const passed = time - this.sampled.time
    const isFresh =
      !isOn || this.trails.size === 0 || run !== this.sampled.run || passed < 0 || passed > TRAIL.points * TRAIL.spacing
    if (!isFresh && passed < TRAIL.spacing) return
    const earlier = this.trails
    this.trails = new Map()
    this.sampled = { time, run }
    const every = Math.ceil((run?.pedestrians ?? 0) / MOST_TRAILS)
    for (let at = 0; at < numbers.length && isOn; at += FIELD_COUNT) {
      const who = numbers[at + FIELD.pedestrian]
      const trail = (isFresh ? undefined : earlier.get(who)) ?? []
      if (who % every === 0)
        this.trails.set(who, [...trail.slice(1 - TRAIL.points), [numbers[at + FIELD.x], numbers[at + FIELD.y]]])
    }
  }
}
