import type { Segment } from '../../../geometry/polygon'
import { between, clamp, distance, type Point } from '../../../geometry/vector'
import { InputError } from '../../../scenario/input-error'
import { isSolid, nearestOn, nearestSide } from '../../drafting/nearby'
import { currentScenario } from '../../store/document'
import { tell, tellFault } from '../../store/notice'
import { commitAdded } from '../../store/selection'
import { lengthOf, sketch } from '../sketch'
import { gridStep, magnets } from './snapping'
import { isDrag, type Pointer, snapped, type Tool } from './tool'

/** The width of the door that a click makes, in metres. */
const USUAL_WIDTH = 1
/** How near, in pixels, the pointer must be to a wall. */
const REACH = 14

type Cutting = typeof import('../../drafting/door')

let cutting: Cutting | undefined

/** Cutting takes a library for clipping polygons, which the first screen does without. */
export async function loadCutting(): Promise<Cutting> {
  cutting = await import('../../drafting/door')
  return cutting
}

function cut({ withDoor }: Cutting, door: Segment): void {
  const scenario = currentScenario()
  const plan = withDoor(scenario.plan, door)
  if (JSON.stringify(plan) !== JSON.stringify(scenario.plan)) commitAdded([{ ...scenario, plan }, []])
  else tell('No door was cut', ['A door goes through a wall, or through an obstacle up to 0.6 m thick.'])
}

/** Cuts a door into a wall: one of the usual width by a click, or any by a drag along the wall. */
export class DoorTool implements Tool {
  private gesture: { readonly wall: Segment; readonly start: Point } | undefined

  down(pointer: Pointer): boolean {
    const wall = wallUnder(pointer)
    this.gesture = wall && { wall, start: pointer.at }
    return wall !== undefined
  }

  move(pointer: Pointer): void {
    const wall = this.gesture?.wall ?? wallUnder(pointer)
    const door = wall && doorIn(wall, this.gesture?.start ?? pointer.at, pointer)
    sketch(door && { line: door, measures: [lengthOf(door)] })
  }

  up(pointer: Pointer): void {
    const { gesture } = this
    if (!this.cancel() || !gesture) return
    const door = doorIn(gesture.wall, gesture.start, pointer)
    if (cutting) cut(cutting, door)
    else
      loadCutting().then(
        (loaded) => cut(loaded, door),
        () => tellFault('No door was cut', new InputError('Check the connection and reload the page.')),
      )
  }

  cancel(): boolean {
    const wasBusy = this.gesture !== undefined
    this.gesture = undefined
    sketch()
    return wasBusy
  }

  cursor(pointer: Pointer): string {
    return this.gesture || wallUnder(pointer) ? 'crosshair' : 'not-allowed'
  }
}

function wallUnder({ at, pixel }: Pointer): Segment | undefined {
  return nearestSide(magnets().filter(isSolid), at, REACH * pixel)
}

function doorIn(wall: Segment, start: Point, pointer: Pointer): Segment {
  const length = distance(...wall)
  const along = (at: Point): number =>
    Math.min(length, snapped(distance(wall[0], nearestOn(wall, at)), gridStep(pointer)))
  const width = Math.min(USUAL_WIDTH, length)
  const clicked = clamp(along(start) - width / 2, 0, length - width)
  const wasDragged = isDrag(start, pointer) && along(start) !== along(pointer.at)
  const [from, to] = wasDragged ? [along(start), along(pointer.at)] : [clicked, clicked + width]
  return [between(...wall, from / length), between(...wall, to / length)]
}
