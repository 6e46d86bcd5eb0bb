import { type Crowd, Presence } from './crowd'
import type { Group } from './group'

/** The members of a group who are inside, in the order of their numbers. It is made again only when people come or go. */
export class Roll {
  readonly members: Int32Array
  private readonly crowd: Crowd
  private readonly present: Int32Array
  private listed: Int32Array
  private comingsAndGoings = -1

  constructor(crowd: Crowd, group: Group) {
    this.crowd = crowd
    this.members = Int32Array.from(group.members).sort()
    this.present = this.members.slice()
    this.listed = this.present
  }

  get inside(): Int32Array {
    const { members, present } = this
    const { presence, admittedCount, insideCount } = this.crowd
    if (this.comingsAndGoings === 2 * admittedCount - insideCount) return this.listed
    let count = 0
    for (let k = 0; k < members.length; k++) if (presence[members[k]] === Presence.inside) present[count++] = members[k]
    this.comingsAndGoings = 2 * admittedCount - insideCount
    this.listed = present.subarray(0, count)
    return this.listed
  }

  /** Returns how many they are. */
  copyTo(list: Int32Array): number {
    list.set(this.inside)
    return this.inside.length
  }
}
