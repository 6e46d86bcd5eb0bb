import { type Remote, wrap } from 'comlink'
import type { HeatKind } from '../../analysis/measures/heat'
import { NONE } from '../../engine/crowd'
import { languageOf } from '../../languages'
import { isError } from '../../languages/diagnostic'
import type { Scenario } from '../../scenario/scenario'
import { checkScripts } from '../../simulation/problems'
import type { Frame, Measured, RunService } from '../../worker/protocol'
import { useAttention, watch } from './attention'
import { latestCrowd, showCrowd } from './crowd'
import { currentScenario, useDocument } from './document'
import { tellFault } from './notice'
import { type Motion, useRun } from './run'
import { hasSamePeople, isSameFloor, isSameRun } from './same-run'

// All in milliseconds.
/** A run is recomputed this long after the last keystroke or movement. */
const SETTLE = 80
/** The longest that the worker is asked to work before it answers. */
const SLICE = 40
/** The panels' figures are updated at most this often. */
const PANEL_PERIOD = 100
/** On the way to another moment the old picture stays for this long, and then the run is shown catching up. */
const PATIENCE = 1000
/** After a hold-up, such as a hidden tab, playback makes up for at most this much. */
const MOST_CATCH_UP = 250

/** Keeps the worker's run in step with the open scenario, and moves it on. Requests go one at a time, in order. */
class Player {
  private readonly service: Remote<RunService>
  private queue: Promise<void> = Promise.resolve()
  private timer: ReturnType<typeof setTimeout> | undefined
  private isPumping = false
  private panelsUpdated = 0
  private wantedSince = 0

  constructor() {
    const worker = new Worker(new URL('../../worker/main.ts', import.meta.url), { type: 'module' })
    worker.addEventListener('error', () =>
      tellFault('The simulation could not start', 'Save your work and reload the page.'),
    )
    this.service = wrap(worker)
    useDocument.subscribe(({ scenario }, before) => {
      if (!isSameRun(scenario, before.scenario)) this.follow(scenario, before.scenario)
    })
    useAttention.subscribe(({ pedestrian, cursor, lit }, before) => {
      if (pedestrian !== before.pedestrian || cursor !== before.cursor || lit !== before.lit)
        this.ask(() => this.service.attend({ pedestrian, cursor, lit }))
    })
  }

  /** Playing a finished run starts it again. */
  start(motion: Exclude<Motion, 'paused'>): void {
    if (motion === 'rushing') useRun.setState({ wanted: undefined })
    else if (this.moment === Infinity) this.seek(0)
    useRun.setState({ motion })
    this.pump()
  }

  /** Also gives up on a moment that is taking long to reach. */
  pause(): void {
    useRun.setState(({ standing, wanted }) => ({
      motion: 'paused',
      wanted: standing === 'loading' ? wanted : undefined,
    }))
    this.ask(() => this.service.advance(0, 0))
  }

  step(steps: number): void {
    const { wanted, run } = useRun.getState()
    useRun.setState({ motion: 'paused' })
    if (wanted !== undefined) this.seek(wanted + steps * (run?.dt ?? 0))
    else this.ask(() => this.service.advance(steps, Infinity, useRun.getState().heedsBreakpoints))
  }

  reset(): void {
    useRun.setState({ motion: 'paused' })
    this.seek(0)
  }

  /** Runs the scenario afresh up to the same moment, which undoes whatever was changed by hand. */
  reload(): void {
    this.request(async () => {
      const { ran } = useRun.getState()
      if (ran) await this.offer(ran, () => false)
      this.pump()
    })
  }

  /** Goes to a time in seconds, back or forward. */
  seek(time: number): void {
    useRun.setState({ wanted: time })
    this.wantedSince = performance.now()
    this.pump()
  }

  /** Measures cost time, so they are on only while someone looks. The run is taken again up to now for them. */
  measure(isOn: boolean): void {
    this.request(async () => {
      await this.service.measure(isOn)
      if (isOn && useRun.getState().ran) this.seek(this.moment)
    })
  }

  results(group: number, heatKind: HeatKind | undefined): Promise<Measured | undefined> {
    return this.inquire((service) => service.results(group, heatKind))
  }

  /** Asks something about the run that does not move it. There is no answer if there is no run. */
  async inquire<T>(question: (service: Remote<RunService>) => Promise<T>): Promise<T | undefined> {
    let answer: T | undefined
    await this.request(async () => {
      answer = useRun.getState().ran && (await question(this.service))
    })
    return answer
  }

  /** The time that is shown or on its way; Infinity for the end of a run, whenever that is. */
  private get moment(): number {
    const { wanted, progress } = useRun.getState()
    return wanted ?? (progress?.result && progress.time > 0 ? Infinity : latestCrowd.time)
  }

  private request(work: () => Promise<unknown>): Promise<void> {
    this.queue = this.queue.then(work).then(
      () => undefined,
      (error) => {
        useRun.setState({ motion: 'paused', wanted: undefined })
        tellFault('The run has stopped', error)
      },
    )
    return this.queue
  }

  /** Shows the answer to a question, unless the run is on its way to another moment. */
  private ask(question: () => Promise<Frame>): void {
    this.request(async () => {
      const frame = useRun.getState().ran && (await question())
      if (frame && useRun.getState().wanted === undefined) this.show(frame, true)
    })
  }

