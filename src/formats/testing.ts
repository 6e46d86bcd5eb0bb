// Files for tests.
import { existsSync, readFileSync } from 'node:fs'

/** Third-party files, which are kept beside the checkout and not in it. */
const DATA = new URL('../../../shared/data/', import.meta.url)

/** Tests of those files are skipped where they are missing, except in CI, where that is a failure. */
export const lacksData = !existsSync(DATA) && process.env.CI !== 'true'

export function dataFile(path) {
  return { name: path.split('/').at(-1), bytes: readFileSync(new URL(path, DATA)) }
}

export function textFile(name, text) {
  return { name, bytes: new TextEncoder().encode(typeof text === 'string' ? text : JSON.stringify(text)) }
}

export const A320_LUGGAGE = `Types: with_bag .
Location: Name: aisle Dimensions: Center: {15, 1.7} Lengths: {30, 0.3} .
Selector: Type: with_bag Select: 75% .
Action (with_bag): Condition: enter @aisle for the first time Response: set velocity to {0} Duration: random 2-5 seconds .`
