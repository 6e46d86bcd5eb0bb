// The social force model of Helbing, Farkas and Vicsek (2000).
import { CROWD_REACH } from '../body'
import { SOCIAL_FORCE } from '../layout'
import type { ModelMaker } from './model'

/** Past this many times its range, repulsion is under a thousandth of its strength, and is left out. */
const RANGES = 7

export const socialForceModel: ModelMaker = ({ freeSpeed }, settings) => {
  const mass = settings['social-force.mass']
  const reachBehind = RANGES * settings['social-force.repulsionRange']
  return {
    reach: (i) => Math.max(CROWD_REACH, reachBehind, 0.6 * freeSpeed[i]),
    reachBehind,
    parameters: {
      model: SOCIAL_FORCE,
      reactionTime: settings['social-force.reactionTime'],
      forceGrowth: 1 / settings['social-force.repulsionRange'],
      force: settings['social-force.repulsion'] / mass,
      stiffness: settings['social-force.stiffness'] / mass,
      friction: settings['social-force.friction'] / mass,
    },
  }
}
