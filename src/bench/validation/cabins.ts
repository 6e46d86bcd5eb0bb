// Two aircraft cabins from the VIPRA simulator, and the behaviors that they are emptied under.
import type { Scenario } from '../../scenario/scenario'
import type { Settings } from '../../scenario/settings'
import { openData } from './data'

export interface Cabin {
  readonly name: string
  readonly files: readonly string[]
  /** The middle of the aisle, and the front of the cabin, as the components of a `Location`. */
  readonly aisle: string
  readonly front: string
}

export const A320: Cabin = {
  name: 'A320',
  files: ['vipra/a320_polygons.json', 'vipra/a320_pedestrians.json'],
  aisle: 'Center: {11.5, 1.73} Lengths: {23, 0.3}',
  front: 'Center: {23.5, 2} Lengths: {2, 4}',
}

export const BOEING_727: Cabin = {
  name: 'Boeing 727',
  files: ['vipra/boeing_727.dxf', 'vipra/boeing_727_pedestrians.json'],
  aisle: 'Center: {20.5, 5.505} Lengths: {19, 0.3}',
  front: 'Center: {8.75, 6.2} Lengths: {5.3, 4.4}',
}

/** Three in four stop once, on reaching the aisle. */
export function luggage({ aisle }: Cabin): string {
  return `Types: with_bag . Selector: Type: with_bag Select: 75% . Location: Name: aisle ${aisle} .
    Action (with_bag):
      Condition: enter @aisle for the first time
      Response: set velocity to {0}
      Duration: random 2-8 seconds .`
}

/** Those in the aisle let out everyone in the rows just ahead. */
export function courtesy({ aisle, front }: Cabin): string {
  return `Types: polite . Selector: Type: polite Select: Everyone .
    Location: Name: aisle ${aisle} . Location: Name: front ${front} .
    Action (polite):
      Condition: in @aisle and Exists: pedestrian in front, within 1 m whose goal is not @front
      Response: set velocity to {0} .`
}

const opened = new Map<Cabin, Scenario>()

export function cabinScenario(cabin: Cabin, settings: Settings, behavior?: (cabin: Cabin) => string): Scenario {
  const scenario = opened.get(cabin) ?? openData(cabin.files)
  opened.set(cabin, scenario)
  return { ...scenario, settings, scripts: behavior ? [{ name: 'cabin.bhvr', text: behavior(cabin) }] : [] }
}
