// The entry of the script that measures in a browser, which is started with its exact memory figures turned on.
import { type Case, type Figures, measure } from './trial'

declare const gc: () => void

async function gauge(collects: boolean): Promise<number> {
  for (let pass = 0; collects && pass < 3; pass++) {
    gc()
    await new Promise((resolve) => setTimeout(resolve, 20))
  }
  return (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize
}

export function measureHere(cases: readonly Case[]): Promise<Figures[]> {
  return measure(cases, gauge)
}
