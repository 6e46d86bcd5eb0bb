// The collision-free speed model of Tordeux, Chraibi and Seyfried (2016).
import { CROWD_REACH } from '../body'
import { SPEED } from '../layout'
import type { ModelMaker } from './model'

/** Past this many times its range, repulsion is under 1% of its strength, and is left out. */
const RANGES = 5

export const speedModel: ModelMaker = ({ freeSpeed }, settings) => {
  const reachBehind = RANGES * settings['speed.repulsionRange']
  return {
    reach: (i) => Math.max(CROWD_REACH, reachBehind, freeSpeed[i] * settings['speed.timeGap']),
    reachBehind,
    parameters: {
      model: SPEED,
      closingRate: 1 / settings['speed.timeGap'],
      repulsion: settings['speed.repulsion'],
      repulsionDecay: -1 / settings['speed.repulsionRange'],
      wallRepulsion: settings['speed.wallRepulsion'],
      wallDecay: -1 / settings['speed.wallRange'],
    },
  }
}
