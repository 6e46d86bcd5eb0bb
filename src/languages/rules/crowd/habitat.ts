import { NONE } from '../../../engine/crowd'
import type { SpareRequest } from '../../../engine/script'
import type { World } from '../../../engine/world'
import type { AgentClass, Model } from '../model'
import type { Habitat } from '../runtime/run'
import type { Bodies } from './bodies'

/** For each pedestrian: a class for each of their types, then `Pedestrian`, with all that these inherit from. */
export function classesOfPeople(model: Model, world: World): (pedestrian: number) => AgentClass[] {
  const typed = [...model.classes.values()].flatMap((own) => {
    const group = own === model.pedestrian || own === model.global ? undefined : world.findType(own.name)
    return group ? { own, group } : []
  })
  typed.sort((a, b) => b.own.lineage.length - a.own.lineage.length)
  return (i) => [
    ...new Set([...typed.flatMap(({ own, group }) => (group.has(i) ? own.lineage : [])), ...model.pedestrian.lineage]),
  ]
}

export function crowdHabitat(
  model: Model,
  world: World,
  bodies: Bodies,
  spares: ReadonlyMap<AgentClass, SpareRequest>,
): Habitat {
  const classesOf = classesOfPeople(model, world)
  return {
    call(evaluation, method, values, { from, to }): boolean {
      const { run, agent, rule } = evaluation
      const hindrance = bodies.call(agent.body, method, values, { file: rule.at.file, from, to })
      if (hindrance) run.warn(evaluation, { from, to }, `${method} did nothing: ${hindrance}.`)
      return !hindrance
    },
    embody(evaluation, agentClass, at): ReturnType<Habitat['embody']> {
      if (!agentClass.lineage.includes(model.pedestrian)) return { body: NONE, classes: agentClass.lineage }
      const request = spares.get(agentClass)
      const body = request ? world.spares.call(request, world.step) : NONE
      if (body === NONE) {
        const advice = request
          ? `all ${request.count} that may be created have been. Raise the setting rules.spares`
          : 'people can be created only if the plan has a spawn area, and a rule file creates their class'
        evaluation.run.warn(evaluation, at, `no ${agentClass.name} was created: ${advice}.`)
        return undefined
      }
      bodies.hasAgent[body] = 1
      return { body, classes: [...new Set([...agentClass.lineage, ...classesOf(body)])] }
    },
    remove({ body }): void {
      if (body !== NONE) bodies.remove(body)
    },
    warn: (warning) => world.warnings.push(warning),
  }
}
