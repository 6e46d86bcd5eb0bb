import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { zipSync } from 'fflate'
import { workspace } from '../src/cli/testing'
import { circle, dxfFile, insert, office, rectangle } from '../src/formats/dxf/testing'
import { area, scenarioFiles } from '../src/formats/jupedsim/testing'
import { expect, test } from './page'

const DRAWING = dxfFile([...office(), circle('S-COLS', [9, 4.3], 0.4)], { unit: 4 })
const HALL = scenarioFiles({ zones: { 'jps-zones_0': area(5, 0, 9, 10, { speed_factor: 0.5 }) } })
const byName = (files) => Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))

function fingerprintOf(files, ...flags) {
  const { footfall, summary, remove } = workspace(byName(files))
  footfall('run', ...files.map(({ name }) => name), ...flags, '--out', 'out')
  const { fingerprint } = summary()
  remove()
  return fingerprint
}

test('an unknown drawing is asked about, and then runs as it does on the command line', async ({ app }) => {
  await app.drop(DRAWING)
  const dialog = app.page.getByRole('dialog', { name: 'Open plan.dxf' })
  await expect(app.field('Role of A-WALL')).toHaveValue('walls')
  await expect(app.field('Role of Notausgänge')).toHaveValue('exits')
  await expect(app.field('Role of A-ANNO-TEXT')).toHaveValue('ignore')
  await expect(dialog).toContainText('The header says millimetres')
  await expect(dialog).toContainText('The plan is 12 m by 8 m.')

  await app.field('Unit').selectOption('centimetres')
  await expect(dialog).toContainText('That is an unlikely size')
  await app.field('Unit').selectOption('metres')
  await app.field('Role of Team').selectOption('Spawn areas')
  await expect(dialog.getByRole('img', { name: 'Preview' }).locator('[data-role=spawns]')).toBeVisible()
  await app.button('Open plan').click()

  await expect(app.page.getByText('a plan with 1 wall, 2 obstacles, 1 spawn area and 1 exit')).toBeVisible()
  expect(await app.finish()).toBe(fingerprintOf([DRAWING], '--layer', 'Team=spawns'))
  await expect(app.result).toContainText('3 of 3')
})

test('cancelling the question opens nothing', async ({ app }) => {
  const title = await app.field('Title').inputValue()
  for (const cancel of [() => app.button('Cancel').click(), () => app.page.keyboard.press('Escape')]) {
    await app.drop(DRAWING)
    await expect(app.field('Unit')).toBeVisible()
    await cancel()
    await expect(app.field('Unit')).toBeHidden()
    await expect(app.field('Title')).toHaveValue(title)
  }
})

test('a JuPedSim zip from the file picker shows its behavior, and runs as its loose files do', async ({ app }) => {
  const picker = app.page.waitForEvent('filechooser')
  await app.button('Open').click()
  await (await picker).setFiles({
    name: 'hall.zip',
    mimeType: 'application/zip',
    buffer: Buffer.from(zipSync(byName(HALL))),
  })
  await expect(app.line('scale velocity by 0.5')).toBeVisible()
  expect(await app.finish()).toBe(fingerprintOf(HALL))
})

test('a folder can be dropped', async ({ app }, { outputDir }) => {
  const folder = join(outputDir, 'hall')
  mkdirSync(folder, { recursive: true })
  for (const { name, bytes } of HALL) writeFileSync(join(folder, name), bytes)
  // A script in the page cannot make a folder to drop; the browser's own protocol can.
  const devtools = await app.page.context().newCDPSession(app.page)
  const data = { items: [], files: [folder], dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', { type, x: 700, y: 400, data })
  await expect(app.page.getByText('hall/config.json: a JuPedSim scenario with 1 person')).toBeVisible()
  await expect(app.field('Title')).toHaveValue('hall')
})

test('a drawing past a limit is refused away from the page, and what is open stays', async ({ app }) => {
  await app.button('Pause').click()
  const before = await app.link()
  const workers = []
  app.page.on('worker', (worker) => workers.push(worker.url()))
  const blocks = { seat: [[0, 0], rectangle('0', 0, 0, 1, 1)] }
  await app.drop(dxfFile([insert('walls', 'seat', [0, 0], 70, 354, 71, 354, 44, 2, 45, 2)], { blocks }))
  await expect(app.page.getByText('501,264 wall segments, and the limit is 500,000')).toBeVisible()
  expect(workers).toContainEqual(expect.stringContaining('import-main'))
  expect(await app.link()).toBe(before)
})
