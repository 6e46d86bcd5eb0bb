// Specifier resolution: which specifier gives each property, and in what order they are carried out. The checks and
// the sampler both use it, so what the editor says is what happens.
import { closest, listed } from '../../scenario/suggestion'
import type { Span } from '../text'

/** A specifier or a default, as far as resolution cares. */
export interface Claim {
  /** What messages call it. */
  readonly label: string
  readonly at: Span | undefined
  /** The priority of each property that it gives. 1 is the highest. */
  readonly specifies: ReadonlyMap<string, number>
  readonly needs: readonly string[]
  /** The property that it changes instead, if another gives that at the same priority. */
  readonly modifies?: string
}

export interface Step<C extends Claim> {
  readonly claim: C
  /** It may be none, if others give them all with higher priority. */
  readonly gives: readonly string[]
  readonly isModifying: boolean
}

export interface Conflict {
  readonly message: string
  /** The specifiers and defaults concerned. */
  readonly claims: readonly Claim[]
}

export interface Resolution<C extends Claim> {
  /** None if there are conflicts. */
  readonly steps: readonly Step<C>[]
  readonly conflicts: readonly Conflict[]
}

/** These follow from yaw, pitch, roll and parentOrientation, and nothing else may give them. */
export const DERIVED: readonly string[] = ['orientation', 'heading']

export function resolve<C extends Claim>(
  specifiers: readonly C[],
  defaults: ReadonlyMap<string, C>,
  className: string,
): Resolution<C> {
  // Step 1: no two specifiers may give a property at one priority.
  const rivals = new Map<string, C[]>()
  for (const claim of specifiers) {
    for (const property of claim.specifies.keys()) rivals.set(property, [...(rivals.get(property) ?? []), claim])
  }
  const ambiguities = ambiguitiesIn(rivals)
  if (ambiguities.length > 0) return { steps: [], conflicts: ambiguities }

  // Steps 2 and 3: each property, of the specifiers or the class, gets one that gives it and at most one that changes it.
  const givers = new Map(defaults)
  const modifiers = new Map<string, C>()
  for (const [property, claims] of rivals) {
    const rank = (claim: C): number => 2 * priorityOf(claim, property) + Number(claim.modifies === property)
    const [first, second] = claims.toSorted((a, b) => rank(a) - rank(b))
    givers.set(property, first)
    if (second && priorityOf(second, property) === priorityOf(first, property)) modifiers.set(property, second)
  }
  const claims = [...new Set([...specifiers, ...givers.values()])]
  const missing = claims.flatMap((claim) =>
    claim.needs.filter((need) => !givers.has(need)).map((need) => lacking(claim, need, className, givers.keys())),
  )
  if (missing.length > 0) return { steps: [], conflicts: missing }

  // Step 4: a specifier comes after the last to touch each property that it needs.
  const modifying = new Map([...modifiers].map(([property, claim]) => [claim, property]))
  const linksOf = (claim: C): Link<C>[] => {
    const changed = modifying.get(claim)
    return [
      ...claim.needs.map((need) => ({ claim, need, on: (modifiers.get(need) ?? givers.get(need)) as C })),
      ...(changed ? [{ claim, need: changed, on: givers.get(changed) as C }] : []),
    ]
  }

  // Step 5.
  const { order, cycle } = sorted(claims, linksOf)
  if (cycle) return { steps: [], conflicts: [circular(cycle)] }
  const steps = order.map((claim) => ({
    claim,
    gives: [...claim.specifies.keys()].filter((name) => givers.get(name) === claim || modifiers.get(name) === claim),
    isModifying: modifying.has(claim),
  }))
  return { steps, conflicts: [] }
}

function priorityOf(claim: Claim, property: string): number {
  return claim.specifies.get(property) as number
}

function ambiguitiesIn(rivals: ReadonlyMap<string, readonly Claim[]>): Conflict[] {
  const found: Conflict[] = []
  for (const [property, all] of rivals) {
    for (const priority of new Set(all.map((claim) => priorityOf(claim, property)))) {
      const equals = all.filter((claim) => priorityOf(claim, property) === priority)
      const plain = equals.filter((claim) => claim.modifies !== property)
      const claims = plain.length > 1 ? plain : equals.filter((claim) => claim.modifies === property)
      // Two that clash over one property often clash over another too.
      if (claims.length < 2 || found.some((other) => claims.every((claim) => other.claims.includes(claim)))) continue
      const who = listed(
        claims.slice(0, 5).map(({ label }) => label),
        'and',
      )
      const message =
        plain.length === 1
          ? `${who} would each change the ${property}, and it cannot be modified twice. Keep one of them.`
          : `The ${property} is ambiguous: ${who} ${claims.length > 2 ? 'all' : 'both'} give it, with the same priority. Keep one of them.`
      found.push({ message, claims })
    }
  }
  return found
}

function lacking(claim: Claim, need: string, className: string, known: Iterable<string>): Conflict {
  const meant = closest(need, known)
  const advice = /orientation/i.test(need)
    ? 'Make it an OrientedPoint or an Object.'
    : meant
      ? `Did you mean ${meant}?`
      : `Add "with ${need} …", or give its class a default.`
  return {
    message: `The property ${need} is missing: ${claim.label} needs it, and this ${className} has none. ${advice}`,
    claims: [claim],
  }
}

interface Link<C> {
  readonly claim: C
  readonly need: string
  readonly on: C
}

function sorted<C>(claims: readonly C[], linksOf: (claim: C) => Link<C>[]): { order: C[]; cycle?: Link<C>[] } {
  const done = new Set<C>()
  for (const root of claims) {
    // The path is a list and not the stack of calls, as a class may have any number of defaults that lean on each other.
    const path = new Map<C, Link<C>>()
    const pending = [root]
    for (let claim = pending.at(-1); claim; claim = pending.at(-1)) {
      const link = linksOf(claim).find(({ on }) => !done.has(on))
      if (!link) {
        done.add(claim)
        path.delete(claim)
        pending.pop()
      } else if (path.set(claim, link).has(link.on)) {
        return { order: [], cycle: [...path.values()].slice(pending.indexOf(link.on)) }
      } else pending.push(link.on)
    }
  }
  return { order: [...done] }
}

function circular(cycle: readonly Link<Claim>[]): Conflict {
  const links = cycle.slice(0, 8).map(({ need, on }) => `needs the ${need}, from ${on.label}`)
  return {
    message: `These depend on each other in a cycle: ${cycle[0].claim.label} ${links.join(', which ')}. Give one of these properties in another way.`,
    claims: cycle.map(({ claim }) => claim),
  }
}
