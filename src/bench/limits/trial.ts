// A process of its own, which takes the files that it is given as far as it is told, and prints what that cost.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { openFiles } from '../../formats/open'
import { LANGUAGES, loadLanguage } from '../../languages'
import { isError } from '../../languages/diagnostic'
import { InputError } from '../../scenario/input-error'
import { checkScripts } from '../../simulation/problems'
import { Simulation } from '../../simulation/simulation'
import { processorSeconds } from '../measurement'
import type { Cost, Stage } from './cost'

/** On Linux, the peak that Node reports starts at the size of the parent process. */
function peakKilobytes(): number {
  const status = process.platform === 'linux' ? readFileSync('/proc/self/status', 'utf8') : ''
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS)
}

function outcomeOf(stage: Stage, paths: readonly string[]): string {
  try {
    const scenario = openFiles(paths.map((path) => ({ name: basename(path), bytes: readFileSync(path) })))
    if (stage === 'open') return checkScripts(scenario, false).find(isError)?.message ?? 'opens'
    const simulation = new Simulation(scenario)
    simulation.advance(10)
    return simulation.runWarnings.find(({ file }) => file)?.message ?? 'runs'
  } catch (error) {
    if (error instanceof InputError) return error.message
    throw error
  }
}

await Promise.all(LANGUAGES.map(loadLanguage))
const [stage, ...paths] = process.argv.slice(2)
const before = peakKilobytes()
let outcome = ''
const seconds = processorSeconds(() => {
  outcome = outcomeOf(stage as Stage, paths)
})
const cost: Cost = { seconds, megabytes: (peakKilobytes() - before) / 1000, outcome }
console.log(JSON.stringify(cost))
