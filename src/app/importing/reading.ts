// Each file is read in a worker of its own, which gives back its memory when it ends.
import { wrap } from 'comlink'
import type { Folder, InputFile } from '../../formats/importer'
import { InputError } from '../../scenario/input-error'
import type { Read, Reading } from '../../worker/import-main'
import { dismissNotice, tell, useNotice } from '../store/notice'

/** Reading that takes longer than this many milliseconds is announced. */
const NOTICEABLE = 700
const NOT_LOADED =
  'The part of Footfall that reads files could not be loaded. Check the connection and reload the page.'

async function readNow(input: InputFile | Folder, mayAsk: boolean): Promise<Reading> {
  const worker = new Worker(new URL('../../worker/import-main.ts', import.meta.url), { type: 'module' })
  const title = `Reading ${input.name}…`
  const announce = (): void => tell(title, ['What is open stays as it is until then.'], true)
  const timer = setTimeout(announce, NOTICEABLE)
  try {
    return await new Promise((resolve, reject) => {
      worker.addEventListener('error', () => reject(new InputError(NOT_LOADED)))
      wrap<Read>(worker)(input, mayAsk).then(resolve, reject)
    })
  } finally {
    worker.terminate()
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
