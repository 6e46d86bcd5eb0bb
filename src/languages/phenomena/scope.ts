import { type Compound, type Definition, type Kind, type PhenomenaFile, signatureOf } from './syntax'
import { BUILT_IN_TESTS, CROWD_INPUTS, type CrowdInput } from './vocabulary'

/** What the name of a phenomenon stands for. */
export interface Meaning {
  readonly kind: Kind
  readonly arity: number
  /** Where the file declares or defines it. */
  readonly head?: Compound
  readonly definition?: Definition
  /** If a crowd supplies it. */
  readonly crowd?: CrowdInput
}

/** The names of one file. Its own hide those of the crowd, and of two alike the first counts. */
export class Scope {
  readonly phenomena = new Map<string, Meaning>()
  /** Of the facts, clauses and built-in tests. */
  readonly signatures: ReadonlySet<string>

  constructor({ inputs, definitions, clauses }: PhenomenaFile) {
    for (const [name, crowd] of CROWD_INPUTS) {
      this.phenomena.set(name, { kind: crowd.kind, arity: crowd.roles.length, crowd })
    }
    for (const { kind, head } of inputs.toReversed()) {
      const crowd = CROWD_INPUTS.get(head.name)
      const isAlike = crowd?.kind === kind && crowd.roles.length === head.args.length
      this.phenomena.set(head.name, { kind, arity: head.args.length, head, crowd: isAlike ? crowd : undefined })
    }
    for (const definition of definitions.toReversed()) {
      const { kind, head } = definition
      this.phenomena.set(head.name, { kind, arity: head.args.length, head, definition })
    }
    this.signatures = new Set([...BUILT_IN_TESTS.keys(), ...clauses.map(({ head }) => signatureOf(head))])
  }

  meaningOf({ name }: Compound): Meaning | undefined {
    return this.phenomena.get(name)
  }
}
