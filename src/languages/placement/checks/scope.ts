// What each name stands for as the text is gone through, and all that is found on the way.
import { Report, replaceWith } from '../../diagnostic'
import type { Mention } from '../../names'
import { suggestion } from '../../suggestion'
import type { Span } from '../../text'
import { CLASSES, EXIT, LOCATION } from '../classes'
import type { SpecifierClaim } from '../forms'
import { FUNCTIONS } from '../functions'
import type { PlacementFile } from '../read'
import type { Step } from '../resolve'
import { NO_EGO } from '../sampling/scene'
import { type Creation, flattened, type Name, type Statement } from '../syntax'
import type { Default, ThingClass } from '../thing'
import { leftOut } from './left-out'
import { type Type, UNKNOWN } from './types'

export const BUILT_IN: ReadonlyMap<string, Type> = new Map<string, Type>([
  ['floor', { kind: 'region' }],
  ['exits', { kind: 'list', item: { kind: 'object', class: EXIT } }],
  ['doors', { kind: 'list', item: { kind: 'object', class: LOCATION } }],
  ['pi', { kind: 'number' }],
  ...CLASSES.map((known): [string, Type] => [known.name, { kind: 'class', class: known }]),
  ...[...FUNCTIONS.keys()].map((name): [string, Type] => [name, { kind: 'function', builtIn: name }]),
])

const ELSEWHERE =
  /^(Mesh\w+|(Spheroid|Cone)Shape|(Sector|Spheroid|Path|PointSet|Grid)Region|Polygonal(VectorField|FootprintRegion)|Orientation|resample|localPath|verbosePrint|print|simulation|math|random|numpy|np|enumerate|zip|filter|map)$/

const MISTAKEN = new Map(
  Object.entries({ true: 'True', false: 'False', none: 'None', Person: 'Pedestrian', person: 'Pedestrian' }),
)

/** A `new`, as far as the text tells. */
export interface Made {
  readonly class: ThingClass
  /** None if its specifiers conflict. */
  readonly steps: readonly Step<SpecifierClaim | Default>[]
}

export interface Use extends Name {
  readonly type: Type
}

/** The names that a lambda, a list or a class gives for its own use, each with its family for renaming. */
export type Locals = ReadonlyMap<string, { readonly type: Type; readonly family: string | undefined }>

export function assignedIn(statements: readonly Statement[]): Name[] {
  return flattened(statements).flatMap((statement) =>
    statement.is === 'for'
      ? statement.targets
      : statement.is === 'assignment' || statement.is === 'class'
        ? statement.name
        : [],
  )
}

export function nothingCalled(name: string): string {
  return `Nothing is called ${name}.`
}

export class Scope {
  readonly report: Report
  readonly variables = new Map<string, Type>()
  readonly parameters = new Map<string, Type>()
  readonly mentions: Mention[] = []
  /** Each variable, where it is read or assigned. */
  readonly uses: Use[] = []
  readonly made = new Map<Creation, Made>()
  /** What the defaults of the text's own classes come to. */
  readonly defaults = new Map<Span, Type>()
  /** The variables that give an exit or a location its name. */
  readonly placeVariables = new Set<string>()
  /** Some place has a name that only sampling can tell. */
  hasUnspeltPlace = false
  /** In a lambda or a default, which is worked out later, names may be used that are given further down. */
  isDeferred = false
  readonly text: string
  private readonly unsure: ReadonlySet<string>
  private readonly assignments = new Map<string, number>()

  constructor(text: string, { statements, faults, unsure }: PlacementFile) {
    this.text = text
    this.report = new Report(faults)
    this.unsure = unsure
    const parameters = flattened(statements).flatMap((one) =>
      one.is === 'param' ? one.bindings.map(({ name }) => name) : [],
    )
    for (const { text: name } of [...assignedIn(statements), ...parameters]) {
      this.assignments.set(name, (this.assignments.get(name) ?? 0) + 1)
    }
  }

  define(name: Name, type: Type): void {
    this.variables.set(name.text, type)
    this.uses.push({ ...name, type })
    this.mention(name, 'own', true, 'placement')
  }

  mention({ from, to, text }: Name, kind: Mention['kind'], declares: boolean, family?: string): void {
    this.mentions.push({ from, to, name: text, kind, declares, ...(family && { family }) })
  }

  lookUp(name: Name, locals: Locals): Type {
    const { text } = name
    const local = locals.get(text)
    if (local?.family) this.mention(name, 'own', false, local.family)
    if (local) return local.type
    const assignments = this.assignments.get(text) ?? 0
    if (!this.variables.has(text) && this.parameters.has(text)) return this.parameter(name)
    if (this.variables.has(text) || (this.isDeferred && assignments > 0)) {
      const type = (this.isDeferred && assignments > 1 ? undefined : this.variables.get(text)) ?? UNKNOWN
      this.uses.push({ ...name, type })
      this.mention(name, 'own', false, 'placement')
      return type
    }
    const builtIn = BUILT_IN.get(text)
    if (text === 'ego') this.needEgo(name, 'This')
    else if (!builtIn && !this.unsure.has(text)) this.reportUnknown(name, assignments > 0)
    return builtIn ?? UNKNOWN
  }

  knows(name: string): boolean {
    return this.assignments.has(name) || BUILT_IN.has(name) || this.unsure.has(name)
  }

  parameter(name: Name): Type {
    const type = this.parameters.get(name.text)
    this.mention(name, 'parameter', false)
    if (!type && !this.unsure.has(name.text) && !(this.isDeferred && this.assignments.has(name.text))) {
      this.suggest(
        name,
        `There is no parameter called ${name.text}.`,
        this.parameters.keys(),
        `Write param ${name.text} = 1 above.`,
      )
    }
    return type ?? UNKNOWN
  }

  needEgo(at: Span, subject: string, otherwise = ''): void {
    const isThere =
      this.variables.has('ego') || this.unsure.has('ego') || (this.isDeferred && this.assignments.has('ego'))
    if (!isThere) this.report.error(at, `${subject} ${NO_EGO}${otherwise}.`)
  }

  /** An error that offers the likeliest of some names, or else advice. */
  suggest(name: Name, message: string, candidates: Iterable<string>, otherwise: string): void {
    const { advice, fix } = suggestion(name, this.report.maySuggest() ? candidates : [])
    this.report.error(name, `${message}${advice || ` ${otherwise}`}`, fix && { fix })
  }

  private reportUnknown(name: Name, isGivenLater: boolean): void {
    const { text } = name
    const meant = MISTAKEN.get(text)
    if (isGivenLater)
      this.report.error(name, `${text} is used before it is given a value. Move that line above this one.`)
    else if (text === 'towards')
      this.report.error(name, 'This is written "facing toward".', { fix: replaceWith(name, 'toward') })
    else if (text === 'self') this.report.error(name, 'Only the defaults of a class can use self.')
    else if (ELSEWHERE.test(text)) this.report.error(name, leftOut(text, 'The reference lists what there is.'))
    else if (meant)
      this.report.error(name, `${nothingCalled(text)} Did you mean ${meant}?`, { fix: replaceWith(name, meant) })
    else if (!this.report.isFull) {
      const advice = `Give it a value above this line.`
      this.suggest(
        name,
        nothingCalled(text),
        [...BUILT_IN.keys(), ...this.parameters.keys(), ...this.variables.keys()],
        advice,
      )
    }
  }
}
