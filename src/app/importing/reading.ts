// Each file is read in a worker of its own, which gives back its memory when it ends.
import type { Folder, InputFile } from '../../formats/importer'
import type { ImportService, Reading } from '../../worker/import-main'
import { dismissNotice, tell, useNotice } from '../store/notice'
import { faultFrom, type RunningWorker, supervise } from '../workers'

/** Reading that takes longer than this many milliseconds is announced. */
const NOTICEABLE = 700

async function readNow(input: InputFile | Folder, mayAsk: boolean): Promise<Reading> {
  let running: RunningWorker<ImportService> | undefined
  const title = `Reading ${input.name}…`
  const announce = (): void => tell(title, ['What is open stays as it is until then.'], true)
  const timer = setTimeout(announce, NOTICEABLE)
  try {
    return await new Promise((resolve, reject) => {
      const worker = new Worker(new URL('../../worker/import-main.ts', import.meta.url), { type: 'module' })
      running = supervise<ImportService>(worker, reject, false)
      running.service.read(input, mayAsk).then(resolve, (error) => reject(faultFrom(error)))
    })
  } finally {
    running?.end()
    clearTimeout(timer)
    if (useNotice.getState().notice?.title === title) dismissNotice()
  }
}

let earlier: Promise<unknown> = Promise.resolve()

/** One file at a time, so that a small one does not overtake the large one that was dropped before it. */
export function readInWorker(input: InputFile | Folder, mayAsk: boolean): Promise<Reading> {
  const reading = earlier.then(() => readNow(input, mayAsk))
  earlier = reading.catch(() => undefined)
  return reading
}
