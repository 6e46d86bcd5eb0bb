// Lines from other programs, made into the outlines that a plan needs.
import { areaOf, edgesOf, type Polygon } from '../geometry/polygon'
import { type Bounds, boundsOf, distance, type Point, roundTo } from '../geometry/vector'

/** A line through some points. It is closed if it ends on its first. */
export type Line = readonly Point[]

function isSame(a: Point, b: Point): boolean {
  return a[0] === b[0] && a[1] === b[1]
}

/** A line in metres, to the millimetre so that links stay short, with no point twice in a row. */
export function tidy(line: Line, scale = 1): Point[] {
  return line
    .map(([x, y]): Point => [roundTo(x * scale, 3), roundTo(y * scale, 3)])
    .filter((point, k, all) => k === 0 || !isSame(point, all[k - 1]))
}

export function isClosed(line: Line): boolean {
  return line.length > 3 && isSame(line[0], line[line.length - 1])
}

/** The polygon that a line goes round, closed if need be; none if it has no area. */
export function polygonOf(line: Line): Polygon | undefined {
  const corners = isClosed(line) ? line.slice(0, -1) : line
  return corners.length >= 3 && areaOf(corners) > 1e-7 ? corners : undefined
}

export function lineRound(polygon: Polygon): Line {
  return [...polygon, polygon[0]]
}

/** Text is made of whole millimetres several times faster than of fractions. The lines must be tidy. */
function keyAt([x, y]: Point): string {
  return `${Math.round(1000 * x)},${Math.round(1000 * y)}`
}

/** The same from either end. */
function keyOf(line: Line): string {
  let [k, back] = [0, line.length - 1]
  while (k < back && isSame(line[k], line[back])) [k, back] = [k + 1, back - 1]
  const isForward = (line[k][0] - line[back][0] || line[k][1] - line[back][1]) <= 0
  return (isForward ? line : line.toReversed()).map(keyAt).join(' ')
}

/** Drops lines that are drawn twice, and joins two lines wherever they alone end on a point. */
export function joined(lines: readonly Line[]): Line[] {
  const distinct = [...new Map(lines.map((line) => [keyOf(line), line])).values()]
  const isLoose = (line: Line): boolean => line.length > 1 && !isClosed(line)
  const endingAt = new Map<string, Line[]>()
  for (const line of distinct.filter(isLoose)) {
    for (const end of [keyAt(line[0]), keyAt(line[line.length - 1])]) {
      const meeting = endingAt.get(end)
      if (meeting) meeting.push(line)
      else endingAt.set(end, [line])
    }
  }
  const used = new Set<Line>()
  const extended = (chain: Point[]): Point[] => {
    for (;;) {
      const end = chain[chain.length - 1]
      const meeting = endingAt.get(keyAt(end)) ?? []
      const next = meeting.length === 2 ? meeting.find((line) => !used.has(line)) : undefined
      if (!next) return chain
      used.add(next)
      for (const point of (isSame(next[0], end) ? next : next.toReversed()).slice(1)) chain.push(point)
    }
  }
  return distinct.flatMap((line) => {
    if (used.has(line)) return []
    used.add(line)
    return [isLoose(line) ? extended(extended([...line]).reverse()).reverse() : line]
  })
}

/** A rectangle round a point or along a straight line, reaching `margin` to either side. */
export function padded(line: Line, margin: number): Polygon {
  const { minX, minY } = boundsOf(line)
  const farthestFrom = (from: Point): Point => line.reduce((a, b) => (distance(from, b) > distance(from, a) ? b : a))
  const end = farthestFrom(line[0])
  const start = farthestFrom(end)
  const size = distance(start, end)
  if (size === 0) {
    return padded(
      [
        [minX - margin, minY],
        [minX + margin, minY],
      ],
      margin,
    )
  }
  const beside = ([x, y]: Point, side: number): Point => [
    x - ((end[1] - start[1]) / size) * margin * side,
    y + ((end[0] - start[0]) / size) * margin * side,
  ]
  return tidy([beside(start, -1), beside(end, -1), beside(end, 1), beside(start, 1)])
}

/** About the width of a long shape, and half that of a square. */
export function thicknessOf(polygon: Polygon): number {
  return (2 * areaOf(polygon)) / edgesOf(polygon).reduce((total, edge) => total + distance(...edge), 0)
}

export function areaWithin({ minX, minY, maxX, maxY }: Bounds): number {
  return (maxX - minX) * (maxY - minY)
}
