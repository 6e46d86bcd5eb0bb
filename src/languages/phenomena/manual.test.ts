import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openFiles } from '../../formats/open'
import { textFile } from '../../formats/testing'
import { TestRun } from '../../simulation/testing'
import './crowd/testing'

const snippets = [...readFileSync('docs/phenomena.md', 'utf8').matchAll(/```phen\n([^`]*)/g)].map(([, text]) => text)
const example = (name) => ({ name, bytes: readFileSync(`public/examples/${name}`) })

test.each(snippets)('a snippet of the manual is known by its text, and runs in the cabin without a warning', (text) => {
  const scenario = openFiles([example('cabin.footfall.json'), example('luggage.bhvr'), textFile('snippet.txt', text)])
  const result = new TestRun(scenario).until(1)
  expect([scenario.scripts.at(-1).name, result.world.time, result.warnings]).toEqual(['snippet.phen', 1, []])
})
