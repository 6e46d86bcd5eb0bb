import { NONE } from '../../../engine/crowd'
import type { World } from '../../../engine/world'

/** A destination, as the crowd's arrays have it. */
type Destination = readonly [exit: number, sentTo: number, x: number, y: number]

/** Sends people somewhere for only as long as they are asked in each step, and then back on their own way. */
export class Errands {
  private readonly world: World
  private readonly running = new Map<number, { own: Destination; x: number; y: number; step: number }>()

  constructor(world: World) {
    this.world = world
  }

  send(i: number, x: number, y: number): void {
    const errand = this.running.get(i)
    const { wantedExit, sentTo, destinationX, destinationY } = this.world.crowd
    // If something else has sent them on meanwhile, that is now their own way.
    const own =
      errand && this.isOn(i, errand)
        ? errand.own
        : ([wantedExit[i], sentTo[i], destinationX[i], destinationY[i]] as const)
    const next = errand ?? { own, x, y, step: 0 }
    next.own = own
    next.x = x
    next.y = y
    next.step = this.world.step
    this.running.set(i, next)
    this.world.crowd.send(i, NONE, NONE, x, y)
  }

  /** Ends the errands that were not asked for in this step. */
  settle(): void {
    for (const [i, errand] of this.running) {
      if (errand.step === this.world.step) continue
      if (this.isOn(i, errand)) this.world.crowd.send(i, ...errand.own)
      this.running.delete(i)
    }
  }

  private isOn(i: number, { x, y }: { x: number; y: number }): boolean {
    const { wantedExit, destinationX, destinationY } = this.world.crowd
    return wantedExit[i] === NONE && destinationX[i] === x && destinationY[i] === y
  }
}
