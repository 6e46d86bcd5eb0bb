import type { SyntaxNode, Tree } from '@lezer/common'
import { keptForMany, keptForRecent } from '../recent'
import type { Span } from '../text'
import { isBroken, parseShallow, stitched } from '../tree'
import { parser } from './phenomena.grammar'

/** Comments and quoted names, inside which nothing counts. */
const INERT = /%.*|\/\*[\s\S]*?(?:\*\/|$)|['‘’][^'‘’\n]*['‘’]|["“”][^"“”\n]*["“”]/.source
const BRACKETS = new RegExp(`${INERT}|[()[\\]]`, 'g')
const BORDERS = new RegExp(`${INERT}|\\.(?!\\d)|(?<![\\p{L}\\p{N}_])(?:event|state|dynamic)_phenomenon\\s`, 'gu')

/** In characters. Of a longer statement only so much is parsed, since mending faults takes the parser long. */
export const LONGEST_STATEMENT = 20_000
/** For the same reason, the rest of a text is passed over after this many faulty characters. */
const MOST_FAULTY = 40_000

export function parseOnce(text: string): Tree {
  return parseShallow(parser, text, BRACKETS)
}

const parseSection = keptForMany((text) => {
  const tree = parseOnce(text)
  return { tree, isBroken: isBroken(tree.topNode) }
})

/** A statement to a section, and likewise each comment between them. */
function sectionsOf(text: string): Span[] {
  const sections: Span[] = []
  let [from, read, isBegun] = [0, 0, false]
  const cut = (to: number): void => {
    sections.push({ from, to })
    ;[from, isBegun] = [to, false]
  }
  for (const { 0: mark, index } of text.matchAll(BORDERS)) {
    isBegun ||= text.slice(read, index).trim() !== ''
    read = index + mark.length
    if (mark === '.' || (/^[%/]/.test(mark) && !isBegun)) cut(read)
    else {
      if (/^[a-z]/.test(mark)) cut(index)
      isBegun = true
    }
  }
  cut(text.length)
  return sections
}

/** Sections are parsed apart, so a fault stays within its statement, and an edit costs only the one that it is in. */
export const parse: (text: string) => Tree = keptForRecent((text) => {
  const trees: [Tree, number][] = []
  let faulty = 0
  for (const { from: before, to } of sectionsOf(text)) {
    const section = text.slice(before, to).trimStart()
    const read = /^(%|\/\*)/.test(section) ? section : section.slice(0, LONGEST_STATEMENT)
    const { tree, isBroken } = parseSection(read)
    trees.push([tree, to - section.length])
    faulty += isBroken ? read.length + 50 : 0
    if (faulty > MOST_FAULTY) break
  }
  return stitched(parser, trees, text.length)
})

/** All up to a full stop or the next definition. The parser may have made several nodes of a faulty one. */
export interface Statement extends Span {
  readonly nodes: readonly SyntaxNode[]
  readonly isSound: boolean
}

export function statementsOf(tree: Tree): Statement[] {
  const groups: SyntaxNode[][] = []
  let isOpen = false
  for (let node = tree.topNode.firstChild; node; node = node.nextSibling) {
    if (isComment(node)) continue
    if (!isOpen || node.name === 'Definition') groups.push([])
    groups[groups.length - 1].push(node)
    let last = node
    while (last.lastChild) last = last.lastChild
    isOpen = last.name !== 'Stop'
  }
  return groups.map((nodes) => ({
    from: nodes[0].from,
    to: nodes[nodes.length - 1].to,
    nodes,
    isSound: nodes.length === 1 && !isBroken(nodes[0]),
  }))
}

export function isComment({ name }: { readonly name: string }): boolean {
  return name === 'LineComment' || name === 'BlockComment'
}
