// Curves as short straight pieces. No piece strays from its curve by more than a tolerance.
import { cosDegrees, sinDegrees } from '../geometry/portable-math'
import { distanceSquaredToSegment } from '../geometry/segment'
import { between, distance, type Point } from '../geometry/vector'

/** A piece is halved this often at most, whatever the tolerance. */
const MOST_HALVINGS = 7

/** Follows a curve through some values of its parameter, and through more wherever it bends. */
function trace(curve: (t: number) => Point, stops: readonly number[], tolerance: number): Point[] {
  const points = [curve(stops[0])]
  const reach = (from: number, to: number, halvings: number): void => {
    const [start, middle, end] = [points[points.length - 1], curve((from + to) / 2), curve(to)]
    if (halvings < MOST_HALVINGS && distanceSquaredToSegment(...middle, ...start, ...end) > tolerance * tolerance) {
      reach(from, (from + to) / 2, halvings + 1)
      reach((from + to) / 2, to, halvings + 1)
    } else points.push(end)
  }
  for (let k = 1; k < stops.length; k++) reach(stops[k - 1], stops[k], 0)
  return points
}

function evenStops(from: number, to: number, pieces: number): number[] {
  return Array.from({ length: pieces + 1 }, (_, k) => from + ((to - from) * k) / pieces)
}

export interface Ellipse {
  readonly centre: Point
  /** From the centre to the points at 0 and at 90 degrees. */
  readonly major: Point
  readonly minor: Point
}

export function circle(centre: Point, radius: number): Ellipse {
  return { centre, major: [radius, 0], minor: [0, radius] }
}

/** The arc from one angle on to another, in degrees. Equal angles give the whole way round. */
export function arcPoints({ centre, major, minor }: Ellipse, from: number, to: number, tolerance: number): Point[] {
  const turn = (((to - from) % 360) + 360) % 360
  const sweep = turn < 1e-3 ? 360 : turn
  const at = (angle: number): Point => {
    const [cos, sin] = [cosDegrees(angle), sinDegrees(angle)]
    return [centre[0] + major[0] * cos + minor[0] * sin, centre[1] + major[1] * cos + minor[1] * sin]
  }
  return trace(at, evenStops(from, from + sweep, Math.ceil(sweep / 45)), tolerance)
}

/** The points after `from` on an arc whose bulge is the tangent of a quarter of its angle, anticlockwise. */
export function bulgePoints(from: Point, to: Point, bulge: number, tolerance: number, halvings = 0): Point[] {
  const height = (Math.abs(bulge) * distance(from, to)) / 2
  if (halvings > MOST_HALVINGS || (height <= tolerance && Math.abs(bulge) < 0.5)) return [to]
  const [x, y] = between(from, to, 0.5)
  const top: Point = [x + ((to[1] - from[1]) * bulge) / 2, y - ((to[0] - from[0]) * bulge) / 2]
  const half = bulge / (1 + Math.sqrt(1 + bulge * bulge))
  return [
    ...bulgePoints(from, top, half, tolerance, halvings + 1),
    ...bulgePoints(top, to, half, tolerance, halvings + 1),
  ]
}

export interface Spline {
  readonly degree: number
  readonly controls: readonly Point[]
  readonly knots: readonly number[]
  /** One for each control point, or none. */
  readonly weights: readonly number[]
}

/** A rational B-spline, by de Boor's algorithm; no points if its knots do not go with its control points. */
export function splinePoints({ degree, controls, knots, weights }: Spline, tolerance: number): Point[] {
  if (!(degree >= 1 && degree <= 25 && controls.length > degree) || knots.length !== controls.length + degree + 1)
    return []
  const weighted = controls.map(([x, y], k) => [x, y, 1].map((part) => part * (weights[k] ?? 1)))
  const inSpan = (span: number, t: number): Point => {
    const row = weighted.slice(span - degree, span + 1)
    for (let level = 1; level <= degree; level++) {
      for (let k = degree; k >= level; k--) {
        const low = knots[span - degree + k]
        const share = (t - low) / (knots[span + 1 + k - level] - low)
        row[k] = row[k].map((part, axis) => part * share + row[k - 1][axis] * (1 - share))
      }
    }
    const [x, y, weight] = row[degree]
    return [x / weight, y / weight]
  }
  return controls.flatMap((_, span) =>
    span >= degree && knots[span + 1] > knots[span]
      ? trace((t) => inSpan(span, t), evenStops(knots[span], knots[span + 1], degree), tolerance)
      : [],
  )
}

/** A smooth curve (Catmull-Rom) through some points, for a spline that gives only those. */
export function pointsThrough(fits: readonly Point[], isClosed: boolean, tolerance: number): Point[] {
  const count = fits.length
  if (count < 3) return [...fits]
  const fit = (k: number): Point => fits[isClosed ? (k + count) % count : Math.max(0, Math.min(k, count - 1))]
  const at = (t: number): Point => {
    const k = Math.floor(t)
    const u = t - k
    const along = (axis: number): number => {
      const [a, b, c, d] = [-1, 0, 1, 2].map((offset) => fit(k + offset)[axis])
      return b + (u * (c - a + u * (2 * a - 5 * b + 4 * c - d + u * (3 * (b - c) + d - a)))) / 2
    }
    return [along(0), along(1)]
  }
  const spans = isClosed ? count : count - 1
  return trace(at, evenStops(0, spans, 2 * spans), tolerance)
}
