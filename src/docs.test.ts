import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openFiles } from './formats/open'
import { textFile } from './formats/testing'
import { TestRun } from './simulation/testing'

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    // The tutorial has a plan of its own, and a browser test.
    .filter((name) => name.endsWith('.md') && name !== 'tutorial.md')
    .map((name) => `docs/${name}`),
]
const snippets = (language) =>
  PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(new RegExp(`\`\`\`${language}\n([^\`]*)`, 'g'))].map(([, text]) => [
      page,
      text,
    ]),
  )
const example = (name) => ({ name, bytes: readFileSync(`public/examples/${name}`) })

test.each(snippets('bhvr'))('a behavior in %s runs in the cabin without a warning', (_, text) => {
  const result = new TestRun(openFiles([example('cabin.footfall.json'), textFile('snippet.bhvr', text)])).until(1)
  expect([result.world.time, result.warnings]).toEqual([1, []])
})

test.each(snippets('json').filter(([, text]) => text.includes('"format"')))(
  'a scenario in %s runs until all are out',
  (_, text) => {
    const { exited, pedestrians } = new TestRun(openFiles([textFile('snippet.json', text)]))
      .until(300)
      .simulation.summary()
    expect([exited > 0, exited]).toEqual([true, pedestrians])
  },
)
