// The kind of each expression, and what is wrong with it whatever is drawn.
import { replaceWith } from '../../diagnostic'
import { EXIT } from '../classes'
import { Fault } from '../fault'
import { FUNCTIONS } from '../functions'
import { type BuiltIn, inOrder } from '../functions/built-in'
import { POSITION_MEMBERS } from '../members'
import { OPERATORS } from '../operators'
import { opensSpecifier } from '../phrases'
import { propertyOf } from '../properties'
import type { Call, Expression, Name } from '../syntax'
import { KINDS, mismatch } from '../values'
import { checkCreation, mentionTexts, reportMissingComma } from './creations'
import type { Locals, Scope } from './scope'
import { missingNew } from './syntax-errors'
import { anyOf, type Type, UNKNOWN } from './types'

type Of<Is extends Expression['is']> = Expression & { readonly is: Is }

export function typeOf(expression: Expression, scope: Scope, locals: Locals): Type {
  const all = (parts: readonly Expression[], inner = locals): Type[] => parts.map((part) => typeOf(part, scope, inner))
  switch (expression.is) {
    case 'constant': {
      const { value, from, to } = expression
      if (typeof value === 'string') return { kind: 'text', texts: [{ from, to, text: value }] }
      return { kind: value === null ? 'none' : typeof value === 'number' ? 'number' : 'truth' }
    }
    case 'name':
      return scope.lookUp(expression, locals)
    case 'list':
    case 'tuple': {
      const items = all(expression.items)
      const mayBeVector = [2, 3].includes(items.length) && items.every(({ kind = 'number' }) => kind === 'number')
      // Round brackets about what may be numbers are nearly always a position, but they may be a pair of anything.
      return { kind: !mayBeVector ? 'list' : items.some(({ kind }) => kind) ? 'vector' : undefined, item: anyOf(items) }
    }
    case 'weights':
      all(expression.weights)
      return { kind: 'list', item: anyOf(all(expression.items)) }
    case 'operation':
      return typeOfOperation(expression, scope, locals)
    case 'comparison':
      reportBareClass(expression.operands[0], all(expression.operands)[0], scope)
      return { kind: 'truth' }
    case 'choice':
      return anyOf(all([expression.test, expression.yes, expression.no]).slice(1))
    case 'member':
      return typeOfMember(expression, scope, locals)
    case 'lambda':
      deferred(scope, () => all([expression.body], withLocals(expression.names, UNKNOWN, scope, locals)))
      return { kind: 'function' }
    case 'comprehension': {
      const { over, targets, test, item } = expression
      const inner = withLocals(targets, itemOf(over, targets, scope, locals), scope, locals)
      return { kind: undefined, item: all(test ? [item, test] : [item], inner)[0] }
    }
    case 'call':
      return typeOfCall(expression, scope, locals)
    case 'new':
      return checkCreation(expression, scope.lookUp(expression.className, locals), scope, (part) =>
        typeOf(part, scope, locals),
      )
  }
}

export function deferred<T>(scope: Scope, work: () => T): T {
  const { isDeferred } = scope
  scope.isDeferred = true
  const result = work()
  scope.isDeferred = isDeferred
  return result
}

/** The type that the names of a loop have in each turn. */
export function itemOf(over: Expression, targets: readonly Name[], scope: Scope, locals: Locals): Type {
  const { kind, item = UNKNOWN } = typeOf(over, scope, locals)
  if (kind && kind !== 'list' && kind !== 'vector') {
    const fix = kind === 'number' ? replaceWith(over, `range(${scope.text.slice(over.from, over.to)})`) : undefined
    scope.report.error(over, mismatch('a list, such as range(10)', kind), { fix })
  }
  return targets.length === 1 ? item : UNKNOWN
}

function withLocals(names: readonly Name[], type: Type, scope: Scope, locals: Locals): Locals {
  const family = `placement ${scope.mentions.length}`
  for (const name of names) scope.mention(name, 'own', true, family)
  return new Map([...locals, ...names.map(({ text }) => [text, { type, family }] as const)])
}

