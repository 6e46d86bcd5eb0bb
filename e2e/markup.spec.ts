// A link may come from anyone. Here every name in one is a formula, HTML and Markdown that would each ask for /trap.
import { readFile } from 'node:fs/promises'
import { strFromU8, unzipSync } from 'fflate'
import Papa from 'papaparse'
import { workspace } from '../src/cli/testing'
import { textFile } from '../src/formats/testing'
import { box } from '../src/geometry/rectangle'
import { expect, test } from './page'

/** It has no space or quote, which would end a name in some places. */
const baitAt = (site) => (name) => `=${name}+1</title></svg><img/src=trap>![](${site}trap)<script>alert(1)</script>`

function scenarioOf(bait) {
  const cards = {
    version: 1,
    rules: [{ trigger: 'heartbeat', task: bait('task'), reaction: bait('reaction') }],
    description: bait('description'),
    triggers: ['heartbeat'],
    tasks: [{ name: bait('task'), description: bait('about'), does: 'leave', default_params: { exit: bait('exit') } }],
  }
  const scripts = {
    '.bhvr': `// ${bait('comment')}\nTypes: slow .\nSelector: Type: slow Select: 1 .\nAction (slow): Response: scale velocity 0.9 .`,
    '.scenic': `thing = new Location at (4, -3), with name "${bait('placed')}"
new Exit at (-9, 0), with name "${bait('door')}"
new Pedestrian at (1, 1), with type "${bait('kind')}"`,
    '.cards.json': JSON.stringify(cards, null, 2),
    '.drams': `(deftemplate Pedestrian::"${bait('fact')}" (word:String))
(deflog console "${bait('log')}")
(defoutput csv "Out" ("${bait('column')}":String))
(defrule Pedestrian::"${bait('rule')}" (global::$TIME$) =>
  (assert permanent ("${bait('fact')}" (word "${bait('value')}")))
  (call setState("${bait('state')}")) (call startEvent("${bait('event')}"))
  (print "${bait('printed')}") (write (Out ("${bait('column')}" "${bait('written')}"))))`,
    '.phen': `% ${bait('comment')}\nstate_phenomenon at(P, L) := inside(P, L).
state_phenomenon there(P) :=\n  inside(P, '${bait('area')}').`,
  }
  return {
    format: 'footfall',
    version: 1,
    title: bait('title'),
    plan: {
      exits: [{ name: bait('exit'), polygon: box(6, -1, 7, 2) }],
      areas: [{ name: bait('area'), polygons: [box(2, -1, 3, 4)] }],
    },
    pedestrians: [{ x: 0, y: 0, type: bait('type') }],
    measures: { lines: [{ name: bait('line'), from: [5, -1], to: [5, 0.5] }], contactDistance: 2 },
    experiment: { kind: 'compare', change: { name: `${bait('file')}.bhvr`, value: 'off' }, seeds: 2 },
    scripts: Object.entries(scripts).map(([ending, text]) => ({ name: bait('file') + ending, text })),
  }
}

function linkTo(site, stored) {
  const { footfall, remove } = workspace({ 'bait.footfall.json': stored })
  const { stdout } = footfall('link', 'bait.footfall.json', '--base', site)
  remove()
  return stdout.trim()
}

