import { cpus } from 'node:os'
import { setTimeout } from 'node:timers/promises'
import { roundTo } from '../../geometry/vector'
import { inChromium } from '../chromium'
import { allCases } from './cases'
import { type Figures, measure } from './trial'

async function gauge(collects: boolean): Promise<number> {
  for (let pass = 0; collects && pass < 3; pass++) {
    globalThis.gc?.()
    await setTimeout(20)
  }
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

function print(where: string, all: readonly Figures[]): void {
  const find = (name: string): Figures => all.find((figures) => figures.name === name) as Figures
  const detourAt = (people: number): Figures =>
    all.find((one) => one.people === people && one.name.startsWith('Detour')) ?? find('Detour, hall, 10,000')
  const rows = all.map(({ name, people, setUpSeconds, rate, peakBytes, outcome }) => {
    const row = {
      'set-up, s': roundTo(setUpSeconds, 3),
      'million pedestrian-steps/s': roundTo(rate / 1e6, 2),
      'times Detour': roundTo(rate / detourAt(people).rate, 1),
      ...(peakBytes && { 'peak memory, MB': roundTo(peakBytes / 1e6, 1) }),
      outcome,
    }
    return [name, row]
  })
  console.log(`Speed in ${where}, on one thread of ${cpus()[0].model}:`)
  console.table(Object.fromEntries(rows))
  const [small, large] = [find('Hall, 10,000'), find('Hall, 100,000')]
  const costOfBehavior = ({ name, rate }: Figures): number => roundTo(rate / find(`${name}, heavy behavior`).rate, 2)
  console.log(
    `From 10,000 to 100,000 people, a pedestrian-step costs ${roundTo(small.rate / large.rate, 2)} times as much and set-up ${roundTo(large.setUpSeconds / small.setUpSeconds, 1)} times. The run holds ${Math.round((large.heldBytes ?? 0) / large.people)} bytes a pedestrian.`,
  )
  console.log(
    `The heavy behavior multiplies the cost of a step by ${costOfBehavior(small)} and ${costOfBehavior(large)}.`,
  )
}

export async function reportSpeedInNode(): Promise<void> {
  print(`Node ${process.versions.node}`, await measure(allCases(), gauge))
}

export async function reportSpeedInChromium(): Promise<void> {
  // Any page of the right origin will do, and a script is shown as plain text.
  await inChromium('bench/browser/speed.js', async (page, version) => {
    const script = `import(location.href).then(({ measureHere }) => measureHere(${JSON.stringify(allCases())}))`
    print(`Chromium ${version}`, await page.evaluate(script))
  })
}
