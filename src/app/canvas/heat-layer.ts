import { CanvasSource, Sprite, Texture } from 'pixi.js'
import { heatPixels } from '../../analysis/charts/heat-colours'
import type { HeatMap } from '../../analysis/measures/heat'
import { type Camera, toScreen } from './camera'

/** A heat map, as a picture with one pixel for each square. */
export class HeatLayer {
  readonly view = new Sprite()
  private shown: HeatMap | undefined

  update(map: HeatMap | undefined, camera: Camera): void {
    this.view.visible = map !== undefined
    if (!map) return
    const { x, y, cellSize, columns, rows } = map
    if (map !== this.shown) {
      const canvas = Object.assign(document.createElement('canvas'), { width: columns, height: rows })
      canvas.getContext('2d')?.putImageData(new ImageData(heatPixels(map), columns, rows), 0, 0)
      const old = this.view.texture
      this.view.texture = new Texture({ source: new CanvasSource({ resource: canvas }) })
      if (this.shown) old.destroy(true)
      this.shown = map
    }
    this.view.position.set(...toScreen(camera, [x, y + rows * cellSize]))
    this.view.setSize(columns * cellSize * camera.scale, rows * cellSize * camera.scale)
  }
}
