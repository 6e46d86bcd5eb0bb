import { readFileSync } from 'node:fs'
import puppeteer from 'puppeteer-core'
import { firefoxPath } from '../.ci/browsers.js'
import { workspace } from '../src/cli/testing'
import { expect, test } from './page'

const example = (name) => [name, readFileSync(`public/examples/${name}`)]

/** Between them: all three models, walls, counterflow, detours, searches and random draws. */
const RUNS = [
  ['calm', 'cabin.footfall.json', 'luggage.bhvr'],
  ['social-force', 'counterflow.footfall.json', 'counterflow.bhvr'],
  ['speed', 'panic.footfall.json', 'panic.bhvr'],
]

async function finishIn(firefox, link) {
  const page = await firefox.newPage()
  await page.setViewport({ width: 1280, height: 900 })
  await page.goto(link)
  await page.locator('button::-p-text(Run to end)').click()
  const fingerprint = await page
    .locator('.fingerprint')
    .map((element) => element.textContent)
    .wait()
  await page.close()
  return fingerprint
}

test('Node, Chromium and Firefox give the same fingerprints', async ({ visit, site }) => {
  test.skip(!firefoxPath() && process.env.CI !== 'true', 'Firefox is not installed.')
  // Playwright drives only a Firefox of its own making.
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath: firefoxPath() })
  try {
    for (const [model, ...names] of RUNS) {
      const { footfall, summary, remove } = workspace(Object.fromEntries(names.map(example)))
      const flags = [...names, '--model', model, '--until', '60']
      footfall('run', ...flags, '--out', 'out')
      const link = footfall('link', ...flags, '--base', site).stdout.trim()
      const app = await visit(link)
      const inChromium = await app.finish()
      await app.page.close()
      expect([inChromium, await finishIn(browser, link)]).toEqual([summary().fingerprint, summary().fingerprint])
      remove()
    }
  } finally {
    await browser.close()
  }
})
