// The checks of a `new`: what its specifiers are given, and whether they can be resolved.
import { asName } from '../../../scenario/names'
import { closest } from '../../../scenario/suggestion'
import { type Fix, insertAt, removal, replaceWith } from '../../diagnostic'
import type { Span } from '../../text'
import { claimOf, formFor, type SpecifierClaim } from '../forms'
import { propertyOf, type Wanted } from '../properties'
import { type Conflict, DERIVED, resolve } from '../resolve'
import { entryFor, ON_A_POINT } from '../specifiers'
import { type Creation, type Expression, labelOf, type Name, type Role, type Specifier } from '../syntax'
import type { Default, ThingClass } from '../thing'
import { KINDS, mismatch } from '../values'
import { FOR_BEHAVIORS, leftOut } from './left-out'
import type { Scope } from './scope'
import { missingComma } from './syntax-errors'
import { type Type, UNKNOWN } from './types'

export const MOST_PROPERTIES = 200

const ANGLES = /^(facing|apparently facing|offset along|with (yaw|pitch|roll|viewAngle|parentOrientation))$/

export function checkCreation(
  creation: Creation,
  classType: Type,
  scope: Scope,
  typeOf: (part: Expression) => Type,
): Type {
  const { className, specifiers } = creation
  const ownClass = classType.kind === 'class' ? classType.class : undefined
  if (classType.kind && classType.kind !== 'class') {
    scope.report.error(className, mismatch('a class, such as Pedestrian', classType.kind))
  }
  if (specifiers.length > MOST_PROPERTIES) {
    scope.report.error(className, `This has more than ${MOST_PROPERTIES} specifiers, which is the limit.`)
    return UNKNOWN
  }
  const types = new Map(specifiers.map((specifier) => [specifier, checkSpecifier(specifier, ownClass, scope, typeOf)]))
  if (!ownClass) return UNKNOWN

  const claims = [...types].map(([specifier, { kind }]) => {
    const entry = entryFor(specifier)
    return claimOf(specifier, kind ? [formFor(entry, kind)] : entry.forms)
  })
  const { steps, conflicts } = resolve<SpecifierClaim | Default>(claims, ownClass.defaults, ownClass.name)
  for (const conflict of conflicts) reportConflict(conflict, creation, scope)
  for (const { claim, isModifying } of steps) {
    const kind = 'specifier' in claim && isModifying ? types.get(claim.specifier)?.kind : undefined
    if (kind === 'vector' || kind?.endsWith('point')) scope.report.error(claim.at as Span, ON_A_POINT)
  }
  scope.made.set(creation, { class: ownClass, steps })

  const given = (property: string): Type | undefined => {
    const specifier = specifiers.find((one) => one.property?.text === property)
    return specifier ? types.get(specifier) : scope.defaults.get(ownClass.defaults.get(property)?.expression as Span)
  }
  if (ownClass.part === 'pedestrian') {
    mentionTexts(given('type'), 'type', true, scope)
    mentionTexts(given('goal'), 'location', false, scope)
  } else if (ownClass.part === 'exit' || ownClass.part === 'location')
    checkPlaceName(creation, ownClass, given('name'), scope)
  return { kind: ownClass.kind, class: ownClass, creation }
}

/** Gives the type of what follows its phrase. */
function checkSpecifier(
  specifier: Specifier,
  ownClass: ThingClass | undefined,
  scope: Scope,
  typeOf: (part: Expression) => Type,
): Type {
  const { parts, property, phrase } = specifier
  const { takes } = entryFor(specifier)
  const label = labelOf(specifier)
  if (takes.from && !parts.from) {
    scope.needEgo(specifier, `"${label}"`, phrase.text.startsWith('offset') ? '' : ', or add "from …" here')
  }
  const words = scope.text.slice(specifier.from, Math.min(specifier.to, specifier.from + 30))
  const inFront = /^in\s+front\s+of\b/.exec(words)?.[0]
  if (inFront) {
    const at = { from: specifier.from, to: specifier.from + inFront.length }
    scope.report.error(at, 'This is written "ahead of".', { fix: replaceWith(at, 'ahead of') })
    return UNKNOWN
  }
  if (property?.text === 'type' && parts.main?.is === 'name' && !scope.knows(parts.main.text)) {
    scope.report.error(parts.main, 'A type is written in quotation marks.', {
      fix: replaceWith(parts.main, `"${parts.main.text}"`),
    })
    return UNKNOWN
  }
  if (property) checkProperty(property, specifier, ownClass, scope)
  let main = UNKNOWN
  for (const [role, part] of Object.entries(parts) as [Role, Expression][]) {
    const type = typeOf(part)
    const wanted = property ? ownClass && propertyOf(ownClass, property.text) : takes[role]
    if (checkGiven(label, part, type, wanted, scope) && role === 'main') main = type
  }
  const { main: angle } = parts
  if (ANGLES.test(label) && angle) checkAngle(angle, scope)
  if (label === 'facing' && angle?.is === 'tuple' && angle.items.length === 2) {
    scope.report.error(specifier, 'Two numbers are a position, not a direction. Write "facing toward".', {
      fix: replaceWith(phrase, 'facing toward'),
    })
  }
  if (label === 'facing' && angle?.is === 'name' && main.kind === 'object') {
    const message = `This turns it the same way as ${angle.text}. To look at it, write "facing toward"; to be plain that you mean this, ${angle.text}.orientation.`
    scope.report.warning(specifier, message, { fix: replaceWith(phrase, 'facing toward') })
  }
  return main
}

