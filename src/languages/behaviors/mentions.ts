// Where names are declared and used, which is all that going to a definition and renaming need to know.
import type { SyntaxNode } from '@lezer/common'
import { asName, nameKey } from '../../scenario/names'
import type { Mention, MentionKind, NameKind } from '../names'
import { parse } from './tree'
import { EVERYONE, START } from './vocabulary'

const SIGNED: Record<string, NameKind | undefined> = {
  StateName: 'state',
  LocationName: 'location',
  EventName: 'event',
  ParameterName: 'parameter',
}

const DECLARED: Record<string, NameKind | undefined> = {
  TypesHead: 'type',
  StatesHead: 'state',
  EventHead: 'event',
  LocationHead: 'location',
  ParameterHead: 'parameter',
}

/** The kind of thing that a name declares by standing where it does. */
function kindDeclaredBy({ parent }: SyntaxNode): NameKind | undefined {
  const declaration = parent?.firstChild?.name === 'NameLabel' ? parent.parent : parent?.name === 'NameList' && parent
  return declaration ? DECLARED[declaration.firstChild?.name ?? ''] : undefined
}

export function mentions(text: string): Mention[] {
  const found: Mention[] = []
  parse(text).iterate({
    enter({ name: token, from, to, node }) {
      const signed = SIGNED[token]
      if (!signed && (token !== 'Name' || node.parent?.type.isError)) return
      const declared = kindDeclaredBy(node)
      const start = signed ? from + 1 : from
      const kind = declared ?? signed ?? (node.parent?.name === 'Doing' ? 'task' : 'type')
      found.push({ from: start, to, kind, name: text.slice(start, to), declares: declared !== undefined })
    },
  })
  return found
}

export function faultInName(kind: MentionKind, name: string): string | undefined {
  const key = nameKey(name)
  if (name === '' || asName(name) !== name) return 'Use one word that starts with a letter, such as front_door.'
  if (kind === 'type' && /\p{N}/u.test(name)) return 'The name of a type has no digits.'
  if (kind === 'type' && (key === EVERYONE || key === `${EVERYONE}s`)) return `"${name}" already means everyone.`
  if (kind === 'event' && key === START) return '!Start is the start of the run.'
  return kind === 'parameter' && name.includes('-') ? 'The name of a parameter has no hyphen.' : undefined
}
