import { nameKey } from '../../../scenario/names'
import { closest } from '../../../scenario/suggestion'
import { type Report, replaceWith } from '../../diagnostic'
import type { Surroundings } from '../../service'
import type { BehaviorFile, Name } from '../syntax'
import { EVERYONE } from '../vocabulary'
import { namesOf } from './declared-names'

type Kind = 'type' | 'state' | 'location' | 'event' | 'parameter'

const SIGNS: Record<Kind, string> = { type: '', state: '#', location: '@', event: '!', parameter: '$' }

const ADVICE: Record<Kind, string> = {
  type: 'Add it to the Types declaration.',
  state: 'Add it to a States declaration.',
  location: 'Draw it on the plan, or declare it with "Location:".',
  event: 'Declare it with "Event:".',
  parameter: 'Declare it with "Parameter:".',
}

/** Looking for near misses among very many names, very many times, would hold up typing. */
const MOST_SUGGESTIONS = 200

/** The names that a file may use. */
export class Scope {
  private readonly names: Record<Kind, Map<string, string>>
  private readonly hasPlan: boolean
  private readonly report: Report
  private unknown = 0

  constructor(file: BehaviorFile, surroundings: Surroundings, report: Report) {
    const index = (names: readonly Name[], others: readonly string[]): Map<string, string> =>
      new Map([...others, ...names.map(({ text }) => text)].map((text) => [nameKey(text), text]))
    this.names = {
      type: index(file.types, [EVERYONE]),
      state: index(file.states, []),
      location: index(namesOf(file.locations), surroundings.locations),
      event: index(namesOf(file.events), ['Start']),
      parameter: index(namesOf(file.parameters), []),
    }
    this.hasPlan = surroundings.hasPlan
    this.report = report
  }

  /** Reports a name that nothing declares. */
  use(kind: Kind, name: Name | undefined): void {
    if (!name || this.names[kind].has(name.key)) return
    const sign = SIGNS[kind]
    const meant = this.unknown++ < MOST_SUGGESTIONS ? closest(name.text, this.names[kind].values()) : undefined
    const extras = meant ? { fix: replaceWith(name.at, sign + meant) } : {}
    const advice = meant ? `Did you mean ${sign}${meant}?` : ADVICE[kind]
    if (kind === 'location' && !this.hasPlan) {
      const message = `@${name.text} is not declared here, so the floor plan must have an area of that name.`
      this.report.warning(name.at, meant ? `${message} ${advice}` : message, extras)
    } else this.report.error(name.at, `There is no ${kind} called ${sign}${name.text}. ${advice}`, extras)
  }
}
