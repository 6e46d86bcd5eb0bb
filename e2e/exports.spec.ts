import { readFile } from 'node:fs/promises'
import { strFromU8, unzipSync } from 'fflate'
import loadSql from 'sql.js'
import { textFile } from '../src/formats/testing'
import { expect, test } from './page'

const square = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
]

// One person walks east at 1 m/s, and touches the exit after 4 s.
const WALK = {
  format: 'footfall',
  version: 1,
  title: 'Walk <b>',
  settings: { 'crowd.speed': 1, 'crowd.speedSpread': 0 },
  plan: {
    walls: [
      [
        [6, 0],
        [0, 0],
        [0, 2],
        [6, 2],
      ],
    ],
    exits: [{ name: '=1+1', polygon: square(5.195, 0, 2) }],
  },
  pedestrians: [{ x: 1, y: 1, type: 'slow' }],
  scripts: [{ name: 'slow.bhvr', text: 'Types: slow . Selector: Type: slow Select: Everyone .' }],
}
/** The colour of the first type. */
const ORANGE = [230, 159, 0]

async function openWalk(app, scenario = WALK) {
  await app.drop(textFile('walk.footfall.json', scenario))
  await expect(app.field('Title')).toHaveValue(scenario.title)
}

async function save(app, button) {
  const [download] = await Promise.all([
    app.page.waitForEvent('download', { timeout: 90_000 }),
    app.button(button).click(),
  ])
  return readFile(await download.path())
}

/** Decodes a picture, or the first frame of a video, in a page that has no security policy. */
async function decode(app, bytes, type) {
  const page = await app.page.context().newPage()
  const seen = await page.evaluate(
    async ([url, colour]) => {
      const isVideo = url.startsWith('data:video')
      const media = Object.assign(document.createElement(isVideo ? 'video' : 'img'), { src: url })
      await new Promise((done, onerror) => Object.assign(media, { onload: done, onloadeddata: done, onerror }))
      if (isVideo) await new Promise((onseeked) => Object.assign(media, { onseeked, currentTime: 0.01 }))
      const [width, height] = [media.videoWidth ?? media.width, media.videoHeight ?? media.height]
      const context = new OffscreenCanvas(width, height).getContext('2d')
      context.drawImage(media, 0, 0)
      const { data } = context.getImageData(0, 0, width, height)
      let orange = 0
      for (let at = 0; at < data.length; at += 4)
        orange += colour.every((part, k) => Math.abs(data[at + k] - part) < 25)
      return { width, duration: media.duration, orangeShare: orange / width / width }
    },
    [`data:${type};base64,${bytes.toString('base64')}`, ORANGE],
  )
  await page.close()
  return seen
}

test('tables, trajectories and the report are those of the run on the screen', async ({ app }) => {
  await openWalk(app)
  const fingerprint = await app.finish()
  await app.button('Export').click()

  const tables = unzipSync(await save(app, 'Tables of the run as CSV'))
  expect(JSON.parse(strFromU8(tables['summary.json'])).fingerprint).toBe(fingerprint)
  expect(strFromU8(tables['pedestrians.csv'])).toContain("\n1,slow,0,1,1,4,'=1+1\n")
  const measures = unzipSync(await save(app, 'Tables of the measures as CSV'))
  expect(strFromU8(measures['journeys.csv'])).toContain('\n1,slow,4,4,0,4\n')
  const { trajectories } = JSON.parse(await save(app, 'Trajectories for VIPRA as JSON'))
  expect(trajectories[2]).toEqual([[2, 1, 0]])
  const database = new (await loadSql()).Database(await save(app, 'Trajectories for JuPedSim as SQLite'))
  const answers = database.exec('PRAGMA integrity_check; SELECT pos_x FROM trajectory_data WHERE frame = 2')
  expect(answers.map(({ values }) => values)).toEqual([[['ok']], [[2]]])

  const report = await app.page.context().newPage()
  await report.setContent(String(await save(app, 'Report as HTML')))
  await expect(report.getByRole('heading', { level: 1 })).toHaveText('Walk <b>')
  await expect(report.getByRole('row', { name: 'Mean distance walked, m 4 4' })).toBeVisible()
  await expect(report.locator('script, b')).toHaveCount(0)
  await expect(report.getByRole('link', { name: 'Replay this run' })).toHaveAttribute(
    'href',
    new RegExp(`/#scenario=.*&run=${fingerprint}$`),
  )
  await report.close()

  const bytes = await save(app, 'Trajectories for PedPy as TXT')
  await app.button('Close').click()
  await app.drop({ name: 'back.txt', bytes })
  await expect(app.page.getByText('measured trajectories of 1 person, in m at 2 frames a second')).toBeVisible()
})

