// What rules do to the crowd. It holds only plain data and the world, so a snapshot copies it like the rest of a run.
import { NONE, Presence } from '../../../engine/crowd'
import { Places, sendToPoint } from '../../../engine/destinations'
import type { StateSet } from '../../../engine/group'
import type { Location } from '../../../engine/location'
import { RandomStream } from '../../../engine/random'
import type { Hold, Passage } from '../../../engine/script'
import { setsWithState } from '../../../engine/states'
import type { World } from '../../../engine/world'
import { nameKey } from '../../../scenario/names'
import type { Value } from '../runtime/value'

/** Says what kept a call from being carried out, if anything did. */
type Hindrance = string | undefined

export class Bodies {
  /** Whether each pedestrian has or has had an agent. */
  readonly hasAgent: Uint8Array
  /** For each of the world's events, how often it had started and ended by the last tick. */
  readonly eventsSeen: number[] = []
  private readonly world: World
  private readonly seed: number
  private readonly states: StateSet | undefined
  /** The speed that each was given, or NaN, and the step until which each stands. */
  private readonly speed: Float64Array
  private readonly heldUntil: Float64Array
  /** For each pedestrian, an index into `passages`: the call that last set their pace. */
  private readonly pacedBy: Int32Array
  private readonly passages: Passage[] = []
  private isAnyonePaced = false
  private readonly places = new Map<Location, Places>()
  /** They wait for the script's turn in the step, so that a call from the console acts just as it will in a replay. */
  private orders: (() => void)[] = []

  constructor(world: World, seed: number, states: readonly string[]) {
    const { size } = world.crowd
    this.world = world
    this.seed = seed
    const own = states.filter((name) => setsWithState(world.stateSets, name).length === 0)
    this.states = own.length > 0 ? world.addStates(own) : undefined
    this.hasAgent = new Uint8Array(size)
    this.speed = new Float64Array(size).fill(Number.NaN)
    this.heldUntil = new Float64Array(size)
    this.pacedBy = new Int32Array(size).fill(NONE)
  }

  /** Whether a call is yet to be carried out, or someone stands only for a while. */
  get isPending(): boolean {
    return (
      this.orders.length > 0 ||
      this.heldUntil.some((until) => until >= this.world.step && until > 0 && until < Infinity)
    )
  }

  call(i: number, method: string, [first, second]: readonly Value[], at: Passage): Hindrance {
    if (/^(goTo|stop|set)/.test(method) && i === NONE) return 'this agent has no body'
    const name = String(first).replace(/^[@#!]/, '')
    if (method === 'setState') return this.setState(i, name)
    if (method.endsWith('Event')) return this.switchEvent(name, method === 'startEvent')
    if (typeof first === 'string') {
      const location = this.world.findLocation(name, at.file)
      if (!location) return `there is no location called ${name}`
      if (method === 'goTo') return this.goTo(i, location)
      const { barriers } = this.world
      return this.order(() => barriers.setClosed(barriers.enrol(location), method === 'closeLocation'))
    }
    return method === 'goTo'
      ? this.goToPoint(i, first as number, second as number)
      : this.pace(i, method, first as number | undefined, at)
  }

  remove(i: number): void {
    this.order(() => this.world.crowd.remove(i))
  }

  carryOutOrders(): void {
    if (this.orders.length === 0) return
    const { orders } = this
    this.orders = []
    for (const order of orders) order()
  }

  /** Scales the velocities that the model proposes, as a behavior would. */
  behave(): void {
    if (!this.isAnyonePaced) return
    const { speed, heldUntil, world } = this
    const { wantedVx, wantedVy, freeSpeed, inside, insideCount } = world.crowd
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      const factor = heldUntil[i] > world.step ? 0 : speed[i] / freeSpeed[i]
      if (!(factor < Infinity)) continue
      wantedVx[i] *= factor
      wantedVy[i] *= factor
    }
  }

  holding(i: number): Hold | undefined {
    return this.heldUntil[i] >= this.world.step || this.speed[i] >= 0 ? this.passages[this.pacedBy[i]] : undefined
  }

  private order(order: () => void): Hindrance {
    this.orders.push(order)
    return undefined
  }

  private pace(i: number, method: string, amount: number | undefined, at: Passage): Hindrance {
    if (amount !== undefined && !(amount >= 0 && amount < Infinity)) return `${amount} is not a number from 0 up`
    return this.order(() => {
      const { world, passages } = this
      const known = passages.findIndex(({ file, from }) => file === at.file && from === at.from)
      this.pacedBy[i] = known < 0 ? passages.push(at) - 1 : known
      this.isAnyonePaced = true
      this.heldUntil[i] = method === 'stop' ? world.step + world.stepsIn(amount ?? Infinity) : 0
      if (method === 'setSpeed') this.speed[i] = amount ?? 0
    })
  }

  /** Someone who is sent again to where they are going keeps their place there. */
  private goTo(i: number, location: Location): Hindrance {
    const { world } = this
    const places =
      this.places.get(location) ??
      new Places(world, location, new RandomStream(this.seed, `rules goTo ${nameKey(location.name)}`), false)
    this.places.set(location, places)
    if (world.crowd.sentTo[i] !== location.index || !places.has(i)) places.draw(i)
    if (!places.has(i)) return `there is no way into ${location.name}`
    return this.order(() => {
      this.heldUntil[i] = 0
      places.send(i)
    })
  }

  private goToPoint(i: number, x: number, y: number): Hindrance {
    const { crowd, atlas } = this.world
    const isFar = !(Math.abs(x - crowd.x[i]) < 1e4 && Math.abs(y - crowd.y[i]) < 1e4)
    if (isFar || !atlas.canReach(crowd.x[i], crowd.y[i], x, y)) return `there is no way to (${x}, ${y})`
    return this.order(() => {
      this.heldUntil[i] = 0
      sendToPoint(this.world, i, x, y)
    })
  }

  private setState(i: number, state: string): Hindrance {
    const sets = setsWithState(this.world.stateSets, state)
    if (sets.length === 0) return `there is no state called ${state}. Declare it in a behavior`
    return this.order(() => {
      if (this.states) this.states.current[i] = NONE
      for (const [{ current }, index] of sets) current[i] = index
    })
  }

  private switchEvent(name: string, starts: boolean): Hindrance {
    const { world } = this
    const events = world.events.filter((event) => nameKey(event.name) === nameKey(name))
    if (events.length === 0) return `there is no event called ${name}. Declare it in a behavior`
    return this.order(() => {
      for (const event of events) {
        if (event.occurring === starts) continue
        event.advanceTo(world.step)
        if (starts) event.start()
        else event.end()
      }
    })
  }

  isThere(i: number): boolean {
    const presence = this.world.crowd.presence[i]
    return presence === Presence.inside || presence === Presence.expected
  }
}
