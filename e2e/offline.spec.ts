import { expect, test } from './page'

async function firstVisit(visit, host) {
  const app = await visit(host.address, undefined, { serviceWorkers: 'allow' })
  await app.button('Pause').click()
  await app.page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated', null, {
    polling: 100,
  })
  return app
}

/** Needs code that neither the page nor its worker has loaded so far. */
async function addPlacement(app) {
  await app.button('New file').click()
  await app.page.getByRole('button', { name: /^Placement/ }).click()
  await expect(app.button('Another layout')).toBeVisible()
  await app.button('Run to end').click()
  await expect(app.result).toBeVisible()
}

/** The site as a later build would leave it: every script has another name, and the old ones are gone. */
function nextVersion(files) {
  const renamed = (text) => text.replace(/(-[\w-]{8})\.js\b/g, '$1-2.js')
  const next = (file, body) =>
    /\.(js|html)$/.test(file) ? Buffer.from(renamed(String(body)).replace('<html', '<html data-version="2"')) : body
  return new Map([...files].map(([file, body]) => [renamed(file), next(file, body)]))
}

test('after one visit, the page works with no server, in parts that were never opened too', async ({ host, visit }) => {
  const app = await firstVisit(visit, host)
  host.close()
  await addPlacement(app)

  await app.page.goto(`${host.address}index.html?from=mail`)
  await expect(app.line('Types:')).toBeVisible()
  await app.button('Examples').click()
  await app.page.getByRole('button', { name: /Counterflow/i }).click()
  await expect(app.button('counterflow.bhvr')).toBeVisible()
  await expect(app.button('Pause')).toBeVisible()
  await expect(app.page.getByRole('alert').filter({ hasText: /\w/ })).toHaveCount(0)
})

test('an open tab outlives an update and tells of it, and a reload brings the new version with the work', async ({
  host,
  visit,
}) => {
  const app = await firstVisit(visit, host)
  const { page } = app
  const news = page.getByRole('heading', { name: 'There is a new version of Footfall' })
  await expect(news).toBeHidden()
  host.files = nextVersion(host.files)
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')))
  await expect(news).toBeVisible()
  await app.button('Dismiss').click()
  await addPlacement(app)
  await expect(page.locator('html')).not.toHaveAttribute('data-version')

  host.close()
  await page.reload()
  await expect(page.locator('html')).toHaveAttribute('data-version', '2')
  await expect(page.getByRole('button', { name: /^\w+\.scenic$/ })).toBeVisible()

  // The old copy goes with the last tab that could need it.
  const copies = () => page.evaluate(async () => (await caches.keys()).length)
  expect(await copies()).toBe(2)
  const context = page.context()
  await page.close()
  const [newest] = context.serviceWorkers().slice(-1)
  await expect.poll(() => newest.evaluate(async () => (await caches.keys()).length)).toBe(1)
})

test('a visit after a rebuild shows the new page at once', async ({ host, visit }) => {
  const { page } = await firstVisit(visit, host)
  host.files = nextVersion(host.files)
  await page.reload()
  await expect(page.locator('html')).toHaveAttribute('data-version', '2')
  await page.waitForFunction(async () => (await navigator.serviceWorker.ready).waiting)
  await expect(page.getByRole('heading', { name: /new version/ })).toBeHidden()
})
