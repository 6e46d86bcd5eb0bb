// The logs and outputs of a rule model as text, CSV or XML. Each comes in pieces, so that a long run is written as it goes.
import { escaped, node, type SvgNode, toMarkup } from '../../analysis/charts/svg'
import type { Writer } from '../../languages/rules/model'
import type { Cell, Entry, Origin } from '../../languages/rules/runtime/journal'
import { line } from '../tables'

export type SheetFormat = 'text' | 'csv' | 'xml'

export interface Sheet {
  readonly head: string
  add(entry: Entry): string
  foot(): string
}

const META = [
  ['tick', 'no_tick', ({ tick }: Origin) => tick],
  ['task', 'no_task', ({ task }: Origin) => task],
  ['type', 'no_type', ({ agent }: Origin) => agent.classes[0].name],
  ['instance', 'no_inst', ({ agent }: Origin) => agent.name],
  ['rule', 'no_rule', ({ rule }: Origin) => rule.name],
  ['trace', 'no_trace', ({ links }: Origin) => links.join(' ')],
] as const

export type MetaName = (typeof META)[number][0]

/** What a writer tells of where an entry comes from. */
export function metaOf({ options }: Writer, origin: Origin): [MetaName, string | number][] {
  return META.flatMap(([name, option, read]): [MetaName, string | number][] =>
    options.includes(option) ? [] : [[name, read(origin)]],
  )
}

export function metaNamesOf({ options }: Writer): MetaName[] {
  return META.flatMap(([name, option]) => (options.includes(option) ? [] : name))
}

/** The headings of what a writer holds besides. */
export function columnsOf({ options, facets }: Writer): string[] {
  return options.includes('no_value') ? [] : (facets?.map(({ name }) => name) ?? ['message'])
}

export function valuesOf(writer: Writer, entry: Entry): (string | number)[] {
  return columnsOf(writer).map((column) =>
    entry.kind === 'row' ? (entry.cells.find(({ facet }) => facet === column)?.value ?? '') : entry.text,
  )
}

export function formatOf({ kind }: Writer): SheetFormat {
  return kind === 'csv' ? 'csv' : kind === 'graph-xml' ? 'xml' : 'text'
}

export function sheetFor(writer: Writer, format: SheetFormat = formatOf(writer)): Sheet {
  return format === 'csv' ? csvSheet(writer) : format === 'xml' ? xmlSheet(writer) : textSheet(writer)
}

function textSheet(writer: Writer): Sheet {
  const columns = columnsOf(writer)
  return {
    head: '',
    add(entry): string {
      const { trace, ...meta } = Object.fromEntries(metaOf(writer, entry))
      const where = Object.entries(meta).map(([name, value]) =>
        name === 'type' || name === 'instance' ? value : `${name} ${value}`,
      )
      const values = valuesOf(writer, entry)
      const body =
        entry.kind === 'row' ? values.flatMap((value, k) => (value === '' ? [] : `${columns[k]} = ${value}`)) : values
      const parts = [where.length > 0 ? `[${where.join(', ')}]` : '', body.join(', '), trace ? `@link ${trace}` : '']
      return `${parts.filter((part) => part !== '').join(' ')}\n`
    },
    foot: () => '',
  }
}

function csvSheet(writer: Writer): Sheet {
  const columns = columnsOf(writer)
  const names = metaNamesOf(writer)
  // The trace goes last, as it is the widest.
  const place = names.filter((name) => name !== 'trace').length
  const row = (meta: readonly (string | number)[], own: readonly (string | number)[]): string =>
    line(meta.toSpliced(place, 0, ...own))
  return {
    head: row(
      names.map((name) => (columns.includes(name) ? `meta_${name}` : name)),
      columns,
    ),
    add: (entry) =>
      row(
        metaOf(writer, entry).map(([, value]) => value),
        valuesOf(writer, entry),
      ),
    foot: () => '',
  }
}

/** Unless the output is cumulated, each agent has facets of its own. They are listed last, when all are known. */
function xmlSheet(writer: Writer): Sheet {
  const { facets: declared = [], options } = writer
  const facets = new Map<string, SvgNode>()
  const attributesOf = (origin: Origin): SvgNode['attributes'] =>
    Object.fromEntries(metaOf(writer, origin).filter(([, value]) => value !== ''))
  const value = ({ facet: name, value, origin }: Cell): SvgNode => {
    const instance = options.includes('cumulated') ? undefined : origin.agent.name
    const id = instance ? `${instance}.${name}` : name
    const { type, description } = declared.find((facet) => facet.name === name) ?? {}
    if (!facets.has(id))
      facets.set(id, node('facet', { id, name, instance, type: type?.name ?? 'String', description }))
    return node('value', { facet: id, ...attributesOf(origin) }, String(value))
  }
  return {
    head: `<?xml version="1.0" encoding="UTF-8"?>\n<output name="${escaped(writer.name)}">\n`,
    add(entry): string {
      const all = entry.kind === 'row' ? entry.cells : [{ facet: 'message', value: entry.text, origin: entry }]
      const cells = all.filter(({ facet }) => columnsOf(writer).includes(facet))
      const priority = entry.kind === 'print' ? entry.priority : undefined
      return `  ${toMarkup(node('record', { ...attributesOf(entry), priority }, ...cells.map(value)))}\n`
    },
    foot: () =>
      `  <facets>\n${[...facets.values()].map((facet) => `    ${toMarkup(facet)}\n`).join('')}  </facets>\n</output>\n`,
  }
}
