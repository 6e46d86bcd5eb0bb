import { nameKey } from '../../../scenario/names'
import { closest } from '../../../scenario/suggestion'
import { type Diagnostic, Report, replaceWith } from '../../diagnostic'
import type { Surroundings, Vocabulary } from '../../service'
import { unknownPlace } from '../sampling/places'
import { analysisOf } from './analysis'

export function check(text: string, { locations, hasPlan }: Surroundings): Diagnostic[] {
  const { diagnostics, mentions, hasUnspeltPlace } = analysisOf(text)
  const report = new Report(diagnostics)
  const known = [...locations, ...(vocabulary(text).locations ?? [])]
  const keys = new Set(known.map(nameKey))
  const unknown = mentions.filter(({ kind, name }) => kind === 'location' && !keys.has(nameKey(name)))
  for (const mention of hasPlan && !hasUnspeltPlace ? unknown.slice(0, 200) : []) {
    const meant = closest(mention.name, known)
    report.error(mention, unknownPlace('location or exit', mention.name, known), {
      fix: meant === undefined ? undefined : replaceWith(mention, meant),
      missingLocation: mention.name,
    })
  }
  return report.diagnostics
}

export function vocabulary(text: string): Partial<Vocabulary> {
  const { mentions, made } = analysisOf(text)
  const declared = (kind: string): string[] => [
    ...new Set(mentions.flatMap((one) => (one.kind === kind && one.declares ? one.name : []))),
  ]
  const hasExit = [...made.values()].some((thing) => thing.class.part === 'exit')
  return { givenTypes: declared('type'), locations: [...declared('location'), ...(hasExit ? ['exit'] : [])] }
}
