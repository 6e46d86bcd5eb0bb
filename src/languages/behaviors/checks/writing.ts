// Spelling and punctuation.
import type { SyntaxNode } from '@lezer/common'
import { closest } from '../../../scenario/suggestion'
import { insertAt, type Report, removal, replaceWith } from '../../diagnostic'
import { lineStart } from '../../text'
import { childrenOf, isBroken, isUnclosedComment } from '../../tree'
import { isLabelled } from '../components'
import { declarationsOf } from '../read'
import { parse } from '../tree'
import { HEADS, LABELS, SPELLINGS } from '../vocabulary'

const COLON_IS_OPTIONAL = ['SelectLabel', 'RequiredLabel']

/** Every keyword is spelt right, every label has its colon, and every comment is closed. */
export function checkWords(text: string, report: Report): void {
  parse(text).iterate({
    enter({ name, type, from, to, node }) {
      const spellings = SPELLINGS[name]
      if (isUnclosedComment({ name, from, to }, text)) {
        report.error(
          { from, to: from + 2 },
          'This comment is never closed, so all that follows is ignored. End it with */.',
        )
      }
      if (!spellings) return !type.isError
      // "Pedestrian States" is one token, and only its last word can be misspelt.
      const typed = name === 'StatesHead' ? (/[^\s/]+$/.exec(text.slice(from, to))?.[0] ?? '') : text.slice(from, to)
      const at = { from: to - typed.length, to }
      const meant = closest(typed, spellings) ?? spellings[0]
      if (meant.toLowerCase() !== typed.toLowerCase()) {
        const word = /^[A-Z]/.test(typed) ? meant[0].toUpperCase() + meant.slice(1) : meant
        report.error(at, `"${typed}" is not a word of the language. Did you mean ${word}?`, {
          fix: replaceWith(at, word),
        })
      } else if ((name in HEADS || name in LABELS) && !COLON_IS_OPTIONAL.includes(name)) checkColon(node, typed, report)
      return false
    },
  })
}

function checkColon(word: SyntaxNode, typed: string, report: Report): void {
  const parent = word.parent as SyntaxNode
  if (parent.getChild(':') || isBroken(parent)) return
  const last = parent.getChild(')') ?? word
  report.error(word, `${typed} needs a colon after it.`, { fix: insertAt(last.to, ':', 'Add the colon') })
}

/** A full stop ends every declaration, and stands nowhere else. */
export function checkFullStops(text: string, report: Report): void {
  for (const { node, head } of declarationsOf(text)) {
    const title = HEADS[head.name][0]
    const parts = childrenOf(node).filter((part) => part.name !== 'Component' || isLabelled(part))
    const last = parts[parts.length - 1]
    const isList = node.name === 'NameList'
    parts.forEach((part, index) => {
      if (part.name !== 'Stop' || part === last || (isList && parts[index + 1].name !== 'Stop')) return
      report.error(
        part,
        `A full stop ends the whole ${title} declaration, but this one goes on. Remove the full stop.`,
        {
          fix: removal(part, 'Remove the full stop'),
        },
      )
    })
    if (last.name === 'Stop' || isBroken(node)) continue
    const end = lastTokenOf(last)
    const onOneLine = lineStart(text, end.to) <= head.from
    const comment = /^[ \t]*\/\/.*/.exec(text.slice(end.to, end.to + 1000))?.[0] ?? ''
    const fix = onOneLine
      ? insertAt(end.to, ' .', 'Add the full stop')
      : insertAt(end.to + comment.length, '\n.', 'Add the full stop')
    report.error(end, `This ${title} declaration needs a full stop to end it.`, { fix })
  }
}

function lastTokenOf(node: SyntaxNode): SyntaxNode {
  const last = childrenOf(node).at(-1)
  return last ? lastTokenOf(last) : node
}
