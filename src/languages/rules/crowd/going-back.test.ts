import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { openFiles } from '../../../formats/open'
import { box } from '../../../geometry/rectangle'
import { Simulation } from '../../../simulation/simulation'
import { abreast, area } from '../../../simulation/testing'
import { Timeline } from '../../../simulation/timeline'
import { printed } from '../runtime/value'
import { crowdWith, sceneWith } from '../testing'
import { rulesOf } from '.'

const spawns = [{ polygon: box(-8, -8, -4, -4), count: 0 }]

describe('going back and running on', () => {
  const BUSY = `(deftemplate Pedestrian::mark (n:Integer)) (deftemplate global::old (f:Fact))
    (defoutput csv out (n:Integer))
    (defrule Pedestrian::mark (global::$TIME$ (value ?t)) (is {random() < 0.4}) => (assert permanent (mark (n ?t))) (call stop(0.5)) (sample (out (n ?t))))
    (defrule Pedestrian::drop ?m <- (last (mark)) (is {random() < 0.5}) => (retract deferredBy 2 ?m) (call goTo(mat)) (call setState(busy)))
    (defrule Pedestrian::none (not (last (mark))) ?id <- (genuuid) => (print "?id"))
    (defrule global::turn ($TIME$ (value [2, 5, 8])) ?name <- (gensym p) ?all <- (query last ($AGENT$)) ?a <- (first ?all) => (kill Pedestrian ?a.name) (create Pedestrian ?name) (write (out)))
    (defrule global::count ?all <- (query (Pedestrian::mark)) ?n <- (count ?all) => (print "?n") (call startEvent(seen)))`
  const example = (name, ...endings) =>
    openFiles(
      endings.map((ending) => ({ name: name + ending, bytes: readFileSync(`public/examples/${name}${ending}`) })),
    )

  function stateOf({ simulation: { world } }) {
    const { run } = rulesOf(world)
    run.sweep()
    const facts = [...run.population.all].map(({ name, shelves }) => [
      name,
      shelves.flatMap((shelf) => shelf?.facts.map((fact) => `${fact.id} ${fact.until} ${printed(fact)}`) ?? []),
    ])
    const lines = run.journal.numbers
      .map((number) => run.journal.entry(number))
      .map(({ text, cells }) => text ?? cells.map(({ value }) => value))
    return JSON.stringify([
      String(world.fingerprint),
      facts,
      lines,
      run.counts,
      world.events.map(({ starts }) => starts),
    ])
  }

  test.each([
    [
      'births, deaths and deferments',
      sceneWith(BUSY, {
        people: abreast(5),
        plan: { spawns, areas: [area('mat', 3, -2, 5, 2)] },
        settings: { dt: 0.05, 'rules.spares': 5 },
      }),
      240,
    ],
    ['the rumour', example('rumour', '.footfall.json', '.bhvr', '.drams'), 500],
  ])('gives the same run with %s', (_, scenario, last) => {
    const start = () => {
      const timeline = new Timeline(new Simulation(scenario))
      for (const script of timeline.simulation.world.scripts) script.keepRecords?.()
      return timeline
    }
    const [straight, scrubbed] = [start(), start()]
    const steps = fc.sample(fc.nat(last), { seed: 3, numRuns: 14 })
    const expected = new Map(
      steps
        .toSorted((a, b) => a - b)
        .map((step) => {
          straight.goTo(step)
          return [step, stateOf(straight)]
        }),
    )
    expect(straight.fault).toBeUndefined()
    expect(new Set(expected.values()).size).toBeGreaterThan(10)
    for (const step of [...steps, ...steps.toReversed()]) {
      scrubbed.goTo(step)
      expect(stateOf(scrubbed)).toBe(expected.get(step))
    }
  })
})

test('the rules that open the manual pass the word on', () => {
  const [, text] = /```drams\n([^`]*)/.exec(readFileSync('docs/rules.md', 'utf8'))
  const run = crowdWith(text, {
    people: [
      [21, 0],
      [19.5, 0.9],
      [0, 0],
    ],
  })
  expect([1, 2, 3].map((id) => run.until(1.5).state(id))).toEqual(['hurrying', 'hurrying', ''])
  expect(run.warnings).toEqual([])
})
