// The runs whose speed is measured.
import { wallsOf } from '../../engine/routing/ground'
import { contains } from '../../geometry/polygon'
import { boundsOf } from '../../geometry/vector'
import type { Pedestrian, Plan, Scenario } from '../../scenario/scenario'
import { DEFAULT_SETTINGS, type ModelName, withModel } from '../../scenario/settings'
import { HALL_DT, HALL_STEPS, hall, hallSide } from '../hall'
import { A320, BOEING_727, cabinScenario } from '../validation/cabins'
import { hasData, openData } from '../validation/data'
import type { Case } from './trial'

/** Everyone looks for a target in every step, half of them look ahead too, and all are watched for an entry. */
function heavyBehavior(side: number): string {
  return `Types: injured . States: #alert .
    Selector: Type: injured Select: 10% .
    Location: Name: east Center: {${0.75 * side}, ${side / 2}} Lengths: {${side / 2}, ${side}} .
    Location: Name: stage Center: {${0.3 * side}, ${side / 2}} Lengths: {${0.3 * side}, ${0.3 * side}} Rotation: 30 .
    Action (pedestrian):
      Target: nearest injured within 3 m
      Condition: target within 1 m
      Response: scale velocity 0.8 .
    Action (pedestrian):
      Condition: in @east and Exists: pedestrian in front, within 0.8 m
      Response: scale velocity 0.9 .
    Action (pedestrian): Condition: enter @stage Response: set state to #alert .`
}

const SIGHTSEEING = `Types: visitor . Selector: Type: visitor Select: Everyone .
  Action (visitor): Condition: !Start is starting or chance 5% per second
  Response: set goal to random @exhibit .`

function counted(people: number): string {
  return people.toLocaleString('en-US')
}

export function hallCase(people: number, model: ModelName = 'speed'): Case {
  const scenario = { ...hall(people), settings: { ...withModel(DEFAULT_SETTINGS, model), dt: HALL_DT } }
  return { name: `Hall, ${counted(people)}${model === 'speed' ? '' : `, ${model}`}`, scenario, steps: HALL_STEPS }
}

export function heavyCase(people: number): Case {
  const { name, scenario, steps } = hallCase(people)
  const scripts = [{ name: 'heavy.bhvr', text: heavyBehavior(hallSide(people)) }]
  return { name: `${name}, heavy behavior`, scenario: { ...scenario, scripts }, steps }
}

/** A hall with a quarter of the floor, and so four people to the square metre. */
function jamCase(people: number): Case {
  const pedestrians = hall(people).pedestrians.map(({ x, y }) => ({ x: x / 2 + 0.5, y: y / 2 + 0.5 }))
  return { name: `Jam, ${counted(people)}`, scenario: { ...hall(people / 4), pedestrians }, steps: HALL_STEPS }
}

/** So many people, evenly over those places of a lattice in the spawn areas that have room. */
function packedInto(plan: Plan, people: number): Pedestrian[] {
  const { minX, minY, maxX, maxY } = boundsOf(plan.spawns.flatMap(({ polygon }) => polygon))
  const places: Pedestrian[] = []
  for (let y = minY; y < maxY; y += 0.42) {
    for (let x = minX; x < maxX; x += 0.42) {
      const isFloor =
        plan.spawns.some(({ polygon }) => contains(polygon, x, y)) && !plan.obstacles.some((one) => contains(one, x, y))
      if (isFloor && wallsOf(plan).near(x, y, 0.2) === 0) places.push({ x, y })
    }
  }
  return Array.from({ length: people }, (_, k) => places[Math.floor((k * places.length) / people)])
}

function museum(people: number): Scenario {
  const opened = openData(['vipra/museum.dxf'])
  return {
    ...opened,
    plan: { ...opened.plan, spawns: [] },
    pedestrians: packedInto(opened.plan, people),
    scripts: [{ name: 'sightseeing.bhvr', text: SIGHTSEEING }],
  }
}

/** The cabins are run until they are empty. */
function realPlans(): Case[] {
  const vipra = { ...withModel(DEFAULT_SETTINGS, 'calm'), dt: 0.005 }
  return [
    { name: 'A320, calm, dt 0.005', scenario: cabinScenario(A320, vipra), steps: 60_000 },
    { name: 'Boeing 727', scenario: cabinScenario(BOEING_727, DEFAULT_SETTINGS), steps: 10_000 },
    { name: 'Museum, 5,000, changing goals', scenario: museum(5000), steps: 500 },
  ]
}

export function allCases(): Case[] {
  return [
    ...[1000, 10_000, 100_000].map((people) => hallCase(people)),
    hallCase(10_000, 'calm'),
    hallCase(10_000, 'social-force'),
    ...[10_000, 100_000].map(heavyCase),
    jamCase(10_000),
    ...(hasData() ? realPlans() : []),
  ]
}
