import { workspace } from '../src/cli/testing'
import { expect, test } from './page'

test('edit, drag and share: the link replays the same run in a fresh browser and on the command line', async ({
  app,
  visit,
}) => {
  const untouched = await app.finish()
  await app.retype('Select: 60%', 3, '25%')
  await expect(app.page.getByRole('region', { name: 'Legend' })).toContainText('hands_free')
  await app.drag([4, 0], [6, 0])
  await expect(app.line('Center:')).toHaveText(/Center:\s\{8\.1,\s0\}/)
  await expect(app.line('Lengths:')).toHaveText(/\{11\.8,\s0\.4\}/)
  await app.enter('Seed', 42)
  const mine = await app.finish()
  await expect(app.result).toContainText('84 of 84')
  await expect(app.result).toContainText('with_bag: 21 of 21')
  expect(mine).not.toBe(untouched)

  await app.button('State').click()
  const link = await app.link()
  const colleague = await visit(link)
  await expect(colleague.button('State')).toHaveAttribute('aria-pressed', 'true')
  await expect(colleague.line('Center:')).toContainText('8.1')
  expect(await colleague.finish()).toBe(mine)
  await expect(colleague.result).toContainText('Your run matches the one that was shared')

  const { footfall, summary, remove } = workspace()
  footfall('run', link, '--out', 'out')
  expect(summary().fingerprint).toBe(mine)
  await expect(colleague.result).toContainText(`${summary().lastExitTime} s`)
  remove()
})

test('the first visit is already running, and the run controls work', async ({ app }) => {
  await expect(app.clock).not.toHaveText('0:00.00')
  await app.button('Pause').click()
  await app.button('Reset').click()
  await expect(app.clock).toHaveText('0:00.00')
  const atStart = await app.canvas.screenshot()
  await app.button('Step').click()
  await app.button('Step').click()
  await expect(app.clock).toHaveText('0:00.04')

  // Results moves on a phone, and must not go back to time 0 for it.
  await app.button('Step').click({ modifiers: ['Shift'] })
  await app.button('Results').click()
  const upTo = app.page.getByText(/^Up to/)
  await expect(upTo).toContainText('Up to 0:01')
  for (const width of [390, 1280]) {
    await app.page.setViewportSize({ width, height: 900 })
    await expect(app.page.locator('main.narrow')).toHaveCount(width < 860 ? 1 : 0)
    expect(await upTo.textContent()).toContain('Up to 0:01')
  }
  await app.button('Hide results').click()

  await app.field('Speed').selectOption('25')
  await app.button('Run').click()
  await expect(app.page.getByText(/^[1-9]\d* of 84 out/)).toBeVisible()
  expect((await app.canvas.screenshot()).equals(atStart)).toBe(false)
  await app.button('State').click()
  await expect(app.page.getByRole('region', { name: 'Legend' })).toContainText('#fetching')
})

test('an error is marked in place while the last good run stays, and one click mends it', async ({ app }) => {
  const fingerprint = await app.finish()
  await app.line('Select: Everyone').click()
  await app.page.keyboard.press('End')
  await app.page.keyboard.press('Backspace')
  await expect(app.problems).toContainText('Did you mean Everyone?')
  await expect(app.page.locator('.squiggly-error')).toHaveCount(1)
  await expect(app.page.getByText('Out of date')).toBeVisible()
  await expect(app.result).toContainText(fingerprint)
  await app.button('Change to Everyone').click()
  await expect(app.page.getByText('No problems')).toBeVisible()
  await expect(app.page.getByText('Out of date')).toBeHidden()
  await expect(app.line('Select: Everyone').locator('.token-label')).toHaveText('Select')
})

test('the page forbids eval and other hosts', async ({ app }) => {
  const policy = await app.page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content')
  expect(policy).toContain("default-src 'self'")
  expect(policy).not.toMatch(/'unsafe-eval'|\*|https?:/)
})
