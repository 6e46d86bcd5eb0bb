// What a picture of the plan shows.
import type { HeatMap } from '../../analysis/measures/heat'
import type { Polygon } from '../../geometry/polygon'
import type { Point } from '../../geometry/vector'
import type { Area, Scenario } from '../../scenario/scenario'

/** All that stays the same from moment to moment. */
export interface Backdrop {
  readonly title: string
  readonly scenario: Scenario
  /** Those that the scripts declare. */
  readonly locations: readonly Area[]
  /** The name of each shade. One without a name is left out of the legend. */
  readonly classes: readonly string[]
  readonly heat?: HeatMap | undefined
}

export interface Body {
  readonly at: Point
  /** A unit vector. */
  readonly heading: Point
  readonly radius: number
  readonly shade: number
}

export interface Moment {
  readonly time: number
  readonly bodies: readonly Body[]
  readonly closed: readonly Polygon[]
}

/** Pictures are for paper and slides, so they have the page's light colours whatever the screen has. */
export const INKS = {
  wall: '#4a5563',
  obstacle: '#c9d0d9',
  exit: '#12805c',
  area: '#5c6775',
  location: '#4553c9',
  people: '#a04f00',
  line: '#b0307a',
  closed: '#bf2a33',
} as const

/** An estimate in pixels, since text cannot be measured here. */
export const LETTER_WIDTH = 7