/** `Pedestrian in hall` is well formed, but is not what was meant. */
export function reportBareClass(expression: Expression | undefined, { kind }: Type, scope: Scope): boolean {
  if (expression?.is !== 'name' || kind !== 'class') return false
  const { message, fix } = missingNew(expression, expression.text)
  scope.report.error(expression, message, { fix })
  return true
}

function typeOfOperation({ operator, operands }: Of<'operation'>, scope: Scope, locals: Locals): Type {
  const types = operands.map((operand): Type => (operand ? typeOf(operand, scope, locals) : { kind: 'object' }))
  if (operands.includes(undefined)) scope.needEgo(operator, `"${operator.text}"`, ', or say from where to where')
  if (opensSpecifier(operator.text) && reportBareClass(operands[0], types[0], scope)) return UNKNOWN
  if (operator.text === 'at' && (types[0].kind ?? 'field') !== 'field') {
    reportMissingComma(operator, scope)
    return UNKNOWN
  }
  if (operator.text === '[]') return types[0].item ?? UNKNOWN
  if (operator.text === 'and' || operator.text === 'or') return anyOf(types)
  const { gives } = OPERATORS[operator.text]
  return { kind: typeof gives === 'string' ? gives : gives(types.map(({ kind }) => kind)) }
}

function typeOfMember({ owner, name }: Of<'member'>, scope: Scope, locals: Locals): Type {
  if (owner.is === 'name' && owner.text === 'globalParameters') return scope.parameter(name)
  const { kind, class: ownClass, creation } = typeOf(owner, scope, locals)
  const steps = creation && scope.made.get(creation)?.steps
  const known = steps?.flatMap(({ gives }) => gives) ?? []
  if (ownClass && known.length > 0 && !known.includes(name.text) && !POSITION_MEMBERS.includes(name.text)) {
    const message = `The property ${name.text} is missing: this ${ownClass.name} has none.`
    scope.suggest(name, message, known, `Add "with ${name.text} …" where it is made.`)
  }
  if (/^[xyz]$/.test(name.text) && (kind === 'vector' || (known.length > 0 && !known.includes(name.text))))
    return { kind: 'number' }
  return { kind: ownClass && kind !== 'class' ? propertyOf(ownClass, name.text)?.kind : undefined }
}

function typeOfCall(call: Call, scope: Scope, locals: Locals): Type {
  const callee = typeOf(call.callee, scope, locals)
  const given = call.given.map(({ name, value }) => ({ name, type: typeOf(value, scope, locals) }))
  if (!reportBareClass(call.callee, callee, scope) && callee.kind && callee.kind !== 'function') {
    scope.report.error(
      call.callee,
      `This is ${KINDS[callee.kind]}, so no bracket can follow it. Is a comma or a sign missing?`,
    )
  }
  const { builtIn: name } = callee
  if (!name) return UNKNOWN
  if (call.given.some(({ isSpread }) => isSpread)) {
    return (name === 'Uniform' && given.length === 1 && given[0].type.item) || UNKNOWN
  }
  const { takes, gives } = FUNCTIONS.get(name) as BuiltIn
  try {
    const named = new Map(given.flatMap((one) => (one.name ? [[one.name.text, one.type] as const] : [])))
    const types = inOrder(
      name,
      takes,
      given.flatMap((one) => (one.name ? [] : one.type)),
      named,
    )
    if (name === 'location' || name === 'exit') mentionTexts(types[0], 'location', false, scope)
    if (name === 'exit') return { kind: gives, class: EXIT }
    if (name === 'range') return { item: { kind: 'number' } }
    if (name === 'Uniform' || name === 'Workspace') return anyOf(types)
    if (name === 'Discrete' || name === 'Options') return types[0].item ?? UNKNOWN
    const field = types[takes.indexOf('orientation?')]
    if (!field) return { kind: gives }
    return { kind: field.kind === 'field' ? 'oriented region' : field.kind === 'none' ? 'region' : undefined }
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    scope.report.error(call, error.message)
    return UNKNOWN
  }
}
