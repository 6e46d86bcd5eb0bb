import { readFileSync } from 'node:fs'
import { workspace } from '../src/cli/testing'
import { expect, test } from './page'

const ROOM = {
  format: 'footfall',
  version: 1,
  title: 'Room',
  plan: {
    walls: [
      [
        [12, 3],
        [12, 0],
        [0, 0],
        [0, 8],
        [12, 8],
        [12, 5],
      ],
    ],
    exits: [
      {
        name: 'east',
        polygon: [
          [11.8, 3],
          [12.2, 3],
          [12.2, 5],
          [11.8, 5],
        ],
      },
    ],
  },
}

const selectedLine = (app) => app.page.locator('.line-numbers.active-line-number')

test('a placement is typed, seen on the plan, clicked, drawn again and run as the command line runs it', async ({
  app,
}) => {
  const { page } = app
  const loaded = () =>
    page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => /placement|Layout/.test(name)))
  expect(await loaded()).toBe(false)
  await app.drop({ name: 'room.footfall.json', bytes: Buffer.from(JSON.stringify(ROOM)) })
  await app.button('New file').click()
  await page.getByRole('button', { name: /^Placement/ }).click()
  await app.line('Where people and furniture start').click()
  await page.keyboard.press('ControlOrMeta+a')

  await page.keyboard.insertText('param people = 12\nnew Location at (2, 6), with name "bar"\n')
  await page.keyboard.type('new Obstacle ahead of exit("east") by 2, at (1, 1)')
  await expect(app.problems.getByText(/The position is ambiguous/)).toHaveCount(2)
  for (const _ of ', at (1, 1)') await page.keyboard.press('Backspace')
  await page.keyboard.insertText('\nnew Pedestrian at (5, 2)\nfor i in range(people): new Pedestrian in ')
  // Enter after a word that is typed in full begins a new line, though the word is on offer.
  await page.keyboard.type('floor')
  await expect(page.locator('.suggest-widget.visible')).toContainText('floor')
  await page.keyboard.press('Enter')
  await expect(selectedLine(app)).toHaveText('6')
  await expect(page.getByText('0 of 13 out')).toBeVisible()
  await expect(app.canvas.getByText('@bar')).toBeVisible()

  // The obstacle is a 1 m box, 2 m before the exit's inner side at x = 11.8.
  for (const [point, line] of [
    [[9.3, 4], '3'],
    [[5, 2], '4'],
  ]) {
    await app.click(point)
    await expect(selectedLine(app)).toHaveText(line)
  }
  await app.line('new Obstacle').getByText('Obstacle').hover()
  await expect(page.locator('.monaco-hover li').nth(2)).toHaveText(/^position and parentOrientation: "ahead of"/)

  await app.enter('people', 20)
  await expect(app.line('param people = 20')).toBeVisible()
  await app.button('Another layout').click()
  await expect(app.field('Seed')).toHaveValue('2')
  const fingerprint = await app.finish()
  await expect(page.getByText('21 of 21 out').first()).toBeVisible()
  const folder = workspace()
  expect(folder.footfall('run', await app.link(), '--out', 'out').stdout).toContain(`fingerprint ${fingerprint}`)
  folder.remove()
})

test("the pillar's comparison is ready to run", async ({ app }) => {
  await app.drop(
    ...['pillar.footfall.json', 'pillar.scenic'].map((name) => ({
      name,
      bytes: readFileSync(`public/examples/${name}`),
    })),
  )
  await app.enter('people', 10)
  await app.button('Experiments').click()
  await app.page.getByRole('button', { name: /^(Run|Start) .*40/ }).click()
  await expect(app.page.getByText(/With pillar at 0 instead of 1/)).toBeVisible({ timeout: 120_000 })
})
