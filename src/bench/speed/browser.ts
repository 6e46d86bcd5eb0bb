// The entry of the script that measures in a browser, which is started with its exact memory figures turned on.
import { type Case, type Figures, measure } from './trial'

declare const gc: () => void

/** The browser's own figure leaves out WebAssembly memory. */
async function gauge(collects: boolean, kernelBytes = 0): Promise<number> {
  for (let pass = 0; collects && pass < 3; pass++) {
    gc()
    await new Promise((resolve) => setTimeout(resolve, 20))
  }
  return (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize + kernelBytes
}

export function measureHere(cases: readonly Case[]): Promise<Figures[]> {
  return measure(cases, gauge)
}
