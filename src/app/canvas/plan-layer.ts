import { Graphics } from 'pixi.js'
import type { Point } from '../../geometry/vector'
import type { Plan } from '../../scenario/scenario'
import type { Theme } from '../theme'
import { type Camera, roundLength, toPlan, toScreen } from './camera'

/** The plan is redrawn, to keep its lines their width, once the zoom has changed by this factor. */
const REDRAW_AT = 1.3

/** The floor's grid, and the walls, obstacles, exits and areas on it. */
export class PlanLayer {
  readonly grid = new Graphics()
  readonly shapes = new Graphics()
  private drawn: { plan: Plan; camera: Camera; theme: Theme } | undefined

  update(plan: Plan, camera: Camera, theme: Theme): void {
    this.drawGrid(camera, theme)
    const zoom = this.drawn ? camera.scale / this.drawn.camera.scale : 1
    if (this.drawn?.plan !== plan || this.drawn.theme !== theme || zoom > REDRAW_AT || zoom < 1 / REDRAW_AT) {
      this.drawn = { plan, camera, theme }
      this.drawShapes(plan, camera, theme)
    }
    this.shapes.scale.set(camera.scale / this.drawn.camera.scale)
    this.shapes.position.set(...toScreen(camera, toPlan(this.drawn.camera, [0, 0])))
  }

  private drawGrid(camera: Camera, theme: Theme): void {
    const { width, height, scale } = camera
    const spacing = roundLength(scale, 32)
    const [left, top] = toPlan(camera, [0, 0])
    const [firstX, firstY] = toScreen(camera, [
      Math.ceil(left / spacing) * spacing,
      Math.floor(top / spacing) * spacing,
    ])
    this.grid.clear()
    for (let x = firstX; x < width; x += spacing * scale) this.grid.rect(Math.round(x), 0, 1, height)
    for (let y = firstY; y < height; y += spacing * scale) this.grid.rect(0, Math.round(y), width, 1)
    this.grid.fill(theme.grid)
  }

  /** In screen pixels, which keeps the numbers small however far from the origin the plan lies. */
  private drawShapes(plan: Plan, camera: Camera, theme: Theme): void {
    const shapes = this.shapes.clear()
    const trace = (points: readonly Point[], closed = true): Graphics =>
      shapes.poly(
        points.flatMap((point) => toScreen(camera, point)),
        closed,
      )
    for (const polygon of plan.areas.flatMap((area) => area.polygons)) {
      trace(polygon).fill({ color: theme.area, alpha: 0.1 }).stroke({ color: theme.area, alpha: 0.5, width: 1 })
    }
    for (const { polygon } of [...plan.spawns, ...plan.sources])
      trace(polygon).fill({ color: theme.people, alpha: 0.07 }).stroke({ color: theme.people, alpha: 0.5, width: 1 })
    for (const polygon of plan.obstacles)
      trace(polygon).fill(theme.obstacle).stroke({ color: theme.wall, width: 1, join: 'bevel' })
    for (const wall of plan.walls) trace(wall, false).stroke({ color: theme.wall, width: 2, join: 'round' })
    for (const { polygon } of plan.exits)
      trace(polygon).fill({ color: theme.exit, alpha: 0.3 }).stroke({ color: theme.exit, width: 3, join: 'round' })
  }
}
