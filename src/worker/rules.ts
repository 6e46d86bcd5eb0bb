// The answers to the Rules panel's questions. This is loaded only when the first is asked.
import type { Passage } from '../engine/script'
import { ScriptError } from '../engine/script'
import { columnsOf, formatOf, metaNamesOf, metaOf, type SheetFormat, sheetFor, valuesOf } from '../formats/rules/sheets'
import type { Diagnostic } from '../languages/diagnostic'
import { CONSOLE } from '../languages/rules/compile/scope'
import { rulesOf } from '../languages/rules/crowd'
import type { LiveRules } from '../languages/rules/crowd/live'
import { asFileRule, canChange, compileTyped } from '../languages/rules/inspect/console'
import {
  agentsMatching,
  type FactFilter,
  type FactList,
  factNumbered,
  listFacts,
} from '../languages/rules/inspect/facts'
import { type DependencyGraph, dataGraph, ruleGraph } from '../languages/rules/inspect/graphs'
import { type Trace, traceOfFact, traceOfOrigin } from '../languages/rules/inspect/traces'
import type { Rule, Writer } from '../languages/rules/model'
import { type Entry, takes } from '../languages/rules/runtime/journal'
import { MOST_SCHEDULED } from '../languages/rules/runtime/scheduler'
import { unusedName } from '../scenario/names'
import type { Timeline } from '../simulation/timeline'
import type { ConsoleReply, Lines, Overview, RulesDesk, ScheduleView, Traced } from './rules-protocol'

/** The panel shows this many of the newest lines. */
const MOST_LINES = 200

class Desk implements RulesDesk {
  private readonly timeline: Timeline
  private readonly live: LiveRules

  constructor(timeline: Timeline, live: LiveRules) {
    this.timeline = timeline
    this.live = live
  }

  overview(): Overview {
    const { run, interventions, hasJustTicked } = this.live
    const { model, population, clock } = run
    const haltsNow = hasJustTicked ? run.halts.filter(({ rule }) => rule.at.file !== CONSOLE) : []
    return {
      tick: clock.ticks > 0 ? clock.now : undefined,
      classes: [...model.classes.values()].flatMap((own) =>
        population.of(own).size > 0 ? { name: own.name, count: population.of(own).size } : [],
      ),
      writers: model.writers.map((writer) => ({
        name: writer.name,
        format: formatOf(writer),
        isExplorer: writer.kind === 'explorer',
      })),
      mayHalt: model.rules.some(({ traits }) => traits.has('halts')),
      halts: haltsNow.map(({ rule, agent, at, bindings }) => ({
        rule: rule.label,
        agent: agent.name,
        body: agent.body,
        at: { file: rule.at.file, from: at.from, to: at.to },
        bindings,
      })),
      changes: this.changesAsRules(interventions),
    }
  }

  graph(kind: 'data' | 'rules'): DependencyGraph {
    return (kind === 'data' ? dataGraph : ruleGraph)(this.live.run.model)
  }

  schedule(): ScheduleView {
    const { scheduler, clock, counts, population, agenda } = this.live.run
    this.live.run.sweep()
    return {
      rows: scheduler.schedule.map(({ rule, ...figures }) => ({ ...figures, rule: rule.label, at: inFile(rule.at) })),
      isCutShort: scheduler.schedule.length >= MOST_SCHEDULED,
      tasks: clock.task,
      milliseconds: clock.milliseconds,
      totalMilliseconds: clock.totalMilliseconds,
      agents: population.all.size - 1,
      facts: counts.held,
      due: agenda.size,
    }
  }

  facts(filter: FactFilter): FactList {
    return listFacts(this.live.run, filter)
  }

  lines(index: number, words: string): Lines {
    const { journal, model } = this.live.run
    const writer = model.writers[index] ?? model.writers[0]
    const wanted = words.toLowerCase().match(/\S+/g) ?? []
    const hasWords = (entry: Entry): boolean => {
      const text = [entry.agent.name, entry.rule.name, ...valuesOf(writer, entry)].join(' ').toLowerCase()
      return wanted.every((word) => text.includes(word))
    }
    const found = this.entriesOf(writer).filter(([, entry]) => wanted.length === 0 || hasWords(entry))
    // The page has room to say where a bare message comes from.
    const shown = writer.at ? writer : { ...writer, options: ['no_task', 'no_type', 'no_trace'] as const }
    const hasLinks = found.some(([, { links }]) => links.length > 0)
    const meta = metaNamesOf(shown).filter((name) => name !== 'trace' || hasLinks)
    return {
      meta,
      columns: columnsOf(writer),
      rows: found.slice(-MOST_LINES).map(([number, entry]) => ({
        number,
        kind: entry.kind,
        meta: metaOf(shown, entry)
          .slice(0, meta.length)
          .map(([, value]) => value),
        values: valuesOf(writer, entry),
      })),
      total: found.length,
      isWhole: journal.numbers.length === journal.count,
    }
  }

