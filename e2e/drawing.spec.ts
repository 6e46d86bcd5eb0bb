import { textFile } from '../src/formats/testing'
import { expect, test } from './page'

test('two rooms, a door, an exit and a spawn area are drawn with the mouse, run, and are all there after a reload', async ({
  app,
}) => {
  const draw = async (tool, from, to) => {
    await app.button(tool).click()
    await app.drag(from, to)
  }
  await app.button('New').click()
  await draw('Room', [2, 3], [10, 10])
  await expect(app.canvas).toContainText('8 × 7 m')
  await draw('Room', [10, 3], [17, 10])
  await draw('Spawn', [3, 4], [8, 9])
  await app.enter('Count', 20)
  await expect(app.problems).toContainText('no exit')
  await draw('Exit', [16, 5], [17, 7])
  await expect(app.problems).toContainText('20 people have no way to an exit')
  await app.button('Door').click()
  await app.click([10, 6])
  await expect(app.page.getByText('No problems')).toBeVisible()

  const fingerprint = await app.finish()
  await expect(app.result).toContainText('20 of 20')
  const link = await app.link()
  await expect(app.page.getByText('Kept in this browser')).toBeVisible()
  await app.page.reload()
  await expect(app.canvas).toContainText('20 people')
  expect(await app.finish()).toBe(fingerprint)
  expect(await app.link()).toBe(link)
})

test('renaming an exit renames it in the behaviors', async ({ app }) => {
  await app.button('Pause').click()
  await app.retype('Response: set state to #leaving', 0, ', set goal to @door')
  await app.click([13.1, 2.6])
  await app.enter('Name', 'gate')
  await expect(app.line('@gate')).toBeVisible()
  await expect(app.page.getByText('No problems')).toBeVisible()
})

test('keys pick tools, and numbers typed in the inspector shape and repeat what is drawn', async ({ app }) => {
  await app.button('New').click()
  await app.canvas.focus()
  await app.page.keyboard.press('b')
  await app.drag([4, 4], [5, 6])
  await app.enter('Length x', '0,25')
  await expect(app.canvas).toContainText('0.25 × 2 m')
  await app.button('Repeat in a grid').click()
  await app.enter('Columns', 5)
  await app.field('Rows').fill('2')
  await app.button('Repeat').click()
  await expect(app.page.getByRole('heading', { name: '10 selected' })).toBeVisible()
  await app.page.keyboard.press('m')
  await app.click([1, 1])
  await app.click([4, 1])
  await expect(app.canvas).toContainText('3 m')
})

test('a picture is scaled by two clicks and a distance, and the link says that it is left out', async ({ app }) => {
  await app.button('New').click()
  await app.drop(
    textFile(
      'sketch.svg',
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100"><path d="M50 50H150" stroke="black"/></svg>',
    ),
  )
  const [x, y, width] = await Promise.all(
    ['Lower left x', 'Lower left y', 'Width'].map(async (name) => Number(await app.field(name).inputValue())),
  )
  await app.button('Set the scale').click()
  await app.click([x + width / 4, y + width / 4])
  await app.click([x + (3 * width) / 4, y + width / 4])
  await app.enter('Real distance', 6)
  await expect.poll(async () => Number(await app.field('Width').inputValue())).toBeCloseTo(12, 1)
  await app.button('Share').click()
  await expect(app.page.getByRole('dialog')).toContainText('picture under the plan is left out')
})
