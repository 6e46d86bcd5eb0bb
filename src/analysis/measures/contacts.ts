import { sum } from 'd3-array'
import { Squares } from '../../geometry/squares'
import type { Point } from '../../geometry/vector'
import { type Chart, histogram } from '../charts/chart'
import type { Figure, Strides, Survey } from '../strides'
import type { Measure } from './measure'

/** Two people who have been in contact. `one` has the lower number. */
export interface Contact {
  readonly one: number
  readonly other: number
  /** When it first began. */
  readonly first: number
  /** In all, over every spell. */
  seconds: number
  spells: number
  /** The end of the latest interval in which they were in contact. */
  last: number
}

/** Past this many pairs, new ones are no longer noted, and the figures are left empty. */
const MOST_PAIRS = 2_000_000
/** The network is drawn with only this many of the longest contacts. */
const MOST_LINKS = 600

/** Pairs whose centres are within a distance of each other, with no wall between. */
export class Contacts implements Measure {
  /** For each stride of the latest interval, how many others it was in contact with. */
  readonly company: Int32Array
  private readonly pairs = new Map<number, Contact>()
  private readonly starts: (Point | undefined)[] = []
  private readonly survey: Survey
  private readonly distance: number
  private readonly squares: Squares

  constructor(survey: Survey, distance: number) {
    this.survey = survey
    this.distance = distance
    this.company = new Int32Array(survey.people)
    this.squares = new Squares(survey.people, distance)
  }

  get all(): Contact[] {
    return [...this.pairs.values()].sort((a, b) => a.one - b.one || a.other - b.other)
  }

  observe(strides: Strides): void {
    const { squares, distance } = this
    const { toX, toY, who } = strides
    squares.clear()
    this.company.fill(0)
    for (let k = 0; k < strides.count; k++) {
      this.starts[who[k]] ??= [strides.fromX[k], strides.fromY[k]]
      if (strides.seconds[k] === 0) continue
      for (let n = 0, count = squares.around(toX[k], toY[k]); n < count; n++) {
        const m = squares.found[n]
        const dx = toX[m] - toX[k]
        const dy = toY[m] - toY[k]
        if (dx * dx + dy * dy <= distance * distance && this.survey.walls.isClear(toX[k], toY[k], toX[m], toY[m], 0))
          this.note(strides, k, m)
      }
      squares.add(k, toX[k], toY[k])
    }
  }

  /** A group's contacts are those with at least one of its members. */
  figures(group: number): Figure[] {
    const { memberships } = this.survey
    const contacts = this.contactsOf(group)
    const known = this.pairs.size < MOST_PAIRS ? 1 : Number.NaN
    const isMember = (person: number): number => Number(memberships[person].includes(group))
    const members = sum(memberships.keys(), isMember)
    const seconds = sum(contacts, (contact) => contact.seconds)
    return [
      { key: 'contacts', label: 'Pairs in contact', unit: '', value: known * contacts.length },
      {
        key: 'contactsEach',
        label: 'Contacts a person',
        unit: '',
        value: (known * sum(contacts, ({ one, other }) => isMember(one) + isMember(other))) / members,
      },
      { key: 'contactTime', label: 'Total time in contact', unit: 's', value: known * seconds },
      { key: 'meanContactTime', label: 'Mean time of a pair', unit: 's', value: (known * seconds) / contacts.length },
    ]
  }

  charts(group: number): Chart[] {
    const contacts = this.contactsOf(group).sort((a, b) => b.seconds - a.seconds)
    const longest = contacts.slice(0, MOST_LINKS)
    const at = (person: number): Point => this.starts[person] as Point
    const people = [...new Set(longest.flatMap(({ one, other }) => [one, other]))]
    return [
      histogram(
        'Time in contact',
        'time, s',
        'pairs',
        contacts.map(({ seconds }) => seconds),
        group,
      ),
      {
        title: contacts.length > MOST_LINKS ? `Contact network: the ${MOST_LINKS} longest` : 'Contact network',
        x: 'starting x, m',
        y: 'starting y, m',
        isMap: true,
        series: [
          {
            name: 'contact',
            colour: 0,
            shape: 'links',
            points: longest.flatMap(({ one, other }) => [at(one), at(other)]),
            weights: longest.map(({ seconds }) => seconds / longest[0].seconds),
          },
          { name: 'person', colour: 2, shape: 'dots', points: people.map(at) },
        ],
      },
    ]
  }

  private contactsOf(group: number): Contact[] {
    const { memberships } = this.survey
    return [...this.pairs.values()].filter(
      ({ one, other }) => memberships[one].includes(group) || memberships[other].includes(group),
    )
  }

  private note(strides: Strides, k: number, m: number): void {
    const { who, start, seconds } = strides
    const from = Math.max(start[k], start[m])
    const together = Math.min(start[k] + seconds[k], start[m] + seconds[m]) - from
    if (together <= 0) return
    this.company[k]++
    this.company[m]++
    const one = Math.min(who[k], who[m])
    const other = Math.max(who[k], who[m])
    const key = one * this.survey.people + other
    let contact = this.pairs.get(key)
    if (!contact) {
      if (this.pairs.size >= MOST_PAIRS) return
      contact = { one, other, first: from, seconds: 0, spells: 0, last: Number.NaN }
      this.pairs.set(key, contact)
    }
    if (contact.last !== strides.from) contact.spells++
    contact.seconds += together
    contact.last = strides.to
  }
}