test('the plan and a chart are saved as pictures, and the run as a video', async ({ app }) => {
  await openWalk(app)
  await app.finish()
  await app.button('Results').click()
  const chart = await decode(app, await save(app, 'Save Evacuation as PNG'), 'image/png')
  expect([chart.width, chart.orangeShare > 0]).toEqual([1560, true])
  const drawing = await save(app, 'Save Evacuation as SVG')
  expect((await decode(app, drawing, 'image/svg+xml')).width).toBe(520)
  expect(String(drawing)).not.toContain('var(')

  await app.field('Heat map').selectOption('density')
  await expect(app.page.locator('.heat-legend')).toBeVisible()
  await app.button('Export').click()
  expect(String(await save(app, 'Picture of the plan as SVG'))).toMatch(/>4\.0 s<.*>0\.5 m<.*>slow<.*>Density, 0 to/)
  await app.button('Close').click()
  await app.field('Heat map').selectOption('')
  await app.button('Reset').click()
  await expect(app.result).toBeHidden()

  // A body of radius 0.2 m, less its arrow, in a picture about 7.6 m wide.
  const orangeShare = expect.closeTo((0.04 * (Math.PI - 0.35)) / 7.6 ** 2, 3)
  await app.button('Export').click()
  expect(await decode(app, await save(app, 'Picture of the plan as PNG'), 'image/png')).toMatchObject({
    width: 3000,
    orangeShare,
  })
  expect(await decode(app, await save(app, 'Picture of the plan as SVG'), 'image/svg+xml')).toMatchObject({
    orangeShare,
  })
  // The page plays at twice the real speed.
  expect(await decode(app, await save(app, 'Video as WebM'), 'video/webm')).toEqual({
    width: 1280,
    duration: expect.closeTo(2, 0.7),
    orangeShare,
  })
})

test('a long export shows its progress and can be cancelled, and a faulty scenario cannot be exported', async ({
  app,
}) => {
  const pedestrians = [...WALK.pedestrians, { x: 1, y: 1, start: 600_000 }]
  await openWalk(app, { ...WALK, pedestrians, settings: { until: 604_800, dt: 0.001 } })
  await app.button('Export').click()
  await app.button('Report as HTML').click()
  await expect(app.page.getByText(/Running: 1 of 2 out after/)).toBeVisible()
  await expect(app.button('Video as WebM')).toBeDisabled()
  await app.button('Cancel').click()
  await expect(app.button('Video as WebM')).toBeEnabled()
  await expect.poll(() => app.page.workers().filter((worker) => worker.url().includes('export'))).toEqual([])
  await app.button('Close').click()

  await openWalk(app, { ...WALK, title: 'Faulty', scripts: [{ name: 'slow.bhvr', text: 'Types: slow . Selector:' }] })
  await app.button('Export').click()
  await expect(app.page.getByText('The scenario has an error, so it cannot be run.')).toBeVisible()
  await expect(app.button('Report as HTML')).toBeDisabled()
})

test('the report shows the latest experiment, and says when the scenario has changed since', async ({ app }) => {
  await openWalk(app)
  await app.button('Experiments').click()
  await app.button('Start 40 runs').click()
  await expect(app.button('runs.csv')).toBeVisible({ timeout: 90_000 })
  await app.enter('Seed', 99)
  await app.button('Export').click()
  const report = String(await save(app, 'Report as HTML'))
  expect(report).toMatch(/<h2>Experiment<\/h2>.*slow\.bhvr switched off.*has changed since/)
})

test('measured people who are dropped on a blank plan are brought into view', async ({ app }) => {
  await app.button('New').click()
  await app.drop(textFile('drill.txt', '# framerate: 1\n# id frame x/cm y/cm\n1 0 50000 0\n2 0 50400 200'))
  await expect(app.page.getByText('simulated people start where')).toBeVisible()
  await expect.poll(async () => (await app.camera()).centre[0]).toBeCloseTo(502, 0)
})
