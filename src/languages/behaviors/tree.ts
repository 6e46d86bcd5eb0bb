import type { Tree } from '@lezer/common'
import { LIMITS } from '../../scenario/limits'
import { keptForMany, keptForRecent } from '../recent'
import type { Span } from '../text'
import { isBroken, parseSafely, stitched } from '../tree'
import { parser } from './behaviors.grammar'
import { sectionsOf } from './sections'

/**
 * Parentheses beyond the first that is past the limit are read as spaces, so that the tree stays shallow enough to say
 * where that one is.
 */
function parseShallow(text: string): Tree {
  let depth = 0
  const shallow = text.replace(/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|[()]/g, (mark) => {
    const level = mark === '(' ? ++depth : mark === ')' ? depth-- : 0
    return level > LIMITS.nesting + 1 ? ' ' : mark
  })
  return parseSafely(parser, shallow)
}

const parseSection = keptForMany((text) => {
  const tree = parseShallow(text)
  return { tree, isBroken: isBroken(tree.topNode) }
})

/** The syntax tree of a text. Only sections that have not been seen before are parsed. */
export const parse: (text: string) => Tree = keptForRecent((text) => {
  const sections = sectionsOf(text).map(({ from, to }) => [parseSection(text.slice(from, to)).tree, from] as const)
  return stitched(parser, sections, text.length)
})

/** The sections in which the parser had to skip or supply anything. */
export function brokenSections(text: string): Span[] {
  return sectionsOf(text).filter(({ from, to }) => parseSection(text.slice(from, to)).isBroken)
}
