// What JuPedSim puts on a floor. A scenario's config and a drawing's layers are both read into this.
import * as z from 'zod/mini'
import type { Polygon } from '../../geometry/polygon'
import type { Exit } from '../../scenario/scenario'
import { numberFor, SETTINGS } from '../../scenario/settings'
import { flag, numeric } from '../loose-values'

const amount = numeric(z.number().check(z.gte(0, 'may not be negative')))
const seconds = numeric(numberFor(SETTINGS.until))
const count = numeric(z.int().check(z.gte(0, 'may not be negative')))
const word = z.nullish(z.string())

const flowWindow = {
  number: z.nullish(count),
  flow_start_time: z.nullish(amount),
  flow_end_time: z.nullish(amount),
}

/** Who starts in a distribution. */
export const crowdSchema = z.object({
  ...flowWindow,
  distribution_mode: word,
  percentage: z.nullish(amount),
  radius: z.nullish(numeric(numberFor(SETTINGS['crowd.radius']))),
  radius_distribution: word,
  v0: z.nullish(numeric(numberFor(SETTINGS['crowd.speed']))),
  v0_distribution: word,
  v0_std: z.nullish(numeric(numberFor(SETTINGS['crowd.speedSpread']))),
  use_flow_spawning: z.nullish(flag),
  flow_schedule: z.nullish(z.array(z.unknown())),
  use_premovement: z.nullish(flag),
  premovement_distribution: word,
  premovement_param_a: z.nullish(numeric(z.number())),
  premovement_param_b: z.nullish(numeric(z.number())),
})

/** What a checkpoint or a zone does to those in it. */
export const effectSchema = z.object({
  waiting_time: z.nullish(seconds),
  waiting_time_distribution: word,
  waiting_time_std: z.nullish(seconds),
  speed_factor: z.nullish(numeric(z.number().check(z.gte(0, 'may not be negative'), z.lte(100, 'may be 100 at most')))),
})

export type Crowd = z.infer<typeof crowdSchema>

export interface Place extends z.infer<typeof effectSchema> {
  readonly name: string
  readonly polygon: Polygon
}

export interface Journey {
  readonly checkpoints: readonly Place[]
  /** None if it ends at a checkpoint. */
  readonly exit: Exit | undefined
  /** Its share of a distribution's people, against the weights of their other journeys. */
  readonly weight: number
}

export interface Distribution {
  /** How messages name it. */
  readonly label: string
  readonly polygon: Polygon
  readonly crowd: Crowd
  readonly journeys: readonly Journey[]
}

export interface Venue {
  readonly distributions: readonly Distribution[]
  /** Checkpoints and zones. */
  readonly places: readonly Place[]
}
