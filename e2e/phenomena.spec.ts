import { readFileSync } from 'node:fs'
import { textFile } from '../src/formats/testing'
import { expect, test } from './page'

// Three people at exactly 1 m/s. The first two cross a mat that lies from x = 4.05 to 6.05, and the third passes it.
const square = (left, right, low, high) => [
  [left, low],
  [right, low],
  [right, high],
  [left, high],
]
const SCENARIO = {
  format: 'footfall',
  version: 1,
  settings: { 'crowd.speed': 1, 'crowd.speedSpread': 0, 'crowd.radius': 0.3 },
  plan: {
    exits: [{ name: 'east', polygon: square(10.35, 11, -2, 7) }],
    areas: [{ name: 'mat', polygons: [square(4.05, 6.05, -1, 3)] }],
  },
  pedestrians: [
    { x: 3, y: 0 },
    { x: 0, y: 2 },
    { x: 0, y: 5 },
  ],
}

test('a definition that is typed gets a lane, and a click on an interval goes there and lights its people', async ({
  visit,
}) => {
  const fetched = []
  const app = await visit(undefined, (context) => context.on('request', (request) => fetched.push(request.url())))
  const { page } = app
  const lanes = page.getByRole('region', { name: 'Phenomena' })
  await expect(app.line('Types:')).toBeVisible()
  await app.drop(textFile('three.footfall.json', SCENARIO))
  await expect(page.getByText('of 3 out')).toBeVisible()
  const fingerprint = await app.finish()
  await expect(lanes).toBeHidden()
  expect(fetched.filter((url) => /phenomena|lanes/i.test(url))).toEqual([])

  await app.button('New file').click()
  await page.getByRole('button', { name: /Phenomena/ }).click()
  await app.line('greater(3)').click()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.type('state_phenomenon on_mat(P) := inside(P, mta).')
  await expect(app.problems).toContainText('There is no location called mta. Did you mean mat?')
  await app.retype('on_mat', 5, 'mat).')
  await app.button('Reset').click()
  expect(await app.finish()).toBe(fingerprint)

  const lane = lanes.getByRole('listitem', { name: 'on_mat' })
  await expect(lane.locator('.lanes-figure')).toHaveText(['2', '4 s'])
  await lane.getByRole('button', { name: 'on_mat(2) 0:04.1 to 0:06.1, 2 s' }).click()
  await expect(app.clock).toHaveText('0:04.10')
  await expect(lanes.getByRole('status')).toContainText('1 person involved')
  const look = async (point) => {
    const [x, y] = await app.pixel(point)
    return (await page.screenshot({ clip: { x: x - 3, y: y - 3, width: 6, height: 6 } })).toString('base64')
  }
  const looks = async () => [await look([4.1, 2]), await look([4.1, 5])]
  const [lit, dimmed] = await looks()
  await app.button('Show everyone again').click()
  await expect.poll(async () => (await looks()).map((now, k) => now === [lit, dimmed][k])).toEqual([true, false])

  await lane.getByRole('button', { name: 'on_mat', exact: true }).press('Enter')
  await page.getByRole('region', { name: 'Times of on_mat' }).getByRole('button', { name: 'on_mat(1)' }).press('Enter')
  await expect(app.clock).toHaveText('0:01.10')

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    app.button('Save the intervals of the whole run as CSV').click(),
  ])
  expect(readFileSync(await download.path(), 'utf8')).toBe(
    'phenomenon,start,end,duration,argument_1\non_mat,1.1,3.1,2,1\non_mat,4.1,6.1,2,2\n',
  )
  await app.button('Close the list').click()
  await app.button('Results').click()
  await app.finish()
  await expect(page.getByRole('row', { name: 'Total time of on_mat' }).getByRole('cell')).toHaveText('4 s')
})
