import { readFileSync } from 'node:fs'
import { textFile } from '../src/formats/testing'
import { App, expect, test } from './page'

async function retitle(app, title) {
  await app.field('Title').fill(title)
  await expect(app.page.getByText('Kept in this browser')).toBeVisible()
}

async function recent(app) {
  await app.button('Recent').click()
  const names = app.page.getByRole('dialog').locator('.name')
  await expect(names.first()).toBeVisible()
  const titles = await names.allTextContents()
  await app.button('Close').click()
  return titles
}

test('opening a link or the example never overwrites work, and a reload keeps an edited link', async ({ app }) => {
  const link = await app.link()
  await retitle(app, 'Mine')
  await app.page.goto(link)
  await expect(app.field('Title')).toHaveValue('Luggage in an aircraft cabin')
  await retitle(app, 'Theirs, changed')
  await app.page.reload()
  await expect(app.field('Title')).toHaveValue('Theirs, changed')
  await app.button('New').click()
  expect(await recent(app)).toEqual(['Theirs, changed', 'Mine'])
  await app.button('Recent').click()
  await app.page.getByRole('button', { name: /^Mine/ }).click()
  await expect(app.field('Title')).toHaveValue('Mine')
})

test('two tabs on one scenario each keep their own version', async ({ app, site }) => {
  await app.button('Pause').click()
  await retitle(app, 'Both')
  const other = new App(await app.page.context().newPage())
  await other.page.goto(site)
  await expect(other.field('Title')).toHaveValue('Both')
  await retitle(other, 'Second tab')
  await retitle(app, 'First tab')
  await expect(app.page.getByText('also changed in another tab')).toBeVisible()
  await other.page.reload()
  await expect(other.field('Title')).toHaveValue('Second tab')
  expect(await recent(other)).toEqual(['First tab', 'Second tab'])
})

for (const [store, method, error, message] of [
  ['full', 'IDBObjectStore.put', 'QuotaExceededError', 'storage is full'],
  ['blocked', 'IDBFactory.open', 'SecurityError', 'does not let the page store anything'],
]) {
  test(`a ${store} store is reported, and the page goes on working`, async ({ visit, site }) => {
    const app = await visit(site, (context) =>
      context.addInitScript(
        ([[owner, name], errorName]) => {
          window[owner].prototype[name] = () => {
            throw new DOMException('', errorName)
          }
        },
        [method.split('.'), error],
      ),
    )
    await expect(app.field('Title')).toHaveValue(/cabin/)
    await app.enter('Seed', 3)
    await expect(app.page.getByText(message)).toBeVisible()
    await expect(app.page.getByText('Not kept: use Save')).toBeVisible()
    await expect(app.field('Seed')).toHaveValue('3')
  })
}

test('a long link gets a warning, and a run that differs from the shared one is said to', async ({ app, visit }) => {
  const pedestrians = Array.from({ length: 400 }, (_, k) => ({ x: k + Math.sqrt(k), y: Math.sqrt(k + 0.5) }))
  await app.drop(textFile('x', { format: 'footfall', version: 1, settings: { until: 1 }, pedestrians }))
  await app.button('Share').click()
  const link = await app.field('Link').inputValue()
  await expect(app.page.getByRole('dialog')).toContainText(/[\d,]{5} characters/)
  await expect(app.page.getByRole('dialog')).toContainText('may cut a link this long')
  await expect(app.button('Save as a file instead')).toBeVisible()
  const colleague = await visit(`${link.split('&')[0]}&run=000000000000`)
  await expect(colleague.result).toContainText('The shared run was 000000000000')
})

test('work that the browser kept in version 1 comes back whole', async ({ visit, site }) => {
  const kept = JSON.parse(readFileSync('src/formats/fixtures/stored/whole-1.autosave.json', 'utf8'))
  const blank = { contentType: 'text/html', body: '<link rel="icon" href="data:,">' }
  const app = await visit(`${site}blank`, (context) => context.route(`${site}blank`, (route) => route.fulfill(blank)))
  await app.page.evaluate(async ({ database, version, entry, scenario }) => {
    const request = indexedDB.open(database, version)
    request.onupgradeneeded = () => {
      request.result.createObjectStore('entries', { keyPath: 'key' }).put(entry)
      request.result.createObjectStore('scenarios').put(scenario, entry.key)
    }
    await new Promise((resolve) => request.addEventListener('success', resolve))
    request.result.close()
  }, kept)
  await app.page.goto(site)
  await expect(app.field('Title')).toHaveValue(kept.entry.title)
  const [download] = await Promise.all([app.page.waitForEvent('download'), app.button('Save').click()])
  const { version: _, ...content } = kept.scenario
  expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toMatchObject(content)
})
