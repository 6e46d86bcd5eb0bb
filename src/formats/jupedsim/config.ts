// The config.json of a JuPedSim Web scenario, in both of its generations.
import { group } from 'd3-array'
import * as z from 'zod/mini'
import type { Polygon } from '../../geometry/polygon'
import type { Point } from '../../geometry/vector'
import { counted, InputError } from '../../scenario/input-error'
import { asName, nameKey, unusedName } from '../../scenario/names'
import { BLANK_PLAN, BLANK_SCENARIO, type Exit, headcount } from '../../scenario/scenario'
import { numberFor, SETTINGS } from '../../scenario/settings'
import { closest, listed } from '../../scenario/suggestion'
import { validate } from '../../scenario/validation'
import type { Importer, Part, Source } from '../importer'
import { flag, numeric } from '../loose-values'
import { polygonOf, tidy } from '../outlines'
import { populate } from './populate'
import { crowdSchema, type Distribution, effectSchema, type Journey, type Place } from './venue'

const number = numeric(z.number())
const point = z.pipe(
  z.tuple([number, number], z.unknown(), { error: 'should be a pair such as [1, 2]' }),
  z.transform(([x, y]): Point => [x, y]),
)
const outline = z.pipe(
  z.array(point).check(z.refine((line) => polygonOf(tidy(line)), 'should be three points or more round an area')),
  z.transform((line) => polygonOf(tidy(line)) as Polygon),
)
const shape = { coordinates: outline, enable_throughput_throttling: z.nullish(flag) }

function byId<T extends z.ZodMiniType>(item: T): z.ZodMiniType<Record<string, z.infer<T>>> {
  // An empty collection is sometimes written as a list or as null.
  const isEmpty = (value: unknown): boolean => !value || (Array.isArray(value) && value.length === 0)
  return z.prefault(
    z.pipe(
      z.transform((value) => (isEmpty(value) ? {} : value)),
      z.record(z.string(), item, { error: 'should be a group of entries in { }' }) as z.ZodMiniType<
        Record<string, z.infer<T>>
      >,
    ),
    {},
  )
}

const weight = numeric(z.number().check(z.gte(0, 'may not be negative')))
const weights = z.union([z.array(z.object({ journey_id: z.string(), weight })), z.record(z.string(), weight)], {
  error: 'should be a list such as [{"journey_id": "a", "weight": 50}]',
})
const place = z.object({ ...shape, ...effectSchema.shape })
const ids = z.array(z.string())

const simulation = z.object({
  baseSeed: z.nullish(numeric(numberFor(SETTINGS.seed))),
  simulationParams: z.nullish(
    z.object({ max_simulation_time: z.nullish(numeric(numberFor(SETTINGS.until))), model_type: z.nullish(z.string()) }),
  ),
})

const schema = z.object({
  config: z.nullish(z.object({ simulation_settings: z.nullish(simulation) })),
  distributions: byId(z.object({ ...shape, parameters: z.nullish(crowdSchema), journey_weights: z.nullish(weights) })),
  exits: byId(z.object(shape)),
  checkpoints: byId(place),
  zones: byId(place),
  obstacles: byId(z.object(shape)),
  journeys: z.nullish(z.array(z.object({ stages: ids }))),
  journeys_v2: z.nullish(z.array(z.object({ id: z.string(), sequence: ids }))),
  journey_weights: byId(weights),
  waypoint_routing: byId(z.unknown()),
})

type Config = z.infer<typeof schema>

/** Gives names that a script can use: jps-exits_0 becomes exit_0. */
function namer(): (id: string) => string {
  const taken = new Set<string>()
  return (id) => {
    const plain = asName(id.replace(/^jps[-_]/i, '').replace(/^(exit|checkpoint|zone)s(?=_\d)/, '$1')).replaceAll(
      '-',
      '_',
    )
    const name = taken.has(nameKey(plain)) ? unusedName(`${plain}_`, taken) : plain
    taken.add(nameKey(name))
    return name
  }
}

interface Route {
  readonly stages: readonly string[]
  readonly weight: number
}

