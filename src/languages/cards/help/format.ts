// Lays a file out with a line for each part of a card, and makes it plain JSON but for its comments.
import type { SyntaxNode } from '@lezer/common'
import { difference, type TextEdit } from '../../text'
import { readingOf } from '../read'

const INDENT = '  '
/** A list or group that is longer than this gets a line for each entry. */
const WIDEST = 64

/** Stands for a line break within a comment, which is not to be indented. */
const KEPT_BREAK = '\0'

/** One line, or several, of a container. */
interface Entry {
  text: string
  /** A comment at the end of its line. */
  remark: string
  readonly isComment: boolean
}

export function format(text: string): TextEdit[] {
  const { tree, isSound } = readingOf(text)
  if (!isSound) return []
  const tidy = `${lines(entriesOf(tree.topNode, text, 0)).join('\n')}\n`.replaceAll(KEPT_BREAK, '\n')
  return tidy === text ? [] : [difference(text, tidy)]
}

function entriesOf(container: SyntaxNode, text: string, depth: number): Entry[] {
  const entries: Entry[] = []
  let pending: Entry | undefined
  for (let node = container.firstChild; node; node = node.nextSibling) {
    const last = entries.at(-1)
    if (node.name.endsWith('Comment')) {
      const comment = text.slice(node.from, node.to).trimEnd().replaceAll('\n', KEPT_BREAK)
      const endsLine =
        last && !last.isComment && !last.remark && !text.slice(node.prevSibling?.to, node.from).includes('\n')
      if (endsLine) last.remark = ` ${comment}`
      else entries.push({ text: comment, remark: '', isComment: true })
    } else if (node.name.length === 1) continue
    else if (pending) {
      pending.text += `: ${written(node, text, depth)}`
      pending = undefined
    } else {
      entries.push({ text: written(node, text, depth), remark: '', isComment: false })
      if (container.name === 'Object') pending = entries.at(-1)
    }
  }
  return entries
}

function lines(entries: readonly Entry[]): string[] {
  const last = entries.findLastIndex(({ isComment }) => !isComment)
  return entries.map(({ text, remark, isComment }, k) => text + (isComment || k === last ? '' : ',') + remark)
}

function written(node: SyntaxNode, text: string, depth: number): string {
  const source = text.slice(node.from, node.to)
  if (node.name === 'String') return `"${source.slice(1, -1)}"`
  if (node.name === 'Literal') {
    const word = source.toLowerCase().replace(/^[–−]/, '-')
    return /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?)$/.test(word) ? word : String(Number(word))
  }
  const entries = entriesOf(node, text, depth + 1)
  const [open, close] = node.name === 'Object' ? '{}' : '[]'
  const flat = open + lines(entries).join(' ') + close
  const isCard = node.name === 'Object' && (depth === 0 || (depth === 2 && node.parent?.name === 'Array'))
  const isFlat =
    !isCard &&
    flat.length <= WIDEST &&
    !flat.includes('\n') &&
    entries.every((entry) => !entry.isComment && !entry.remark)
  if (isFlat || entries.length === 0) return flat
  return `${open}\n${INDENT}${lines(entries).join('\n').replaceAll('\n', `\n${INDENT}`)}\n${close}`
}
