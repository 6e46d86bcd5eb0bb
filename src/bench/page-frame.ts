// What the page's own thread spends while 10,000 people run.
import type { Page } from '@playwright/test'
import { makeLink } from '../formats/link'
import { roundTo } from '../geometry/vector'
import { inChromium } from './chromium'
import { median } from './measurement'
import { heavyCase } from './speed/cases'

const MILLISECONDS = 8000
const TYPED = ' // people keep their distance from the injured'

/** Counts the frames that the page draws, by the clearing of its canvas. */
const COUNT_FRAMES = `{
  globalThis.drawn = 0
  const { clear } = WebGL2RenderingContext.prototype
  WebGL2RenderingContext.prototype.clear = function (mask) { drawn++; clear.call(this, mask) }
}`

/** Gives a function that says how many milliseconds the page's thread has spent in JavaScript. */
async function scriptClock(page: Page): Promise<() => Promise<number>> {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics')
    return 1000 * (metrics.find(({ name }) => name === 'ScriptDuration')?.value ?? Number.NaN)
  }
}

export async function reportPageFrame(): Promise<void> {
  await inChromium(makeLink(heavyCase(10_000).scenario, 'site/'), async (page) => {
    await page.locator('.view-line').first().waitFor()
    await page
      .getByRole('timer')
      .filter({ hasNotText: /^0:0[01]/ })
      .waitFor()
    const spent = await scriptClock(page)
    await page.evaluate(COUNT_FRAMES)
    const before = await spent()
    await page.waitForTimeout(MILLISECONDS)
    const [total, frames] = [(await spent()) - before, await page.evaluate<number>('drawn')]

    await page.locator('.view-line').first().click()
    await page.keyboard.press('End')
    const keys: number[] = []
    for (const key of TYPED) {
      const start = await spent()
      await page.keyboard.type(key)
      await page.waitForTimeout(100)
      keys.push((await spent()) - start)
    }
    console.log(
      `The page with 10,000 people: ${roundTo(total / frames, 2)} ms of JavaScript a frame, over ${frames} frames. While typing: ${roundTo(median(keys), 1)} ms from one key to the next, and at most ${roundTo(Math.max(...keys), 1)}.`,
    )
  })
}
