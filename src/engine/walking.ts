import { CONTACT_TIME } from './body'
import type { Crowd } from './crowd'
import type { Kernel } from './kernel'
import { RESOLVE_BYTES } from './layout'
import type { MovementModel } from './models/model'

/** Those who wait look about them only this often, in seconds, which makes a standing queue cheap. */
const NOTICE = 0.1
/** The round in which a standoff is noticed, in seconds. */
const ROUND = 4

/** Gives the kernels a model, and room for what the rules of right of way remember. Returns each pedestrian's reach. */
export function prepareWalking(
  kernel: Kernel,
  { size, freeSpeed }: Crowd,
  model: MovementModel,
  dt: number,
): Float64Array {
  const reach = kernel.scratch('reach', Float64Array, kernel.capacity)
  const traits = kernel.scratch('modelTraits', Float32Array, model.traits ? 4 * kernel.capacity : 0)
  for (let i = 0; i < size; i++) {
    reach[i] = Math.max(model.reach(i), freeSpeed[i] * CONTACT_TIME)
    if (model.traits) traits.set(model.traits(i), 4 * i)
  }
  kernel.column('badgeRadius', Int32Array)
  kernel.column('isSwinging', Uint8Array)
  kernel.state('resolves', Uint8Array, RESOLVE_BYTES * kernel.capacity)
  kernel.provide({
    roundSteps: Math.round(ROUND / dt),
    noticeSteps: Math.max(1, Math.round(NOTICE / dt)),
    ...model.parameters,
    reachBehind: model.reachBehind,
  })
  return reach
}
