import type { Chart } from './charts/chart'
import { Contacts } from './measures/contacts'
import { Flow } from './measures/flow'
import { Heat } from './measures/heat'
import { Journeys } from './measures/journeys'
import type { Measure } from './measures/measure'
import { Occupancy } from './measures/occupancy'
import { type Figure, Strides, type Survey } from './strides'

/** All the measures of one crowd. Whoever feeds it fills `strides` for an interval, and calls `observe`. */
export class Recorder {
  readonly survey: Survey
  readonly strides: Strides
  readonly journeys: Journeys
  readonly occupancy: Occupancy
  readonly flow: Flow
  readonly contacts: Contacts | undefined
  readonly heat: Heat
  private readonly measures: readonly Measure[]

  constructor(survey: Survey) {
    this.survey = survey
    this.strides = new Strides(survey.people)
    this.journeys = new Journeys(survey)
    this.occupancy = new Occupancy(survey)
    this.flow = new Flow(survey)
    this.contacts = survey.contactDistance ? new Contacts(survey, survey.contactDistance) : undefined
    this.heat = new Heat(survey)
    this.measures = [this.journeys, this.flow, this.occupancy, ...(this.contacts ? [this.contacts] : [])]
  }

  /** How far it has observed, in seconds. */
  get time(): number {
    return this.strides.to
  }

  observe(): void {
    for (const measure of this.measures) measure.observe(this.strides)
    this.heat.observe(this.strides, this.contacts?.company)
  }

  /** `group` is an index into the survey's groups; 0 is everyone. */
  figures(group = 0): Figure[] {
    return this.measures.flatMap((measure) => measure.figures(group))
  }

  /** Those of everyone, and then those of each type, with keys such as `meanTime[slow]`. */
  allFigures(): Figure[] {
    return this.survey.groups.flatMap((name, group) =>
      this.figures(group).map((figure) =>
        group === 0 ? figure : { ...figure, key: `${figure.key}[${name}]`, label: `${figure.label} (${name})` },
      ),
    )
  }

  charts(group = 0): Chart[] {
    return this.measures.flatMap((measure) => measure.charts(group))
  }
}
