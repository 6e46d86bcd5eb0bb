import type { Passage } from '../../../engine/script'
import type { ScriptFile } from '../../../scenario/scenario'
import { type Fix, Report } from '../../diagnostic'
import type { Span } from '../../text'
import { fileOf } from '../read'
import type { Definition } from '../syntax'

/** One file of a model, with all that has been found wrong in it. */
export class Source {
  readonly name: string
  readonly text: string
  readonly definitions: readonly Definition[]
  readonly report: Report

  constructor({ name, text }: ScriptFile) {
    const { definitions, faults } = fileOf(text)
    this.name = name
    this.text = text
    this.definitions = definitions
    this.report = new Report(faults)
  }

  /** It has more errors than are told, so looking for what each may have meant would be time lost. */
  get isSwamped(): boolean {
    return this.report.isFull
  }

  passage({ from, to }: Span): Passage {
    return { file: this.name, from, to }
  }

  error(at: Span, message: string, fix?: Fix): void {
    this.report.error(at, message, fix && { fix })
  }

  warning(at: Span, message: string, fix?: Fix): void {
    this.report.warning(at, message, fix && { fix })
  }

  /** Reports the second of two things that may not share a name. */
  repeats(at: Span, what: string, first: Passage | undefined): void {
    const isHere = first?.file === this.name
    const where = first && !isHere ? `, in ${first.file}` : ''
    this.report.error(
      at,
      `There is already ${what}${where}. Give this one another name.`,
      isHere ? { related: first } : {},
    )
  }
}
