// What a scenario asks to have measured, and the recording to compare it with. Neither has any effect on a run.
import * as z from 'zod/mini'
import type { Point } from '../geometry/vector'

/** A line across which people are counted. */
export interface CountingLine {
  readonly name: string
  readonly from: Point
  readonly to: Point
}

export interface MeasureSettings {
  readonly lines: readonly CountingLine[]
  /** People whose centres are this near, in metres, are in contact. Without it, contacts are not counted. */
  readonly contactDistance?: number
}

/** Slower than this, in m/s, someone counts as stopped. */
export const STOPPED = 0.1

export const CONTACT_DISTANCE = { label: 'Within', unit: 'm', initial: 1.5, min: 0.1, max: 20 } as const

/** The trajectory of one real person: a position in metres for every frame from `start`, in seconds, on. */
export interface Track {
  readonly id: number
  readonly start: number
  readonly x: readonly number[]
  readonly y: readonly number[]
}

/** Measured trajectories, which are replayed as ghosts beside the simulation. */
export interface Recording {
  readonly name: string
  readonly fps: number
  readonly tracks: readonly Track[]
}

const point = z.tuple([z.number(), z.number()])
const { min, max } = CONTACT_DISTANCE

export const measuresSchema: z.ZodMiniType<MeasureSettings> = z.strictObject({
  lines: z._default(
    z.array(z.strictObject({ name: z.string().check(z.minLength(1, 'may not be empty')), from: point, to: point })),
    [],
  ),
  contactDistance: z.optional(
    z.number().check(z.refine((metres) => metres >= min && metres <= max, `must be from ${min} to ${max} m`)),
  ),
})

const track = z
  .strictObject({
    id: z.int(),
    start: z.number().check(z.gte(0), z.lte(604_800)),
    x: z.array(z.number()),
    y: z.array(z.number()),
  })
  .check(
    z.refine(
      ({ x, y }) => x.length > 0 && x.length === y.length,
      'needs as many values of y as of x, and at least one',
    ),
  )

export const recordingSchema: z.ZodMiniType<Recording> = z.strictObject({
  name: z.string(),
  fps: z.number().check(z.gte(0.01, 'must be at least 0.01')),
  tracks: z.array(track),
})
