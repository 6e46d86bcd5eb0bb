// Every browser test gets the built site from a sub-path of a plain static server, and fails if the page throws,
// breaks its security policy or asks anything of another place.
import { test as base, expect } from '@playwright/test'
import { staticHost } from './static-host'

/** The page, in the words of someone who uses it. */
export class App {
  constructor(page) {
    this.page = page
    this.canvas = page.getByRole('application', { name: 'Floor plan' })
    this.result = page.getByRole('region', { name: 'Result' })
    this.clock = page.getByRole('timer')
    this.problems = page.getByRole('list', { name: 'Problems' })
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true })
  }

  field(name) {
    return this.page.getByLabel(name, { exact: true })
  }

  async enter(name, value) {
    await this.field(name).fill(String(value))
    await this.field(name).press('Enter')
  }

  /** A line of the editor. */
  line(text) {
    return this.page.locator('.view-line').filter({ hasText: text })
  }

  /** Types over the last characters of a line. */
  async retype(line, count, text) {
    await this.line(line).click()
    await this.page.keyboard.press('End')
    for (let k = 0; k < count; k++) await this.page.keyboard.press('Shift+ArrowLeft')
    await this.page.keyboard.type(text)
  }

  async camera() {
    await expect(this.canvas).toHaveAttribute('data-camera')
    return JSON.parse(await this.canvas.getAttribute('data-camera'))
  }

  /** Where a point of the plan is in the window. */
  async pixel([x, y]) {
    const { centre, scale } = await this.camera()
    const box = await this.canvas.boundingBox()
    return [box.x + box.width / 2 + (x - centre[0]) * scale, box.y + box.height / 2 - (y - centre[1]) * scale]
  }

  async click(point) {
    await this.page.mouse.click(...(await this.pixel(point)))
  }

  async drag(from, to, { release = true } = {}) {
    const [start, end] = [await this.pixel(from), await this.pixel(to)]
    await this.page.mouse.move(...start)
    await this.page.mouse.down()
    await this.page.mouse.move(...end, { steps: 4 })
    if (release) await this.page.mouse.up()
  }

  async drop(...files) {
    const dataTransfer = await this.page.evaluateHandle(
      (listed) => {
        const transfer = new DataTransfer()
        for (const { name, bytes } of listed) transfer.items.add(new File([new Uint8Array(bytes)], name))
        return transfer
      },
      files.map(({ name, bytes }) => ({ name, bytes: [...bytes] })),
    )
    await this.canvas.dispatchEvent('drop', { dataTransfer })
  }

  /** Runs to the end and gives the fingerprint. */
  async finish() {
    await this.button('Run to end').click()
    await expect(this.result).toBeVisible({ timeout: 120_000 })
    return this.result.getByText(/^[\da-f]{12}$/).textContent()
  }

  async link() {
    await this.button('Share').click()
    const link = await this.field('Link').inputValue()
    await this.button('Close').click()
    return link
  }
}

export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const host = await staticHost()
      await use(host.address)
      host.close()
    },
    { scope: 'worker' },
  ],

  /** A host for one test alone, which may change its files or close it. Name it before `visit`, to outlast the page. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const host = await staticHost()
    await use(host)
    host.close()
  },

  /**
   * Opens an address in a browser context of its own. Unless it `isNew`, that browser has seen the tour. Errors that
   * match `provoked` are ones that the test brings about itself.
   */
  visit: async ({ browser, site }, use) => {
    const faults = []
    const contexts = []
    await use(async (address = site, prepare = undefined, { isNew = false, provoked = undefined, ...device } = {}) => {
      const home = new URL('.', address)
      const seen = { origin: home.origin, localStorage: [{ name: 'footfall tour seen', value: 'yes' }] }
      const context = await browser.newContext({
        ...device,
        storageState: { cookies: [], origins: isNew ? [] : [seen] },
      })
      contexts.push(context)
      context.on(
        'request',
        (request) =>
          /^(blob|data):/.test(request.url()) || request.url().startsWith(home.href) || faults.push(request.url()),
      )
      const note = (text) => provoked?.test(text) || faults.push(text)
      context.on('weberror', (error) => note(error.error().message))
      context.on('console', (message) => message.type() === 'error' && note(message.text()))
      await context.addInitScript(() =>
        addEventListener('securitypolicyviolation', (event) => console.error(`Forbidden: ${event.blockedURI}`)),
      )
      await prepare?.(context)
      const page = await context.newPage()
      await page.goto(address)
      return new App(page)
    })
    for (const context of contexts) await context.close()
    expect(faults).toEqual([])
  },

  app: async ({ visit }, use) => {
    const app = await visit()
    await expect(app.line('Types:')).toBeVisible()
    await use(app)
  },
})

export { expect }
