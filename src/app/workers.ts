// Every worker of the page is started here, so that none can die unnoticed and leave someone waiting.
import { type Remote, wrap } from 'comlink'
import { InputError } from '../scenario/input-error'
import type { Lifeline } from '../worker/serve'

/** A module with one function, which uses the vector instructions that the engine's kernels need. */
const VECTOR_PROBE = Uint8Array.from([
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
])

export const canSimulate: boolean = typeof WebAssembly === 'object' && WebAssembly.validate(VECTOR_PROBE)

const UNFIT =
  'This browser cannot work out a crowd: it lacks WebAssembly SIMD, or a lockdown mode has turned that off. Use Chrome or Edge 91, Firefox 89, Safari 16.4, or a later one. Drawing, writing, saving and sharing still work here.'
const CRASHED = 'It broke off unexpectedly, perhaps for lack of memory. Your work is kept.'
const NOT_LOADED = 'A part of the page could not be loaded. Your work is kept. Check the connection.'

export interface RunningWorker<Service> {
  readonly service: Remote<Service>
  end(): void
}

/** `onCrash` is called at most once, never before this returns or after `end`. Calls under way then get no answer. */
export function supervise<Service>(
  worker: Worker,
  onCrash: (fault: InputError) => void,
  simulates = true,
): RunningWorker<Service> {
  let isOver = false
  const end = (): void => {
    isOver = true
    worker.terminate()
  }
  const crash = (message: string): void => {
    if (isOver) return
    end()
    onCrash(new InputError(message))
  }
  worker.addEventListener('error', (event) => {
    event.preventDefault()
    crash(event instanceof ErrorEvent ? CRASHED : NOT_LOADED)
  })
  worker.addEventListener('messageerror', () => crash(CRASHED))
  worker.addEventListener('message', ({ data }: MessageEvent<Partial<Lifeline>>) => {
    if (data.lifeline) navigator.locks.request(data.lifeline, () => crash(CRASHED)).catch(() => {})
  })
  if (simulates && !canSimulate) queueMicrotask(() => crash(UNFIT))
  return { service: wrap(worker), end }
}

/** What a worker threw, in words for the user. An error loses its class on the way from there. */
export function faultFrom(error: unknown): InputError {
  if (error instanceof InputError) return error
  if (error instanceof Error && error.name === 'InputError') return new InputError(error.message)
  console.error(error)
  return new InputError(CRASHED)
}
