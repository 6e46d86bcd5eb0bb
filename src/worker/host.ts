import { transfer } from 'comlink'
import type { HeatKind } from '../analysis/measures/heat'
import { phenomenaOf } from '../analysis/measures/phenomena'
import type { Recorder } from '../analysis/recorder'
import { resultsOf } from '../analysis/results'
import { NONE } from '../engine/crowd'
import type { Phenomenon } from '../engine/phenomenon'
import { loadLanguages } from '../languages'
import type { Scenario } from '../scenario/scenario'
import { measureGhosts } from '../simulation/measured-run'
import { Refusal, Simulation } from '../simulation/simulation'
import { Timeline } from '../simulation/timeline'
import { Frames } from './frames'
import type { Lane, Occurrence, Order } from './lanes'
import type { Attention, Frame, Loaded, Measured, Refused, RunService } from './protocol'
import type { RulesDesk } from './rules-protocol'

/** Holds one run and answers the page's requests about it. */
export class RunHost implements RunService {
  private frames: Frames | undefined
  private given: Scenario | undefined
  private isMeasuring = false
  private ghosts: Recorder | undefined
  private attention: Attention = { pedestrian: NONE }

  prepare(scripts: readonly { readonly name: string }[]): Promise<void> {
    return loadLanguages(scripts)
  }

  resume(attention: Attention, isMeasuring: boolean): void {
    this.attention = attention
    this.isMeasuring = isMeasuring
  }

  load(scenario: Scenario): Loaded | Refused {
    // Keeping the old plan while it is the same keeps its routes too.
    const known = this.given?.plan
    const isKnown = known === scenario.plan || JSON.stringify(known) === JSON.stringify(scenario.plan)
    this.given = known && isKnown ? { ...scenario, plan: known } : scenario
    try {
      this.frames = new Frames(new Timeline(new Simulation(this.given)))
    } catch (error) {
      if (error instanceof Refusal) return { problems: error.problems }
      throw error
    }
    for (const script of this.frames.timeline.simulation.world.scripts) script.keepRecords?.()
    this.ghosts = undefined
    this.measure(this.isMeasuring)
    return { run: this.frames.outline, frame: this.attend(this.attention) }
  }

  revise(parts: Partial<Scenario>): Loaded | Refused {
    if (!this.given) throw new Error('No scenario has been loaded.')
    return this.load({ ...this.given, ...parts })
  }

  advance(steps: number, milliseconds: number, heedsBreakpoints = false): Frame {
    const { timeline } = this.current
    timeline.goTo(timeline.step + steps, milliseconds, heedsBreakpoints)
    return this.frame()
  }

  goTo(step: number, milliseconds: number): Frame {
    this.current.timeline.goTo(step, milliseconds)
    return this.frame()
  }

  attend(attention: Attention): Frame {
    this.attention = attention
    this.current.timeline.watch(attention.pedestrian)
    return this.frame()
  }

  measure(isOn: boolean): void {
    this.isMeasuring = isOn
    this.frames?.timeline.measure(isOn)
  }

  results(group: number, heatKind: HeatKind | undefined): Measured | undefined {
    const { recorder, simulation } = this.current.timeline
    if (!recorder) return undefined
    this.ghosts ??= measureGhosts(simulation)
    const results = resultsOf(recorder, this.ghosts, group < recorder.survey.groups.length ? group : 0)
    return { results, heat: heatKind && recorder.heat.map(heatKind) }
  }

  async lanes(): Promise<Lane[]> {
    const { laneOf } = await import('./lanes')
    return this.phenomena.map(laneOf)
  }

  async occurrences(lane: number, order: Order, count: number): Promise<Occurrence[]> {
    const { firstOccurrences } = await import('./lanes')
    const phenomenon = this.phenomena.at(lane)
    return phenomenon ? firstOccurrences(phenomenon, order, count) : []
  }

  peopleIn(lane: number, { instance, start, end }: Occurrence): number[] {
    return this.phenomena.at(lane)?.peopleIn(instance, start, end) ?? []
  }

  private get phenomena(): Phenomenon[] {
    return phenomenaOf(this.current.timeline.simulation.world)
  }

  async askRules(question: keyof RulesDesk, given: readonly unknown[]): Promise<unknown> {
    const desk = (await import('./rules')).deskOf(this.current.timeline)
    return desk && Reflect.apply(desk[question], desk, given)
  }

  private frame(): Frame {
    const frame = this.current.take(this.attention)
    return transfer(frame, [frame.crowd.buffer])
  }

  private get current(): Frames {
    if (!this.frames) throw new Error('No scenario has been loaded.')
    return this.frames
  }
}
