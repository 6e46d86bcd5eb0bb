import { textFile } from '../src/formats/testing'
import { expect, test } from './page'

const tourOf = ({ page }) => page.getByRole('dialog', { name: 'Tour' })
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height

async function choose(app, name) {
  await app.button('Examples').click()
  await app.page.getByRole('dialog').getByRole('button', { name }).click()
}

test('the gallery pictures every example, and opening one leaves earlier work under Recent', async ({ app }) => {
  await app.button('Pause').click()
  await app.field('Title').fill('My cabin')
  await expect(app.page.getByText('Kept in this browser')).toBeVisible()
  await app.button('Examples').click()
  const cards = app.page.getByRole('dialog').getByRole('listitem')
  await expect(cards.filter({ hasText: 'Panic that spreads' })).toBeVisible()
  await expect(cards.filter({ hasText: '?', hasNot: app.page.locator('circle') })).toHaveCount(0)
  await app.button('Close').click()

  await choose(app, 'Panic that spreads')
  await expect(app.line('How far does a panic spread?')).toBeVisible()
  await expect(app.page.getByRole('region', { name: 'Legend' })).toContainText(/#panicking[1-9]/)
  await app.field('Title').fill('My square')
  await expect(app.page.getByText('Kept in this browser')).toBeVisible()
  await app.button('Recent').click()
  await expect(app.page.getByRole('dialog')).toContainText(/My square.*My cabin/)
})

test('the script of an example does not follow onto a dropped plan, even after undoing back to it', async ({ app }) => {
  await choose(app, 'Museum')
  await expect(app.button('museum.bhvr')).toBeVisible()
  await app.button('Undo').click()
  await expect(app.button('luggage.bhvr')).toBeVisible()
  await app.drop(textFile('yard.wkt', 'POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0))'))
  await expect(app.field('Title')).toHaveValue('yard')
  await expect(app.button('luggage.bhvr')).toBeHidden()
})

test('the tour goes by keyboard through five parts without covering them, and comes only once', async ({ visit }) => {
  const app = await visit(undefined, undefined, { isNew: true, viewport: { width: 1280, height: 720 } })
  const [tour, ring] = [tourOf(app), app.page.locator('.tour-ring')]
  for (const step of [1, 2, 3, 4, 5]) {
    await expect(tour).toContainText(`${step} of 5`)
    await expect(ring).toBeVisible()
    await expect(tour).toBeInViewport({ ratio: 1 })
    expect(overlap(await tour.boundingBox(), await ring.boundingBox())).toBe(false)
    await app.page.keyboard.press('Enter')
  }
  await expect(tour).toBeHidden()
  await app.page.reload()
  await expect(app.line('Types:')).toBeVisible()
  await expect(tour).toBeHidden()

  await app.button('Help').click()
  await app.button('Take the tour').click()
  await expect(app.button('Next')).toBeFocused()
  await app.page.keyboard.press('Escape')
  await expect(tour).toBeHidden()
})

test('the page works during the tour, which needs neither storage nor the parts that it names', async ({ visit }) => {
  const blockStorage = (context) =>
    context.addInitScript(() =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Denied', 'SecurityError')
        },
      }),
    )
  const app = await visit(undefined, blockStorage, { isNew: true })
  await app.button('Next').click()
  await app.button('Next').click()
  await expect(app.page.locator('.tour-ring')).toBeVisible()
  await app.button('New').click()
  await expect(app.page.locator('.tour-ring')).toBeHidden()
  await expect(tourOf(app)).toBeInViewport({ ratio: 1 })
  await app.button('Skip the tour').click()
  await expect(tourOf(app)).toBeHidden()
})

test('a link opens without the tour', async ({ app, visit }) => {
  const colleague = await visit(await app.link(), undefined, { isNew: true })
  await expect(colleague.line('Types:')).toBeVisible()
  await expect(colleague.clock).not.toHaveText('0:00.00')
  await expect(tourOf(colleague)).toBeHidden()
})

test('the reference is loaded when asked for, is searched, and stays beside the editor', async ({ app }) => {
  const isLoaded = () =>
    app.page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => name.includes('Reference')))
  const reference = app.page.getByRole('complementary', { name: 'Language reference' })
  expect(await isLoaded()).toBe(false)
  await app.button('Help').click()
  await app.button('Language reference').click()
  await expect(reference.locator('.token-location').first()).toHaveText('lobby')
  expect(await isLoaded()).toBe(true)
  await app.page.keyboard.type('starved')
  await expect(reference.getByRole('heading')).toHaveText(['Selectors'])

  await app.retype('Select: 60%', 3, '25%')
  await expect(app.line('Select: 25%')).toBeVisible()
  await expect(reference.locator('mark')).toBeInViewport()
  await app.button('Close the reference').click()
  await expect(reference).toBeHidden()
})
