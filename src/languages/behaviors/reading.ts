// A text as data, put together from the readings of its sections, so that an edit costs the reading of one.
import { type Diagnostic, Report } from '../diagnostic'
import { keptForMany, keptForRecent } from '../recent'
import { checkFullStops, checkWords } from './checks/writing'
import { readFile } from './read'
import { type BehaviorFile, essenceOf, type ParameterDeclaration } from './syntax'
import { readableSectionsOf } from './tree'

export interface Reading {
  readonly file: BehaviorFile
  /** Faults in the make-up of declarations. */
  readonly faults: readonly Diagnostic[]
  /** Faults of spelling and punctuation, in spite of which the meaning is clear. */
  readonly misprints: readonly Diagnostic[]
}

/** The reading of one section, with offsets from its own start. */
class SectionReading {
  private readonly text: string
  private readonly misprints: readonly Diagnostic[]
  /** With the values of the parameters that it was read with. */
  private own: { readonly values: string; readonly reading: Reading }
  private placed: { readonly at: number; readonly reading: Reading } | undefined

  constructor(text: string) {
    const report = new Report()
    checkWords(text, report)
    checkFullStops(text, report)
    this.text = text
    this.misprints = report.diagnostics
    this.own = { values: essenceOf([]), reading: this.read([]) }
  }

  get parameters(): readonly ParameterDeclaration[] {
    return this.own.reading.file.parameters
  }

  placedAt(at: number, parameters: readonly ParameterDeclaration[], values: string): Reading {
    if (values !== this.own.values && this.text.includes('$')) {
      this.own = { values, reading: this.read(parameters) }
      this.placed = undefined
    }
    if (this.placed?.at !== at) this.placed = { at, reading: shifted(this.own.reading, at) }
    return this.placed.reading
  }

  private read(parameters: readonly ParameterDeclaration[]): Reading {
    const report = new Report()
    return { file: readFile(this.text, report, parameters), faults: report.diagnostics, misprints: this.misprints }
  }
}

/** A copy of plain data in which every span lies further on. */
function shifted<T>(data: T, by: number): T {
  if (Array.isArray(data)) return data.map((item) => item && shifted(item, by)) as T
  const copy = { ...data } as Record<string, unknown>
  for (const key in copy) {
    const value = copy[key]
    if (typeof value === 'object') copy[key] = shifted(value, by)
    else if (key === 'from' || key === 'to') copy[key] = (value as number) + by
  }
  return copy as T
}

const readSection = keptForMany((text) => new SectionReading(text))

export const readingOf: (text: string) => Reading = keptForRecent((text) => {
  const sections = readableSectionsOf(text).map(({ from, to }) => ({
    from,
    section: readSection(text.slice(from, to)),
  }))
  const parameters = sections.flatMap(({ section }) => section.parameters)
  const values = essenceOf(parameters)
  const readings = sections.map(({ from, section }) => section.placedAt(from, parameters, values))
  const all = <T>(list: (reading: Reading) => readonly T[]): T[] => readings.flatMap(list)
  return {
    file: {
      types: all(({ file }) => file.types),
      states: all(({ file }) => file.states),
      parameters: all(({ file }) => file.parameters),
      locations: all(({ file }) => file.locations),
      selectors: all(({ file }) => file.selectors),
      events: all(({ file }) => file.events),
      actions: all(({ file }) => file.actions),
    },
    faults: all(({ faults }) => faults),
    misprints: all(({ misprints }) => misprints),
  }
})

export function fileOf(text: string): BehaviorFile {
  return readingOf(text).file
}
