// The latest positions. They go from the worker straight to the canvas, and never through React.
import { NONE } from '../../engine/crowd'
import { length, type Point } from '../../geometry/vector'
import { FIELD, FIELD_COUNT } from '../../worker/protocol'

interface LatestCrowd {
  numbers: Float64Array
  time: number
  /** The way ahead of the watched pedestrian. */
  way: readonly Point[]
  /** Beside `numbers`, in a run that has any. */
  reactions?: Int32Array
  /** How many milliseconds the canvas wants between pictures of a run that plays. */
  rest?: number
  /** How the canvas hears of new ones. */
  onChange: (() => void) | undefined
}

export const latestCrowd: LatestCrowd = { numbers: new Float64Array(), time: 0, way: [], onChange: undefined }

export function showCrowd(numbers: Float64Array, time = 0, way: readonly Point[] = [], reactions?: Int32Array): void {
  Object.assign(latestCrowd, { numbers, time, way, reactions })
  latestCrowd.onChange?.()
}

/** Where a pedestrian is, if they are inside. */
export function placeOf(pedestrian: number): Point | undefined {
  const { numbers } = latestCrowd
  for (let at = 0; at < numbers.length && pedestrian !== NONE; at += FIELD_COUNT) {
    if (numbers[at + FIELD.pedestrian] === pedestrian) return [numbers[at + FIELD.x], numbers[at + FIELD.y]]
  }
  return undefined
}

/** Whose body is nearest to a point, and within `reach` of it; or `NONE`. */
export function pedestrianAt([x, y]: Point, reach: number): number {
  const { numbers } = latestCrowd
  let best = NONE
  let least = reach
  for (let at = 0; at < numbers.length; at += FIELD_COUNT) {
    const gap = length(numbers[at + FIELD.x] - x, numbers[at + FIELD.y] - y) - numbers[at + FIELD.radius]
    if (gap > least) continue
    least = gap
    best = numbers[at + FIELD.pedestrian]
  }
  return best
}
