import { readFileSync } from 'node:fs'
import { openFiles } from '../formats/open'
import { withScriptText } from '../scenario/scenario'
import { parametersOf, withParameter } from '../simulation/parameters'
import { checkScripts } from '../simulation/problems'
import { RunHost } from '../worker/host'
import { median, seconds } from './measurement'

const MOMENT = 120
const SHARES = [55, 65, 70, 58, 75]

/** From an edit of the cabin's script to the frame for the same moment: all that the page and its worker compute. */
export function reportLiveEdit(): void {
  const files = ['cabin.footfall.json', 'luggage.bhvr'].map((name) => ({
    name,
    bytes: readFileSync(`public/examples/${name}`),
  }))
  const opened = openFiles(files)
  // With its longest stops, the cabin is sure to be still emptying at that moment.
  const [longestStop] = parametersOf(opened)
  const cabin = withParameter(opened, longestStop, longestStop.max ?? longestStop.value)
  const [{ name, text }] = cabin.scripts
  const host = new RunHost()
  const recompute = (share: number): void => {
    const edited = withScriptText(cabin, name, text.replace(/Select: \d+%/, `Select: ${share}%`))
    checkScripts(edited, true)
    host.load(structuredClone(edited))
    const { time } = host.goTo(Math.round(MOMENT / cabin.settings.dt), Infinity).progress
    if (time !== MOMENT) throw new Error(`The cabin was empty after ${time} s, before the moment to be measured.`)
  }
  // The page too has played the run up to that moment before anyone edits it.
  recompute(60)
  const times = SHARES.map((share) => 1000 * seconds(() => recompute(share)))
  console.log(
    `Edit to picture, ${MOMENT} s into the cabin: ${Math.round(median(times))} ms, median of ${times.length}.`,
  )
}
