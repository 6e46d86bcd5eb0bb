// Small models for tests.
import { scene, TestRun } from '../../simulation/testing'
import { loadLanguages } from '..'
import { NO_SURROUNDINGS } from '../surroundings'
import { applyEdits } from '../text'
import { rules } from '.'
import { RunAlone } from './alone'
import { compileModel } from './compile'
import { rulesOf } from './crowd'

await loadLanguages([{ name: '.drams' }])

export function modelOf(texts) {
  const files = [texts].flat().map((text, k) => ({ name: `file${k + 1}.drams`, text }))
  const { model, diagnostics } = compileModel(files, NO_SURROUNDINGS)
  const errors = [...diagnostics.values()].flat().filter(({ severity }) => severity === 'error')
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join('\n'))
  return model
}

/** Runs a model with no crowd. `agents` is as in `{ Shop: 2 }`. */
export function runAlone(texts, { agents = {}, ticks = 1, isEventDriven = false, seed = 1, isTracing = false } = {}) {
  const model = modelOf(texts)
  const [entries, warnings] = [[], []]
  const alone = new RunAlone(model, {
    agents: new Map(Object.entries(agents).map(([name, count]) => [model.classes.get(name.toLowerCase()), count])),
    ticks,
    isEventDriven,
    seed,
    onEntry: (entry) => entries.push(entry),
    onWarning: ({ message }) => warnings.push(message),
  })
  alone.run.isTracing = isTracing
  while (alone.advance());
  return { model, run: alone.run, entries, warnings }
}

/** What a model prints, each line after its tick: "2: hello". */
export function timed(texts, options) {
  return runAlone(texts, options).entries.flatMap(({ kind, tick, text }) =>
    kind === 'print' ? `${tick}: ${text}` : [],
  )
}

export function prints(texts, options) {
  return timed(texts, options).map((line) => line.replace(/^[\d.]+: /, ''))
}

/** The values that ?x has, as printed, for each way in which some conditions hold. */
export function valuesOf(conditions, declarations = '') {
  return prints(`${declarations} (defrule global::test ${conditions} => (print "?x"))`)
}

/** Each problem as "marked text: message". */
export function problemsIn(text, surroundings = NO_SURROUNDINGS) {
  return rules.check(text, surroundings).map(({ from, to, message }) => `${text.slice(from, to)}: ${message}`)
}

/** The text after the fix of its first problem. */
export function mended(text, surroundings = NO_SURROUNDINGS) {
  return applyEdits(text, rules.check(text, surroundings)[0].fix.edits)
}

/** A scene of `simulation/testing.ts` with rules, and perhaps a behavior before them. */
export function sceneWith(text, { behavior, ...options } = {}) {
  const scenario = scene({
    ...options,
    scripts: behavior
      ? [/Types:/.test(behavior) ? behavior : `Types: a . ${behavior} Selector: Type: a Select: Everyone .`]
      : [],
  })
  return { ...scenario, scripts: [...scenario.scripts, { name: 'test.drams', text }] }
}

/** A run of such a scene, with what it has printed so far in `lines`: "2 Pedestrian-1: hello". */
export function crowdWith(text, options) {
  const run = Object.assign(new TestRun(sceneWith(text, options)), { lines: [] })
  rulesOf(run.world).run.journal.listener = ({ kind, tick, agent, text }) =>
    kind === 'print' && run.lines.push(`${tick} ${agent.name}: ${text}`)
  return run
}
