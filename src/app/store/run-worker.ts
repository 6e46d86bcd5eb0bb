import type { Remote } from 'comlink'
import type { InputError } from '../../scenario/input-error'
import type { Scenario } from '../../scenario/scenario'
import type { Loaded, Refused, RunService } from '../../worker/protocol'
import { faultFrom, type RunningWorker, supervise } from '../workers'

/** The worker that holds the run. Requests go one at a time, in order. After a crash, `revive` starts another. */
export class RunWorker {
  private readonly onCrash: (fault: InputError) => void
  private running: RunningWorker<RunService> | undefined
  /** The scenario that it was last given. */
  private given: Scenario | undefined
  private queue: Promise<void> = Promise.resolve()
  /** Gives up on the request that is under way. */
  private abandon: (() => void) | undefined

  constructor(onCrash: (fault: InputError) => void) {
    this.onCrash = onCrash
    this.revive()
  }

  /** Says whether a new worker was needed. That one knows nothing of the run. */
  revive(): boolean {
    if (this.running) return false
    const worker = new Worker(new URL('../../worker/main.ts', import.meta.url), { type: 'module' })
    this.running = supervise(worker, (fault) => this.crash(fault))
    this.given = undefined
    return true
  }

  /** For use within a request. It sends only the parts that the worker does not have. */
  load(service: Remote<RunService>, scenario: Scenario): Promise<Loaded | Refused> {
    const { given } = this
    this.given = scenario
    if (!given) return service.load(scenario)
    const keys = Object.keys({ ...given, ...scenario }) as (keyof Scenario)[]
    return service.revise(
      Object.fromEntries(keys.filter((key) => given[key] !== scenario[key]).map((key) => [key, scenario[key]])),
    )
  }

  /** Is left undone if there is no worker by its turn. If it throws, the run's memory cannot be trusted any more. */
  request(work: (service: Remote<RunService>) => Promise<unknown>): Promise<void> {
    this.queue = this.queue.then(
      () =>
        new Promise<void>((resolve) => {
          this.abandon = resolve
          if (!this.running) return resolve()
          work(this.running.service).then(
            () => resolve(),
            (error) => this.crash(faultFrom(error)),
          )
        }),
    )
    return this.queue
  }

  private crash(fault: InputError): void {
    this.running?.end()
    this.running = undefined
    this.onCrash(fault)
    this.abandon?.()
  }
}
