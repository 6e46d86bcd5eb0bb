// The Calm model of the VIPRA simulator.
import { CROWD_REACH } from '../body'
import { CALM } from '../layout'
import type { ModelMaker } from './model'

export const calmModel: ModelMaker = ({ radius }, settings, randomness) => {
  const [reactionTime, shoulder, mass] = (['calm.reactionTime', 'calm.shoulder', 'calm.mass'] as const).map((name) => {
    const random = randomness.stream(name)
    return (i: number): number => random.positive(i, settings[name], settings[`${name}Spread`])
  })
  return {
    reach: (i) => Math.max(CROWD_REACH, settings['calm.range'] - radius[i]),
    reachBehind: 0,
    parameters: { model: CALM, stripLength: settings['calm.range'] },
    traits: (i) => [shoulder(i), settings.dt / reactionTime(i), (settings.dt * settings['calm.friction']) / mass(i)],
  }
}
