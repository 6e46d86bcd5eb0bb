// One pass over a placement that draws nothing. The editor, the other files and the sampler all use what it finds.
import type { Diagnostic } from '../../diagnostic'
import type { Mention } from '../../names'
import { keptForRecent } from '../../recent'
import { declaredClass, OBJECT } from '../classes'
import { propertyOf } from '../properties'
import { fileOf } from '../read'
import { A_WORKSPACE, AN_EGO } from '../sampling/performer'
import { allIn, type Binding, type ClassDeclaration, type Creation, type Expression, type Statement } from '../syntax'
import { mismatch, REGIONS } from '../values'
import { checkGiven, checkProperty, MOST_PROPERTIES } from './creations'
import { deferred, itemOf, reportBareClass, typeOf } from './expressions'
import { assignedIn, type Locals, type Made, Scope, type Use } from './scope'
import { anyOf, type Type, UNKNOWN } from './types'

export interface Analysis {
  /** Those that do not depend on the rest of the scenario. */
  readonly diagnostics: readonly Diagnostic[]
  readonly made: ReadonlyMap<Creation, Made>
  readonly mentions: readonly Mention[]
  readonly uses: readonly Use[]
  readonly hasUnspeltPlace: boolean
  /** After this offset, nothing is made that may block sight. */
  readonly lastOccluder: number
}

const NO_LOCALS: Locals = new Map()

export const analysisOf: (text: string) => Analysis = keptForRecent((text) => {
  const file = fileOf(text)
  const scope = new Scope(text, file)
  for (const statement of file.statements) checkStatement(statement, scope)
  const { made, uses, hasUnspeltPlace, placeVariables } = scope
  // The name of a location is one name, even where it is a variable too.
  const mentions = scope.mentions.map(
    ({ family, ...mention }): Mention =>
      family === 'placement' && placeVariables.has(mention.name)
        ? { ...mention, kind: 'location' }
        : { ...mention, family },
  )
  return {
    diagnostics: distinct(scope.report.diagnostics, ({ from, message }) => `${from} ${message}`),
    made,
    mentions: distinct(mentions, ({ from }) => from).sort((a, b) => a.from - b.from),
    uses,
    hasUnspeltPlace,
    lastOccluder: lastOccluderIn(file.statements, made),
  }
})

/** A default of a class is met again for each thing of that class. */
function distinct<T>(items: readonly T[], keyOf: (item: T) => unknown): T[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()]
}

function lastOccluderIn(statements: readonly Statement[], made: ReadonlyMap<Creation, Made>): number {
  const mayHide = (creation: Creation): boolean => {
    const known = made.get(creation)
    if (!known || known.steps.some(({ claim, gives }) => claim.at && gives.includes('occluding'))) return true
    return known.class.kind === 'object' && (known.class.part ?? 'obstacle') === 'obstacle'
  }
  const hidesIn = (expression: Expression): boolean =>
    [...allIn(expression)].some((part) => part.is === 'new' && mayHide(part))
  return statements.reduce((last, statement) => {
    const parts = expressionsOf(statement).filter(hidesIn)
    if (parts.length === 0) return last
    // What a class or a lambda makes may be made at any time.
    if (statement.is === 'class' || parts.some((part) => [...allIn(part)].some(({ is }) => is === 'lambda')))
      return Infinity
    return Math.max(
      last,
      statement.is !== 'for' && parts.length === 1 && parts[0].is === 'new' ? parts[0].from : statement.to,
    )
  }, -1)
}

/** The outermost expressions of a statement and of those inside it. */
export function expressionsOf(statement: Statement): Expression[] {
  switch (statement.is) {
    case 'param':
      return statement.bindings.map(({ value }) => value)
    case 'class':
      return statement.defaults.map(({ value }) => value)
    case 'for':
      return [statement.over, ...statement.body.flatMap(expressionsOf)]
    case 'if':
      return statement.branches.flatMap(({ test, body }) => [...(test ? [test] : []), ...body.flatMap(expressionsOf)])
    default:
      return [statement.value]
  }
}