test('a link full of markup and formulas in every name runs nothing and requests nothing', async ({ visit, site }) => {
  const bait = baitAt(site)
  const stored = scenarioOf(bait)
  const sprung = []
  const app = await visit(
    linkTo(site, stored),
    async (context) => {
      context.on('dialog', (dialog) => sprung.push(dialog.message()) && dialog.dismiss())
      await context.route(`${site}trap*`, (route) => sprung.push(route.request().url()) && route.fulfill({ body: '' }))
    },
    { serviceWorkers: 'block' },
  )
  const { page } = app
  const expectText = async (where, ...names) => {
    // Some places cut a long name short.
    for (const name of names) await expect(where).toContainText(bait(name).split('![')[0], { ignoreCase: true })
    await expect(where.page().locator('[src*=trap], [href$=trap], [data-href*=trap], script:not([src])')).toHaveCount(0)
    expect(sprung).toEqual([])
  }
  const region = (name) => page.getByRole('region', { name, exact: true })
  const press = (name) => app.button(name).dispatchEvent('click')
  const tooltip = page.locator('.monaco-hover:visible')
  const hoverAt = async (line, columns) => {
    await app.line(line).first().click()
    for (const key of ['Home', ...Array(columns).fill('ArrowRight'), 'Control+k', 'Control+i'])
      await page.keyboard.press(key)
    return tooltip
  }

  await expectText(app.problems, 'file')
  expect(await page.title()).toContain(bait('title'))
  await app.finish()
  await expectText(app.result, 'type', 'kind')
  await expectText(app.canvas, 'exit', 'area', 'line', 'placed', 'door')
  await expectText(region('Phenomena'))
  await region('Phenomena').getByRole('listitem').getByRole('button').first().click()
  await expectText(page.locator('.lanes-list'), 'area')
  await press('Close the list')
  await press('Reset')
  for (let k = 0; k < 2; k++) await app.button('Step').click({ modifiers: ['Shift'] })
  await expect(app.clock).toHaveText('0:02.00')
  await expectText(app.canvas, 'reaction')
  for (const name of ['State', 'Task']) {
    await press(name)
    await expectText(region('Legend'), name.toLowerCase())
  }
  expect(await page.locator('.transport').innerHTML()).toContain('=event+1')
  await app.enter('Pedestrian', 1)
  await expectText(region('Why'), 'type', 'state', 'task', 'exit')

  await press(`${bait('file')}.scenic`)
  await expectText(await hoverAt('new Location', 14), 'placed')
  await press(`${bait('file')}.drams`)
  await expectText(await hoverAt('deftemplate', 29), 'fact')
  await press(`${bait('file')}.phen`)
  await expectText(await hoverAt('there', 18), 'area')
  await press(`${bait('file')}.cards.json`)
  await expectText(page.getByRole('article', { name: 'Rule 1' }), 'task', 'reaction')
  await press('JSON')
  await expectText(await hoverAt('"task":', 12), 'about')

  await press('Rules')
  await expectText(region('Facts'), 'fact', 'value')
  for (const [tab, name] of [
    ['Schedule', 'rule'],
    [bait('log'), 'printed'],
    ['Out', 'written'],
  ]) {
    await press(tab)
    await expectText(page.locator('.analysis'), name)
  }
  await press('Data graph')
  await expect(page.locator('.rules-page svg text').filter({ hasText: '=fact+1' }).first()).toBeAttached()
  await expectText(page.locator('.analysis'))
  await press('Results')
  await expectText(page.locator('.analysis'), 'area', 'line', 'type')
  await press('Experiments')
  await press('Start 4 runs')
  await expect(app.button('runs.csv')).toBeVisible()
  await expectText(region('Outcome'), 'file')

  const files = new Map()
  const save = async (button) => {
    const [download] = await Promise.all([page.waitForEvent('download'), button.click()])
    const [name, bytes] = [download.suggestedFilename(), await readFile(await download.path())]
    expect(name).not.toMatch(/[<>/]/)
    const unpacked = name.endsWith('.zip') ? unzipSync(bytes) : { [name]: bytes }
    for (const [inner, content] of Object.entries(unpacked)) files.set(inner, strFromU8(content))
  }
  await save(app.button('runs.csv'))
  await press('Export')
  const exports = page.getByRole('dialog').getByRole('button', { name: / as (HTML|ZIP|CSV|SVG)$/ })
  await expect(exports.first()).toBeVisible()
  for (const button of await exports.all()) await save(button)
  await press('Close')

  const cells = [...files].filter(([name]) => name.endsWith('.csv')).flatMap(([, text]) => Papa.parse(text).data.flat())
  expect(cells.filter((cell) => /^[=+@]/.test(cell))).toEqual([])
  for (const name of ['exit', 'type', 'state', 'event', 'area', 'column', 'written', 'file'])
    expect(cells.join()).toContain(bait(name))
  // Saved pages are opened where no security policy would stop their markup.
  const viewer = await page.context().newPage()
  for (const [ending, contentType] of [
    ['html', 'text/html'],
    ['svg', 'image/svg+xml'],
  ]) {
    const [, body] = [...files].find(([name]) => name.endsWith(`.${ending}`))
    await viewer.route(`${site}saved.${ending}`, (route) => route.fulfill({ contentType, body }))
    await viewer.goto(`${site}saved.${ending}`)
    await expectText(viewer.locator(':root'), 'exit', 'area')
  }

  // Where a language allows no such name, its messages quote it.
  const refused = {
    'a.bhvr': `Types: ${bait('type')} .\nStates: #${bait('state')} .\nEvent: Name: ${bait('event')} .`,
    'a.phen': `state_phenomenon '${bait('phenomenon')}'(P) := stopped(P).`,
    'a.scenic': `new Pedestrian in location("${bait('nowhere')}")`,
  }
  const scripts = Object.entries(refused).map(([name, text]) => ({ name, text }))
  await page.bringToFront()
  await app.drop(...scripts.map(({ name, text }) => textFile(name, text)))
  await expect(app.button('a.scenic')).toBeVisible()
  await page.goto(await app.link())
  await press('a.scenic')
  await expectText(app.problems, 'nowhere')
  await expectText(await hoverAt('new Pedestrian', 32), 'nowhere')

  // Layers are not part of a link, but come with a drawing.
  const line = (layer) => `0\nLINE\n8\n${layer}\n10\n0\n20\n0\n11\n9\n21\n9\n`
  await app.drop(textFile('plan.dxf', `0\nSECTION\n2\nENTITIES\n${line(bait('layer'))}${line('b')}0\nENDSEC\n0\nEOF\n`))
  await expectText(page.getByRole('dialog'), 'layer')

  // The trap does spring when a name is taken as markup.
  await viewer.route(`${site}bare`, (route) => route.fulfill({ contentType: 'text/html', body: bait('control') }))
  await viewer.goto(`${site}bare`)
  await expect.poll(() => sprung.toSorted()).toEqual(['1', `${site}trap`])
})
