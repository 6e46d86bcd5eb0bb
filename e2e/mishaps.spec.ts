import { textFile } from '../src/formats/testing'
import { box } from '../src/geometry/rectangle'
import { expect, test } from './page'

// One walker at exactly 1 m/s, who is out after 19.8 s.
const WALK = textFile('walk.footfall.json', {
  format: 'footfall',
  version: 1,
  title: 'My walk',
  settings: { dt: 0.01, 'crowd.speed': 1, 'crowd.speedSpread': 0, 'crowd.radius': 0.2 },
  plan: { exits: [{ name: 'east', polygon: box(20, -3, 21, 3) }] },
  pedestrians: [{ x: 0.005, y: 0 }],
})

async function openWalk(app) {
  await expect(app.field('Title')).toHaveValue(/cabin/)
  await app.page
    .locator('input[type=file]')
    .setInputFiles({ name: WALK.name, mimeType: '', buffer: Buffer.from(WALK.bytes) })
  await expect(app.field('Title')).toHaveValue('My walk')
}

const alertOf = ({ page }, text) => page.getByRole('alert').filter({ hasText: text })

/** Has the next workers of a name throw where nothing catches it, as they get their first call. */
function doom({ page }, name) {
  const body = "onmessage = () => { throw new Error('provoked') }"
  return page.route(`**/${name}-*.js`, (route) => route.fulfill({ contentType: 'text/javascript', body }))
}

test('each worker that dies says so, and its work can be done again', async ({ visit }) => {
  const app = await visit(undefined, undefined, { provoked: /provoked/, serviceWorkers: 'block' })
  const { page } = app
  await openWalk(app)
  await expect(page.getByText('of 1 out')).toBeVisible()
  await app.button('Reset').click()
  await app.button('Step').click({ modifiers: ['Shift'] })
  await app.button('Results').click()
  await expect(page.getByText('Up to 0:01')).toBeVisible()

  // A worker that is ended sends no event; one that throws does.
  for (const death of [() => setTimeout(close), () => setTimeout(() => provoked)]) {
    await page.workers().at(-1).evaluate(death)
    await expect(alertOf(app, 'The run has stopped')).toContainText('Your work is kept')
    await expect(app.button('Run')).toBeDisabled()
    await app.button('Start it again').click()
    await expect(app.clock).toHaveText('0:01.00')
    await expect(page.getByText('Up to 0:01')).toBeVisible()
  }
  await app.finish()
  await expect(app.result).toContainText('19.8 s')

  await app.button('Experiments').click()
  await app.field('Seeds').selectOption('2')
  await doom(app, 'experiment')
  await app.button('Start 4 runs').click()
  await expect(alertOf(app, 'The experiment has stopped')).toContainText('Start begins again')
  await page.unrouteAll()
  await app.button('Dismiss').click()
  await app.button('Start 4 runs').click()
  await expect(page.getByRole('region', { name: 'Outcome' })).toContainText('2 seeds')

  await doom(app, 'export-main')
  await app.button('Export').click()
  await app.button('Report as HTML').click()
  await expect(page.getByRole('dialog')).toContainText('Nothing was saved')
  await page.unrouteAll()
  await app.button('Report as HTML').click()
  await expect(page.getByRole('dialog')).toContainText('Saved My walk')
  await app.button('Close').click()

  await doom(app, 'moment')
  await app.button('Examples').click()
  await expect(alertOf(app, 'The examples still open')).toBeVisible()
  await page.unrouteAll()
  await app.button('Try again').click()
  await expect(page.getByRole('button', { name: /Aircraft cabin/ }).locator('circle')).toHaveCount(84)
})

test('a lost WebGL context and a panel that throws leave the run and the work as they were', async ({ visit }) => {
  const app = await visit(undefined, undefined, { provoked: /provoked/ })
  const { page } = app
  await openWalk(app)
  await expect(page.getByText('of 1 out')).toBeVisible()
  await app.button('Dismiss').click()
  await app.button('Reset').click()
  await expect(app.clock).toHaveText('0:00.00')
  await expect(page.getByText('Working it out')).toBeHidden()
  const before = await app.canvas.screenshot()
  await app.canvas
    .locator('canvas')
    .evaluate((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext())
  await expect(alertOf(app, 'stopped drawing the plan')).toBeVisible()
  await expect(page.getByRole('img', { name: 'My walk' })).toBeVisible()
  await app.button('Draw it again').click()
  await expect.poll(async () => (await app.canvas.screenshot()).equals(before)).toBe(true)

  // The dialog writes a number with the first of these, and the controls of the run their time with the second.
  await page.evaluate(() => {
    for (const method of ['toLocaleString', 'toFixed']) {
      const write = Number.prototype[method]
      Number.prototype[method] = function (...given) {
        if (window.isBroken && (method !== 'toFixed' || this < 0.015)) throw new Error('provoked')
        return write.apply(this, given)
      }
    }
    window.isBroken = true
  })
  await app.button('Step').click()
  const alert = alertOf(app, 'The controls of the run could not be shown')
  const [download] = await Promise.all([page.waitForEvent('download'), alert.getByText('Save my work').click()])
  expect(download.suggestedFilename()).toBe('My walk.footfall.json')
  await app.button('Share').click()
  await expect(alertOf(app, 'That dialog could not be shown')).toBeVisible()
  await page.evaluate('isBroken = false')
  await alert.getByText('Try again').click()
  await expect(app.clock).toHaveText('0:00.01')
  expect(await app.link()).toContain('#scenario=')
})

test('without WebGL a run is shown in a plain picture', async ({ visit }) => {
  const withoutWebGL = () => {
    const { getContext } = HTMLCanvasElement.prototype
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.includes('webgl') ? null : getContext.call(this, kind, ...rest)
    }
  }
  const app = await visit(undefined, (context) => context.addInitScript(withoutWebGL))
  await expect(alertOf(app, 'WebGL turned off')).toContainText('hardware acceleration')
  await openWalk(app)
  await expect(app.page.getByText('of 1 out')).toBeVisible()
  await app.finish()
  await expect(app.page.getByRole('img', { name: 'My walk' })).toContainText('19.8 s')
})

test('without WebAssembly SIMD the page says so, and its link runs in another browser', async ({ visit }) => {
  const app = await visit(undefined, (context) => context.addInitScript('WebAssembly.validate = () => false'))
  await expect(alertOf(app, 'Nothing can run here')).toContainText('Safari 16.4')
  await openWalk(app)
  await expect(app.button('Run')).toBeDisabled()
  const other = await visit(await app.link())
  await other.finish()
  await expect(other.result).toContainText('19.8 s')
})
