import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { migrated } from './migrations'
import { VERSION } from './stored'

test('a scenario goes through the steps after its own version, in order', () => {
  const steps = ['to 2', 'to 3'].map((step) => ({ log }) => ({ log: [...log, step] }))
  expect([1, 2, 3].map((version) => migrated({ log: [] }, version, steps).log)).toEqual([
    ['to 2', 'to 3'],
    ['to 3'],
    [],
  ])
})

test('every version has stored files, links and an autosave that must go on opening', () => {
  const names = Array.from({ length: VERSION }, (_, k) => [
    `version-${k + 1}.footfall.json`,
    `version-${k + 1}.link.txt`,
    ...['footfall.json', 'link.txt', 'autosave.json'].map((ending) => `whole-${k + 1}.${ending}`),
  ]).flat()
  expect(names.filter((name) => !existsSync(`src/formats/fixtures/stored/${name}`))).toEqual([])
})
