// The crowd comes first. The editor, the tour and the copy for use offline wait for it, and leave it the connection.
import { type RunState, useRun } from './store/run'

/** Nothing waits longer than this many milliseconds for a crowd that is slow to start, or never does. */
const PATIENCE = 10_000

function isUnderWay({ standing, motion, progress }: RunState): boolean {
  if (standing === 'loading') return false
  return standing !== 'current' || motion === 'paused' || Boolean(progress && (progress.time > 0 || progress.result))
}

/** Settles once the crowd has been drawn moving, or is known to stand still. */
export const firstScreen = new Promise<void>((resolve) => {
  setTimeout(resolve, PATIENCE)
  const stop = useRun.subscribe((state) => {
    if (!isUnderWay(state)) return
    stop()
    requestAnimationFrame(() => setTimeout(resolve))
  })
})
