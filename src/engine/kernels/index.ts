// The kernels: the loops of the step that visit everyone, in AssemblyScript. ../kernel.ts is the engine's side of them.
import { CONTACT_TIME } from '../body'
import { BLOCK_BYTES, NONE, RESOLVE_BYTES, ROW_BYTES, TICKS_PER_METRE } from '../layout'
import { Block, Row, Side } from './block'
import { sort } from './grid'
import { Floats } from './pairs'
import { peoplePool, preparePackings } from './people-lists'
import { lineOf, listsOf, RADIUS_UNITS, TRAITS } from './records'
import { badgeRadius } from './route'
import { Resolve } from './rules/one'
import { freeSpeed, nobody, radius, reachBehind, widest } from './run'

export { move } from './move'
export { review } from './review'
export { face, faceAll } from './route'
export { search } from './search'
export { settle } from './settle'
export { cast, keepFinders, keepInBounds } from './sieves'
export { walk } from './walk'

/** For each pedestrian, the widest gap between their body and another's across which they are affected. */
export declare const reach: Floats
/** Returns the address after the kernels' fixed data. */
export function prepare(): usize {
  if (i32(offsetof<Resolve>()) > RESOLVE_BYTES) ERROR('A resolve has outgrown RESOLVE_BYTES.')
  if (i32(offsetof<Row>()) > ROW_BYTES) ERROR('A row has outgrown ROW_BYTES.')
  if (i32(offsetof<Block>() + 2 * offsetof<Side>()) > BLOCK_BYTES) ERROR('A block has outgrown BLOCK_BYTES.')
  preparePackings()
  for (let i = 0; i < nobody; i++) {
    const ahead = (radius[i] + widest + reach[i]) * TICKS_PER_METRE
    const behind = (radius[i] + widest + max<f64>(reachBehind, freeSpeed[i] * CONTACT_TIME)) * TICKS_PER_METRE
    v128.store(lineOf(i), f32x4(f32(freeSpeed[i]), f32(ahead * ahead), f32(behind * behind), 0), TRAITS)
    listsOf(i).wallCount = NONE
    badgeRadius[i] = i32(radius[i] * RADIUS_UNITS + 0.5)
  }
  v128.store(lineOf(nobody), f32x4(1, 1, 1, 0), TRAITS)
  return __data_end
}

/** Sorts the crowd anew, which drops all lists of people. */
export function resort(insideCount: i32): void {
  sort(insideCount)
  peoplePool.top = peoplePool.start
}
