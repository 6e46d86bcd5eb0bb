import { type Remote, wrap } from 'comlink'
import type { Scenario } from '../../scenario/scenario'
import { checkScripts, isError } from '../../simulation/problems'
import type { Frame, RunService } from '../../worker/protocol'
import { useDocument } from './document'
import { tellFault } from './notice'
import { type Motion, useRun } from './run'

/** A run restarts this long after the last keystroke or movement, in milliseconds. */
const SETTLE = 250
/** The longest that the worker is asked to work before it shows something, in milliseconds. */
const SLICE = 40
/** The panels' figures are updated at most this often, in milliseconds. */
const PANEL_PERIOD = 100
/** After a hold-up, such as a hidden tab, playback catches up by at most this many real seconds. */
const MOST_CATCH_UP = 0.25

/** Keeps the worker's run in step with the open scenario, and moves it on. Requests go one at a time, in order. */
class Player {
  /** The latest positions, and a way for the canvas to hear of new ones. */
  crowd: Float64Array = new Float64Array()
  onFrame: (() => void) | undefined

  private readonly service: Remote<RunService>
  private queue: Promise<void> = Promise.resolve()
  private loaded: Scenario | undefined
  private timer: ReturnType<typeof setTimeout> | undefined
  private pumping = false
  private panelsUpdated = 0

  constructor() {
    const worker = new Worker(new URL('../../worker/main.ts', import.meta.url), { type: 'module' })
    worker.addEventListener('error', () =>
      tellFault('The simulation could not start', 'Save your work and reload the page.'),
    )
    this.service = wrap(worker)
    useDocument.subscribe(({ scenario }, before) => {
      // Whoever is drawing wants to see where people start, not to watch them leave.
      if (!isSameFloor(scenario, before.scenario)) useRun.setState({ motion: 'paused' })
      if (!isSameRun(scenario, before.scenario)) this.follow(scenario)
    })
  }

  /** A finished run starts again. */
  start(motion: Exclude<Motion, 'paused'>): void {
    if (useRun.getState().progress?.result && useRun.getState().standing !== 'loading') this.rewind()
    useRun.setState({ motion })
    this.pump()
  }

  pause(): void {
    useRun.setState({ motion: 'paused' })
    this.step(0)
  }

  step(steps: number): void {
    useRun.setState({ motion: 'paused' })
    this.request(async () => this.loaded && this.show(await this.service.advance(steps, Infinity), true))
  }

  reset(): void {
    useRun.setState({ motion: 'paused' })
    this.rewind()
  }

  private rewind(): void {
    this.request(async () => this.loaded && this.show(await this.service.reset(), true))
  }

  private request(work: () => Promise<unknown>): Promise<void> {
    this.queue = this.queue.then(work).then(
      () => undefined,
      (error) => {
        useRun.setState({ motion: 'paused' })
        tellFault('The run has stopped', error)
      },
    )
    return this.queue
  }

  private follow(scenario: Scenario): void {
    const problems = checkScripts(scenario, true)
    const faulty = problems.some(isError)
    const { standing } = useRun.getState()
    useRun.setState({ problems, standing: !faulty ? 'loading' : standing === 'still' ? 'still' : 'stale' })
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.request(() => this.load(scenario, faulty)), this.loaded ? SETTLE : 0)
  }

  private async load(scenario: Scenario, faulty: boolean): Promise<void> {
    const isOpen = (): boolean => isSameRun(scenario, useDocument.getState().scenario)
    if (!isOpen()) return
    // Mending a slip brings back the very run that is on screen.
    if (!faulty && this.loaded && isSameRun(scenario, this.loaded)) useRun.setState({ standing: 'current' })
    else if (!faulty && (await this.offer(scenario, isOpen))) {
      if (isOpen()) useRun.setState({ standing: 'current' })
    } else if (isOpen()) await this.fallBack(scenario)
    this.pump()
  }

  /** Gives the worker a scenario, and says whether it took it. */
  private async offer(scenario: Scenario, isOpen: () => boolean): Promise<boolean> {
    const answer = await this.service.load(scenario)
    if ('problems' in answer) {
      if (isOpen()) useRun.setState(({ problems }) => ({ problems: [...problems, ...answer.problems] }))
      return false
    }
    const { progress, motion } = useRun.getState()
    const hadEnded = progress?.result && motion === 'paused' && this.loaded && isSameFloor(scenario, this.loaded)
    this.loaded = scenario
    // Someone who edits after a run has ended wants to see the next one.
    useRun.setState({ run: answer.run, motion: hadEnded ? 'playing' : motion })
    this.show(answer.frame, true)
    return true
  }

  /** The last good run stays, unless it was on another plan. Then people are shown where they start, if they can be. */
  private async fallBack(scenario: Scenario): Promise<void> {
    if (this.loaded && isSameFloor(scenario, this.loaded)) {
      useRun.setState({ standing: 'stale' })
      return
    }
    const answer = await this.service.load({ ...scenario, scripts: [] })
    this.loaded = undefined
    this.crowd = 'frame' in answer ? answer.frame.crowd : new Float64Array()
    useRun.setState({ standing: 'still', run: undefined, progress: undefined })
    this.onFrame?.()
  }

  private show({ crowd, progress }: Frame, atOnce: boolean): void {
    this.crowd = crowd
    this.onFrame?.()
    if (!atOnce && !progress.result && performance.now() - this.panelsUpdated < PANEL_PERIOD) return
    this.panelsUpdated = performance.now()
    useRun.setState({ progress })
  }

  private async pump(): Promise<void> {
    if (this.pumping) return
    this.pumping = true
    let then = performance.now()
    let owed = 0
    while (useRun.getState().motion !== 'paused' && this.loaded) {
      if (useRun.getState().motion === 'playing') await new Promise(requestAnimationFrame)
      const now = performance.now()
      const { motion, speed, run } = useRun.getState()
      owed += (Math.min(MOST_CATCH_UP, (now - then) / 1000) * speed) / (run?.dt ?? 1)
      then = now
      const steps = motion === 'rushing' ? Infinity : Math.floor(owed)
      owed %= 1
      if (steps > 0) await this.request(() => this.advance(steps))
    }
    this.pumping = false
  }

  private async advance(steps: number): Promise<void> {
    if (useRun.getState().motion === 'paused' || !this.loaded) return
    const frame = await this.service.advance(steps, SLICE)
    this.show(frame, false)
    // While a new run is on its way, the wish to run carries over to it.
    if (frame.progress.result && useRun.getState().standing !== 'loading') useRun.setState({ motion: 'paused' })
  }
}

function isSameFloor(one: Scenario, other: Scenario): boolean {
  return one.plan === other.plan && one.pedestrians === other.pedestrians
}

export function isSameRun(one: Scenario, other: Scenario): boolean {
  return (
    isSameFloor(one, other) &&
    one.settings === other.settings &&
    one.scripts.length === other.scripts.length &&
    one.scripts.every(
      ({ name, text }, index) => name === other.scripts[index].name && text === other.scripts[index].text,
    )
  )
}

export const player: Player = new Player()
