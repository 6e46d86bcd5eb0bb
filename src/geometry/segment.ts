// These take plain numbers, not points, because the step calls them and must not allocate. The kernels are compiled
// with this file too, so it keeps to what AssemblyScript has, and imports nothing.

/** How far along ab, from 0 to 1, its nearest point to p lies. */
export function nearestFraction(px: number, py: number, ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax
  const dy = by - ay
  const lengthSquared = dx * dx + dy * dy
  const along = (px - ax) * dx + (py - ay) * dy
  return along <= 0 ? 0 : along >= lengthSquared ? 1 : along / lengthSquared
}

/** The squared distance from p to the segment ab. */
export function distanceSquaredToSegment(
  px: number,
  py: number,
  ax: number,
  ay: number,
  bx: number,
  by: number,
): number {
  const t = nearestFraction(px, py, ax, ay, bx, by)
  const dx = ax - px + (bx - ax) * t
  const dy = ay - py + (by - ay) * t
  return dx * dx + dy * dy
}

/** Whether pq passes from one side of ab to the other. Passing through a or b counts; ending on ab does not. */
export function crosses(
  px: number,
  py: number,
  qx: number,
  qy: number,
  ax: number,
  ay: number,
  bx: number,
  by: number,
): boolean {
  const sideOfP = (bx - ax) * (py - ay) - (by - ay) * (px - ax)
  const sideOfQ = (bx - ax) * (qy - ay) - (by - ay) * (qx - ax)
  if (sideOfP * sideOfQ >= 0) return false
  const sideOfA = (qx - px) * (ay - py) - (qy - py) * (ax - px)
  const sideOfB = (qx - px) * (by - py) - (qy - py) * (bx - px)
  return sideOfA * sideOfB <= 0
}

/**
 * The fraction of the move d after which a disc at p touches the segment ab, or Infinity if it never does.
 * A disc that already touches may move along or away, but no nearer.
 */
export function timeOfImpact(
  px: number,
  py: number,
  dx: number,
  dy: number,
  radius: number,
  ax: number,
  ay: number,
  bx: number,
  by: number,
): number {
  const ex = bx - ax
  const ey = by - ay
  const t = nearestFraction(px, py, ax, ay, bx, by)
  const awayX = px - ax - ex * t
  const awayY = py - ay - ey * t
  const gap = Math.sqrt(awayX * awayX + awayY * awayY)
  // Distance to a segment is convex along a straight move: if it does not fall at first, it never falls.
  if (awayX * dx + awayY * dy >= -1e-10 * gap) return Infinity
  if (gap <= radius) return 0

  const size = Math.sqrt(ex * ex + ey * ey)
  const height = (ex * (py - ay) - ey * (px - ax)) / size
  const rise = (ex * dy - ey * dx) / size
  if (height * rise < 0 && Math.abs(height) >= radius) {
    const time = (Math.abs(height) - radius) / Math.abs(rise)
    const along = ((px + dx * time - ax) * ex + (py + dy * time - ay) * ey) / size
    if (along >= 0 && along <= size) return time
  }
  return Math.min(timeToCircle(px - ax, py - ay, dx, dy, radius), timeToCircle(px - bx, py - by, dx, dy, radius))
}

function timeToCircle(x: number, y: number, dx: number, dy: number, radius: number): number {
  const a = dx * dx + dy * dy
  const b = x * dx + y * dy
  const discriminant = b * b - a * (x * x + y * y - radius * radius)
  return b >= 0 || discriminant < 0 ? Infinity : Math.max(0, (-b - Math.sqrt(discriminant)) / a)
}
