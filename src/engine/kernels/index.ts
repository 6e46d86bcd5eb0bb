// The kernels: the loops of the step that visit everyone, in AssemblyScript. ../kernel.ts is the engine's side of them.
import { UNHINDERED } from '../body'
import { BLOCK_BYTES, RESOLVE_BYTES, ROW_BYTES, TRAITS } from '../layout'
import { Block, Row, Side } from './block'
import { sort } from './grid'
import { dropPeopleLists, preparePackings } from './people-lists'
import { badgeRadius, briskness } from './post'
import { lineOf, RADIUS_UNITS } from './records'
import { Resolve } from './rules/one'
import { freeSpeed, nobody, radius } from './run'

export { gatherAround } from './around'
export { move } from './move'
export { review, scale } from './review'
export { face, faceAll } from './route'
export { search } from './search'
export { settle } from './settle'
export { keepFinders, keepInBounds, listPast } from './sieves'
export { walk } from './walk'

/** Returns the address after the kernels' fixed data. */
export function prepare(): usize {
  if (i32(offsetof<Resolve>()) > RESOLVE_BYTES) ERROR('A resolve has outgrown RESOLVE_BYTES.')
  if (i32(offsetof<Row>()) > ROW_BYTES) ERROR('A row has outgrown ROW_BYTES.')
  if (i32(offsetof<Block>() + 2 * offsetof<Side>()) > BLOCK_BYTES) ERROR('A block has outgrown BLOCK_BYTES.')
  preparePackings()
  for (let i = 0; i < nobody; i++) {
    briskness[i] = f32(0.99 * UNHINDERED * UNHINDERED * freeSpeed[i] * freeSpeed[i])
    badgeRadius[i] = i32(radius[i] * RADIUS_UNITS + 0.5)
  }
  v128.store(lineOf(nobody), f32x4(1, 0, 0, 0), TRAITS)
  return __data_end
}

/** Sorts the crowd anew, which drops all lists of people. */
export function resort(insideCount: i32): void {
  sort(insideCount)
  dropPeopleLists()
}
