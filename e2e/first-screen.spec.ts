import { expect, test } from './page'

/** Words that only the code of each language has. */
const OWN_WORDS = {
  Placement: /Each seed draws a new layout/,
  Cards: /"triggers": \["blocked"\]/,
  Rules: /A kind of fact that each person can know/,
  Phenomena: /Say what to look for in the run/,
}

const scriptsIn = (sent) => sent.filter(({ file }) => file.endsWith('.js'))
const hold = (files, words) => files.some(({ body }) => words.test(String(body)))
const languagesIn = (files) => Object.keys(OWN_WORDS).filter((name) => hold(files, OWN_WORDS[name]))

/** Notes the time of the first drawing on the canvas after the worker has sent a frame beyond time 0. */
function watchForMotion() {
  const { drawElements } = WebGL2RenderingContext.prototype
  WebGL2RenderingContext.prototype.drawElements = function (...given) {
    drawElements.apply(this, given)
    if (hasMoved) window.movedAt ??= Date.now()
  }
  let hasMoved = false
  const { Worker: Plain } = window
  window.Worker = class extends Plain {
    constructor(...given) {
      super(...given)
      this.addEventListener('message', ({ data }) => {
        hasMoved ||= data?.value?.progress?.time > 0
      })
    }
  }
}

test('the crowd moves after at most 400 KB of script, and the editor, the tour and the offline copy come later', async ({
  host,
  visit,
}) => {
  const app = await visit(host.address, (context) => context.addInitScript(watchForMotion), {
    isNew: true,
    serviceWorkers: 'allow',
  })
  await expect(app.line('Types:')).toBeVisible()
  await expect(app.button('Skip the tour')).toBeVisible()
  const movedAt = await app.page.evaluate(() => window.movedAt)
  const before = scriptsIn(host.sent.filter(({ time }) => time <= movedAt))
  const size = before.reduce((sum, file) => sum + file.size, 0)
  console.log(`${size} bytes of script in ${before.length} files before the crowd moved`)

  expect(hold(before, /WebAssembly\.(instantiate|Instance)/), 'the engine is counted').toBe(true)
  expect(size).toBeLessThanOrEqual(400_000)
  for (const words of [/MonacoEnvironment/, /Skip the tour/, /const FILES/]) {
    expect(hold(before, words), String(words)).toBe(false)
    await expect.poll(() => hold(scriptsIn(host.sent), words)).toBe(true)
  }
})

test('with only a behavior, the other four languages are neither shown nor loaded until a file is added', async ({
  host,
  visit,
}) => {
  expect(languagesIn(scriptsIn([...host.files].map(([file, body]) => ({ file, body }))))).toEqual(
    Object.keys(OWN_WORDS),
  )
  const app = await visit(host.address)
  await expect(app.line('Types:')).toBeVisible()
  await app.finish()
  await expect(app.page.locator('body')).not.toContainText(/Placement|Cards|Rules|Phenomena|Another layout/, {
    useInnerText: true,
  })
  await app.button('New file').click()
  await expect(app.page.getByRole('button', { name: /^(Placement|Cards|Rules|Phenomena)/ })).toHaveCount(4)
  expect(languagesIn(scriptsIn(host.sent))).toEqual([])

  await app.page.getByRole('button', { name: /^Phenomena/ }).click()
  await expect.poll(() => languagesIn(scriptsIn(host.sent))).toEqual(['Phenomena'])
})