/** Finds the stages of each journey that the people of a distribution may take. */
function routesIn(config: Config, file: string): (id: string) => Route[] {
  const newer = config.journeys_v2 ?? []
  const sequences = new Map(newer.toReversed().map(({ id, sequence }) => [id, sequence]))
  const all =
    newer.length > 0 ? newer.map(({ sequence }) => sequence) : (config.journeys ?? []).map(({ stages }) => stages)
  const visits = all.flatMap((stages) => [...new Set(stages)].map((stage) => ({ stage, stages, weight: 1 })))
  const through = group(visits, ({ stage }) => stage)
  return (id) => {
    const common = Object.hasOwn(config.journey_weights, id) ? config.journey_weights[id] : []
    const given = config.distributions[id].journey_weights ?? common
    const shares = Array.isArray(given)
      ? given.map((share) => [share.journey_id, share.weight] as const)
      : Object.entries(given)
    if (newer.length === 0 || shares.length === 0) return through.get(id) ?? []
    return shares.map(([wanted, weight]) => {
      const stages = sequences.get(wanted)
      if (stages) return { stages, weight }
      throw new InputError(
        `${file}: ${id} has a weight for ${wanted}, which is not in journeys_v2. Correct or remove it.`,
      )
    })
  }
}

function read({ json, name: file }: Source): Part | undefined {
  if (!('distributions' in json || 'journeys' in json || 'journeys_v2' in json)) return undefined
  const config = validate(schema, json, file)
  const nameFor = namer()
  const named = <T extends { coordinates: Polygon }>(
    items: Record<string, T>,
  ): Map<string, Omit<T, 'coordinates'> & Exit> =>
    new Map(
      Object.entries(items).map(([id, { coordinates, ...rest }]) => [
        id,
        { ...rest, name: nameFor(id), polygon: coordinates },
      ]),
    )
  const exits = named(config.exits)
  const places: Map<string, Place> = new Map([...named(config.checkpoints), ...named(config.zones)])

  const known = new Set([...exits.keys(), ...places.keys(), ...Object.keys(config.distributions)])
  const routesFrom = routesIn(config, file)
  const journeysOf = ({ stages, weight }: Route): Journey[] => {
    const stranger = stages.find((stage) => !known.has(stage))
    if (stranger !== undefined) {
      const meant = closest(stranger, known)
      throw new InputError(
        `${file}: a journey leads through ${stranger}, which is no distribution, checkpoint or exit. ${meant ? `Did you mean ${meant}?` : 'Remove it from the journey.'}`,
      )
    }
    const checkpoints = stages.flatMap((stage) => places.get(stage) ?? [])
    const ends = stages.flatMap((stage) => exits.get(stage) ?? [])
    if (ends.length === 0) return [{ checkpoints, exit: undefined, weight }]
    return ends.map((exit) => ({ checkpoints, exit, weight: weight / ends.length }))
  }
  const distributions = Object.entries(config.distributions).map(
    ([label, { coordinates, parameters }]): Distribution => ({
      label,
      polygon: coordinates,
      crowd: parameters ?? {},
      journeys: routesFrom(label)
        .flatMap(journeysOf)
        .filter(({ weight }) => weight > 0),
    }),
  )
  const { scripts, notes, ...population } = populate({ distributions, places: [...places.values()] }, file)
  const furnishing = {
    ...BLANK_PLAN,
    ...population,
    obstacles: Object.values(config.obstacles).map(({ coordinates }) => coordinates),
    exits: [...exits.values()].map(({ name, polygon }) => ({ name, polygon })),
  }
  const { baseSeed: seed, simulationParams } = config.config?.simulation_settings ?? {}
  const until = simulationParams?.max_simulation_time
  const counts = {
    distribution: distributions.length,
    exit: exits.size,
    checkpoint: Object.keys(config.checkpoints).length,
    zone: Object.keys(config.zones).length,
    obstacle: furnishing.obstacles.length,
  }
  const things = Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? counted(count, noun) : []))
  const people = counted(headcount({ ...BLANK_SCENARIO, plan: furnishing }), 'person', 'people')
  return {
    furnishing,
    scripts,
    settings: { ...(typeof seed === 'number' && { seed }), ...(until ? { until } : {}) },
    read: `a JuPedSim scenario with ${listed([people, ...things], 'and')}`,
    notes: [...notes, ...omissionsFrom(config)],
  }
}

function omissionsFrom({ config, exits, checkpoints, waypoint_routing }: Config): string[] {
  const model = config?.simulation_settings?.simulationParams?.model_type
  const throttled = [...Object.values(exits), ...Object.values(checkpoints)].filter(
    (stage) => stage.enable_throughput_throttling,
  )
  const omissions = [
    model && `the settings of ${model}, as Footfall's own model moves the people`,
    throttled.length > 0 &&
      `the limit on the flow through ${counted(throttled.length, 'exit or checkpoint', 'exits or checkpoints')}`,
    Object.keys(waypoint_routing).length > 0 &&
      'the choices at checkpoints (waypoint_routing): people visit every stage of their journey',
  ]
  return omissions.filter(Boolean).map((omission) => `Left out ${omission}.`)
}

export const jupedsimConfig: Importer = { kind: 'a JuPedSim scenario (a zip, a folder or its two files)', read }
