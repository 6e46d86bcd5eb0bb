import { TOP_SPEED } from '../body'
import { INSIDE } from '../layout'
import {
  areCoded,
  areSet,
  Floats,
  fourOf,
  highOf,
  highPair,
  lowOf,
  lowPair,
  narrowed,
  Pair,
  setFour,
  setPairs,
  twice,
} from './columns'
import { fours, frame } from './grid'
import { all, atMost, below, both, dot, Lanes, Mask, minus, pick, root, times, unless } from './lanes'
import { moveOne } from './move-one'
import { dt, jumpX, odometer, presence, room, vx, vy, wantedVx, wantedVy, x, y } from './run'

export function move(): void {
  const step = twice(dt)
  const longStep = all(dt * (1 + 1e-6))
  for (let k = 0, end = frame.fourCount; k < end; k++) {
    const i = fours[k]
    const lowX = lowOf(wantedVx, i)
    const lowY = lowOf(wantedVy, i)
    const highX = highOf(wantedVx, i)
    const highY = highOf(wantedVy, i)
    const wantedX = narrowed(lowX, highX)
    const wantedY = narrowed(lowY, highY)
    const speed = root(dot(wantedX, wantedY, wantedX, wantedY))
    // These err on the safe side, by more than the rounding.
    const stride = times(speed, longStep)
    const left = minus(times(fourOf(room, i), all(1 - 2e-7)), stride)
    const isInside = areCoded(presence, i, INSIDE)
    const isFree = unless(both(atMost(all(0), left), below(speed, all(TOP_SPEED))), areSet(jumpX, i))
    const free = i32x4.bitmask(both(isInside, isFree))
    if (free === 15) {
      setPairs(x, i, f64x2.add(lowOf(x, i), f64x2.mul(lowX, step)), f64x2.add(highOf(x, i), f64x2.mul(highX, step)))
      setPairs(y, i, f64x2.add(lowOf(y, i), f64x2.mul(lowY, step)), f64x2.add(highOf(y, i), f64x2.mul(highY, step)))
      setPairs(vx, i, lowX, highX)
      setPairs(vy, i, lowY, highY)
      setFour(room, i, left)
      addToOdometers(i, stride)
      continue
    }
    const goes = both(isInside, isFree)
    setFour(room, i, pick(goes, left, fourOf(room, i)))
    addToOdometers(i, both(goes, stride))
    moveSome(x, vx, i, goes, lowX, highX)
    moveSome(y, vy, i, goes, lowY, highY)
    for (let lanes = i32x4.bitmask(isInside) & ~free; lanes; lanes &= lanes - 1) moveOne(i + ctz(lanes))
  }
}

function addToOdometers(i: i32, strides: Lanes): void {
  setPairs(
    odometer,
    i,
    f64x2.add(lowOf(odometer, i), lowPair(strides)),
    f64x2.add(highOf(odometer, i), highPair(strides)),
  )
}

/** Moves along one axis those of four for whom a mask holds. */
function moveSome(position: Floats, velocity: Floats, i: i32, mask: Mask, low: Pair, high: Pair): void {
  const lowMask = v128.shuffle<i32>(mask, mask, 0, 0, 1, 1)
  const highMask = v128.shuffle<i32>(mask, mask, 2, 2, 3, 3)
  setPairs(
    position,
    i,
    f64x2.add(lowOf(position, i), f64x2.mul(both(lowMask, low), twice(dt))),
    f64x2.add(highOf(position, i), f64x2.mul(both(highMask, high), twice(dt))),
  )
  setPairs(velocity, i, pick(lowMask, low, lowOf(velocity, i)), pick(highMask, high, highOf(velocity, i)))
}