/** Says whether it will do. */
export function checkGiven(
  label: string,
  part: Expression,
  { kind }: Type,
  wanted: Wanted | undefined,
  scope: Scope,
): boolean {
  // True and False count as numbers, but nobody means "2 in floor" for a width.
  const isInRegion = part.is === 'comparison' && part.operators[0].text === 'in' && wanted?.words !== KINDS.truth
  if (!kind || !wanted || (wanted.kinds.includes(kind) && !isInRegion)) return true
  if (isInRegion) reportMissingComma(part.operators[0], scope)
  else {
    const isName = kind === 'text' && wanted.kinds.includes('region')
    const fix = isName ? replaceWith(part, `location(${scope.text.slice(part.from, part.to)})`) : undefined
    scope.report.error(part, `"${label}" needs ${wanted.words}, but is given ${KINDS[kind]}.`, { fix })
  }
  return false
}

/** `at (1, 2) in hall` and `with width 2 at (1, 2)` are well formed, but are not what was meant. */
export function reportMissingComma(operator: Name, scope: Scope): void {
  const { message, fix } = missingComma(operator, operator.text, scope.text.slice(0, operator.from).trimEnd().length)
  scope.report.error(operator, message, { fix })
}

function checkAngle(angle: Expression, scope: Scope): void {
  const number = angle.is === 'operation' && angle.operator.text === 'sign -' ? angle.operands[0] : angle
  if (number?.is !== 'constant' || !(Number(number.value) >= 7)) return
  scope.report.warning(
    angle,
    'Without a unit, an angle is in radians, of which a full turn has 6.28. Did you mean degrees?',
    {
      fix: insertAt(angle.to, ' deg', 'Add "deg"'),
    },
  )
}

export function checkProperty(
  property: Name,
  specifier: Specifier | undefined,
  ownClass: ThingClass | undefined,
  scope: Scope,
): void {
  const { text } = property
  if (DERIVED.includes(text)) {
    const fix = specifier && replaceWith({ from: specifier.from, to: property.to }, 'facing')
    const advice = specifier ? 'Use "facing".' : 'Give it a yaw instead.'
    scope.report.error(
      property,
      `The ${text} follows from yaw, pitch, roll and parentOrientation, and cannot be set. ${advice}`,
      { fix },
    )
  } else if (text === 'behavior') {
    scope.report.error(property, leftOut('A behavior', FOR_BEHAVIORS))
  } else if (ownClass && !ownClass.defaults.has(text)) {
    const meant = text.length > 3 ? closest(text, ownClass.defaults.keys()) : undefined
    if (meant && !scope.text.includes(`.${text}`)) {
      const message = `${ownClass.name} has no property ${text}, so this has no effect. Did you mean ${meant}?`
      scope.report.warning(property, message, { fix: replaceWith(property, meant) })
    }
  }
}

function reportConflict({ message, claims }: Conflict, creation: Creation, scope: Scope): void {
  const places = claims.flatMap(({ at }) => at ?? [])
  for (const at of places.length > 0 ? places : [creation]) {
    const fix = places.length > 1 && 'phrase' in at ? removalOf(at as Specifier, creation) : undefined
    const other = places.find((place) => place !== at)
    scope.report.error(at, message, { fix, related: other && { from: other.from, to: other.to } })
  }
}

/** With the comma before it, or after it if it is the first. */
function removalOf(specifier: Specifier, { specifiers }: Creation): Fix | undefined {
  const written = specifiers.toSorted((a, b) => a.from - b.from)
  const index = written.indexOf(specifier)
  if (written.length < 2) return undefined
  const span =
    index > 0 ? { from: written[index - 1].to, to: specifier.to } : { from: specifier.from, to: written[1].from }
  return removal(span, `Remove "${labelOf(specifier)}"`)
}

function checkPlaceName(
  { className, variable }: Creation,
  { part }: ThingClass,
  name: Type | undefined,
  scope: Scope,
): void {
  if (name) {
    scope.hasUnspeltPlace ||= !name.texts
    mentionTexts(name, 'location', true, scope)
    for (const text of name.texts?.filter((one) => asName(one.text) !== one.text) ?? []) {
      const message = 'Other files cannot write this name after an @. Use one word that starts with a letter.'
      scope.report.warning(text, message, { fix: replaceWith(text, `"${asName(text.text)}"`) })
    }
  } else if (variable) scope.placeVariables.add(variable.text)
  else if (part === 'location')
    scope.report.warning(className, 'Nothing can refer to this location. Add: with name "stage".')
}

/** The names inside some texts. Several types may share one. */
export function mentionTexts(type: Type | undefined, kind: 'type' | 'location', declares: boolean, scope: Scope): void {
  for (const { from, to, text } of type?.texts ?? []) {
    let start = from
    for (const name of kind === 'type' ? text.split(/\s+/).filter(Boolean) : [text]) {
      start += Math.max(0, scope.text.slice(start, to).indexOf(name))
      scope.mention({ from: start, to: start + name.length, text: name }, kind, declares)
      start += name.length
    }
  }
}