  file(index: number, format: SheetFormat): string {
    const writer = this.live.run.model.writers[index]
    const sheet = sheetFor(writer, format)
    return (
      sheet.head +
      this.entriesOf(writer)
        .map(([, entry]) => sheet.add(entry))
        .join('') +
      sheet.foot()
    )
  }

  trace({ kind, number }: Traced): Trace | undefined {
    const { run } = this.live
    const fact = kind === 'fact' ? factNumbered(run, number) : undefined
    const origin = kind === 'line' ? run.journal.entry(number) : kind === 'halt' ? run.halts[number] : undefined
    return fact ? traceOfFact(fact, run.clock.now) : origin && traceOfOrigin(origin, run.clock.now)
  }

  execute(text: string, only: FactFilter['agent']): ConsoleReply {
    const { live, timeline } = this
    const { run, world } = live
    const { rule, problems } = compileTyped(text, live.declarations)
    const refusal = (message: string, at: Pick<Diagnostic, 'from' | 'to'> = { from: 0, to: 0 }): ConsoleReply => ({
      problems: [...problems, { from: at.from, to: at.to, severity: 'error', message }],
    })
    if (!rule) return { problems }
    if (run.clock.ticks === 0) return refusal('The rules have not had their first tick yet. Take one step first.')
    const [agent] =
      only === undefined || rule.home === run.model.global
        ? []
        : agentsMatching(run, { home: rule.home.name, agent: only })
    if (only !== undefined && rule.home !== run.model.global && !agent) {
      return refusal(
        `No ${rule.home.name} is called ${typeof only === 'number' ? `Pedestrian-${only + 1}` : only} now. Choose another, or all.`,
      )
    }
    try {
      const { outcome, isChange } = timeline.tryOut(() => this.rehearse(rule, agent?.number))
      if (isChange && timeline.simulation.finished)
        return refusal('The run is over, so nothing can be changed in it. Go back on the timeline first.')
      if (isChange) {
        live.execute(rule, agent?.number)
        live.remember({
          step: world.step,
          tick: run.clock.now,
          text,
          rule,
          agent: agent && { number: agent.number, name: agent.name },
        })
        timeline.branch()
      }
      return { problems, outcome: { ...outcome, isChange } }
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error
      return refusal(`${error.message} Nothing was changed.`, error.source?.file === CONSOLE ? error.source : undefined)
    }
  }

  /** Carries a rule out without adding to the logs. */
  private rehearse(
    rule: Rule,
    agent: number | undefined,
  ): { outcome: Omit<NonNullable<ConsoleReply['outcome']>, 'isChange'>; isChange: boolean } {
    const { run } = this.live
    const { journal, clock } = run
    const { isKeeping, listener } = journal
    const entries: Entry[] = []
    journal.isKeeping = false
    journal.listener = (entry) => entries.push(entry)
    try {
      const firings = this.live.execute(rule, agent)
      // Until a rule is evaluated again, it notes only the effects among its conditions.
      const hasHadEffects = run.scheduler.ledgers.get(rule)?.done !== undefined
      const lines = entries.slice(0, MOST_LINES).map((entry, k) => ({
        agent: entry.agent.name,
        rule: entry.rule === rule ? undefined : entry.rule.label,
        text:
          entry.kind === 'row' ? entry.cells.map(({ facet, value }) => `${facet} = ${value}`).join(', ') : entry.text,
        trace: k < 20 ? traceOfOrigin(entry, clock.now) : undefined,
      }))
      return {
        outcome: { tick: clock.now, firings, lines, total: entries.length },
        isChange: canChange(rule) && (firings > 0 || hasHadEffects),
      }
    } finally {
      Object.assign(journal, { isKeeping, listener })
    }
  }

  private entriesOf(writer: Writer): [number, Entry][] {
    const { journal } = this.live.run
    return journal.numbers.flatMap((number): [number, Entry][] => {
      const entry = journal.entry(number)
      return entry && takes(writer, entry) ? [[number, entry]] : []
    })
  }

  private changesAsRules(interventions: LiveRules['interventions']): string[] {
    const taken = this.live.run.model.rules.map(({ name }) => name)
    return interventions.map(({ text, tick, agent }) => {
      taken.push(unusedName('fromConsole', taken))
      return asFileRule(text, taken[taken.length - 1], tick, agent?.name)
    })
  }
}

function inFile(passage: Passage): Passage | undefined {
  return passage.file === CONSOLE ? undefined : passage
}

/** None if the run has no rules. */
export function deskOf(timeline: Timeline): RulesDesk | undefined {
  const live = rulesOf(timeline.simulation.world)
  live?.catchUp()
  return live && new Desk(timeline, live)
}
