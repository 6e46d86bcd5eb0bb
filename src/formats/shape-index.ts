// Finding shapes by where they are, without trying each against all.
import Flatbush from 'flatbush'
import { contains, type Polygon } from '../geometry/polygon'
import { type Bounds, between, boundsOf, centreOf, type Point } from '../geometry/vector'
import type { Line } from './outlines'

/** Gives the places in a list, in order, of the bounds that meet others. It is built when it is first asked. */
export function indexOf(list: () => readonly Bounds[]): (bounds: Bounds, onlyWithin?: boolean) => number[] {
  let tree: Flatbush | null | undefined
  return ({ minX, minY, maxX, maxY }, onlyWithin = false) => {
    if (tree === undefined) tree = treeOf(list())
    const fits = (_: number, left: number, bottom: number, right: number, top: number): boolean =>
      !onlyWithin || (left >= minX && bottom >= minY && right <= maxX && top <= maxY)
    return tree?.search(minX, minY, maxX, maxY, fits).sort((a, b) => a - b) ?? []
  }
}

function treeOf(all: readonly Bounds[]): Flatbush | null {
  if (all.length === 0) return null
  const tree = new Flatbush(all.length)
  for (const { minX, minY, maxX, maxY } of all) tree.add(minX, minY, maxX, maxY)
  tree.finish()
  return tree
}

/** A shape may touch the outline that it lies in, so its corners are tried from a little way in. */
function drawnIn(shape: Line): Point[] {
  const middle = centreOf(boundsOf(shape))
  return shape.map((point) => between(point, middle, 0.001))
}

export interface Enclosed {
  /** The shapes that lie in a polygon. */
  allIn(polygon: Polygon): Line[]
  anyIn(polygon: Polygon, except?: Line): boolean
}

export function enclosedAmong(shapes: readonly Line[]): Enclosed {
  const search = indexOf(() => shapes.map((shape) => boundsOf(drawnIn(shape))))
  const candidates = (polygon: Polygon): Line[] => search(boundsOf(polygon), true).map((k) => shapes[k])
  const liesIn = (polygon: Polygon, shape: Line): boolean => drawnIn(shape).every(([x, y]) => contains(polygon, x, y))
  return {
    allIn: (polygon) => candidates(polygon).filter((shape) => shape !== polygon && liesIn(polygon, shape)),
    anyIn: (polygon, except) => candidates(polygon).some((shape) => shape !== except && liesIn(polygon, shape)),
  }
}
