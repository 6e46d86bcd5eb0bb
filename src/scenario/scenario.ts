import type { Polygon } from '../geometry/polygon'
import type { Point } from '../geometry/vector'
import type { Experiment } from './experiment'
import type { MeasureSettings, Recording } from './measures'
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

/** What sets some people apart from the rest of the crowd. Whatever is left out is as for everyone. */
export interface Traits {
  /** The name of the exit that they head for, instead of the nearest. */
  readonly exit?: string
  /** Types that they have from the start, separated by spaces. */
  readonly type?: string
  /** Their free speed, or its mean if there is a `speedSpread`. */
  readonly speed?: number
  readonly speedSpread?: number
  readonly radius?: number
}

/** An area in which `count` people start, at places drawn from the seed. */
export interface Spawn extends Traits {
  readonly polygon: Polygon
  readonly count: number
}

/** An area in which people appear at a steady rate, from `start` until before `end`. */
export interface Source extends Traits {
  readonly polygon: Polygon
  /** People a second. */
  readonly rate: number
  readonly start: number
  readonly end: number
}

/** A picture under the plan, to trace. It has no effect on a run. */
export interface Underlay {
  /** A data URL of a PNG, JPEG or SVG. */
  readonly image: string
  /** The lower left corner and the size, in metres. */
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

export interface Plan {
  /** Lines without thickness, each through two points or more. */
  readonly walls: readonly (readonly Point[])[]
  readonly obstacles: readonly Polygon[]
  readonly exits: readonly Exit[]
  readonly areas: readonly Area[]
  readonly spawns: readonly Spawn[]
  readonly sources: readonly Source[]
}

export interface Pedestrian extends Traits {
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
  readonly measures?: MeasureSettings
  readonly experiment?: Experiment
  readonly underlay?: Underlay
  readonly recording?: Recording
}

export const BLANK_PLAN: Plan = { walls: [], obstacles: [], exits: [], areas: [], spawns: [], sources: [] }

export const BLANK_SCENARIO: Scenario = {
  title: 'Untitled',
  settings: DEFAULT_SETTINGS,
  plan: BLANK_PLAN,
  pedestrians: [],
  scripts: [],
}

/** How many people come from a source in all. */
export function outputOf({ rate, start, end }: Source): number {
  return Math.max(0, Math.ceil(rate * (end - start) - 1e-9))
}

export function headcount({ pedestrians, plan }: Scenario): number {
  const counts = [...plan.spawns.map((spawn) => spawn.count), ...plan.sources.map(outputOf)]
  return counts.reduce((total, count) => total + count, pedestrians.length)
}

export function withScriptText(scenario: Scenario, name: string, text: string): Scenario {
  return { ...scenario, scripts: scenario.scripts.map((script) => (script.name === name ? { name, text } : script)) }
}

/** Every text in a scenario has \n for line ends and no byte-order mark, so that offsets into it mean one thing. */
export function withPlainLineEnds(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r+\n|\r/g, '\n')
}
