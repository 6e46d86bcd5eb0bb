// Flows through narrow openings. In each scene people walk toward −y, and the opening begins at y = 0.
import { box } from '../../geometry/rectangle'
import type { Pedestrian } from '../../scenario/scenario'
import type { Settings } from '../../scenario/settings'
import { clearingTime, firstTimes, line, mirrored, runOut, type Scene, scenarioOf } from './trial'

/** Persons/s through the 0.5 m gap of the Jülich experiment. */
export const JULICH_FLOW = 1.15

/** Metres, and persons/(m·s): Seyfried et al., 2009. */
export const SEYFRIED = line(0.8, 1.61, 0.9, 1.86, 1, 1.9, 1.1, 1.93, 1.2, 1.97)

/** Persons/s from the first to cross y = 0 to the last. */
function flowOf(scene: Scene, settings: Settings): number {
  const times = firstTimes(scenarioOf(scene, { ...settings, until: 600 }), ({ crowd }, i) => crowd.y[i] < 0)
  return (times.length - 1) / (Math.max(...times) - Math.min(...times))
}

/** Persons/s through the Jülich gap, of people who start where the experiment's did. */
export function julichFlow(settings: Settings, pedestrians: readonly Pedestrian[]): number {
  const obstacles = mirrored(
    line(0.25, -1.1, 0.7, -1.1, 0.7, -0.3, 3.05, -0.3, 3.05, 6.7, 2.8, 6.7, 2.8, 0, 0.4, 0, 0.25, -0.15),
  )
  return flowOf({ obstacles, pedestrians, exits: [{ name: 'out', polygon: box(-2, -3.5, 2, -3) }] }, settings)
}

/** Persons/(m·s) of 60 people, at 3.3 a square metre, who go from a corridor 4 m wide through a passage. */
export function passageFlow(settings: Settings, width: number, depth = 2.8): number {
  const scene = {
    walls: mirrored(line(0, 8, 2, 8, 2, 0, width / 2, 0, width / 2, -depth, 2, -depth)),
    spawns: [{ polygon: box(-2, 3, 2, 7.5), count: 60 }],
    exits: [{ name: 'out', polygon: box(-2, -depth - 2.5, 2, -depth - 2) }],
  }
  return flowOf(scene, settings) / width
}

/** The time that 100 people take to leave a room of 8 m by 5 m through a door of 1 m. */
export function roomTime(settings: Settings): number {
  const scene = {
    walls: mirrored(line(0, 5, 4, 5, 4, 0, 0.5, 0, 0.5, -0.2)),
    spawns: [{ polygon: box(-4, 0, 4, 5), count: 100 }],
    exits: [{ name: 'out', polygon: box(-2, -2.5, 2, -2) }],
  }
  return clearingTime(runOut(scenarioOf(scene, settings)))
}
