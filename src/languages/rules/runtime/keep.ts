// A run's state for a snapshot. Facts do not change, so it takes a pointer for each and copies none.
import type { SelfSaving } from '../../../engine/snapshot'
import type { FactBase } from './agent'
import { type Fact, NEVER } from './fact'
import { Population } from './population'
import type { RuleRun } from './run'
import { Samples } from './samples'
import { Shelf } from './shelf'

/** Rough sizes. A passing fact is soon held by nothing but the snapshot; a permanent one is shared with the run. */
const BYTES = { passing: 160, permanent: 16, shelf: 80, errand: 100 }

function basesOf(run: RuleRun): FactBase[] {
  return [...run.population.all, run.survey]
}

export function keep(run: RuleRun): ReturnType<SelfSaving['save']> {
  run.sweep()
  const agents = [...run.population.all]
  const retracted: [Fact, number][] = []
  let bytes = BYTES.errand * (run.agenda.size + run.samples.size)
  for (const ledger of run.scheduler.ledgers.values()) bytes += ledger.bytes
  const stock = basesOf(run).flatMap((base) =>
    base.shelves.flatMap((shelf) => {
      if (!shelf?.facts.length) return []
      const { template, isPermanent, facts } = shelf
      for (const fact of facts) if (fact.until < NEVER) retracted.push([fact, fact.until])
      bytes += BYTES.shelf + facts.length * (isPermanent ? BYTES.permanent : BYTES.passing)
      return { base, template, isPermanent, facts: facts.slice() }
    }),
  )
  const { halts, scheduler } = run
  const [clock, counts, symbols, warned] = structuredClone([run.clock, run.counts, run.symbols, run.warned] as const)
  const [agenda, samples, entries] = [run.agenda.copy(), run.samples.all, run.journal.count]

  function restore(): void {
    // Whatever is not put back below was gone by then, though an errand or a slot may still point to it.
    for (const base of basesOf(run)) {
      for (const shelf of base.shelves) for (const fact of shelf?.facts ?? []) fact.until = -NEVER
      base.shelves = []
    }
    for (const agent of run.population.all) agent.isAlive = false
    run.population = new Population(agents)
    for (const { base, template, isPermanent, facts } of stock) {
      for (const fact of facts) fact.until = NEVER
      base.shelves[2 * template.index + Number(isPermanent)] = new Shelf(template, isPermanent, facts.slice())
    }
    for (const [fact, until] of retracted) fact.until = until
    Object.assign(run, { halts, scheduler }, structuredClone({ clock, counts, symbols, warned }))
    run.agenda = agenda.copy()
    run.samples = new Samples(samples)
    run.journal.count = entries
  }
  return { bytes, restore }
}
