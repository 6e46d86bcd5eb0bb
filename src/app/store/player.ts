import type { Remote } from 'comlink'
import type { HeatKind } from '../../analysis/measures/heat'
import { NONE } from '../../engine/crowd'
import { languageOf } from '../../languages'
import { isError } from '../../languages/diagnostic'
import type { InputError } from '../../scenario/input-error'
import type { Scenario } from '../../scenario/scenario'
import { checkScripts } from '../../simulation/problems'
import type { Frame, Measured, RunService } from '../../worker/protocol'
import { canSimulate, faultFrom } from '../workers'
import { useAttention, watch } from './attention'
import { latestCrowd, showCrowd } from './crowd'
import { currentScenario, useDocument } from './document'
import { tellFault } from './notice'
import { type Motion, useRun } from './run'
import { RunWorker } from './run-worker'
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

const NO_RUN = { standing: 'still', ran: undefined, run: undefined, progress: undefined, wanted: undefined } as const

type Service = Remote<RunService>

async function nextPicture(last: number): Promise<void> {
  const wait = last + (latestCrowd.rest ?? 0) - performance.now()
  if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait))
  await new Promise(requestAnimationFrame)
}

/** Keeps the worker's run in step with the open scenario, and moves it on. */
class Player {
  private readonly worker = new RunWorker((fault) => this.breakDown(fault))
  private isMeasuring = false
  private timer: ReturnType<typeof setTimeout> | undefined
  private isPumping = false
  private panelsUpdated = 0
  private wantedSince = 0

