// Joining, cutting and widening outlines. It is done in whole numbers, which makes it exact.
import { Clipper, EndType, FillRule, JoinType, type Paths64 } from 'clipper2-ts'
import { type Polygon, signedArea } from '../../../geometry/polygon'
import type { Point } from '../../../geometry/vector'

const PER_METRE = 10_000

/** Outlines on a grid of a tenth of a millimetre, counted from a point near them. */
export class Clipping {
  private readonly origin: Point

  constructor([x, y]: Point) {
    this.origin = [Math.floor(x), Math.floor(y)]
  }

  /** Outlines and holes that do not cross. */
  fromRings(rings: readonly Polygon[]): Paths64 {
    return Clipper.union(this.fromLines(rings), FillRule.EvenOdd)
  }

  /** Shapes that may overlap. They add up only if they all run the same way round. */
  fromShapes(shapes: readonly Polygon[]): Paths64 {
    const turned = shapes.map((shape) => (signedArea(shape) > 0 ? shape : shape.toReversed()))
    return Clipper.union(this.fromLines(turned), FillRule.NonZero)
  }

  /** Lines without thickness, as the thinnest of shapes. */
  fromWalls(walls: readonly (readonly Point[])[]): Paths64 {
    return Clipper.inflatePaths(this.fromLines(walls), 2, JoinType.Miter, EndType.Square)
  }

  toRings(paths: Paths64): Polygon[] {
    const [left, bottom] = this.origin
    return paths.map((path) => path.map(({ x, y }): Point => [left + x / PER_METRE, bottom + y / PER_METRE]))
  }

  private fromLines(lines: readonly (readonly Point[])[]): Paths64 {
    const [left, bottom] = this.origin
    return lines.map((line) =>
      line.map(([x, y]) => ({ x: Math.round((x - left) * PER_METRE), y: Math.round((y - bottom) * PER_METRE) })),
    )
  }
}

export function union(one: Paths64, other: Paths64): Paths64 {
  return Clipper.union(one, other, FillRule.NonZero)
}

export function intersect(one: Paths64, other: Paths64): Paths64 {
  return Clipper.intersect(one, other, FillRule.NonZero)
}

export function difference(one: Paths64, other: Paths64): Paths64 {
  return Clipper.difference(one, other, FillRule.NonZero)
}

/** Narrowed, if the metres are negative. */
export function widened(paths: Paths64, metres: number): Paths64 {
  return Clipper.inflatePaths(paths, metres * PER_METRE, JoinType.Miter, EndType.Polygon)
}

/** In square metres. */
export function areaIn(paths: Paths64): number {
  return Clipper.areaPaths(paths) / (PER_METRE * PER_METRE)
}
