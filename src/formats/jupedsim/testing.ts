// A small JuPedSim scenario for tests: a hall of 20 m by 10 m, in which everyone walks at 1 m/s.
import { textFile } from '../testing'

export const HALL = 'POLYGON ((0 0, 20 0, 20 10, 0 10, 0 0),\n  (14 1, 15 1, 15 2, 14 2, 14 1))\n'

export function area(x1, y1, x2, y2, more = {}) {
  const coordinates = [x1, x2, x2, x1, x1].map((x, k) => [x, k === 2 || k === 3 ? y2 : y1])
  return { type: 'polygon', coordinates, ...more }
}

/** One person who starts within 5 cm of (1, 5), with an exit 18 m to the east and another in the north-west. */
export function config({ crowd = {}, start = area(0.95, 4.95, 1.05, 5.05), ...rest } = {}) {
  return {
    config: { simulation_settings: { baseSeed: 7, simulationParams: { max_simulation_time: 200 } } },
    distributions: { 'jps-distributions_0': { ...start, parameters: { number: 1, radius: 0.2, v0: 1, ...crowd } } },
    exits: { 'jps-exits_0': area(19, 0, 20, 10), 'jps-exits_1': area(0, 9.5, 1, 10) },
    journeys: [{ id: 'j', stages: ['jps-distributions_0', 'jps-exits_0'] }],
    ...rest,
  }
}

export function scenarioFiles(options) {
  return [textFile('config.json', config(options)), textFile('geometry.wkt', HALL)]
}
