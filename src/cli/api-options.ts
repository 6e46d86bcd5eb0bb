// The options of the package's functions, held to the bounds of the flags that they stand for.
import * as z from 'zod/mini'
import { ROLES, type Role } from '../formats/dxf/roles'
import { UNIT_NAMES } from '../formats/dxf/units'
import { CONTACT_DISTANCE } from '../scenario/measures'
import { PRESET_NAMES } from '../scenario/presets'
import { MODEL_NAMES, numberFor, SETTINGS } from '../scenario/settings'
import { listed } from '../scenario/suggestion'
import type { LoadOptions, RunOptions, SweepOptions } from './api-types.js'
import { CROWD_SIZE } from './setting-flags'
import { RUN_COUNT, THREAD_COUNT } from './sweep'

function oneOf<const Word extends string>(words: readonly Word[]): z.ZodMiniType<Word> {
  return z.enum(words, { error: `should be ${listed(words, 'or')}` })
}

function optionsOf<Shape extends z.core.$ZodShape>(
  shape: Shape,
): z.ZodMiniType<Partial<z.output<z.ZodMiniObject<Shape>>>> {
  return z.partial(z.strictObject(shape)) as never
}

const value = z.union([z.number(), z.string()], { error: 'should be a number or a word' })

export const paths: z.ZodMiniType<string[]> = z
  .array(z.string())
  .check(z.minLength(1, 'should name a file, a folder or a link'))

export const loadOptions: z.ZodMiniType<LoadOptions> = optionsOf({
  seed: numberFor(SETTINGS.seed),
  until: numberFor(SETTINGS.until),
  dt: numberFor(SETTINGS.dt),
  recordEvery: numberFor(SETTINGS.recordEvery),
  preset: oneOf(PRESET_NAMES),
  model: oneOf(MODEL_NAMES),
  pedestrians: numberFor(CROWD_SIZE),
  contactDistance: numberFor(CONTACT_DISTANCE),
  set: z.record(z.string(), value),
  layers: z.record(z.string(), oneOf(Object.keys(ROLES) as Role[])),
  unit: oneOf(UNIT_NAMES),
})

export const runOptions: z.ZodMiniType<RunOptions> = optionsOf({
  out: z.string().check(z.minLength(1, 'should name a folder')),
  export: z.array(oneOf(['report', 'measures', 'juelich', 'sqlite', 'vipra', 'all'])),
  base: z.string(),
})

export const sweepOptions: z.ZodMiniType<SweepOptions> = optionsOf({
  runs: numberFor(RUN_COUNT),
  vary: z.record(
    z.string(),
    z.union([z.array(value), z.strictObject({ min: z.number(), max: z.number() })], {
      error: 'should be a list of values, or have a min and a max',
    }),
  ),
  workers: numberFor(THREAD_COUNT),
  onProgress: z.custom<NonNullable<SweepOptions['onProgress']>>(
    (given) => typeof given === 'function',
    'should be a function',
  ),
})
