import { length } from '../geometry/vector'
import { Simulation } from '../simulation/simulation'
import { HALL_STEPS, hall } from './hall'
import { type Measurement, seconds } from './measurement'

/** The hall on the path that every run takes: walls, routing, exits and the fingerprint included. */
export function measureFootfall(people: number): Measurement {
  const scenario = hall(people)
  const began = performance.now()
  const simulation = new Simulation(scenario)
  const setUpSeconds = (performance.now() - began) / 1000
  const stepping = seconds(() => simulation.advance(HALL_STEPS))
  const { x, y, startX, startY } = simulation.world.crowd
  const moved = x.reduce((total, _, i) => total + length(x[i] - startX[i], y[i] - startY[i]), 0)
  return {
    setUpSeconds,
    pedestrianStepsPerSecond: simulation.world.pedestrianSteps / stepping,
    metresMoved: moved / people,
  }
}
