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

/** Mending faults takes the parser long, so the rest of a text is passed over after this many faulty characters. */
const MOST_FAULTY = 100_000
/** One fault in a long section counts as no more than this. */
const MOST_OF_ONE = 5000

/** The sections that are read: all, unless the text has far more faults than it can be told of. */
export const readableSectionsOf: (text: string) => readonly Span[] = keptForRecent((text) => {
  const sections = sectionsOf(text)
  let faulty = 0
  const last = sections.findIndex(({ from, to }) => {
    if (parseSection(text.slice(from, to)).isBroken) faulty += Math.min(to - from + 100, MOST_OF_ONE)
    return faulty > MOST_FAULTY
  })
  return last < 0 ? sections : sections.slice(0, last + 1)
})

/** The syntax tree of a text. Only sections that have not been seen before are parsed. */
export const parse: (text: string) => Tree = keptForRecent((text) => {
  const sections = readableSectionsOf(text).map(
    ({ from, to }) => [parseSection(text.slice(from, to)).tree, from] as const,
  )
  return stitched(parser, sections, text.length)
})

/** The sections in which the parser had to skip or supply anything. */
export function brokenSections(text: string): Span[] {
  return readableSectionsOf(text).filter(({ from, to }) => parseSection(text.slice(from, to)).isBroken)
}
