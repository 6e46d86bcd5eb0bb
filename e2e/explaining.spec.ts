import { textFile } from '../src/formats/testing'
import { buildLuggageBehavior, LUGGAGE_SENTENCE } from './luggage-form'
import { expect, test } from './page'

// One walker at exactly 1 m/s, who stops on a mat at x = 5, and another who walks by.
const SCRIPT = `Types: a .
Parameter: Name: pause Value: 8 Min: 0 Max: 20 .
Location: Name: lane Center: {5, 0} Lengths: {12, 1} .
Location: Name: mat Center: {6, 0} Lengths: {2, 2} .
Selector: Type: a Select: In @lane .
Event: Name: bell Start: 3 s after !Start End: 4 s after !bell .
Action (a):
  Condition: enter @mat
  Response: set velocity to {0}
  Duration: $pause
.`
const SCENARIO = {
  format: 'footfall',
  version: 1,
  settings: { dt: 0.01, 'crowd.speed': 1, 'crowd.speedSpread': 0, 'crowd.radius': 0.2 },
  plan: {
    exits: [
      {
        name: 'east',
        polygon: [
          [20, -3],
          [21, -3],
          [21, 6],
          [20, 6],
        ],
      },
    ],
  },
  pedestrians: [
    { x: 0.005, y: 0 },
    { x: 0, y: 4 },
  ],
  scripts: [{ name: 'mat.bhvr', text: SCRIPT }],
}

async function scrubTo(app, seconds) {
  await app.field('Timeline').fill(String(seconds))
  await expect(app.clock).toHaveText(`0:${seconds.toFixed(2).padStart(5, '0')}`)
}

test('a behavior built with the form and the mouse is named when a stopped passenger is clicked', async ({ app }) => {
  const why = app.page.getByRole('region', { name: 'Why' })
  await app.button('Pause').click()
  await buildLuggageBehavior(app)
  await scrubTo(app, 6)
  await expect(app.line('Action (')).toContainText(/[1-9]\d*\speople/)
  // The aisle is full by now, and most of those in it are fetching their bags. Try one after another.
  let x = 0.7
  await expect(async () => {
    x += 0.3
    await app.click([x, 0])
    await expect(why).toContainText('Stopped by an action', { timeout: 1000 })
  }).toPass({ intervals: [0] })
  await expect(why.getByRole('article').filter({ hasText: LUGGAGE_SENTENCE })).toContainText(/\d s left/)
})

test.describe('on a mat', () => {
  test.beforeEach(async ({ app }) => {
    await app.drop(textFile('mat.footfall.json', SCENARIO))
    await expect(app.line('$pause')).toBeVisible()
    await expect(app.page.getByText('of 2 out')).toBeVisible()
  })

  test('scrubbing back and running on gives the fingerprint of a straight run, with the events on the timeline', async ({
    app,
  }) => {
    const straight = await app.finish()
    await scrubTo(app, 1)
    await expect(app.result).toBeHidden()
    await expect(app.page.getByTitle('!bell, from 3 s to 7 s')).toBeVisible()
    await app.field('Timeline').press('ArrowRight')
    await expect(app.clock).toHaveText('0:02.00')
    expect(await app.finish()).toBe(straight)
  })

  test('a click on someone tells why they stand, and a slider shows its effect at the same moment', async ({ app }) => {
    const why = app.page.getByRole('region', { name: 'Why' })
    await scrubTo(app, 10)
    await expect(app.line('Action (a)')).toContainText(/1\sperson/)
    await app.click([5, 0])
    await expect(why).toContainText('Stopped by an action')
    await expect(why).toContainText('3.0 s left')
    await expect(why.getByRole('listitem').filter({ hasText: 'enter @mat' }).getByLabel('false')).toBeVisible()
    await why.getByRole('button', { name: 'Action, line 7' }).click()
    await expect(app.page.getByRole('textbox', { name: 'Script' })).toBeFocused()

    await app.field('pause slider').fill('2')
    await expect(app.line('Parameter:')).toContainText(/Value:\s2\s/)
    await expect(why).toContainText('east, 12 m away')
    await expect(app.clock).toHaveText('0:10.00')
    await expect(app.line('Action (a)')).toContainText(/0\speople/)

    await app.button('Follow').click()
    await scrubTo(app, 15)
    await expect.poll(async () => (await app.camera()).centre[0]).toBeCloseTo(13, 1)
  })

  test('an edit of a finished run shows the new end, and of several in a row only the last counts', async ({ app }) => {
    await app.finish()
    await expect(app.result).toContainText('27.8 s')
    for (const pause of ['20', '15', '1']) await app.field('pause slider').fill(pause)
    await expect(app.result).toContainText('20.8 s')
  })

  test('the cursor in a selector lights its people, and trails can be shown', async ({ app }) => {
    await scrubTo(app, 2)
    const picture = async () =>
      (
        await app.canvas.screenshot({
          mask: [app.page.getByRole('region', { name: 'Legend' }), app.page.getByRole('status')],
        })
      ).toString('base64')
    await app.button('Dismiss').click()
    const plain = await picture()
    await app.line('Selector:').click()
    await expect.poll(picture).not.toBe(plain)
    await app.line('Types:').click()
    await expect.poll(picture).toBe(plain)
    await scrubTo(app, 1)
    await app.button('Show trails').click()
    await scrubTo(app, 2)
    await expect.poll(picture).not.toBe(plain)
  })
})
