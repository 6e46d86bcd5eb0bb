import { type Bounds, centreOf, clamp, type Point } from '../../geometry/vector'

/** Which part of the plan the canvas shows. Screen positions are in CSS pixels, from the top left, with y down. */
export interface Camera {
  readonly centre: Point
  /** Pixels to the metre. */
  readonly scale: number
  readonly width: number
  readonly height: number
}

/** Something that has a camera which can be moved. */
export interface Viewport {
  camera: Camera
}

export const ZOOM_STEP = 1.4
const LEAST_SCALE = 0.1
const GREATEST_SCALE = 2000
/** Room round a fitted plan for the tools and the legend, in pixels. */
const MARGIN = { x: 28, y: 64 }
/** On a low canvas the margins give way, until the plan has this share of its height. */
const LEAST_SHARE = 0.68
/** What is shown of a plan with nothing on it. */
const BLANK: Bounds = { minX: 0, minY: 0, maxX: 20, maxY: 14 }

export function toScreen({ centre, scale, width, height }: Camera, [x, y]: Point): Point {
  return [width / 2 + (x - centre[0]) * scale, height / 2 - (y - centre[1]) * scale]
}

export function toPlan({ centre, scale, width, height }: Camera, [x, y]: Point): Point {
  return [centre[0] + (x - width / 2) / scale, centre[1] - (y - height / 2) / scale]
}

export function panned(camera: Camera, [dx, dy]: Point): Camera {
  return { ...camera, centre: [camera.centre[0] - dx / camera.scale, camera.centre[1] + dy / camera.scale] }
}

/** Zooms so that the part of the plan under a screen position stays there. */
export function zoomed(camera: Camera, factor: number, anchor: Point = [camera.width / 2, camera.height / 2]): Camera {
  const scaled = { ...camera, scale: clamp(camera.scale * factor, LEAST_SCALE, GREATEST_SCALE) }
  const [x, y] = toScreen(scaled, toPlan(camera, anchor))
  return panned(scaled, [anchor[0] - x, anchor[1] - y])
}

export function fitted(camera: Camera, extent: Bounds): Camera {
  const bounds = extent.minX <= extent.maxX ? extent : BLANK
  const across = Math.max(camera.width / 2, camera.width - 2 * MARGIN.x) / Math.max(4, bounds.maxX - bounds.minX)
  const up =
    Math.max(LEAST_SHARE * camera.height, camera.height - 2 * MARGIN.y) / Math.max(4, bounds.maxY - bounds.minY)
  return { ...camera, centre: centreOf(bounds), scale: clamp(Math.min(across, up), LEAST_SCALE, GREATEST_SCALE) }
}

/** Movements snap to round numbers about two pixels apart, and never finer than a centimetre. */
export function snapOf({ scale }: Camera): number {
  return Math.max(0.01, roundLength(scale, 1.5))
}

/** The shortest of 1, 2 or 5 times a power of ten, in metres, that spans at least so many pixels. */
export function roundLength(scale: number, pixels: number): number {
  const least = pixels / scale
  const power = 10 ** Math.floor(Math.log10(least))
  return Number((([1, 2, 5].find((digit) => digit * power >= least) ?? 10) * power).toPrecision(1))
}
