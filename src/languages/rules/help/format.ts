// Tidies the space between tokens, and nothing else. Line breaks stay, and a rule gets one before each clause.
import type { SyntaxNode } from '@lezer/common'
import type { TextEdit } from '../../text'
import { isBroken, isUnclosedComment } from '../../tree'
import { isClosed } from '../read/reader'
import { parse } from '../tree'

const INDENT = '  '

/** These are kept as they are written, and are not looked into. */
const WHOLE = ['Formula', 'Address', 'Typed']

interface Leaf {
  readonly node: SyntaxNode
  /** It begins a definition, a clause of a rule, or a rule of a group. */
  readonly beginsLine: boolean
  /** It follows what is before it without a space. */
  readonly clings: boolean
}

function gather(parent: SyntaxNode, text: string, leaves: Leaf[], beginsLine: boolean): void {
  const isBracketed = parent.name === 'Form' || parent.name === 'List'
  let head = ''
  let [place, bars] = [0, 0]
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    const { name } = node
    const isEdge = isBracketed && '()[]'.includes(name)
    if (!isEdge && !node.type.isSkipped && place++ === 0)
      head = parent.name === 'Form' ? text.slice(node.from, node.to) : ''
    const first = /^(defrule|execrule)$/.test(head)
      ? 3
      : /^[+*]$/.test(head) && parent.parent?.type.isTop
        ? 2
        : parent.type.isTop
          ? 1
          : Infinity
    const breaks =
      node.from === parent.from && !parent.type.isTop ? beginsLine : !isEdge && !node.type.isSkipped && place >= first
    const before = leaves.at(-1)?.node.name
    const followsOpener = before === '(' || before === '[' || (before === '|' && bars % 2 === 1)
    if (name === '|') bars++
    const closes = name === ')' || name === ']' || name === ',' || (name === '|' && bars % 2 === 0)
    const clings = !node.type.isSkipped && (followsOpener || closes)
    if (!node.firstChild || WHOLE.includes(name)) leaves.push({ node, beginsLine: breaks, clings })
    else {
      const start = leaves.length
      gather(node, text, leaves, breaks)
      leaves[start] = { ...leaves[start], clings: clings || (head === 'call' && place === 3 && name === 'Form') }
    }
  }
}

function gapBefore({ node, beginsLine, clings }: Leaf, gap: string, previous: Leaf, depth: number): string {
  const breaks = gap.split('\n').length - 1
  const closes = node.name === ')' || node.name === ']'
  const mustBreak = beginsLine || previous.node.name === 'LineComment'
  if (mustBreak || (breaks > 0 && !closes)) return (breaks > 1 ? '\n\n' : '\n') + INDENT.repeat(depth)
  return clings ? '' : ' '
}

export function format(text: string): TextEdit[] {
  const top = parse(text).topNode
  if (top.to < text.trimEnd().length || isBroken(top) || top.getChild('Closer') || top.getChild('Stray')) return []
  const leaves: Leaf[] = []
  gather(top, text, leaves, false)
  const isUnclosed = ({ node }: Leaf): boolean =>
    node.name === 'Stray' || (node.name === 'Text' && !isClosed(text.slice(node.from, node.to)))
  const last = leaves.at(-1)?.node
  if (!last || leaves.some(isUnclosed) || isUnclosedComment(last, text)) return []
  // A line is indented once more than that on which its form began.
  const open: number[] = []
  let depth = 0
  const edits = leaves.map((leaf, k) => {
    const at = { from: leaves[k - 1]?.node.to ?? 0, to: leaf.node.from }
    const inner = (open.at(-1) ?? -1) + 1
    const insert = k === 0 ? '' : gapBefore(leaf, text.slice(at.from, at.to), leaves[k - 1], inner)
    if (insert.includes('\n')) depth = inner
    if (leaf.node.name === '(' || leaf.node.name === '[') open.push(depth)
    else if (leaf.node.name === ')' || leaf.node.name === ']') open.pop()
    return { ...at, insert }
  })
  return [...edits, { from: last.to, to: text.length, insert: '\n' }].filter(
    ({ from, to, insert }) => text.slice(from, to) !== insert,
  )
}
