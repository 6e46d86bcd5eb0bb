// Random values for rules. None depends on how many were drawn before, so adding a rule disturbs no other.
import { RandomStream, scramble } from '../../../engine/random'
import type { Rule } from '../model'
import type { Evaluation } from './evaluation'
import { Fact } from './fact'
import { itemsOf, type Value } from './value'

const bits = new DataView(new ArrayBuffer(8))

function mix(hash: number, part: number): number {
  return scramble(hash + part + 0x9e3779b9)
}

/** By content, as the numbers of facts change with every other rule of the model. */
function mixValue(start: number, value: Value): number {
  let hash = start
  if (typeof value === 'number') {
    bits.setFloat64(0, Number.isNaN(value) ? 0 : value + 0)
    return mix(mix(hash, bits.getInt32(0)), bits.getInt32(4))
  }
  if (typeof value === 'string') for (let k = 0; k < value.length; k++) hash = mix(hash, value.charCodeAt(k))
  else if (value instanceof Fact) hash = mixValue(hash, value.stamp)
  else for (const item of itemsOf(value) ?? []) hash = mixValue(hash, item)
  return mix(hash, value === true ? 1 : 0)
}

export class Chance {
  private readonly seed: number
  private readonly streams = new WeakMap<Rule, RandomStream>()
  private readonly uuids: RandomStream

  constructor(seed: number) {
    this.seed = seed
    this.uuids = new RandomStream(seed, 'rules uuid')
  }

  /** In [0, 1). It is the same for the same `random()` of a rule, agent, tick and matched facts. */
  uniform({ rule, agent, trail, run }: Evaluation, site: number): number {
    const stream = this.streams.get(rule) ?? new RandomStream(this.seed, `rules ${rule.label}`)
    this.streams.set(rule, stream)
    let hash = mixValue(site, run.clock.now)
    for (const part of trail) {
      if (part instanceof Fact) hash = mixValue(hash, [part.values, part.stamp, part.owner.name, part.base.name])
      else hash = mix(hash, typeof part === 'number' ? part : part.length)
    }
    return stream.uniform(mixValue(0, agent.name), hash)
  }

  /** A UUID of version 4. Different numbers give different ones. */
  uuid(number: number): string {
    const word = (draw: number): string =>
      (this.uuids.uniform(number, draw) * 0x100000000).toString(16).padStart(8, '0')
    const [a, b, c, d] = [0, 1, 2, 3].map(word)
    return `${a}-${b.slice(0, 4)}-4${b.slice(5)}-a${c.slice(1, 4)}-${c.slice(4)}${d}`
  }
}
