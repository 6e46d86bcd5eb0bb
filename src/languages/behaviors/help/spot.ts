// What can stand at a place in a text. The parser itself is asked, so that this cannot drift from the grammar.
import type { SyntaxNode } from '@lezer/common'
import { ExternalTokenizer } from '@lezer/lr'
import { isUnclosedComment, leavesOf } from '../../tree'
import { parser } from '../behaviors.grammar'
import * as terms from '../behaviors.grammar.terms'
import { labelOf } from '../declaring'
import { declarationsOf } from '../read'
import { sectionsOf } from '../sections'
import { readWord, words } from '../tokens'
import { parse } from '../tree'
import { HEADS, LABELS } from '../vocabulary'

export interface Spot {
  /** The head of the declaration that is open here; none between declarations. */
  readonly head: string | undefined
  /** The label of the component that is open here, by its first spelling. */
  readonly label: string | undefined
  /** The tokens since that label, or else since the head. */
  readonly before: readonly string[]
  /** The tokens that the grammar can take next. */
  readonly fits: ReadonlySet<string>
  /** The labels of the declaration's other components, before and after the spot. */
  readonly present: readonly string[]
}

export function isInComment(text: string, offset: number): boolean {
  const { name, from, to } = parse(text).resolveInner(offset, -1)
  return (
    name === 'LineComment' || (name === 'BlockComment' && offset < to) || isUnclosedComment({ name, from, to }, text)
  )
}

export function spotAt(text: string, offset: number): Spot {
  const start = sectionsOf(text).findLast(({ from }) => from < offset)?.from ?? 0
  const at = offset - start
  let fits: Set<string> | undefined
  const probe = new ExternalTokenizer(
    (input, stack) => {
      if (input.pos === at)
        fits ??= new Set(Object.entries(terms).flatMap(([name, id]) => (stack.canShift(id as number) ? name : [])))
      readWord(input, stack)
    },
    { contextual: true },
  )
  // A sign that is no token stands for the word to come, and leaves the words before it as they are.
  const tree = parser.configure({ tokenizers: [{ from: words, to: probe }] }).parse(`${text.slice(start, offset)}?`)
  const tokens = leavesOf(tree.topNode).flatMap(({ name, type, from }) => (type.isSkipped || from >= at ? [] : name))
  const open = tokens.slice(tokens.lastIndexOf('Stop') + 1)
  const opener = open.findLastIndex((token) => token in LABELS || token in HEADS)
  const declaration = declarationsOf(text).findLast(({ node }) => node.from < offset)?.node
  const others = declaration?.getChildren('Component').filter(({ from }: SyntaxNode) => from !== offset) ?? []
  return {
    head: open.findLast((token) => token in HEADS),
    label: LABELS[open[opener]]?.[0],
    before: open.slice(opener + 1),
    fits: fits ?? new Set(),
    present: others.flatMap((component) => labelOf(component) ?? []),
  }
}
