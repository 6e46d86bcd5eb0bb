// Layouts and runs for tests.
import { expect } from 'vitest'
import { box } from '../../geometry/rectangle'
import { BLANK_PLAN } from '../../scenario/scenario'
import { arrangeScenario } from '../../simulation/arranging'
import { checkScripts } from '../../simulation/problems'
import { scene, TestRun } from '../../simulation/testing'
import { loadLanguages } from '..'
import { isError } from '../diagnostic'
import { layoutRecord } from './json'

await loadLanguages([{ name: 'layout.scenic' }])

/** 20 by 10 m from the origin, with a doorway 2 m wide in the middle of its east wall, and an exit across that. */
export const ROOM = {
  walls: [
    [
      [20, 4],
      [20, 0],
      [0, 0],
      [0, 10],
      [20, 10],
      [20, 6],
    ],
  ],
  exits: [{ name: 'east', polygon: box(19.8, 4, 20.2, 6) }],
}

export function scenarioWith(text, { plan = {}, seed = 1, scripts = [], people = [], settings = {} } = {}) {
  const bare = scene({ people, scripts, settings: { seed, ...settings } })
  return { ...bare, plan: { ...BLANK_PLAN, ...plan }, scripts: [{ name: 'layout.scenic', text }, ...bare.scripts] }
}

export function runOf(text, options = {}) {
  return new TestRun(scenarioWith(text, { plan: ROOM, ...options }))
}

/** What the editor marks, as [text, message]. */
export function marks(text, options) {
  return checkScripts(scenarioWith(text, options), true).map(({ from, to, message }) => [text.slice(from, to), message])
}

export function layoutOf(text, options) {
  return layoutsOf(text, 1, options)[0]
}

/** For a run of seeds. */
export function layoutsOf(text, count, { seed = 1, ...options } = {}) {
  const scenario = scenarioWith(text, options)
  expect(checkScripts(scenario, true).filter(isError)).toEqual([])
  return Array.from({ length: count }, (_, k) => {
    const settings = { ...scenario.settings, seed: seed + k }
    return layoutRecord(arrangeScenario({ ...scenario, settings }).arrangements.values())
  })
}

/** What only sampling finds, as [text, message]. */
export function refusal(text, options) {
  try {
    layoutOf(text, options)
  } catch (error) {
    if (!error.source) throw error
    return [text.slice(error.source.from, error.source.to), error.message]
  }
  return undefined
}

export function answerTo(expression, before = '', options = {}) {
  return layoutOf(`${before}\nparam answer = ${expression}`, options).params.answer
}

export function positionsIn({ objects }) {
  return objects.map(({ position }) => position)
}

export function mean(numbers) {
  return numbers.reduce((total, number) => total + number, 0) / numbers.length
}

/** Matches numbers, or lists of them, to 9 decimals. */
export function about(numbers) {
  return Array.isArray(numbers) ? numbers.map(about) : expect.closeTo(numbers, 9)
}
