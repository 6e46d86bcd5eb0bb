import { expect, test } from './page'

test.beforeEach(({ app }) => app.button('Pause').click())

test('a location is drawn, resized, turned and deleted, each in one undo step', async ({ app }) => {
  await app.button('Location').click()
  await app.drag([2, -5], [6, -3])
  await expect(app.line('Center: {4, -4}')).toBeVisible()
  await app.drag([6, -4], [8, -4])
  await expect(app.line('Lengths: {6, 2}')).toBeVisible()
  await app.drag([5, -3 + 26 / (await app.camera()).scale], [10, -4])
  await expect(app.line('Rotation: 90')).toBeVisible()
  await app.page.keyboard.press('Delete')
  await expect(app.line('area1')).toBeHidden()

  await app.page.keyboard.press('Control+z')
  await expect(app.line('Rotation: 90')).toBeVisible()
  await app.page.keyboard.press('Control+z')
  await expect(app.line('Rotation')).toBeHidden()
  await app.button('Undo').click()
  await expect(app.line('Lengths: {4, 2}')).toBeVisible()
  await app.button('Undo').click()
  await expect(app.line('area1')).toBeHidden()
  await expect(app.button('Undo')).toBeDisabled()
})

test('typing moves the rectangle, and undo in the editor covers drags too', async ({ app }) => {
  await app.retype('Center:', 2, '-4}')
  await app.drag([3, -4], [3, -5])
  await expect(app.line('Center: {6.1, -5}')).toBeVisible()
  await app.line('Types:').click()
  await app.page.keyboard.press('Control+z')
  await expect(app.line('Center: {6.1, -4}')).toBeVisible()
  await app.page.keyboard.press('Control+Shift+z')
  await expect(app.line('Center: {6.1, -5}')).toBeVisible()
})

test('Escape abandons a drag', async ({ app }) => {
  await app.drag([3, 0], [3, 3], { release: false })
  await expect(app.line('Center: {6.1, 3}')).toBeVisible()
  await app.page.keyboard.press('Escape')
  await app.page.mouse.up()
  await expect(app.line('Center: {6.1, 0}')).toBeVisible()
  await expect(app.button('Undo')).toBeDisabled()
})

test('the plan pans and zooms, and the scale bar follows', async ({ app }) => {
  const before = await app.camera()
  await app.drag([3, 4], [5, 4])
  await expect.poll(async () => (await app.camera()).centre[0]).toBeCloseTo(before.centre[0] - 2, 1)
  await app.page.mouse.wheel(0, -600)
  await expect(app.page.locator('.scale-bar')).toHaveText('1 m')
  expect((await app.page.locator('.scale-bar').boundingBox()).width).toBeCloseTo((await app.camera()).scale, 0)
  await app.button('Fit the plan').click()
  await expect.poll(() => app.camera()).toEqual(before)
})
