import { nameKey } from '../../../scenario/names'
import type { AgentClass } from '../model'
import type { Source } from './source'

/** No real model is as deep, and the lineages of a long chain would take memory by its square. */
const MOST_ANCESTORS = 100

/** The classes of a model. A class exists by being named; the types of a scenario's people inherit from `Pedestrian`. */
export class Classes {
  /** By `nameKey`. */
  readonly all = new Map<string, AgentClass>()
  private readonly heirs = new Map<AgentClass, AgentClass[]>()
  readonly global: AgentClass = this.called('global')
  readonly pedestrian: AgentClass = this.called('Pedestrian')

  constructor(sources: readonly Source[], types: readonly string[]) {
    for (const type of types) this.makeWalkers(this.called(type))
    for (const source of sources) {
      for (const definition of source.definitions) {
        if (definition.kind !== 'defclass') continue
        const child = this.called(definition.name.text)
        for (const name of definition.parents) {
          const parent = this.called(name.text)
          if (child === this.global || parent === this.global)
            source.error(
              name,
              'global is the world, and no class of agents. It inherits nothing, and nothing inherits from it.',
            )
          else if (parent.lineage.includes(child))
            source.error(name, `${child.name} would inherit from itself this way. Remove one step of the circle.`)
          else if (!this.inherit(child, parent)) source.error(name, 'A class may inherit from at most 100 others.')
        }
      }
    }
  }

  called(name: string): AgentClass {
    const known = this.all.get(nameKey(name))
    if (known) return known
    const fresh: AgentClass = { name, lineage: [] }
    fresh.lineage.push(fresh)
    this.all.set(nameKey(name), fresh)
    return fresh
  }

  /** Whether some agents of a class may have a body. */
  mayWalk(agentClass: AgentClass): boolean {
    return this.heirsOf(agentClass).some(({ lineage }) => lineage.includes(this.pedestrian))
  }

  /** Makes a class a type of people, and says whether it could. */
  makeWalkers(agentClass: AgentClass): boolean {
    return agentClass !== this.global && this.inherit(agentClass, this.pedestrian)
  }

  /** With the class itself. */
  private heirsOf(agentClass: AgentClass): AgentClass[] {
    const heirs = this.heirs.get(agentClass) ?? [agentClass]
    this.heirs.set(agentClass, heirs)
    return heirs
  }

  private inherit(child: AgentClass, parent: AgentClass): boolean {
    const heirs = [...this.heirsOf(child)]
    if (heirs.some(({ lineage }) => lineage.length + parent.lineage.length > MOST_ANCESTORS)) return false
    for (const heir of heirs) {
      for (const ancestor of parent.lineage.filter((one) => !heir.lineage.includes(one))) {
        heir.lineage.push(ancestor)
        this.heirsOf(ancestor).push(heir)
      }
    }
    return true
  }
}