  constructor() {
    useDocument.subscribe(({ scenario }, before) => {
      if (!isSameRun(scenario, before.scenario)) this.follow(scenario, before.scenario)
    })
    useAttention.subscribe(({ pedestrian, cursor, lit }, before) => {
      if (pedestrian !== before.pedestrian || cursor !== before.cursor || lit !== before.lit)
        this.ask((service) => service.attend({ pedestrian, cursor, lit }))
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
    this.ask((service) => service.advance(0, 0))
  }

  step(steps: number): void {
    const { wanted, run } = useRun.getState()
    useRun.setState({ motion: 'paused' })
    if (wanted !== undefined) this.seek(wanted + steps * (run?.dt ?? 0))
    else this.ask((service) => service.advance(steps, Infinity, useRun.getState().heedsBreakpoints))
  }

  reset(): void {
    useRun.setState({ motion: 'paused' })
    this.seek(0)
  }

  /** Runs the scenario afresh up to the same moment, which undoes whatever was changed by hand. */
  reload(): void {
    this.worker.request(async (service) => {
      const { ran } = useRun.getState()
      if (ran) await this.offer(service, ran, () => false)
      this.pump()
    })
  }

  /** Goes to a time in seconds, back or forward. */
  seek(time: number): void {
    useRun.setState({ wanted: time })
    this.wantedSince = performance.now()
    this.pump()
  }

  /** Takes the run up again after a crash, at the moment that was last shown. */
  restart(): void {
    this.follow(currentScenario(), currentScenario())
  }

  /** Measures cost time, so they are on only while someone looks. The run is taken again up to now for them. */
  measure(isOn: boolean): void {
    this.isMeasuring = isOn
    // Only the last wish counts, so that a panel which just moves keeps what has been measured.
    this.worker.request(async (service) => {
      const { isMeasuring } = this
      await service.measure(isMeasuring)
      if (isMeasuring && useRun.getState().ran) this.seek(this.moment)
    })
  }

  /** There are none while the run is on its way to another moment. */
  results(group: number, heatKind: HeatKind | undefined): Promise<Measured | undefined> {
    return this.inquire(async (service) =>
      useRun.getState().wanted === undefined ? service.results(group, heatKind) : undefined,
    )
  }

  /** Asks something about the run that does not move it. There is no answer if there is no run. */
  async inquire<T>(question: (service: Service) => Promise<T>): Promise<T | undefined> {
    let answer: T | undefined
    await this.worker.request(async (service) => {
      try {
        answer = useRun.getState().ran && (await question(service))
      } catch (error) {
        useRun.setState({ motion: 'paused', wanted: undefined })
        tellFault('The run has stopped', faultFrom(error))
      }
    })
    return answer
  }

  /** The time that is shown or on its way; Infinity for the end of a run, whenever that is. */
  private get moment(): number {
    const { wanted, progress } = useRun.getState()
    return wanted ?? (progress?.result && progress.time > 0 ? Infinity : latestCrowd.time)
  }

  /** The last picture stays, faded. */
  private breakDown({ message }: InputError): void {
    useRun.setState(({ run, still }) => ({ ...NO_RUN, still: run ?? still, motion: 'paused', breakdown: message }))
  }

  /** Shows the answer to a question, unless the run is on its way to another moment. */
  private ask(question: (service: Service) => Promise<Frame>): void {
    this.worker.request(async (service) => {
      const frame = useRun.getState().ran && (await question(service))
      if (frame && useRun.getState().wanted === undefined) this.show(frame, true)
    })
  }

  private follow(scenario: Scenario, before: Scenario): void {
    const problems = checkScripts(scenario, true)
    if (!canSimulate) {
      useRun.setState({ problems })
      return
    }
    if (this.worker.revive()) {
      const { pedestrian, cursor, lit } = useAttention.getState()
      this.worker.request((service) => service.resume({ pedestrian, cursor, lit }, this.isMeasuring))
      useRun.setState({ breakdown: undefined })
    }
    const faulty = problems.some(isError)
    const { standing } = useRun.getState()
    // Whoever is placing people wants to see where they start, not to watch them leave.
    if (!hasSamePeople(scenario, before)) {
      useRun.setState({ motion: 'paused', wanted: 0 })
      watch(NONE)
    }
    useRun.setState({ problems, standing: !faulty ? 'loading' : standing === 'still' ? 'still' : 'stale' })
    clearTimeout(this.timer)
    this.timer = setTimeout(
      () => this.worker.request((service) => this.load(service, scenario, faulty)),
      useRun.getState().ran ? SETTLE : 0,
    )
  }

  private async load(service: Service, scenario: Scenario, faulty: boolean): Promise<void> {
    const isOpen = (): boolean => isSameRun(scenario, currentScenario())
    if (!isOpen()) return
    const { ran } = useRun.getState()
    // Mending a slip brings back the very run that is on screen.
    const isLoaded =
      !faulty && ((ran !== undefined && isSameRun(scenario, ran)) || (await this.offer(service, scenario, isOpen)))
    if (isOpen() && isLoaded) useRun.setState({ standing: 'current' })
    else if (isOpen()) await this.fallBack(service, scenario)
    this.pump()
  }

  /** Gives the worker a scenario, to be run up to the same moment, and says whether it took it. */
  private async offer(service: Service, scenario: Scenario, isOpen: () => boolean): Promise<boolean> {
    await service.prepare(scenario.scripts.map(({ name }) => ({ name })))
    const answer = await this.worker.load(service, scenario)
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
  private async fallBack(service: Service, scenario: Scenario): Promise<void> {
    const { ran } = useRun.getState()
    if (ran && isSameFloor(scenario, ran)) {
      useRun.setState({ standing: 'stale' })
      return
    }
    const faulty = useRun.getState().problems.filter(isError)
    const placements = scenario.scripts.filter(
      ({ name }) => languageOf(name)?.arrange && !faulty.some(({ file }) => file === name),
    )
    let answer = await this.worker.load(service, { ...scenario, scripts: placements })
    if ('problems' in answer && placements.length > 0)
      answer = await this.worker.load(service, { ...scenario, scripts: [] })
    useRun.setState({
      still: 'run' in answer ? answer.run : undefined,
      ...NO_RUN,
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
        await this.worker.request((service) => this.approach(service))
        then = performance.now()
        continue
      }
      if (useRun.getState().motion === 'playing') await nextPicture(then)
      const now = performance.now()
      const { motion, speed, run } = useRun.getState()
      owed += ((Math.min(MOST_CATCH_UP, now - then) / 1000) * speed) / (run?.dt ?? 1)
      then = now
      const steps = motion === 'rushing' ? Infinity : Math.floor(owed)
      owed %= 1
      if (steps > 0) await this.worker.request((service) => this.advance(service, steps))
    }
    this.isPumping = false
  }

  private async approach(service: Service): Promise<void> {
    const { wanted, run } = useRun.getState()
    if (wanted === undefined || !run) return
    const step = Math.round(wanted / run.dt)
    const frame = await service.goTo(step, SLICE)
    const hasArrived = frame.progress.step === step || frame.progress.result !== undefined || frame.progress.isStuck
    if (hasArrived || performance.now() - this.wantedSince > PATIENCE) this.show(frame, hasArrived)
    if (hasArrived && useRun.getState().wanted === wanted) useRun.setState({ wanted: undefined })
  }

  private async advance(service: Service, steps: number): Promise<void> {
    if (!this.hasWork || useRun.getState().wanted !== undefined) return
    const { heedsBreakpoints } = useRun.getState()
    const frame = await service.advance(steps, SLICE, heedsBreakpoints)
    const { result, isStuck, breakpoint } = frame.progress
    const stops = result !== undefined || isStuck || (heedsBreakpoints && breakpoint !== undefined)
    this.show(frame, stops)
    // While a new run or another moment is on its way, the wish to run carries over to it.
    if (stops && this.hasWork && useRun.getState().wanted === undefined) useRun.setState({ motion: 'paused' })
  }
}

export const player: Player = new Player()
