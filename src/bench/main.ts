// `npm run bench` runs every benchmark, and `npm run bench -- NAME…` those that are named.
import { reportCards } from './cards'
import { reportKeystrokes } from './keystroke'
import { reportImporters, reportLimits, reportWithinLimits } from './limits/report'
import { reportLiveEdit } from './live-edit'
import { reportPageFrame } from './page-frame'
import { reportPhenomena } from './phenomena'
import { reportPlacing } from './placing'
import { reportRules } from './rules'
import { reportSpeedInChromium, reportSpeedInNode } from './speed/report'
import { reportWorkers } from './workers'

const BENCHMARKS: Record<string, () => unknown> = {
  node: reportSpeedInNode,
  chromium: reportSpeedInChromium,
  page: reportPageFrame,
  keystroke: reportKeystrokes,
  'live-edit': reportLiveEdit,
  workers: reportWorkers,
  placement: reportPlacing,
  cards: reportCards,
  rules: reportRules,
  phenomena: reportPhenomena,
  limits: reportLimits,
  'within-limits': reportWithinLimits,
  importers: reportImporters,
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS)
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name))
if (unknown) {
  console.error(`There is no benchmark called ${unknown}. Choose from ${Object.keys(BENCHMARKS).join(', ')}.`)
  process.exitCode = 2
} else for (const name of names) await BENCHMARKS[name]()
