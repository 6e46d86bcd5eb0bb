// Where names are declared and used, which is all that going to a definition and renaming need to know.
import { asName, nameKey } from '../../scenario/names'
import type { Mention, MentionKind } from '../names'
import type { Vocabulary } from '../service'
import { fileOf } from './read'
import { allClauses, type Mark, rulesIn } from './syntax'
import { COMPOSITES, LAGS_WITHOUT_TICKS } from './vocabulary'

/** The states that a text sets and the events that it starts or ends, by the offsets at which their names end. */
function changedIn(text: string): Map<number, 'state' | 'event'> {
  const clauses = rulesIn(fileOf(text).definitions).flatMap(({ conditions, actions }) =>
    allClauses([...conditions, ...actions]),
  )
  const changed = new Map<number, 'state' | 'event'>()
  for (const clause of clauses) {
    if (clause.kind !== 'call' || !/^(setState|startEvent|endEvent)$/.test(clause.name.text) || !clause.operands[0])
      continue
    const { to } = clause.operands[0]
    changed.set(to - Number(/["“”]/.test(text[to - 1])), clause.name.text === 'setState' ? 'state' : 'event')
  }
  return changed
}

function asMention({ role, text: name, from, to, within, declares = false }: Mark, isChanged: boolean): Mention[] {
  const at = { from, to, name }
  if (role === 'location' || role === 'state' || role === 'event')
    return [{ ...at, kind: role, declares: false, implies: isChanged }]
  if (role === 'class')
    return ['global', 'pedestrian'].includes(nameKey(name))
      ? []
      : [{ ...at, kind: 'type', declares: false, implies: true }]
  if (role === 'variable' || role === 'slot')
    return within ? [{ ...at, kind: 'own', family: `rules ${role} ${within}`, declares }] : []
  return role === 'fact' || role === 'datatype' || role === 'output'
    ? [{ ...at, kind: 'own', family: `rules ${role}`, declares }]
    : []
}

export function mentions(text: string): Mention[] {
  const changed = changedIn(text)
  return fileOf(text).marks.flatMap((mark) => asMention(mark, changed.has(mark.to)))
}

export function vocabulary(text: string): Partial<Vocabulary> {
  const implied = mentions(text).filter(({ implies }) => implies)
  const named = (kind: MentionKind): string[] =>
    implied.flatMap((mention) => (mention.kind === kind ? mention.name : []))
  return {
    states: named('state'),
    statesSet: named('state'),
    events: named('event').filter((name) => nameKey(name) !== 'start'),
  }
}

export function faultInName(kind: MentionKind, name: string, family = ''): string | undefined {
  if (name === '' || asName(name) !== name)
    return `Use one word that starts with a letter${family.includes('variable') ? ', without the ?' : ''}, such as front_door.`
  if (family.includes('variable') && name.includes('-'))
    return 'The name of a variable has no hyphen, which would be a minus within { }.'
  if (kind === 'type' && ['global', 'pedestrian'].includes(nameKey(name))) return `${name} has a meaning already.`
  const isWord = family === 'rules fact' && (COMPOSITES.has(name) || LAGS_WITHOUT_TICKS.includes(name))
  return isWord ? `${name} is a word of the language. Choose another name.` : undefined
}
