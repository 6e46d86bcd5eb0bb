import { counted, InputError } from './input-error'
import type { Recording } from './measures'
import { extentOf } from './plan'
import { headcount, type Scenario } from './scenario'
import { SETTINGS } from './settings'

export const LIMITS = {
  pedestrians: 200_000,
  wallSegments: 500_000,
  /** Metres a side. */
  extent: 2000,
  scriptBytes: 1_000_000,
  nesting: 100,
  fileBytes: 100_000_000,
  /** In a folder or a zip. */
  files: 1000,
  /** Of a table, the empty ones included. */
  cells: 10_000_000,
  /** In one JSON text. A scenario at all its limits has 1,700,000. */
  jsonLists: 3_000_000,
  /** Of measured trajectories. */
  positions: 5_000_000,
  recordingSeconds: 86_400,
} as const

/** Refuses a file, before it is read, if it is too large. */
export function checkFileSize(name: string, bytes: number): void {
  if (bytes > LIMITS.fileBytes) {
    throw new InputError(`${name} is larger than the limit of 100 MB. Remove what the run does not need from it.`)
  }
}

export function isScriptTooLong(text: string): boolean {
  return text.length > LIMITS.scriptBytes || new TextEncoder().encode(text).length > LIMITS.scriptBytes
}

export function checkHeadcount(people: number): void {
  if (people > LIMITS.pedestrians) {
    throw new InputError(`There are ${counted(people, 'pedestrian')}, and the limit is 200,000. Use a smaller crowd.`)
  }
}

export function checkSegments(segments: number): void {
  if (segments > LIMITS.wallSegments) {
    throw new InputError(`The plan has ${counted(segments, 'wall segment')}, and the limit is 500,000. Simplify it.`)
  }
}

/** What should be a list in data that has not been validated yet; empty if it is none. */
export function asList(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : []
}

/** It can count before validation, which takes far longer. */
export function segmentsIn(walls: unknown, obstacles: unknown): number {
  const pointsIn = (lines: unknown): number =>
    asList(lines).reduce((total: number, line) => total + asList(line).length, 0)
  return pointsIn(walls) - asList(walls).length + pointsIn(obstacles)
}

/** Those whom scripts may add during a run count too, since room is kept for them from the start. */
export function checkSpares(scenario: Scenario, spares: number): void {
  const people = headcount(scenario)
  if (people + spares <= LIMITS.pedestrians) return
  throw new InputError(
    `There are ${counted(people, 'pedestrian')} and the rules may create ${spares.toLocaleString('en-US')} more, and the limit is 200,000 in all. Lower the setting "${SETTINGS['rules.spares'].label}", or use a smaller crowd.`,
  )
}

/** Refuses measured trajectories, by as much as is known of their size. */
export function checkRecordingSize(name: string, { people = 0, positions = 0, seconds = 0, side = 0 }): void {
  if (people > LIMITS.pedestrians) {
    throw new InputError(`${name} has more than the limit of 200,000 people. Check its ids, or keep a part of it.`)
  }
  if (positions > LIMITS.positions || seconds > LIMITS.recordingSeconds) {
    throw new InputError(
      `${name} is past the limit of 5,000,000 positions or 24 hours, counting its gaps. Check its frame numbers, or keep a part of it.`,
    )
  }
  if (side > LIMITS.extent) {
    throw new InputError(`The people in ${name} span more than the limit of 2 km. Check the unit in its header.`)
  }
}

/** The longer side of the bounds of some positions, whose x and y come in separate lists. */
export function sideOfSpan(...axes: readonly (readonly ArrayLike<number>[])[]): number {
  const spans = axes.map((lists) => {
    let [least, most] = [Infinity, -Infinity]
    for (const list of lists) {
      for (let k = 0; k < list.length; k++) {
        least = Math.min(least, list[k])
        most = Math.max(most, list[k])
      }
    }
    return most - least
  })
  return Math.max(...spans)
}

export function checkRecording({ name, fps, tracks }: Recording): void {
  checkRecordingSize(name, {
    people: tracks.length,
    positions: tracks.reduce((total, { x }) => total + x.length, 0),
    // Less a moment, as the sum may be rounded up.
    seconds: tracks.reduce((last, { start, x }) => Math.max(last, start + (x.length - 1) / fps - 1e-6), 0),
    side: sideOfSpan(
      tracks.map(({ x }) => x),
      tracks.map(({ y }) => y),
    ),
  })
}

/** Refuses a scenario that is past a limit, and names the limit. */
export function checkLimits(scenario: Scenario): void {
  checkHeadcount(headcount(scenario))
  const { walls, obstacles } = scenario.plan
  checkSegments(segmentsIn(walls, obstacles))
  const { minX, minY, maxX, maxY } = extentOf(scenario)
  const side = Math.max(maxX - minX, maxY - minY)
  if (side > LIMITS.extent) {
    throw new InputError(
      `The plan and its people span ${counted(Math.ceil(side), 'metre')}, and the limit is 2 km a side. Check that all numbers are in metres.`,
    )
  }
  const long = scenario.scripts.find((script) => isScriptTooLong(script.text))
  if (long) throw new InputError(`${long.name} is longer than the limit of 1 MB for a script. Split it into several.`)
}
