import axe from 'axe-core'
import { dxfFile, office } from '../src/formats/dxf/testing'
import { textFile } from '../src/formats/testing'
import { expect, test } from './page'

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, isNew: true }

/** Waits for something to show, and then notes whatever axe-core finds serious on the page, in light and in dark. */
async function audit({ page }, shown) {
  await expect(shown).toBeVisible()
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source)
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme })
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))))
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }))
    const faults = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`))
    expect.soft(faults, `${shown} in ${colorScheme}`).toEqual([])
  }
}

async function tabTo({ page }, control, key = 'Tab') {
  for (let k = 0; k < 60 && !(await control.evaluate((element) => element === document.activeElement)); k++)
    await page.keyboard.press(key)
  await expect(control).toBeFocused()
}

test('axe-core finds nothing serious on the first screen, in the help or in a dialog', async ({ visit }) => {
  const app = await visit(undefined, undefined, { isNew: true })
  const dialog = (name) => app.page.getByRole('dialog', { name })
  await expect(app.line('Types:')).toBeVisible()
  await app.button('Pause').click()
  await audit(app, dialog('Tour'))
  await app.button('Skip the tour').click()
  await app.button('Help').click()
  await audit(app, app.button('Take the tour'))
  await app.button('Language reference').click()
  await app.field('Search the reference').fill('select')
  await audit(app, app.page.locator('mark').first())
  await app.button('Close the reference').click()

  await app.field('Title').fill('Kept')
  await expect(app.page.getByText('Kept in this browser')).toBeVisible()
  for (const name of ['Examples', 'Recent', 'Export', 'Share']) {
    await app.button(name).click()
    await audit(app, app.page.getByRole('dialog'))
    await app.page.keyboard.press('Escape')
  }
  await app.drop(dxfFile(office(), { unit: 4 }))
  await audit(app, dialog('Open plan.dxf'))
})

test('axe-core finds nothing serious in an experiment or its replay', async ({ app }) => {
  await app.button('Pause').click()
  await app.enter('Time limit', 2)
  await app.button('Experiments').click()
  await app.button('Sweep').click()
  await app.field('Seeds').selectOption('2')
  await app.button('Start 6 runs').click()
  await expect(app.button('runs.csv')).toBeVisible()
  await app.page
    .getByRole('button', { name: /^Replay seed 2/ })
    .last()
    .press('Enter')
  await audit(app, app.button('Back to my scenario'))
})

test('axe-core finds nothing serious in a panel or a message', async ({ app }) => {
  await app.button('Examples').click()
  await app.page.getByRole('button', { name: 'Fire and a closed exit' }).click()
  await expect(app.page.getByRole('list', { name: 'Events' })).toContainText('blaze')
  await app.button('Pause').click()
  await app.enter('Pedestrian', 1)
  await audit(app, app.page.getByRole('region', { name: 'Why' }))
  await app.button('Stop watching').click()
  await app.button('@smoke').click()
  await app.finish()
  await audit(app, app.result)
  for (const tab of await app.page.getByRole('navigation', { name: 'Analysis' }).getByRole('button').all()) {
    await tab.click()
    await audit(app, app.page.locator('.analysis-page > *').first())
  }
  await app.drop(textFile('faulty.bhvr', 'Types: a, b .\nSelector: Type: a Select: Evryone .'))
  await audit(app, app.problems)
  await app.button('New').click()
  await app.drop(textFile('broken.json', '{'))
  await audit(app, app.page.locator('.notice[role=alert]'))
})

test('axe-core finds nothing serious in the form or in the aids of the editor', async ({ app }) => {
  const { keyboard } = app.page
  await app.button('Pause').click()
  await tabTo(app, app.button('Add behavior'))
  await keyboard.press('Enter')
  await audit(app, app.field('What'))
  await keyboard.press('Escape')
  await expect(app.button('Add behavior')).toBeFocused()
  await app.button('Outline').click()
  await audit(app, app.page.getByRole('list', { name: 'Outline' }))
  await keyboard.press('Escape')
  await app.line('Types:').getByText('with_bag').hover()
  await audit(app, app.page.getByRole('tooltip').filter({ hasText: /\w/ }))
  await app.line('Types:').click()
  await keyboard.press('Control+End')
  await keyboard.press('Control+Space')
  await audit(app, app.page.locator('.suggest-widget .monaco-list-row').first())
})

test('an example is opened, changed, run, explained and shared with the keyboard alone', async ({ app }) => {
  const { keyboard } = app.page
  await tabTo(app, app.button('Examples'))
  await keyboard.press('Enter')
  await tabTo(app, app.page.getByRole('button', { name: 'Fire and a closed exit' }))
  await keyboard.press('Enter')
  await expect(app.line('What if fire')).toBeVisible()
  await expect(app.button('Examples')).toBeFocused()

  const editor = app.page.getByRole('textbox', { name: 'Script' })
  await tabTo(app, editor)
  await keyboard.press('Tab')
  await keyboard.type('// Mine ')
  await expect(app.line('Mine')).toHaveText(/^\s+\/\/\sMine/)
  await keyboard.press('Escape')
  await keyboard.press('Shift+Tab')
  await expect(editor).not.toBeFocused()
  await tabTo(app, editor)
  await keyboard.press('Escape')
  await tabTo(app, app.field('fire_starts slider'))
  await keyboard.press('ArrowRight')
  await expect(app.line('Value: 5')).toBeVisible()

  await tabTo(app, app.field('Pedestrian'))
  await keyboard.type('7\n')
  await expect(app.page.getByRole('region', { name: 'Why' })).toContainText('Pedestrian 7')
  await tabTo(app, app.button('Run to end'))
  await keyboard.press('Enter')
  await expect(app.result).toContainText('70 of 70')
  await tabTo(app, app.button('Share'))
  await keyboard.press('Enter')
  await expect(app.field('Link')).toHaveValue(/#scenario=/)
  await keyboard.press('Escape')
  await expect(app.button('Share')).toBeFocused()
})

test('on a phone a shared link plays, with the plan as the main thing on screen', async ({ app, visit }) => {
  await app.button('Examples').click()
  await app.page.getByRole('button', { name: 'Announcement' }).click()
  await expect(app.line('announcement clear')).toBeVisible()
  const fingerprint = await app.finish()
  const phone = await visit(await app.link(), undefined, PHONE)
  await expect(phone.page.getByText(/^[1-9]\d* of 90 out/)).toBeVisible()
  await phone.button('Pause').tap()
  const { width, height } = await phone.canvas.boundingBox()
  expect(width * height).toBeGreaterThan(0.5 * 390 * 844)
  expect(await phone.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
  for (const name of ['Share', 'Help', 'Run', 'Run to end'])
    await expect(phone.button(name)).toBeInViewport({ ratio: 1 })
  await audit(phone, phone.canvas)

  await phone.button('Behaviors').tap()
  await audit(phone, phone.line('announcement clear'))
  await phone.button('Settings').tap()
  await audit(phone, phone.field('share_who_listen slider'))
  await phone.button('Settings').tap()
  expect(await phone.finish()).toBe(fingerprint)
  await expect(phone.result).toBeInViewport({ ratio: 1 })
})
