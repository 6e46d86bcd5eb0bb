import { nameKey } from '../../../scenario/names'
import { closest } from '../../../scenario/suggestion'
import { type Diagnostic, Report, replaceWith } from '../../diagnostic'
import type { Surroundings, Vocabulary } from '../../service'
import { unknownPlace } from '../sampling/places'
import { analysisOf } from './analysis'
import { nothingCalled } from './scope'

export function check(text: string, { locations, hasPlan }: Surroundings): Diagnostic[] {
  const { diagnostics, mentions, hasUnspeltPlace } = analysisOf(text)
  const known = [...locations, ...(vocabulary(text).locations ?? [])]
  const keys = new Set(known.map(nameKey))
  const report = new Report(diagnostics.map((diagnostic) => asLocation(diagnostic, text, keys)))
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

/** A name that is not known may be that of a location, which is written another way. */
function asLocation(diagnostic: Diagnostic, text: string, locations: ReadonlySet<string>): Diagnostic {
  const name = text.slice(diagnostic.from, diagnostic.to)
  if (!diagnostic.message.startsWith(nothingCalled(name)) || !locations.has(nameKey(name))) return diagnostic
  const meant = `location("${name}")`
  return {
    ...diagnostic,
    message: `In a placement, this location is written ${meant}.`,
    fix: replaceWith(diagnostic, meant),
  }
}

export function vocabulary(text: string): Partial<Vocabulary> {
  const { mentions, made } = analysisOf(text)
  const declared = (kind: string): string[] => [
    ...new Set(mentions.flatMap((one) => (one.kind === kind && one.declares ? one.name : []))),
  ]
  const hasExit = [...made.values()].some((thing) => thing.class.part === 'exit')
  return { givenTypes: declared('type'), locations: [...declared('location'), ...(hasExit ? ['exit'] : [])] }
}
