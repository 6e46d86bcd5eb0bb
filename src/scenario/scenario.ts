import type { Polygon } from '../geometry/polygon'
import type { Point } from '../geometry/vector'
import { DEFAULT_SETTINGS, type Settings } from './settings'

export interface Exit {
  readonly name: string
  readonly polygon: Polygon
}

/** A named part of the floor that scripts can refer to. It may be in several pieces. */
export interface Area {
  readonly name: string
  readonly polygons: readonly Polygon[]
}

/** An area in which `count` people start, at places drawn from the seed. */
export interface Spawn {
  readonly polygon: Polygon
  readonly count: number
}

export interface Plan {
  /** Lines without thickness, each through two points or more. */
  readonly walls: readonly (readonly Point[])[]
  readonly obstacles: readonly Polygon[]
  readonly exits: readonly Exit[]
  readonly areas: readonly Area[]
  readonly spawns: readonly Spawn[]
}

export interface Pedestrian {
  readonly x: number
  readonly y: number
  /** When they arrive, in seconds, if they are not there from the start. */
  readonly start?: number
}

/** A text in one of the languages. The ending of its name says which. */
export interface ScriptFile {
  readonly name: string
  readonly text: string
}

/** Everything that a run depends on. */
export interface Scenario {
  readonly title: string
  readonly settings: Settings
  readonly plan: Plan
  readonly pedestrians: readonly Pedestrian[]
  readonly scripts: readonly ScriptFile[]
}

export const BLANK_PLAN: Plan = { walls: [], obstacles: [], exits: [], areas: [], spawns: [] }

export const BLANK_SCENARIO: Scenario = {
  title: 'Untitled',
  settings: DEFAULT_SETTINGS,
  plan: BLANK_PLAN,
  pedestrians: [],
  scripts: [],
}

export function headcount({ pedestrians, plan }: Scenario): number {
  return plan.spawns.reduce((total, spawn) => total + spawn.count, pedestrians.length)
}

export function withScriptText(scenario: Scenario, name: string, text: string): Scenario {
  return { ...scenario, scripts: scenario.scripts.map((script) => (script.name === name ? { name, text } : script)) }
}

/** Every text in a scenario has \n for line ends and no byte-order mark, so that offsets into it mean one thing. */
export function withPlainLineEnds(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r+\n|\r/g, '\n')
}
