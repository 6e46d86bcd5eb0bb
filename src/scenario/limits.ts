import { counted, InputError } from './input-error'
import { extentOf } from './plan'
import { headcount, type Scenario } from './scenario'

export const LIMITS = {
  pedestrians: 200_000,
  wallSegments: 500_000,
  /** Metres a side. */
  extent: 2000,
  scriptBytes: 1_000_000,
  nesting: 100,
  fileBytes: 100_000_000,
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

/** Refuses a scenario that is past a limit, and names the limit. */
export function checkLimits(scenario: Scenario): void {
  const people = headcount(scenario)
  if (people > LIMITS.pedestrians) {
    throw new InputError(`There are ${counted(people, 'pedestrian')}, and the limit is 200,000. Use a smaller crowd.`)
  }
  const { walls, obstacles } = scenario.plan
  const segments = [...walls, ...obstacles].reduce((total, line) => total + line.length, -walls.length)
  if (segments > LIMITS.wallSegments) {
    throw new InputError(`The plan has ${counted(segments, 'wall segment')}, and the limit is 500,000. Simplify it.`)
  }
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
