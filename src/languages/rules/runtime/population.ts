import type { AgentClass } from '../model'
import type { Agent } from './agent'

const NOBODY: ReadonlySet<Agent> = new Set()

/** The living agents, in order of birth. */
export class Population {
  readonly all = new Set<Agent>()
  private readonly byClass = new Map<AgentClass, Set<Agent>>()
  /** By name and by UUID. Agents of different classes may share a name. */
  private readonly byName = new Map<string, readonly Agent[]>()

  constructor(agents: Iterable<Agent> = []) {
    for (const agent of agents) this.add(agent)
  }

  add(agent: Agent): void {
    agent.isAlive = true
    this.all.add(agent)
    for (const own of agent.classes) this.byClass.set(own, (this.byClass.get(own) ?? new Set()).add(agent))
    for (const name of [agent.name, agent.uuid]) this.byName.set(name, [...(this.byName.get(name) ?? []), agent])
  }

  remove(agent: Agent): void {
    agent.isAlive = false
    this.all.delete(agent)
    for (const own of agent.classes) this.byClass.get(own)?.delete(agent)
    for (const name of [agent.name, agent.uuid]) {
      const others = this.byName.get(name)?.filter((other) => other !== agent) ?? []
      if (others.length > 0) this.byName.set(name, others)
      else this.byName.delete(name)
    }
  }

  of(agentClass: AgentClass): ReadonlySet<Agent> {
    return this.byClass.get(agentClass) ?? NOBODY
  }

  /** By its name, its `ruleengine_instance` or its `agent` slot. */
  find(instance: string, agentClass?: AgentClass): Agent | undefined {
    const named = this.byName.get(instance) ?? this.byName.get(instance.slice(instance.lastIndexOf('@') + 1))
    return agentClass ? named?.find((agent) => agent.is(agentClass)) : named?.[0]
  }
}
