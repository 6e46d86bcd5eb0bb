// Files for tests.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'

/** Third-party files, which are kept beside the checkout and not in it. */
const DATA = new URL('../../../shared/data/', import.meta.url)

/** Tests of those files are skipped where they are missing, except in CI, where that is a failure. */
export const lacksData = !existsSync(DATA) && process.env.CI !== 'true'

export function dataFile(path) {
  return { name: path.split('/').at(-1), bytes: readFileSync(new URL(path, DATA)) }
}

/** The text of a language's own reference, which lies beside the data. */
export function referenceText(name) {
  return readFileSync(new URL(`../specs/${name}`, DATA), 'utf8')
}

export function dataFolder(path) {
  const files = readdirSync(new URL(path, DATA)).map((name) => dataFile(`${path}/${name}`))
  return { name: path.split('/').at(-1), files }
}

/** Property tests draw the same cases in every run. */
export const QUICK = { seed: 1, numRuns: 150 }

/** A text with a few stretches cut out, repeated or replaced by something troublesome. */
export function damaged(text) {
  const junk = fc.constantFrom('', '', '\n', '0', '-', '9999999', '1e999', '"', ',', '(', ')', '{', 'null', '__proto__')
  const edit = fc.tuple(fc.nat(text.length), fc.nat(12), fc.option(junk, { freq: 4 }))
  const apply = (whole, [at, size, put]) =>
    whole.slice(0, at) + (put ?? whole.slice(at, at + size).repeat(2)) + whole.slice(at + size)
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => edits.reduce(apply, text))
}

export function textFile(name, text) {
  return { name, bytes: new TextEncoder().encode(typeof text === 'string' ? text : JSON.stringify(text)) }
}

export const A320_LUGGAGE = `Types: with_bag .
Location: Name: aisle Dimensions: Center: {15, 1.7} Lengths: {30, 0.3} .
Selector: Type: with_bag Select: 75% .
Action (with_bag): Condition: enter @aisle for the first time Response: set velocity to {0} Duration: random 2-5 seconds .`