  private follow(scenario: Scenario, before: Scenario): void {
    const problems = checkScripts(scenario, true)
    const faulty = problems.some(isError)
    const { standing } = useRun.getState()
    // Whoever is placing people wants to see where they start, not to watch them leave.
    if (!hasSamePeople(scenario, before)) {
      useRun.setState({ motion: 'paused', wanted: 0 })
      watch(NONE)
    }
    useRun.setState({ problems, standing: !faulty ? 'loading' : standing === 'still' ? 'still' : 'stale' })
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.request(() => this.load(scenario, faulty)), useRun.getState().ran ? SETTLE : 0)
  }

  private async load(scenario: Scenario, faulty: boolean): Promise<void> {
    const isOpen = (): boolean => isSameRun(scenario, currentScenario())
    if (!isOpen()) return
    const { ran } = useRun.getState()
    // Mending a slip brings back the very run that is on screen.
    const isLoaded =
      !faulty && ((ran !== undefined && isSameRun(scenario, ran)) || (await this.offer(scenario, isOpen)))
    if (isOpen() && isLoaded) useRun.setState({ standing: 'current' })
    else if (isOpen()) await this.fallBack(scenario)
    this.pump()
  }

  /** Gives the worker a scenario, to be run up to the same moment, and says whether it took it. */
  private async offer(scenario: Scenario, isOpen: () => boolean): Promise<boolean> {
    await this.service.prepare(scenario.scripts.map(({ name }) => ({ name })))
    const answer = await this.service.load(scenario)
    if ('problems' in answer) {
      if (isOpen()) useRun.setState(({ problems }) => ({ problems: [...problems, ...answer.problems] }))
      return false
    }
    // The old picture stays for now, but what the old run came to must not pass for the new one's.
    const { progress } = useRun.getState()
    useRun.setState({
      ran: scenario,
      run: answer.run,
      wanted: this.moment,
      progress: progress && {
        ...progress,
        result: undefined,
        warnings: [],
        isStuck: false,
        breakpoint: undefined,
        alteredAt: undefined,
        activities: [],
        portrait: progress.portrait && { ...progress.portrait, reasons: [], agendas: [] },
      },
    })
    this.wantedSince = performance.now()
    return true
  }

  /** The last good run stays, unless it was on another plan. Then people are shown where they start, if they can be. */
  private async fallBack(scenario: Scenario): Promise<void> {
    const { ran } = useRun.getState()
    if (ran && isSameFloor(scenario, ran)) {
      useRun.setState({ standing: 'stale' })
      return
    }
    const faulty = useRun.getState().problems.filter(isError)
    const placements = scenario.scripts.filter(
      ({ name }) => languageOf(name)?.arrange && !faulty.some(({ file }) => file === name),
    )
    let answer = await this.service.load({ ...scenario, scripts: placements })
    if ('problems' in answer && placements.length > 0) answer = await this.service.load({ ...scenario, scripts: [] })
    useRun.setState({
      still: 'run' in answer ? answer.run : undefined,
      standing: 'still',
      ran: undefined,
      run: undefined,
      progress: undefined,
      wanted: undefined,
    })
    showCrowd('frame' in answer ? answer.frame.crowd : new Float64Array())
  }

  private show({ crowd, reactions, progress }: Frame, atOnce: boolean): void {
    showCrowd(crowd, progress.time, progress.portrait?.way, reactions)
    if (!atOnce && !progress.result && performance.now() - this.panelsUpdated < PANEL_PERIOD) return
    this.panelsUpdated = performance.now()
    useRun.setState({ progress })
  }

  /** Nothing is worth working out about a run that a newer one is about to replace. */
  private get hasWork(): boolean {
    const { ran, standing, motion, wanted } = useRun.getState()
    return ran !== undefined && standing !== 'loading' && (motion !== 'paused' || wanted !== undefined)
  }

  private async pump(): Promise<void> {
    if (this.isPumping) return
    this.isPumping = true
    let then = performance.now()
    let owed = 0
    while (this.hasWork) {
      if (useRun.getState().wanted !== undefined) {
        await this.request(() => this.approach())
        then = performance.now()
        continue
      }
      if (useRun.getState().motion === 'playing') await new Promise(requestAnimationFrame)
      const now = performance.now()
      const { motion, speed, run } = useRun.getState()
      owed += ((Math.min(MOST_CATCH_UP, now - then) / 1000) * speed) / (run?.dt ?? 1)
      then = now
      const steps = motion === 'rushing' ? Infinity : Math.floor(owed)
      owed %= 1
      if (steps > 0) await this.request(() => this.advance(steps))
    }
    this.isPumping = false
  }

  private async approach(): Promise<void> {
    const { wanted, run } = useRun.getState()
    if (wanted === undefined || !run) return
    const step = Math.round(wanted / run.dt)
    const frame = await this.service.goTo(step, SLICE)
    const hasArrived = frame.progress.step === step || frame.progress.result !== undefined || frame.progress.isStuck
    if (hasArrived || performance.now() - this.wantedSince > PATIENCE) this.show(frame, hasArrived)
    if (hasArrived && useRun.getState().wanted === wanted) useRun.setState({ wanted: undefined })
  }

  private async advance(steps: number): Promise<void> {
    if (!this.hasWork || useRun.getState().wanted !== undefined) return
    const { heedsBreakpoints } = useRun.getState()
    const frame = await this.service.advance(steps, SLICE, heedsBreakpoints)
    const { result, isStuck, breakpoint } = frame.progress
    const stops = result !== undefined || isStuck || (heedsBreakpoints && breakpoint !== undefined)
    this.show(frame, stops)
    // While a new run or another moment is on its way, the wish to run carries over to it.
    if (stops && this.hasWork && useRun.getState().wanted === undefined) useRun.setState({ motion: 'paused' })
  }
}

export const player: Player = new Player()
