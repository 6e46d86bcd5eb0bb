// The experiment under way, or the last one. It lives outside React, so it goes on while its page is hidden.
import type { Remote } from 'comlink'
import { create } from 'zustand'
import { type Design, describeRun, designOf, runsOf, scenarioOf } from '../../experiments/design'
import { findingsOf } from '../../experiments/findings'
import type { MeasureName, RunResult } from '../../experiments/perform'
import { shareOut } from '../../experiments/pool'
import { chosenMeasure, type Reading, sampleOf } from '../../experiments/sample'
import type { Experiment } from '../../scenario/experiment'
import { InputError } from '../../scenario/input-error'
import type { Scenario } from '../../scenario/scenario'
import type { PerformerClass } from '../../worker/experiment'
import { change, useDocument } from '../store/document'
import { tellFault } from '../store/notice'
import { isSameRun } from '../store/same-run'
import { canSimulate, faultFrom, supervise } from '../workers'
import { useOutcome } from './outcome'
import { homeScenario, leaveReplay, replay } from './replay'

export interface Batch {
  readonly scenario: Scenario
  readonly experiment: Experiment
  readonly design: Design
  readonly measures: readonly MeasureName[]
  readonly results: readonly RunResult[]
  /** Real time since the workers were ready. */
  readonly seconds: number
  readonly isRunning: boolean
}

/** Results are charted this often, in milliseconds, or less often once that takes long. */
const CHART_PERIOD = 400
/** Each worker holds a copy of the plan and its routes. */
const MOST_WORKERS = 16

export const useBatch = create<{ readonly batch: Batch | undefined }>(() => ({ batch: undefined }))

let running: AbortController | undefined

/** Changes the experiment of the user's own scenario, which ends a replay. */
export function setExperiment(experiment: Experiment): void {
  leaveReplay()
  if (experiment !== homeScenario().experiment) change({ ...homeScenario(), experiment })
}

export function cancel(): void {
  running?.abort()
}

function startPerformer(signal: AbortSignal, onCrash: (fault: InputError) => void): Remote<PerformerClass> {
  const worker = new Worker(new URL('../../worker/experiment.ts', import.meta.url), { type: 'module' })
  const { service, end } = supervise<PerformerClass>(worker, onCrash)
  signal.addEventListener('abort', end)
  return service
}

/** The experiment must fit the scenario. */
export async function start(experiment: Experiment): Promise<void> {
  cancel()
  setExperiment(experiment)
  const scenario = homeScenario()
  const design = designOf(scenario, experiment)
  const runs = runsOf(design)
  const results: RunResult[] = []
  const control = new AbortController()
  const { signal } = control
  let measures: MeasureName[] = []
  let [began, nextChart] = [performance.now(), 0]
  let timer: ReturnType<typeof setTimeout> | undefined
  const publish = (): void => {
    clearTimeout(timer)
    timer = undefined
    const now = performance.now()
    const progress = { results: [...results], seconds: (now - began) / 1000, isRunning: !signal.aborted }
    useBatch.setState({ batch: { scenario, experiment, design, measures, ...progress } })
    nextChart = now + Math.max(CHART_PERIOD, 10 * (performance.now() - now))
  }
  const fail = (error: unknown): void => {
    const { message } = faultFrom(error)
    const wayOn = canSimulate ? ' The runs so far are shown, and Start begins again.' : ''
    tellFault('The experiment has stopped', new InputError(message + wayOn))
    control.abort()
  }
  running = control
  signal.addEventListener('abort', publish)
  publish()

  const sent = { ...scenario, underlay: undefined, recording: undefined }
  const count = Math.min(runs.length, MOST_WORKERS, navigator.hardwareConcurrency || 1)
  try {
    const performers = await Promise.all(
      Array.from({ length: count }, () => new (startPerformer(signal, fail))(sent, design)),
    )
    measures = await performers[0].measures()
    began = performance.now()
    await shareOut(
      runs,
      performers.map((performer) => (run) => performer.perform(run)),
      (result) => {
        if (signal.aborted) return
        results.push(result)
        timer ??= setTimeout(publish, nextChart - performance.now())
      },
    )
    control.abort()
  } catch (error) {
    fail(error)
  }
}

export function replayRun(index: number): void {
  const { batch } = useBatch.getState()
  if (!batch) return
  const run = runsOf(batch.design)[index]
  replay(scenarioOf(batch.scenario, batch.design, run), describeRun(batch.design, run))
}

/** How to read the results is the open scenario's to say, since changing that takes no new runs. */
export function readingOf(batch: Batch, home: Scenario): Reading {
  return home.experiment ?? batch.experiment
}

function isCurrent({ scenario, experiment }: Batch, home: Scenario): boolean {
  const runsIn = (some: Experiment | undefined): string =>
    JSON.stringify({ ...some, measure: undefined, countsUnfinished: undefined })
  return isSameRun(scenario, home) && runsIn(experiment) === runsIn(home.experiment)
}

let shown: { batch: Batch; reading: Reading } | undefined

function updateOutcome(): void {
  const { batch } = useBatch.getState()
  if (!batch) return
  const home = homeScenario()
  const reading = readingOf(batch, home)
  useOutcome.setState({ isOutOfDate: !isCurrent(batch, home) })
  if (shown?.batch === batch && shown.reading === reading) return
  shown = { batch, reading }
  const { design, results, measures, isRunning } = batch
  const sample =
    results.length > 0 && sampleOf(design, results, chosenMeasure(measures, reading), reading.countsUnfinished)
  useOutcome.setState({ outcome: sample ? findingsOf(sample, !isRunning) : undefined })
}

useBatch.subscribe(updateOutcome)
useDocument.subscribe(updateOutcome)
