// Follows docs/tutorial.md. Every name, number and piece of code comes from there, and a step that is not understood fails.
import { readFileSync } from 'node:fs'
import { expect, test } from './page'

const PARTS = readFileSync('docs/tutorial.md', 'utf8')
  .split(/^## /m)
  .slice(1)
  .map((text) => ({
    title: text.split('\n')[0],
    steps: [...text.matchAll(/^\d\. (.*(?:\n {3}.*)*)/gm)].map(([, step]) => step.replace(/\s+/g, ' ')),
    code: /```bhvr\n([^`]*)\n```/.exec(text)?.[1],
  }))

test('the tutorial leads from a blank page to a shared comparison', async ({ visit }) => {
  const author = await visit(undefined, undefined, { permissions: ['clipboard-read', 'clipboard-write'] })
  const tutorial = author.page.getByRole('complementary', { name: 'Tutorial' })
  const clipboard = () => author.page.evaluate(() => navigator.clipboard.readText())
  const sentenceOf = async (someone) => {
    await expect(someone.button('runs.csv')).toBeVisible({ timeout: 90_000 })
    return someone.page
      .getByRole('region', { name: 'Outcome' })
      .getByText(/falls by/)
      .textContent()
  }
  let app = author
  // The hall's lower left corner is at (1, 1).
  let [right, top, middle, end] = []
  let code = ''

  const phrases = [
    [/(?:Press|Pick) \*\*(.+?)\*\*/, (name) => app.button(name).click()],
    [/Type `(.+?)` into \*\*(.+?)\*\*/, (text, name) => app.enter(name, text)],
    [/Choose `(.+?)` under \*\*(.+?)\*\*/, (label, name) => app.field(name).selectOption({ label })],
    [
      /drag out a hall of (\d+) by (\d+) m/,
      async (wide, deep) => {
        ;[right, top, middle] = [1 + Number(wide), 1 + Number(deep), 1 + deep / 2]
        await app.drag([1, 1], [right, top])
        await expect(app.canvas).toContainText(`${wide} × ${deep} m`)
      },
    ],
    [
      /drag out a passage of (\d+) by (\d+) m from the middle of the hall's right wall/,
      (long, wide) => {
        end = right + Number(long)
        return app.drag([right, middle - wide / 2], [end, middle + wide / 2])
      },
    ],
    [/click the wall between the two/, () => app.click([right, middle])],
    [/drag a box over the far end of the passage/, () => app.drag([end - 1, middle - 1], [end, middle + 1])],
    [/drag a box over the left half of the hall/, () => app.drag([1.5, 1.5], [(1 + right) / 2, top - 0.5])],
    [/drag a box in the hall, just before the door/, () => app.drag([right - 2, middle - 2], [right, middle + 2])],
    [
      /Replace the text in the editor with this/,
      async () => {
        await author.button('Copy the text').click()
        await expect.poll(clipboard).toBe(code)
        await app.line('Types:').click()
        await app.page.keyboard.press('ControlOrMeta+a')
        await app.page.keyboard.press('ControlOrMeta+v')
      },
    ],
    [
      /You should see “(.+?)”/,
      async (text) => {
        const seen = app.page.locator('.workspace').getByText(text).first()
        await expect(seen).toBeVisible({ timeout: 90_000 })
        if (text === 'falls by') await sentenceOf(app)
      },
    ],
    [
      /open the link in another browser/,
      async () => {
        await expect(author.button('Copied')).toBeVisible()
        app = await visit(await clipboard())
        await author.button('Close').click()
      },
    ],
    [/The sentence is the same as yours/, async () => expect(await sentenceOf(app)).toBe(await sentenceOf(author))],
  ]

  await expect(author.line('Types:')).toBeVisible()
  await author.button('Help').click()
  await author.button('Ten-minute tutorial').click()
  for (const part of PARTS) {
    await author.button('Next').click()
    await expect(tutorial.getByRole('heading')).toHaveText(part.title)
    code = part.code
    for (const step of part.steps) {
      await test.step(step, async () => {
        await expect(tutorial).toContainText(step.replace(/\*\*|`/g, ''))
        const found = phrases.map(([words, act]) => ({ match: words.exec(step), act })).filter(({ match }) => match)
        const rest = found.reduce((text, { match }) => text.replace(match[0], ''), step)
        expect([found.length > 0, rest]).toEqual([true, expect.not.stringMatching(/[*`“]|drag (a|out)|click/)])
        for (const { match, act } of found.sort((a, b) => a.match.index - b.match.index)) await act(...match.slice(1))
      })
    }
  }
  expect(app).not.toBe(author)
  await author.button('Done').click()
  await expect(tutorial).toBeHidden()
})
