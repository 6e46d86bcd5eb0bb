// Edits that add to a text, each where a tidy writer would put it. The fixes, the form and the plan share them.
import type { SyntaxNode } from '@lezer/common'
import { nameKey } from '../../scenario/names'
import { lineEnd, lineStart, type TextEdit } from '../text'
import { childrenOf } from '../tree'
import { declarationsOf } from './read'
import { fileOf } from './reading'
import type { Name, Selector } from './syntax'
import { EVERYONE, HEADS, LABELS } from './vocabulary'

const ORDER = ['TypesHead', 'StatesHead', 'ParameterHead', 'LocationHead', 'SelectorHead', 'EventHead', 'ActionHead']
const COMPONENT_ORDER = ['Target', 'Condition', 'Response', 'Duration']

function insertion(at: number, insert: string): TextEdit {
  return { from: at, to: at, insert }
}

/** The end of the line, if only a comment follows an offset on it; otherwise the offset. */
export function pastComment(text: string, offset: number): number {
  const end = lineEnd(text, offset)
  return /^\s*(\/\/.*)?\r?$/.test(text.slice(offset, end)) ? end : offset
}

export function written(head: string, components: readonly string[]): string {
  return [`${head}:`, ...components.map((component) => `  ${component}`), '.'].join('\n')
}

function insertAfter(text: string, offset: number, declaration: string, gap = '\n\n'): TextEdit {
  const at = pastComment(text, offset)
  return insertion(at, `${gap}${declaration}${at === lineEnd(text, at) ? '' : '\n'}`)
}

/** After the last of its kind, or else after the last of the kind that comes before it. */
export function addDeclaration(text: string, head: string, declaration: string): TextEdit {
  const declarations = declarationsOf(text)
  const earlier = ORDER.slice(0, ORDER.indexOf(head) + 1)
  const before =
    declarations.findLast((other) => other.head.name === head) ??
    declarations.findLast((other) => earlier.includes(other.head.name))
  if (before) return insertAfter(text, before.node.to, declaration, head === 'StatesHead' ? '\n' : '\n\n')
  if (declarations.length > 0) return insertion(0, `${declaration}\n\n`)
  const end = text.trimEnd().length
  return { from: end, to: text.length, insert: `${end > 0 ? '\n\n' : ''}${declaration}\n` }
}

function addToList(text: string, head: string, name: string): TextEdit {
  const list = declarationsOf(text).find((declaration) => declaration.head.name === head)?.node
  if (!list) return addDeclaration(text, head, `${HEADS[head][0]}: ${name} .`)
  const last = childrenOf(list).findLast((part) => /Name$|Head$|^:$/.test(part.name)) as SyntaxNode
  return insertion(last.to, `${last.name.endsWith('Name') ? ',' : ''} ${name}`)
}

export function addType(text: string, name: string): TextEdit {
  return addToList(text, 'TypesHead', name)
}

export function addState(text: string, name: string): TextEdit {
  return addToList(text, 'StatesHead', `#${name}`)
}

export function isFromCrowd({ group }: Selector): boolean {
  return !group || group.key === EVERYONE
}

/** The type that everyone has, if the first selector from the crowd takes them all. */
export function commonType(selectors: readonly Selector[]): Name | undefined {
  const first = selectors.find(isFromCrowd)
  return first?.criterion?.kind === 'everyone' ? first.types[0] : undefined
}

/** A selector finds nobody after one that takes everyone. So it selects from that one's type, or else goes before it. */
export function addSelector(text: string, type: string, criterion: string, group?: string): TextEdit {
  const { selectors } = fileOf(text)
  const pool = group || commonType(selectors)?.text
  const from = pool ? [`From: ${pool}`] : []
  const selector = written('Selector', [`Type: ${type}`, ...from, `Select: ${criterion}`])
  const rest = selectors.find(
    (other) => other.criterion?.kind === 'everyone' && (pool ? other.group?.key === nameKey(pool) : isFromCrowd(other)),
  )
  const before = rest && declarationsOf(text).findLast(({ node }) => node.to <= rest.at.from)
  return before ? insertAfter(text, before.node.to, selector) : addDeclaration(text, 'SelectorHead', selector)
}

export function labelOf(component: SyntaxNode): string | undefined {
  return LABELS[component.firstChild?.name ?? '']?.[0]
}

/** Adds a component to the action that starts at an offset: on a line of its own, unless the action is on one line. */
export function addComponent(text: string, action: number, label: string, value: string): TextEdit {
  const node = declarationsOf(text).find((declaration) => declaration.node.from === action)?.node as SyntaxNode
  const earlier = COMPONENT_ORDER.slice(0, COMPONENT_ORDER.indexOf(label))
  const before =
    node.getChildren('Component').findLast((component) => earlier.includes(labelOf(component) ?? '')) ??
    node.getChild(':') ??
    node
  const isOneLine = lineStart(text, node.to) <= node.from
  if (isOneLine) return insertion(before.to, `  ${label}: ${value}`)
  return insertion(pastComment(text, before.to), `\n  ${label}: ${value}`)
}
