// All that phenomena do to a run is to raise events. An experiment switches one off with a fact, and still measures it.
import type { DeclaredAction } from '../service'
import { readingOf } from './read'
import { atomOf, type Clause, type Definition, type PhenomenaFile, signatureOf } from './syntax'
import { WATCH_ONLY } from './vocabulary'

/** The definitions that are also events for other files. */
export function signalsOf({ definitions }: PhenomenaFile): Definition[] {
  return definitions.filter(({ head }) => head.args.length === 0)
}

export function watchOnlyFacts({ clauses }: PhenomenaFile): Clause[] {
  return clauses.filter(({ head }) => signatureOf(head) === `${WATCH_ONLY}/1`)
}

/** Those whose events do occur. */
export function liveSignalsOf(file: PhenomenaFile): Definition[] {
  const silent = new Set(watchOnlyFacts(file).map(({ head }) => atomOf(head.args[0])))
  return signalsOf(file).filter(({ head }) => !silent.has(head.name))
}

export function actions(text: string): DeclaredAction[] {
  return liveSignalsOf(readingOf(text)).map(({ head: { name }, at }) => ({
    id: name,
    label: `The event !${name}`,
    at,
    off: [{ from: at.to, to: at.to, insert: `\n${WATCH_ONLY}(${name}).` }],
  }))
}
