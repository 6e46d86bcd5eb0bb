import type { Warning } from '../engine/script'
import { type Point, roundTo } from '../geometry/vector'
import { languageOf } from '../languages'
import type { Diagnostic } from '../languages/diagnostic'
import type { DeclaredLocation, Surroundings, Vocabulary } from '../languages/service'
import { lineAndColumn } from '../languages/text'
import { isBlank, namedAreas } from '../scenario/plan'
import type { Scenario, ScriptFile, Traits } from '../scenario/scenario'

/** Something wrong with a scenario: in a script if `file` is given, and otherwise in the plan or the crowd. */
export interface Problem extends Diagnostic {
  readonly file?: string
  /** Where on the plan to mark it. */
  readonly places?: readonly Point[]
}

/** More marks than this would only hide the plan. */
const MOST_MARKS = 300

const rectangles = new WeakMap<ScriptFile, readonly DeclaredLocation[]>()

/** The canvas asks on every movement of the pointer, so the answer is kept. */
export function locationsIn(script: ScriptFile): readonly DeclaredLocation[] {
  const locations = rectangles.get(script) ?? languageOf(script.name)?.locations?.list(script.text) ?? []
  rectangles.set(script, locations)
  return locations
}

const given = new WeakMap<readonly Traits[], readonly string[]>()

/** A crowd may be large, and stays the same from one keystroke to the next. */
function typesGivenBy(people: readonly Traits[]): readonly string[] {
  const types = given.get(people) ?? [...new Set(people.flatMap(({ type }) => type?.split(' ').filter(Boolean) ?? []))]
  given.set(people, types)
  return types
}

const vocabularies = new WeakMap<ScriptFile, Partial<Vocabulary>>()

function vocabularyOf(scripts: readonly ScriptFile[]): Vocabulary {
  const parts = scripts.map((script) => {
    const own = vocabularies.get(script) ?? languageOf(script.name)?.vocabulary?.(script.text) ?? {}
    vocabularies.set(script, own)
    return own
  })
  const all = <T>(pick: (part: Partial<Vocabulary>) => readonly T[] | undefined): T[] => [
    ...new Set(parts.flatMap((part) => pick(part) ?? [])),
  ]
  return {
    types: all((part) => part.types),
    givenTypes: all((part) => part.givenTypes),
    locations: all((part) => part.locations),
    states: all((part) => part.states),
    statesSet: all((part) => part.statesSet),
    events: all((part) => part.events),
    announcedEvents: all((part) => part.announcedEvents ?? part.events),
    attributes: all((part) => part.attributes),
  }
}

/** Unless `toRun`, a blank plan counts as one not given. */
export function surroundingsOf({ plan, pedestrians, scripts }: Scenario, toRun = true): Required<Surroundings> {
  const declared = vocabularyOf(scripts)
  const drawn = [...namedAreas(plan), ...scripts.flatMap(locationsIn)].map(({ name }) => name)
  return {
    locations: [...drawn, ...declared.locations],
    types: [...[pedestrians, plan.spawns, plan.sources].flatMap(typesGivenBy), ...declared.givenTypes],
    declared,
    scripts,
    hasPlan: toRun || !isBlank(plan),
  }
}

/** Checks each script among the others and against the plan. */
export function checkScripts(scenario: Scenario, toRun: boolean): Problem[] {
  const surroundings = surroundingsOf(scenario, toRun)
  return scenario.scripts.flatMap(({ name, text }): Problem[] => {
    const language = languageOf(name)
    if (language) return language.check(text, surroundings, name).map((diagnostic) => ({ ...diagnostic, file: name }))
    const message = 'The ending of this name belongs to no language that Footfall knows. A behavior file ends in .bhvr.'
    return [{ file: name, from: 0, to: 0, severity: 'error', message }]
  })
}

export function asProblem(
  { message, source, at }: Warning & { readonly at?: Point },
  severity: Problem['severity'],
): Problem {
  return { from: 0, to: 0, ...source, severity, message, ...(at && { places: [at] }) }
}

/** A warning about the plan or the crowd, with the places to mark. */
export function warningAt(message: string, places: readonly Point[] = []): Problem {
  return { from: 0, to: 0, severity: 'warning', message, places: places.slice(0, MOST_MARKS) }
}

/** A position as messages give it. */
export function written([x, y]: Point): string {
  return `(${roundTo(x, 2)}, ${roundTo(y, 2)})`
}

/** Where a problem is in its script, if it is in one. */
export function positionOf({ file, from }: Problem, scenario: Scenario): { line: number; column: number } | undefined {
  const script = scenario.scripts.find(({ name }) => name === file)
  return script && lineAndColumn(script.text, from)
}

/** `file:line:column: severity: message`. `fileLabel` stands in for the file's name. */
export function describeProblem(problem: Problem, scenario: Scenario, fileLabel = problem.file): string {
  const position = positionOf(problem, scenario)
  const where = position ? `${fileLabel}:${position.line}:${position.column}` : fileLabel
  return `${where ? `${where}: ` : ''}${problem.severity}: ${problem.message}`
}
