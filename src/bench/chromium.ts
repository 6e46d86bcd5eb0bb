import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { chromium, type Page } from '@playwright/test'
import sirv from 'sirv'
import { chromiumPath } from '../../.ci/browsers.js'

/** Opens a path of the build in a Chromium of its own, and closes both once the work is done. */
export async function inChromium<T>(path: string, work: (page: Page, version: string) => Promise<T>): Promise<T> {
  const server = createServer(sirv('dist', { dev: true }))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const args = ['--enable-precise-memory-info', '--js-flags=--expose-gc']
  const browser = await chromium.launch({ executablePath: chromiumPath(), args })
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' })
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${path}`)
    return await work(page, browser.version())
  } finally {
    await browser.close()
    server.close()
  }
}
