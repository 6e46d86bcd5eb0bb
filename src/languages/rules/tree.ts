import type { Tree } from '@lezer/common'
import { LIMITS } from '../../scenario/limits'
import { keptForRecent } from '../recent'
import { parseSafely } from '../tree'
import { parser } from './drams.grammar'

/** The offset of the first bracket that is nested past the limit, if one is. */
export function tooDeepAt(text: string): number | undefined {
  let depth = 0
  for (const { 0: mark, index } of text.matchAll(/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|[()[\]{}]/g)) {
    if ('([{'.includes(mark) && ++depth > LIMITS.nesting) return index
    if (')]}'.includes(mark)) depth = Math.max(0, depth - 1)
  }
  return undefined
}

/** The syntax tree of a text, as far as it is not nested too deep. */
export const parse: (text: string) => Tree = keptForRecent((text) =>
  parseSafely(parser, text.slice(0, tooDeepAt(text) ?? LIMITS.scriptBytes)),
)
