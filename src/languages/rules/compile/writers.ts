import { nameKey } from '../../../scenario/names'
import type { Writer } from '../model'
import { PLAIN_LOG } from '../runtime/journal'
import type { DefinitionOf } from '../syntax'
import { slotTestFor } from './comparisons'
import type { Declarations } from './declarations'
import type { Source } from './source'

const ENDINGS: Partial<Record<Writer['kind'], string>> = { csv: '.csv', text: '.txt', 'graph-xml': '.xml' }

/** Where a writer's file goes within the folder of results. None for a writer that only shows its lines. */
export function pathOf({ name, kind }: Pick<Writer, 'name' | 'kind'>): string | undefined {
  return ENDINGS[kind] && name.replaceAll('\\', '/') + ENDINGS[kind]
}

function faultInPath(path: string): string | undefined {
  if (/^\/|^[a-z]:|(^|\/)\.\.\//i.test(path))
    return 'Files stay within the folder of results. Remove the .. or the beginning of this path.'
  if (/[<>:"|?*\p{Cc}]|(^|\/)[./]/u.test(path) || path.length > 200) {
    return 'This cannot be the name of a file. Use up to 200 letters, digits, spaces and hyphens.'
  }
  return undefined
}

function priorityTest(priority: DefinitionOf<'deflog'>['priority']): Writer['takesPriority'] {
  if (!priority) return () => true
  const { passes, prepare } = slotTestFor(priority.operator, false)
  const bounds = prepare(priority.bounds)
  return (given) => passes(given, bounds)
}

export function declareWriters(sources: readonly Source[], declarations: Declarations): Writer[] {
  const writers: Writer[] = []
  const files = new Map<string, Writer>()
  for (const source of sources) {
    for (const definition of source.definitions) {
      if (definition.kind !== 'deflog' && definition.kind !== 'defoutput') continue
      const { name, writer: kind, options, priority } = definition
      const facets = definition.kind === 'deflog' ? undefined : declarations.slotsOf(definition.facets, source)
      const writer = {
        name: name.text,
        kind,
        options,
        facets,
        at: source.passage(name),
        takesPriority: priorityTest(priority),
      }
      const path = pathOf(writer)
      const fault = path && faultInPath(path)
      if (fault) source.error(name, fault)
      else if (path && files.has(nameKey(path)))
        source.repeats(name, `a writer of ${path}`, files.get(nameKey(path))?.at)
      else if (path) files.set(nameKey(path), writer)
      writers.push(writer)
    }
  }
  return writers.some(({ facets }) => !facets) ? writers : [PLAIN_LOG, ...writers]
}
