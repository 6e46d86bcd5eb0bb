import { readFileSync } from 'node:fs'
import { workspace } from '../src/cli/testing'
import { A320_LUGGAGE, dataFile, lacksData, textFile } from '../src/formats/testing'
import { expect, test } from './page'

test('the A320, dropped with a luggage behavior, empties as it does on the command line', async ({ app }) => {
  test.skip(lacksData, 'The third-party files are not here.')
  const files = [
    dataFile('vipra/a320_polygons.json'),
    dataFile('vipra/a320_pedestrians.json'),
    textFile('bags.bhvr', A320_LUGGAGE),
  ]
  await app.drop(...files)
  await expect(app.page.getByRole('status')).toContainText('56 obstacles and 1 exit')
  const fingerprint = await app.finish()
  await expect(app.result).toContainText('144 of 144')

  const { footfall, summary, remove } = workspace(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])))
  footfall('run', ...files.map(({ name }) => name), '--out', 'out')
  expect(summary().fingerprint).toBe(fingerprint)
  remove()
})

test('a broken file or link gets a message and leaves the scenario alone', async ({ app, site }) => {
  const link = await app.link()
  await app.drop(textFile('good.bhvr', 'Types: a .'), textFile('map.json', '{"obstacles": [[{"x": 1}]]}'))
  await expect(app.page.getByText('map.json: obstacles[0][0].y is missing')).toBeVisible()
  await app.page.goto(link.slice(0, -30))
  await expect(app.page.getByText('cut short or damaged')).toBeVisible()
  expect(await app.link()).toBe(link)
  expect(link.startsWith(site)).toBe(true)
})

test('a saved scenario opens again through the file picker, and opening can be undone', async ({ app }) => {
  await app.enter('Seed', 7)
  const download = app.page.waitForEvent('download')
  await app.button('Save').click()
  const buffer = readFileSync(await (await download).path())
  await app.enter('Seed', 8)
  const picker = app.page.waitForEvent('filechooser')
  await app.button('Open').click()
  await (await picker).setFiles({ name: 'mine.footfall.json', mimeType: 'application/json', buffer })
  await expect(app.field('Seed')).toHaveValue('7')
  await app.button('Undo').click()
  await expect(app.field('Seed')).toHaveValue('8')
})

test('markup in names stays text', async ({ app }) => {
  const name = '<img src=x onerror=alert(1)>'
  const plan = {
    exits: [
      {
        name,
        polygon: [
          [5, 0],
          [6, 0],
          [6, 2],
        ],
      },
    ],
  }
  await app.drop(
    textFile('x', {
      format: 'footfall',
      version: 1,
      title: name,
      plan,
      scripts: [{ name: `${name}.bhvr`, text: name }],
    }),
  )
  await expect(app.canvas.getByText(name)).toBeVisible()
  await expect(app.page.getByText('Nothing runs until')).toBeVisible()
  await expect(app.page.locator('img')).toHaveCount(0)
})
