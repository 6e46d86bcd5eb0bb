import { readFile } from 'node:fs/promises'
import { expect, test } from './page'

const outcomeOf = ({ page }) => page.getByRole('region', { name: 'Outcome' })

test('the cabin empties sooner without luggage, and any of the runs can be replayed', async ({ app }) => {
  test.slow()
  const { page } = app
  const outcome = outcomeOf(app)
  await app.button('Pause').click()
  await app.button('Experiments').click()
  await expect(app.field('Seeds')).toHaveValue('20')
  await app.button('Start 40 runs').click()
  await app.button('Hide experiments').click()
  await app.button('Experiments').click()
  await expect(app.button('runs.csv')).toBeVisible({ timeout: 400_000 })
  await expect(outcome).toContainText(/With luggage.bhvr switched off, “Time until all are out” falls by .* 20 seeds\)/)

  const [file] = await Promise.all([page.waitForEvent('download'), app.button('runs.csv').click()])
  const [header, ...rows] = (await readFile(await file.path(), 'utf8'))
    .trim()
    .split('\n')
    .map((line) => line.split(','))
  expect([file.suggestedFilename(), ...header.slice(0, 4)]).toEqual([
    'runs.csv',
    'seed',
    'luggage.bhvr',
    'fingerprint',
    'ending',
  ])
  expect(rows.map((row) => row[1])).toEqual([...Array(20).fill('on'), ...Array(20).fill('off')])
  const times = rows.map((row) => Number(row[header.indexOf('evacuationTime')]))
  const saved = times.reduce((total, time, k) => total + (k < 20 ? time : -time), 0) / 20
  expect(Number(/falls by ([\d.]+) s/.exec(await outcome.textContent())[1])).toBeCloseTo(saved, 0)

  // The last of a column is drawn on top of the others.
  const [seed, , fingerprint] = rows[39]
  await outcome
    .getByRole('button', { name: `Replay seed ${seed}, luggage.bhvr off` })
    .first()
    .click()
  await expect(app.field('Seed')).toHaveValue(seed)
  expect(await app.finish()).toBe(fingerprint)
  await expect(outcome).not.toContainText('Out of date')
  await app.button('Back to my scenario').click()
  await expect(app.field('Seed')).toHaveValue(rows[0][0])
  await expect(app.result).toContainText(rows[0][2])

  await app.enter('Seed', 99)
  await expect(outcome).toContainText('Out of date')
})

test('a sweep travels in the link, and can be cancelled with what it has found', async ({ app, visit }) => {
  await app.button('Pause').click()
  await app.button('Experiments').click()
  await app.button('Sweep').click()
  await app.field('Which values').selectOption('Anywhere between (Latin hypercube)')
  await app.button('To: less').click()
  await app.field('Seeds').selectOption('1000')
  const upper = await app.field('To').inputValue()

  const other = await visit(await app.link())
  await other.button('Experiments').click()
  await expect(other.field('To')).toHaveValue(upper)
  await other.button('Start 1,000 runs').click()
  const outcome = outcomeOf(other)
  await expect(outcome).toContainText(/of 1,000 runs, about .* left/)
  await other.button('Cancel').click()
  await expect(outcome).toContainText(/Stopped after \d+ of 1,000 runs/)
  await expect(outcome.getByRole('button', { name: /Replay seed \d+, longest_stop \d+/ }).first()).toBeVisible()
})
