import { asName, nameKey } from '../../../scenario/names'
import { type Fix, type Report, replaceWith } from '../../diagnostic'
import { type NameKind, SIGNS } from '../../names'
import type { Surroundings } from '../../service'
import { likeliest } from '../../suggestion'
import type { Span, TextEdit } from '../../text'
import { addDeclaration, addSelector, addState, addType, written } from '../declaring'
import { faultInName } from '../mentions'
import type { BehaviorFile, Name } from '../syntax'
import { EVERYONE, NO_TASK, START } from '../vocabulary'
import { namesOf } from './declared-names'

const ADVICE: Record<NameKind, string> = {
  type: 'Add it to the Types declaration.',
  state: 'Add it to a States declaration.',
  location: 'Draw it on the plan, or declare it with "Location:".',
  event: 'Declare it with "Event:".',
  parameter: 'Declare it with "Parameter:".',
  task: 'Tasks come from a Cards file: add one, or add this task to it.',
}

/** What people write for the names that every file has. */
const OTHER_WORDS: Partial<Record<NameKind, readonly [RegExp, string]>> = {
  type: [/^(everyone|everybody|all|any(one|body)|some(one|body)|people|persons?|agents?)$/, EVERYONE],
  event: [/^(begin|beginning)$/, 'Start'],
  task: [/^(nothing|idle|null|empty)$/, NO_TASK],
}

/** The names that a file may use. */
export class Scope {
  private readonly names: Record<NameKind, Map<string, string>>
  private readonly text: string
  private readonly file: BehaviorFile
  private readonly surroundings: Surroundings
  private readonly report: Report

  constructor(text: string, file: BehaviorFile, surroundings: Surroundings, report: Report) {
    this.names = namesInScope(file, surroundings)
    this.text = text
    this.file = file
    this.surroundings = surroundings
    this.report = report
  }

  /** Reports a name that nothing declares. */
  use(kind: NameKind, name: Name | undefined): void {
    if (!name || this.names[kind].has(name.key)) return
    // That there is no list of types has been said once.
    if (kind === 'type' && this.file.types.length === 0) return
    const sign = SIGNS[kind]
    const helps = this.report.maySuggest()
    const [words, builtIn] = OTHER_WORDS[kind] ?? []
    const meant = helps && (likeliest(name.text, this.names[kind].values()) ?? (words?.test(name.key) && builtIn))
    const [fix, otherFix] = [
      ...(meant ? [replaceWith(name.at, sign + meant)] : []),
      ...(helps && !faultInName(kind, name.text) ? this.declaring(kind, name) : []),
    ]
    const extras = { fix, otherFix, ...(kind === 'location' && { missingLocation: name.text }) }
    const advice = meant ? `Did you mean ${sign}${meant}?` : ADVICE[kind]
    if (kind === 'location' && !this.surroundings.hasPlan) {
      const message = `@${name.text} is not declared here, so the floor plan must have an area of that name.`
      this.report.warning(name.at, meant ? `${message} ${advice}` : message, extras)
    } else {
      const severity = kind === 'task' ? this.severityOfAbsence : 'error'
      this.report[severity](name.at, `There is no ${kind} called ${sign}${name.text}. ${advice}`, extras)
    }
  }

  /** Reports a test of a mood that no script keeps. */
  useMood(mood: string, at: Span): void {
    if (this.surroundings.declared?.attributes.some(({ name }) => name === mood)) return
    const message = `Nothing makes anyone ${mood}. Moods come from a Cards file: add one to the scenario.`
    this.report[this.severityOfAbsence](at, message)
  }

  /** A file that is checked on its own may be meant for a scenario that has what it lacks. */
  private get severityOfAbsence(): 'error' | 'warning' {
    return this.surroundings.hasPlan ? 'error' : 'warning'
  }

  /** A location is not declared but drawn, and a task is declared in another language. */
  private declaring(kind: NameKind, name: Name): Fix[] {
    if (kind === 'location' || kind === 'task') return []
    return [{ title: `Declare the ${kind} ${SIGNS[kind]}${name.text}`, edits: this.declaration(kind, name) }]
  }

  private declaration(kind: NameKind, { text: name, key }: Name): TextEdit[] {
    const { text, file, surroundings } = this
    if (kind === 'state') return [addState(text, name)]
    if (kind === 'parameter')
      return [addDeclaration(text, 'ParameterHead', written('Parameter', [`Name: ${name}`, 'Value: 1']))]
    if (kind === 'event')
      return [addDeclaration(text, 'EventHead', written('Event', [`Name: ${name}`, 'Start: 10 seconds after !Start']))]
    const isGiven =
      file.selectors.some(({ types }) => types.some((type) => type.key === key)) ||
      surroundings.types?.some((type) => nameKey(type) === key)
    return [addType(text, name), ...(isGiven ? [] : [addSelector(text, name, '10%')])]
  }
}

/** For each kind, the names as they are declared, by their keys. */
export function namesInScope(file: BehaviorFile, surroundings: Surroundings): Record<NameKind, Map<string, string>> {
  const index = (names: readonly Name[], others: readonly string[]): Map<string, string> =>
    new Map([...names.map(({ text }) => text), ...others].map((text) => [nameKey(text), text]))
  const tasks =
    surroundings.declared?.attributes.flatMap(({ name, words = [] }) => (name === 'task' ? words : [])) ?? []
  return {
    type: index(file.types, [EVERYONE]),
    state: index(file.states, []),
    location: index(namesOf(file.locations), surroundings.locations),
    event: index(namesOf(file.events), ['Start', ...eventsOfOthers(file, surroundings)]),
    parameter: index(namesOf(file.parameters), []),
    task: index([], [...tasks.map(asName), NO_TASK]),
  }
}

/** The events that files of other languages start and end. One of the file's own hides any other of its name. */
export function eventsOfOthers(file: BehaviorFile, { declared }: Surroundings): string[] {
  const own = new Set([START, ...namesOf(file.events).map(({ key }) => key)])
  return declared?.announcedEvents.filter((name) => !own.has(nameKey(name))) ?? []
}
