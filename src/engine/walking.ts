import { CONTACT_TIME } from './body'
import type { Crowd } from './crowd'
import type { Kernel } from './kernel'
import { FIXED_BYTES, LINE_SHIFT, RESOLVE_BYTES, TICKS_PER_METRE, TRAITS } from './layout'
import type { MovementModel } from './models/model'

/** Those who wait look about them only this often, in seconds, which makes a standing queue cheap. */
const NOTICE = 0.1
/** The round in which a standoff is noticed, in seconds. */
const ROUND = 4
/** The middle of what someone sees lies at most this far ahead of them, in metres. */
const MOST_FORESIGHT = 4

/**
 * Gives the kernels a model, what each pedestrian sees, and room for what the rules of right of way remember. People
 * see a disc that reaches as far ahead and behind as the model needs. It returns the greatest radius of those.
 */
export function prepareWalking(
  kernel: Kernel,
  { size, freeSpeed, radius }: Crowd,
  model: MovementModel,
  dt: number,
): number {
  const lines = new Float32Array(kernel.buffer, FIXED_BYTES)
  const traits = kernel.scratch('modelTraits', Float32Array, model.traits ? 4 * kernel.capacity : 0)
  const foresights = kernel.scratch('foresight', Float32Array, kernel.capacity)
  const reaches = kernel.scratch('reach', Float32Array, kernel.capacity).fill(1)
  const widest = radius.reduce((most, own) => Math.max(most, own), 0)
  let farthestSight = 0
  for (let i = 0; i < size; i++) {
    const behind = Math.max(model.reachBehind, freeSpeed[i] * CONTACT_TIME)
    const ahead = Math.max(model.reach(i), behind)
    const foresight = Math.min(MOST_FORESIGHT, (ahead - behind) / 2)
    const sight = radius[i] + widest + ahead - foresight
    const at = ((i << LINE_SHIFT) + TRAITS) / 4
    lines[at] = freeSpeed[i]
    lines[at + 1] = sight * TICKS_PER_METRE * (sight * TICKS_PER_METRE)
    reaches[i] = ahead
    foresights[i] = foresight * TICKS_PER_METRE
    farthestSight = Math.max(farthestSight, sight)
    if (model.traits) traits.set(model.traits(i), 4 * i)
  }
  kernel.column('badgeRadius', Int32Array)
  kernel.column('briskness', Float32Array)
  kernel.state('bends', Int32Array, 4 * kernel.capacity)
  kernel.state('gaits', Float32Array, 4 * kernel.capacity)
  kernel.state('resolves', Uint8Array, RESOLVE_BYTES * kernel.capacity)
  kernel.provide({
    roundSteps: Math.round(ROUND / dt),
    noticeSteps: Math.max(1, Math.round(NOTICE / dt)),
    ...model.parameters,
    reachBehind: model.reachBehind,
  })
  return farthestSight
}
