import { readFileSync } from 'node:fs'
import { expect, test } from './page'

const example = (name) => ({ name, bytes: readFileSync(`public/examples/${name}`) })

async function downloaded(app, name) {
  const [download] = await Promise.all([app.page.waitForEvent('download'), app.button(name).click()])
  return readFileSync(await download.path())
}

test('the rumour stops at a halt, where facts are inspected and traced and a console rule is run', async ({
  visit,
}) => {
  const loaded = []
  const app = await visit(undefined, (context) => context.on('response', (response) => loaded.push(response)))
  const { page } = app
  await expect(app.line('Types:')).toBeVisible()
  await expect(app.button('Rules')).toBeHidden()
  const scripts = await Promise.all(loaded.filter((one) => one.url().endsWith('.js')).map((one) => one.text()))
  expect(scripts.filter((script) => /kept feeding|rules-page/.test(script))).toEqual([])

  await app.button('Examples').click()
  await page.getByRole('button', { name: /The rumour of a blocked exit/ }).click()
  await expect(app.line('Word of a locked door')).toBeVisible()
  await app.button('Reset').click()
  const { name, bytes } = example('rumour.drams')
  const halting = bytes.toString().replace('(print "?word.from', '(halt) $&')
  await app.drop({ name, bytes: Buffer.from(halting) })
  await expect(page.getByText('Working it out')).toBeHidden()
  await app.button('Run').click()

  const halt = page.getByRole('region', { name: 'Halt' })
  await expect(halt).toContainText('Halted in Pedestrian::believe')
  await expect(halt.getByLabel('Variables')).toContainText(/\?word\(heard \(from "Pedestrian-\d+"\)\)/)
  const [, teller] = /from "(.*?)"/.exec(await halt.getByLabel('Variables').textContent())
  const hearer = halt.getByRole('button', { name: /^Pedestrian-\d+$/ })
  const who = await hearer.textContent()
  await hearer.click()

  const facts = page.getByRole('region', { name: 'Facts' })
  await expect(facts).toContainText(`($SELF$ (name "${who}")`)
  await app.field('Filter the facts').fill('knows')
  await expect(facts.locator('tbody tr')).toHaveText([
    new RegExp(`^${who}\\(knows \\(from "${teller}"\\)\\)since tick`),
  ])
  await facts.getByRole('button', { name: 'Why?' }).click()
  await expect(page.getByRole('complementary', { name: 'Trace' })).toContainText(`talker::tell fired for ${teller}`)
  await expect(page.getByRole('complementary', { name: 'Trace' })).toContainText('@link first-hand')

  await app.button('Schedule').click()
  await expect(
    page.getByRole('region', { name: 'Schedule' }).getByRole('row').filter({ hasText: 'global::count' }),
  ).toContainText('1 agent')

  await app.button('Console').click()
  const output = page.getByRole('log', { name: 'Console output' })
  await app.button('Run the rule').click()
  await expect(output).toContainText(/Fired 1 time in tick \d+\. The run is as it was\..*I am at/)
  await page.getByRole('region', { name: 'Console' }).locator('.view-line').first().click()
  await page.keyboard.press('Control+A')
  await page.keyboard.press('Delete')
  await page.keyboard.type('(execrule global::tellAll => (assert (Pedestrian::heard (from "the loudspeaker"))))')
  await page.keyboard.press('Control+Enter')
  await expect(output).toContainText('the loudspeaker says it is locked.')
  const changes = page.getByRole('region', { name: 'Changes from the console' })
  await expect(changes).toContainText('Links, exports and experiments leave that out')

  await app.button('Talk').click()
  expect((await downloaded(app, 'Save Talk as CSV')).toString().match(/,believe,/g).length).toBeGreaterThan(100)
  await app.button('Undo changes').click()
  await expect(changes).toBeHidden()
  await expect(page.getByRole('region', { name: 'Talk' })).not.toContainText('loudspeaker')

  await app.button('Data graph').click()
  const nodes = page.getByRole('region', { name: 'Data graph' }).locator('[data-target]')
  await expect(nodes).toHaveCount(11)
  await app.button('Rule Pedestrian turnBack').click()
  await expect(nodes).toHaveCount(2)
  expect((await downloaded(app, 'Save Data graph as SVG')).toString()).toContain('>turnBack</text>')
})
