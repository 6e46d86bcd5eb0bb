import { Row } from '../block'
import { all, Lanes, pick, unless } from '../lanes'

/** How much of the repulsion of someone who gives way is felt. It is little, so a queue builds up no pressure. */
const MINDING: f64 = 0.35

/** How much someone's repulsion counts. Those who have stopped are left to the detours, which know where there is room. */
export function weightOf(row: Row): Lanes {
  return unless(pick(row.goesFirst, all(1), all(MINDING)), row.hasStopped)
}
