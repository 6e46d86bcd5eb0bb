import type { Tree } from '@lezer/common'
import { keptForMany, keptForRecent } from '../recent'
import type { Span } from '../text'
import { isBroken, parseShallow, stitched } from '../tree'
import { parser } from './behaviors.grammar'
import { sectionsOf } from './sections'

const BRACKETS = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|[()]/g

const parseSection = keptForMany((text) => {
  const tree = parseShallow(parser, text, BRACKETS)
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
