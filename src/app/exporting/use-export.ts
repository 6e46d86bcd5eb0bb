import { proxy, type Remote } from 'comlink'
import { useEffect, useRef, useState } from 'react'
import type { ExportService, Headway, Made, Report } from '../../worker/export-protocol'
import { currentScenario } from '../store/document'
import { faultFrom, type RunningWorker, supervise } from '../workers'
import { download, titleForFiles } from './download'

export type Job = (service: Remote<ExportService>, report: Report) => Promise<Made>

export type ExportState =
  | { readonly is: 'idle' }
  | { readonly is: 'working'; readonly headway: Headway }
  | { readonly is: 'done'; readonly name: string; readonly notes: readonly string[] }
  | { readonly is: 'failed'; readonly message: string }

interface Exporting {
  readonly state: ExportState
  start(job: Job): void
  cancel(): void
  fail(error: unknown): void
}

/** One export at a time, each in a worker of its own, which ends with it or with the component. */
export function useExport(): Exporting {
  const [state, setState] = useState<ExportState>({ is: 'idle' })
  const current = useRef<RunningWorker<ExportService>>(undefined)
  useEffect(() => () => current.current?.end(), [])

  const end = (final: ExportState): void => {
    current.current?.end()
    current.current = undefined
    setState(final)
  }
  const fail = (error: unknown): void => end({ is: 'failed', message: faultFrom(error).message })

  const start = (job: Job): void => {
    const title = titleForFiles(currentScenario())
    const worker = supervise<ExportService>(
      new Worker(new URL('../../worker/export-main.ts', import.meta.url), { type: 'module' }),
      fail,
    )
    current.current = worker
    setState({ is: 'working', headway: { text: 'Starting', share: 0 } })
    // Reports come by a channel of their own, so one may arrive after the end.
    const report: Report = (headway) => current.current === worker && setState({ is: 'working', headway })
    job(worker.service, proxy(report)).then(({ name, content, notes }) => {
      download(`${title} - ${name}`, content)
      end({ is: 'done', name: `${title} - ${name}`, notes })
    }, fail)
  }

  return { state, start, cancel: () => end({ is: 'idle' }), fail }
}
