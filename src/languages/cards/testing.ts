import { area, scene, TestRun } from '../../simulation/testing'
import { loadLanguages } from '..'
import { NO_SURROUNDINGS } from '../surroundings'
import { applyEdits } from '../text'
import { check, checkFor } from './checks'
import { PROPERTIES, TRIGGERS } from './crowd/vocabulary'
import { deckOf } from './read'
import { readLog, replay } from './replay'

await loadLanguages([{ name: 'any.cards.json' }])

/** A file that declares all that a pedestrian has, and each task that a rule names and `tasks` does not. */
export function forPeople(rules, { tasks = [], ...more } = {}) {
  const named = [...new Set(rules.flatMap(({ task }) => task ?? []))].filter(
    (name) => !tasks.some((task) => task.name === name),
  )
  const declared = {
    properties: [...PROPERTIES.keys()],
    triggers: [...TRIGGERS.keys()],
    tasks: [...tasks, ...named.map((name) => ({ name }))],
  }
  return JSON.stringify({ version: 1, ...declared, ...more, rules }, null, 2)
}

/** A run of the usual scene. People may be given whole, and `behavior` comes before the cards unless it is `behaviorAfter`. */
export function play(text, { behavior, behaviorAfter, pedestrians, ...options } = {}) {
  const base = scene(options)
  const file = (name, content) => (content === undefined ? [] : [{ name, text: content }])
  const scripts = [
    ...file('first.bhvr', behavior),
    ...file('test.cards.json', text),
    ...file('last.bhvr', behaviorAfter),
  ]
  return new TestRun({ ...base, pedestrians: pedestrians ?? base.pedestrians, scripts })
}

export function attribute(run, name, id = 1) {
  const { values, words } = run.world.findAttribute(name)
  return words ? (words[values[id - 1]] ?? null) : values[id - 1]
}

/** A rule for the first heartbeat alone. */
export function atOnce(task, task_params, more = {}) {
  return { trigger: 'heartbeat', match: ['prop.time < 0.5'], task, task_params, ...more }
}

export const MAT = { areas: [area('mat', 4.995, -1, 7.995, 1)] }
export const BELL =
  'Types: a . Selector: Type: a Select: Everyone . Event: Name: bell Start: 3 s after !Start End: 4 s after !bell .'

/** A black box that is no pedestrian. */
export const KETTLE = {
  version: 1,
  properties: ['is_full', 'degrees', 'owner'],
  triggers: ['pressed', 'tick'],
  tasks: [
    { name: 'boil', priority: 2, default_params: { to: 100, beep: true } },
    { name: 'warm', priority: 5, default_params: { to: 60 } },
    { name: 'glow' },
  ],
  rules: [],
}

export function kettle(rules, more = {}) {
  return JSON.stringify({ ...KETTLE, rules, ...more }, null, 2)
}

/** Entries without a time come a second apart, and are presses unless they say otherwise. */
export function replayed(text, entries, seed = 1) {
  const [error] = checkFor(text, undefined).filter(({ severity }) => severity === 'error')
  if (error) throw new Error(error.message)
  const lines = entries.map((entry, time) => JSON.stringify({ time, trigger: 'pressed', ...entry }))
  return replay(deckOf(text), readLog(lines.join('\n'), 'log'), seed)
}

const NOTHING = { types: [], givenTypes: [], locations: [], states: [], events: [], attributes: [] }
export const STATION = {
  locations: ['shop', 'gate'],
  types: ['guide'],
  declared: { ...NOTHING, states: ['calm'], events: ['alarm'] },
  hasPlan: true,
}

/** Each diagnostic with the text that it marks, and the text that its fix would give. */
export function findings(text, surroundings = NO_SURROUNDINGS) {
  return check(text, surroundings).map(({ severity, message, from, to, fix }) => ({
    severity,
    message,
    marked: text.slice(from, to),
    fixed: fix && applyEdits(text, fix.edits),
  }))
}
