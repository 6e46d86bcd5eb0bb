// The hall in Detour's crowd, the C++ library behind many game engines, as WebAssembly. Its z is our y.
import { Crowd, init } from 'recast-navigation'
import { generateSoloNavMesh } from 'recast-navigation/generators'
import { length } from '../../geometry/vector'
import { HALL_DT, hall, hallSide } from '../hall'
import type { Runner } from './trial'

/** Loads Detour, and gives what sets up a hall in it. */
export async function startDetour(): Promise<(people: number) => Runner> {
  await init()
  return hallInDetour
}

function hallInDetour(people: number): Runner {
  const side = hallSide(people)
  const floor = [0, 0, 0, 0, 0, side, side, 0, side, side, 0, 0]
  const { navMesh } = generateSoloNavMesh(floor, [0, 1, 2, 0, 2, 3], { cs: 0.2, ch: 0.2, walkableRadius: 1 })
  if (!navMesh) throw new Error('Detour could not build a mesh for the hall.')
  const crowd = new Crowd(navMesh, { maxAgents: people, maxAgentRadius: 0.2 })
  const { pedestrians } = hall(people)
  const agents = pedestrians.map(({ x, y }) => {
    const agent = crowd.addAgent({ x, y: 0, z: y }, { radius: 0.2, maxSpeed: 1.2, collisionQueryRange: 1.6 })
    agent.requestMoveTarget({ x: side - 0.5, y: 0, z: side / 2 })
    return agent
  })
  return {
    advance(steps): number {
      for (let step = 0; step < steps; step++) crowd.update(HALL_DT)
      return people * steps
    },
    finish(): string {
      const moved = agents.reduce(
        (total, agent, i) =>
          total + length(agent.position().x - pedestrians[i].x, agent.position().z - pedestrians[i].y),
        0,
      )
      crowd.destroy()
      navMesh.destroy()
      return `moved ${(moved / people).toFixed(2)} m`
    },
  }
}
