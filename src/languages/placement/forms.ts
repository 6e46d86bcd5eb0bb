import type { Wanted } from './properties'
import type { Claim } from './resolve'
import type { Region } from './space/region'
import type { Vector } from './space/vector'
import { labelOf, type Role, type Specifier } from './syntax'
import type { Thing } from './thing'
import type { Kind, Value } from './values'

/** What a specifier was given. Where `from` is left out, it is the ego. */
export type Arguments = Readonly<Record<Role, Value>>

/** What a specifier may use besides. */
export interface Making {
  /** It has the properties that the form needs. */
  readonly self: Thing
  readonly isModifying: boolean
  pointIn(region: Region): Vector
  spend(steps: number): void
  pointInSight(viewer: Thing, isSeen: boolean): Vector
  /** This try at placing the thing has come to nothing. */
  reject(reason: string): never
}

export interface Form {
  /** The kinds of first argument that make it this form and not another of the same phrase. */
  readonly when?: readonly Kind[]
  readonly specifies: Readonly<Record<string, number>>
  readonly needs: readonly string[]
  readonly modifies?: string
  evaluate(given: Arguments, making: Making): Record<string, Value>
}

export interface Entry {
  /** If it takes `from` and has none, it starts from the ego. */
  readonly takes: { readonly [role in Role]?: Wanted }
  readonly forms: readonly Form[]
  /** Whether the thing must be seen from `from`, or must not. */
  readonly sight?: boolean
}

export function formFor({ forms }: Entry, kind: Kind): Form {
  return forms.find(({ when }) => when?.includes(kind) ?? true) as Form
}

export interface SpecifierClaim extends Claim {
  readonly specifier: Specifier
}

/** Where it is not known which of some forms a specifier has, it claims only what they all do. */
export function claimOf(specifier: Specifier, [first, ...others]: readonly Form[]): SpecifierClaim {
  const specifies = Object.entries(first.specifies).filter(([name]) => others.every((form) => name in form.specifies))
  return {
    specifier,
    label: `"${labelOf(specifier)}"`,
    at: specifier,
    specifies: new Map(specifies),
    needs: first.needs.filter((need) => others.every((form) => form.needs.includes(need))),
    modifies: first.modifies,
  }
}
