// Small runs with phenomena in them. Everyone walks east at exactly 1 m/s, as in all scenes for tests.
import { phenomenaOf } from '../../../analysis/measures/phenomena'
import { scene, TestRun } from '../../../simulation/testing'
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
