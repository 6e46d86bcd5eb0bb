// Lays a text out: a line for each statement, even spacing, and indented continuations. Only space changes, and a
// statement keeps the line breaks that it has.
import type { SyntaxNode } from '@lezer/common'
import type { TextEdit } from '../../text'
import { isUnclosedComment, leavesOf } from '../../tree'
import { isComment, parse, statementsOf } from '../tree'

const INDENT = '  '

export function format(text: string): TextEdit[] {
  const tree = parse(text)
  const faulty = statementsOf(tree).filter(({ isSound }) => !isSound)
  const edits: TextEdit[] = []
  const replace = (from: number, to: number, insert: string): void => {
    // What could not be read is left as it is, with the space around it.
    while (faulty.length > 0 && faulty[0].to < from) faulty.shift()
    const gap = text.slice(from, to)
    if (gap !== insert && /^[\s\u200b]*$/.test(gap) && !(faulty[0]?.from <= to)) edits.push({ from, to, insert })
  }
  let before: SyntaxNode | undefined
  let isInStatement = false
  let depth = 0
  for (const token of leavesOf(tree.topNode)) {
    const { name, from } = token
    if (name === 'Heading') [isInStatement, depth] = [false, 0]
    if (name === ')' || name === ']') depth = Math.max(0, depth - 1)
    const breaks = Math.min(2, text.slice(before?.to ?? 0, from).split('\n').length - 1)
    const indent = isInStatement ? INDENT.repeat(depth + 1) : ''
    if (!before) replace(0, from, '')
    else if (breaks > 0 && (name !== 'Stop' || isComment(before))) {
      replace(before.to, from, '\n'.repeat(isInStatement ? 1 : breaks) + indent)
    } else
      replace(
        before.to,
        from,
        !isInStatement && !isComment(token) && !isComment(before) ? '\n' : spaceBetween(before, token),
      )
    if (name === '(' || name === '[') depth++
    if (name === 'Stop') depth = 0
    if (!isComment(token)) isInStatement = name !== 'Stop'
    before = token
  }
  if (before && !isUnclosedComment(before, text)) {
    replace(before.to, text.length, '\n')
  }
  return edits
}

function spaceBetween(before: SyntaxNode, token: SyntaxNode): string {
  if (isComment(before) || isComment(token)) return ' '
  const isCall = token.name === '(' && token.parent?.name === 'Call'
  const isSign = before.name === 'Minus' && before.parent?.name === 'Prefix'
  return isCall || isSign || /^[([]$/.test(before.name) || /^([)\],]|Stop)$/.test(token.name) ? '' : ' '
}
