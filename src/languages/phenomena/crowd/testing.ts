// Small runs with phenomena in them. Everyone walks east at exactly 1 m/s, as in all scenes for tests.
import { readFileSync } from 'node:fs'
import { phenomenaOf } from '../../../analysis/measures/phenomena'
import { openFiles } from '../../../formats/open'
import { location, scene, TestRun } from '../../../simulation/testing'
import { loadLanguages } from '../..'

await loadLanguages([{ name: 'watch.phen' }])

export function watchedScene(definitions, options = {}) {
  const plain = scene(options)
  return { ...plain, scripts: [{ name: 'watch.phen', text: definitions }, ...plain.scripts] }
}

export function watched(definitions, options) {
  return new TestRun(watchedScene(definitions, options))
}

/** By label: instants, or intervals with null for an open end. */
export function foundIn(world) {
  const found = new Map()
  for (const phenomenon of phenomenaOf(world)) {
    phenomenon.forEach(({ label }, start, end) => {
      const when = phenomenon.isInstant ? start : [start, end < Infinity ? end : null]
      found.set(label, [...(found.get(label) ?? []), when])
    })
  }
  return Object.fromEntries(found)
}

export const WALKERS = 'Types: walker . Selector: Type: walker Select: Everyone .'

/** From x = 2.05 to 4.05, so that no border falls on a tick. */
export const MAT = location('Mat', [3.05, 0], [2, 20])

export const example = (...names) =>
  openFiles(names.map((name) => ({ name, bytes: readFileSync(`public/examples/${name}`) })))

export const eventTimes = ({ world }, name) => {
  const { starts, ends } = world.findEvent(name)
  return [...starts, ...ends].sort((a, b) => a - b).map((step) => world.timeOf(step))
}
