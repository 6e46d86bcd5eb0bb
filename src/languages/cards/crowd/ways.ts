import { type Crowd, NONE } from '../../../engine/crowd'

/** A destination for each pedestrian, as the crowd has them. */
type Destinations = Pick<Crowd, 'wantedExit' | 'sentTo' | 'destinationX' | 'destinationY'>

function destinations(size: number): Destinations {
  return {
    wantedExit: new Int32Array(size),
    sentTo: new Int32Array(size),
    destinationX: new Float64Array(size),
    destinationY: new Float64Array(size),
  }
}

function copy(from: Crowd, to: Destinations, i: number): void {
  to.wantedExit[i] = from.wantedExit[i]
  to.sentTo[i] = from.sentTo[i]
  to.destinationX[i] = from.destinationX[i]
  to.destinationY[i] = from.destinationY[i]
}

/** Keeps where people were bound while a task leads them elsewhere. If another script sends them on, that is kept instead. */
export class Ways {
  private readonly crowd: Crowd
  private readonly own: Destinations
  private readonly given: Destinations
  private readonly isAway: Uint8Array

  constructor(crowd: Crowd) {
    this.crowd = crowd
    this.own = destinations(crowd.size)
    this.given = destinations(crowd.size)
    this.isAway = new Uint8Array(crowd.size)
  }

  /** Comes before a task changes someone's destination, and `led` comes after. */
  willLead(i: number): void {
    if (!this.isLed(i)) copy(this.crowd, this.own, i)
  }

  led(i: number): void {
    copy(this.crowd, this.given, i)
    this.isAway[i] = 1
  }

  /** Even a point in an exit is only a point, so that nobody leaves by straying. */
  leadTo(i: number, x: number, y: number): void {
    this.willLead(i)
    this.crowd.send(i, NONE, NONE, x, y)
    this.led(i)
  }

  resume(i: number): void {
    const { own } = this
    if (this.isLed(i)) this.crowd.send(i, own.wantedExit[i], own.sentTo[i], own.destinationX[i], own.destinationY[i])
    this.isAway[i] = 0
  }

  /** Whether someone is still bound where a task sent them. */
  isLed(i: number): boolean {
    const { crowd, given } = this
    if (this.isAway[i] === 0 || crowd.wantedExit[i] !== given.wantedExit[i]) return false
    const isSamePoint =
      crowd.destinationX[i] === given.destinationX[i] && crowd.destinationY[i] === given.destinationY[i]
    return crowd.wantedExit[i] !== NONE || isSamePoint
  }
}