function checkStatement(statement: Statement, scope: Scope): void {
  switch (statement.is) {
    case 'assignment':
      checkAssignment(statement, scope)
      break
    case 'param':
      for (const { name, value } of statement.bindings) {
        if (scope.parameters.has(name.text)) {
          scope.report.warning(
            name,
            `There is already a parameter called ${name.text}. From here on it has this value.`,
          )
        }
        scope.parameters.set(name.text, typeOf(value, scope, NO_LOCALS))
        scope.mention(name, 'parameter', true)
      }
      break
    case 'require':
      typeOf(statement.value, scope, NO_LOCALS)
      break
    case 'expression':
      checkBare(statement.value, scope)
      break
    case 'for': {
      const item = itemOf(statement.over, statement.targets, scope, NO_LOCALS)
      checkBlock([statement], scope, () => {
        // From the second turn on, these hold whatever the turn before left in them.
        for (const { text } of assignedIn(statement.body)) scope.variables.set(text, UNKNOWN)
        for (const target of statement.targets) scope.define(target, item)
        for (const inner of statement.body) checkStatement(inner, scope)
      })
      break
    }
    case 'if':
      for (const { test, body } of statement.branches) {
        if (test) typeOf(test, scope, NO_LOCALS)
        checkBlock(body, scope, () => {
          for (const inner of body) checkStatement(inner, scope)
        })
      }
      break
    case 'class':
      checkClass(statement, scope)
  }
}

/** It may never be carried out, so afterward a name has the value that it gave or the one before. */
function checkBlock(statements: readonly Statement[], scope: Scope, work: () => void): void {
  const before = assignedIn(statements).map(({ text }) => [text, scope.variables.get(text)] as const)
  work()
  for (const [name, type] of before)
    if (type) scope.variables.set(name, anyOf([type, scope.variables.get(name) ?? type]))
}

function checkAssignment({ name, value }: Binding, scope: Scope): void {
  const type = typeOf(value, scope, NO_LOCALS)
  const { kind } = type
  if (name.text === 'ego' && kind && kind !== 'object' && !reportBareClass(value, type, scope)) {
    scope.report.error(value, mismatch(AN_EGO, kind))
  }
  if (name.text === 'workspace' && kind && !REGIONS.includes(kind))
    scope.report.error(value, mismatch(A_WORKSPACE, kind))
  scope.define(name, type)
}

function checkBare(value: Expression, scope: Scope): void {
  const { errorCount } = scope.report
  const type = typeOf(value, scope, NO_LOCALS)
  const mayMake = [...allIn(value)].some(({ is }) => is === 'new' || is === 'call')
  if (reportBareClass(value, type, scope) || type.kind === 'text' || scope.report.errorCount > errorCount) return
  if (type.kind === 'truth') {
    const fix = { title: 'Add "require"', edits: [{ from: value.from, to: value.from, insert: 'require ' }] }
    scope.report.warning(value, 'This line has no effect. To insist on it, begin it with "require".', { fix })
  } else if (!mayMake) scope.report.warning(value, 'This line has no effect. To make something, begin it with "new".')
}

function checkClass(declaration: ClassDeclaration, scope: Scope): void {
  const { name, base: baseName, defaults } = declaration
  const baseType: Type = baseName ? scope.lookUp(baseName, NO_LOCALS) : { kind: 'class', class: OBJECT }
  const base = baseType.kind === 'class' ? baseType.class : undefined
  if (baseName && baseType.kind && baseType.kind !== 'class')
    scope.report.error(baseName, mismatch('a class', baseType.kind))
  const own = base && declaredClass(declaration, base)
  const locals: Locals = new Map([['self', { type: { kind: own?.kind, class: own }, family: undefined }]])
  const seen = new Set<string>()
  for (const { name: property, value } of defaults) {
    if (seen.has(property.text))
      scope.report.error(property, `${name.text} has a default ${property.text} already. Keep one.`)
    seen.add(property.text)
    checkProperty(property, undefined, base, scope)
    const type = deferred(scope, () => typeOf(value, scope, locals))
    scope.defaults.set(value, type)
    checkGiven(property.text, value, type, own && propertyOf(own, property.text), scope)
  }
  const isTooLarge = (own?.defaults.size ?? 0) > MOST_PROPERTIES
  if (isTooLarge) scope.report.error(name, `This has more than ${MOST_PROPERTIES} properties, which is the limit.`)
  scope.define(name, { kind: 'class', class: isTooLarge ? undefined : own })
}
