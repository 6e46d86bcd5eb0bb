// The form in which a scenario is kept, in a file or a link.
import * as z from 'zod/mini'
import { experimentSchema } from './experiment'
import { InputError } from './input-error'
import { asList, checkHeadcount, checkLimits, checkRecording, checkSegments, segmentsIn } from './limits'
import { measuresSchema, recordingSchema } from './measures'
import { MIGRATIONS, migrated } from './migrations'
import { type Scenario, withPlainLineEnds } from './scenario'
import { numberFor, SETTINGS, settingsSchema } from './settings'
import { validate } from './validation'

export const FORMAT = 'footfall'
export const VERSION = MIGRATIONS.length + 1

function listOf<T extends z.ZodMiniType>(item: T): z.ZodMiniDefault<z.ZodMiniArray<T>> {
  return z._default(z.array(item), [])
}

const point = z.tuple([z.number(), z.number()], { error: 'should be a pair such as [1, 2]' })
const polygon = z.array(point).check(z.minLength(3, { error: 'needs at least three points', abort: true }))
const name = z.string().check(z.minLength(1, 'may not be empty'))
const notNegative = z.gte(0, 'may not be negative')

const positive = z.number().check(z.gt(0, 'must be above 0'))
const time = z.number().check(notNegative)
const traits = {
  exit: z.optional(name),
  type: z.optional(name),
  speed: z.optional(numberFor(SETTINGS['crowd.speed'])),
  speedSpread: z.optional(numberFor(SETTINGS['crowd.speedSpread'])),
  radius: z.optional(numberFor(SETTINGS['crowd.radius'])),
}
const image = z
  .string()
  .check(z.regex(/^data:image\/(png|jpeg|svg\+xml);base64,/, 'should be a PNG, JPEG or SVG as a data URL'))

const schema = z.strictObject({
  title: z._default(z.string(), 'Untitled'),
  settings: z.prefault(settingsSchema, {}),
  plan: z.prefault(
    z.strictObject({
      walls: listOf(z.array(point).check(z.minLength(2, { error: 'needs at least two points', abort: true }))),
      obstacles: listOf(polygon),
      exits: listOf(z.strictObject({ name, polygon })),
      areas: listOf(z.strictObject({ name, polygons: z.array(polygon).check(z.minLength(1, 'needs a polygon')) })),
      spawns: listOf(z.strictObject({ polygon, count: z.int().check(notNegative), ...traits })),
      sources: listOf(z.strictObject({ polygon, rate: positive, start: time, end: time, ...traits })),
    }),
    {},
  ),
  pedestrians: listOf(z.strictObject({ x: z.number(), y: z.number(), start: z.optional(time), ...traits })),
  scripts: listOf(z.strictObject({ name, text: z.string().check(z.overwrite(withPlainLineEnds)) })).check(
    z.refine(
      (scripts) => new Set(scripts.map((script) => script.name)).size === scripts.length,
      'has a name twice: rename one',
    ),
  ),
  measures: z.optional(measuresSchema),
  experiment: z.optional(experimentSchema),
  recording: z.optional(recordingSchema),
  underlay: z.optional(z.strictObject({ image, x: z.number(), y: z.number(), width: positive, height: positive })),
})

const envelope = z.looseObject({
  format: z.literal(FORMAT, `should be "${FORMAT}"`),
  version: z.int().check(z.gte(1, 'should be 1 or more')),
})

/** A scenario as plain data, with its keys always in the same order. */
export function toStored(scenario: Scenario): object {
  return { format: FORMAT, version: VERSION, ...validate(schema, scenario, 'The scenario') }
}

export function fromStored(data: unknown, source: string): Scenario {
  const { plan, pedestrians } = (data ?? {}) as { plan?: Record<string, unknown>; pedestrians?: unknown }
  checkHeadcount(asList(pedestrians).length)
  checkSegments(segmentsIn(plan?.walls, plan?.obstacles))
  const scenario = readStored(data, source)
  checkLimits(scenario)
  if (scenario.recording) checkRecording(scenario.recording)
  return scenario
}

/** Reads any version up to the present one, without checking the limits. */
export function readStored(data: unknown, source: string): Scenario {
  const { format: _, version, ...content } = validate(envelope, data, source)
  if (version > VERSION) {
    throw new InputError(
      `${source} was made by a newer Footfall (format ${version}; this one reads up to ${VERSION}). Open it in the newer one, or update this one.`,
    )
  }
  return validate(schema, migrated(content, version), source)
}
