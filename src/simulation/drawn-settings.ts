import { RandomStream } from '../engine/random'
import { type Settings, withSetting } from '../scenario/settings'

/** The settings of one run: those that are ranges or lists get their value from the seed. */
export function drawSettings(settings: Settings): Settings {
  return Object.entries(settings.drawn ?? {}).reduce((fixed, [name, draw]) => {
    const lot = new RandomStream(settings.seed, `setting ${name}`).uniform(0)
    const value = 'min' in draw ? draw.min + lot * (draw.max - draw.min) : draw[Math.floor(lot * draw.length)]
    return withSetting(fixed, name, value)
  }, settings)
}
