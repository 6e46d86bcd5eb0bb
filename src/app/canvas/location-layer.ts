import { Graphics } from 'pixi.js'
import type { Polygon } from '../../geometry/polygon'
import { outlineOf, type Rectangle } from '../../geometry/rectangle'
import type { Theme } from '../theme'
import { type Camera, toScreen } from './camera'
import { handleAt, SIDES } from './tools/handles'

/** Location rectangles, which lie under the crowd, and the handles of the selected one, which lie over it. */
export class LocationLayer {
  readonly fills = new Graphics()
  readonly handles = new Graphics()

  update(outlines: readonly Polygon[], selected: Rectangle | undefined, camera: Camera, theme: Theme): void {
    const onScreen = (polygon: Polygon): number[] => polygon.flatMap((point) => toScreen(camera, point))
    this.fills.clear()
    for (const outline of outlines) {
      this.fills
        .poly(onScreen(outline))
        .fill({ color: theme.accent, alpha: 0.12 })
        .stroke({ color: theme.accent, alpha: 0.7, width: 1 })
    }
    const handles = this.handles.clear()
    if (!selected) return
    const line = { color: theme.accent, width: 1.5 }
    const pixel = 1 / camera.scale
    const knob = toScreen(camera, handleAt(selected, 'knob', pixel))
    handles.poly(onScreen(outlineOf(selected))).stroke({ ...line, width: 2 })
    handles
      .moveTo(...toScreen(camera, handleAt(selected, [0, 1], pixel)))
      .lineTo(...knob)
      .stroke(line)
    handles
      .circle(...knob, 5)
      .fill(theme.surface)
      .stroke(line)
    for (const side of SIDES) {
      const [x, y] = toScreen(camera, handleAt(selected, side, pixel))
      handles
        .rect(x - 3.5, y - 3.5, 7, 7)
        .fill(theme.surface)
        .stroke(line)
    }
  }
}
