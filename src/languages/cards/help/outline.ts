import type { OutlineEntry } from '../../service'
import type { Span } from '../../text'
import { foldsIn, spanOf } from '../../tree'
import { readingOf } from '../read'

export function outline(text: string): OutlineEntry[] {
  const { tasks = [], rules = [] } = readingOf(text).deck ?? {}
  return [
    ...tasks.map(({ node, name }) => ({ ...spanOf(node), heading: 'Task', name: name.text })),
    ...rules.map(({ node }, index) => ({ ...spanOf(node), heading: 'Rule', name: String(index + 1) })),
  ].sort((a, b) => a.from - b.from)
}

export function folds(text: string): Span[] {
  return foldsIn(readingOf(text).tree, text, ['Object', 'Array', 'BlockComment'])
}
