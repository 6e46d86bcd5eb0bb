import { textFile } from '../src/formats/testing'
import { box } from '../src/geometry/rectangle'
import { expect, test } from './page'

// One walker at exactly 1 m/s, who is out after 19.8 s and crosses a mat on the way.
function scenario(rules) {
  const cards = { version: 1, triggers: ['heartbeat'], tasks: [], rules }
  return textFile('mat.footfall.json', {
    format: 'footfall',
    version: 1,
    settings: { dt: 0.01, 'crowd.speed': 1, 'crowd.speedSpread': 0, 'crowd.radius': 0.2 },
    plan: {
      exits: [{ name: 'east', polygon: box(20, -3, 21, 3) }],
      areas: [{ name: 'mat', polygons: [box(5, -1, 7, 1)] }],
    },
    pedestrians: [{ x: 0.005, y: 0 }],
    scripts: [{ name: 'mat.cards.json', text: JSON.stringify(cards, null, 2) }],
  })
}

test('a rule added in the card view changes both the JSON and the run, and is explained', async ({ app }) => {
  const { page } = app
  await app.drop(scenario([]))
  await expect(page.getByText('of 1 out')).toBeVisible()
  await app.finish()
  await expect(app.result).toContainText('19.8 s')

  await app.button('Add rule').click()
  await app.field('When').selectOption('entered')
  await app.button('Add condition').click()
  await app.field('Task').selectOption('wait')
  await app.enter('For, s', 4)
  await app.enter('Reaction', '<b>Oh</b>')
  await app.enter('Happiness', '-0,5')
  await expect(page.getByRole('article', { name: 'Rule 1' })).toContainText('When they enter “mat”: wait for 4 s')
  await expect(app.result).toContainText('23.8 s')

  await app.button('JSON').click()
  await expect(app.line('"match"')).toContainText("trigger.location == 'mat'")
  await expect(app.line('"task_params"')).toContainText('"duration": 4')

  await app.field('Timeline').fill('5.5')
  await expect(app.canvas.getByText('<b>Oh</b>')).toBeVisible()
  await app.button('Mood').click()
  await expect(page.getByRole('region', { name: 'Legend' }).getByRole('listitem')).toHaveText(['unhappy1'])
  await app.click([5, 0])
  const agenda = page.getByRole('region', { name: 'Task and triggers' })
  await expect(agenda).toContainText('wait, 3.5 s left')
  await expect(agenda.getByRole('listitem').filter({ hasText: '(was mat)' }).getByLabel('true')).toBeVisible()
})

test('cards are reordered by dragging, and typing in the JSON changes them', async ({ app }) => {
  const { page } = app
  const rule = (number) => page.getByRole('article', { name: `Rule ${number}` })
  await app.drop(
    scenario([{ trigger: 'heartbeat' }, { trigger: 'heartbeat', match: ['prop.happy < 1'], reaction: 'Hi' }]),
  )
  await expect(rule(2)).toContainText('rule 1 hides it')
  await rule(2).getByRole('heading').dragTo(rule(1))
  await expect(rule(1)).toContainText('show “Hi”')
  await expect(page.getByText('No problems')).toBeVisible()

  await app.button('JSON').click()
  await app.retype('prop.happy', 10, 'e')
  await expect(page.getByRole('option', { name: /prop\.excited/ })).toBeVisible()
  await page.keyboard.type('xc')
  await page.keyboard.press('Enter')
  await page.keyboard.type('> true"')
  await page.keyboard.press('Escape')
  await expect(app.problems).toContainText('prop.excited is a number')
  await app.retype('prop.excited', 5, '0.5"')
  await app.button('Cards').click()
  await expect(rule(1)).toContainText('their excitement is above 0.5')
})
