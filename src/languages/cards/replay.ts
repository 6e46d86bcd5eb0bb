// A black box that is only a log: each line says what it saw, and the cards say what it does.
import { NONE } from '../../engine/crowd'
import { Randomness } from '../../engine/random'
import { InputError } from '../../scenario/input-error'
import { closest } from '../../scenario/suggestion'
import { Report } from '../diagnostic'
import { type Deck, OWN_PROPERTIES, TASK_FINISHED, taskCalled } from './deck'
import type { BlackBoxes, Reader } from './interpreter/black-box'
import { callOf, Interpreter } from './interpreter/interpreter'
import { readJson } from './json/read'
import { type Json, type JsonObject, memberOf } from './json/value'
import type { Literal } from './match/syntax'
import { nameIn } from './read'

const KEYS = ['time', 'trigger', 'params', 'properties']
const SHAPE = 'Each line is like {"time": 1.5, "trigger": "heartbeat"}.'

/** Null takes a value away. */
type Values = ReadonlyMap<string, Literal | null>

export interface LogEntry {
  readonly line: number
  readonly time: number
  readonly trigger: string
  readonly params: Values
  readonly properties: Values
}

/** The names and their order are those that `footfall cards` prints. */
export interface Outcome {
  readonly time: number
  readonly rule: number | null
  readonly task: string | null
  readonly params: Readonly<Record<string, unknown>> | null
  readonly reaction: string | null
  readonly happy: number
  readonly excited: number
}

/** Throws an `InputError` that names the first faulty line. */
export function readLog(text: string, file: string): LogEntry[] {
  let latest = -Infinity
  return text.split('\n').flatMap((source, index) => {
    const fail = (at: { from: number }, message: string): never => {
      throw new InputError(`${file}:${index + 1}:${at.from + 1}: ${message}`)
    }
    const report = new Report()
    const { root } = readJson(source, report)
    const [fault] = report.diagnostics
    if (fault) fail(fault, `${fault.message.replace(' on line 1', '')} ${SHAPE}`)
    if (!root) return []
    if (root.kind !== 'object') return fail(root, SHAPE)
    for (const { key } of root.members) {
      const meant = !KEYS.includes(key.value) && closest(key.value, KEYS)
      if (meant) fail(key, `A line has no "${key.value}". Did you mean "${meant}"?`)
    }
    const [time, trigger] = KEYS.map((key) => memberOf(root, key)?.value)
    if (time?.kind !== 'number') return fail(time ?? root, `"time" must be a number of seconds. ${SHAPE}`)
    if (trigger?.kind !== 'string') return fail(trigger ?? root, `"trigger" must be a text. ${SHAPE}`)
    if (time.value < latest) fail(time, `The time goes back from ${latest} to ${time.value}. Sort the lines by time.`)
    latest = time.value
    const [params, properties] = [valuesIn(root, 'params', fail), valuesIn(root, 'properties', fail)]
    return { line: index + 1, time: time.value, trigger: nameIn(trigger).text, params, properties }
  })
}

function valuesIn(entry: JsonObject, name: string, fail: (at: Json, message: string) => never): Values {
  const group = memberOf(entry, name)?.value
  if (!group || group.kind === 'null') return new Map()
  if (group.kind !== 'object') return fail(group, `"${name}" must be a group in { }.`)
  return new Map(
    group.members.map(({ key, value = group }) => {
      if (value.kind === 'null') return [key.value, null]
      return [
        key.value,
        'value' in value ? value.value : fail(value, `"${key.value}" must be a number, a text, true or false.`),
      ]
    }),
  )
}

/** The first line on which each trigger, property or task appears that the cards do not declare. */
export function undeclaredIn(log: readonly LogEntry[], deck: Deck): { line: number; message: string }[] {
  const known = {
    trigger: new Set([TASK_FINISHED, ...deck.triggers.map(({ text }) => text)]),
    task: new Set(['', ...deck.tasks.map(({ name }) => name.text)]),
    property: new Set([...OWN_PROPERTIES, ...deck.properties.map(({ text }) => text)]),
  }
  return log.flatMap(({ line, trigger, properties }) => {
    const used = [['trigger', trigger] as const, ...[...properties.keys()].map((name) => ['property', name] as const)]
    return [...used, ['task', String(properties.get('task') ?? '')] as const].flatMap(([kind, name]) => {
      if (known[kind].has(name)) return []
      known[kind].add(name)
      return { line, message: `The cards declare no ${kind} "${name}".` }
    })
  })
}

class LoggedBox implements BlackBoxes {
  readonly count = 1
  readonly happy = new Float64Array(1)
  readonly excited = new Float64Array(1)
  readonly properties = new Map<string, Literal | null>()
  params: Values = new Map()
  now = 0
  /** How many triggers have come. */
  triggers = 0
  private readonly randomness: Randomness

  constructor(seed: number) {
    this.randomness = new Randomness(seed)
  }

  property(name: string): Reader {
    return () => this.properties.get(name) ?? undefined
  }

  parameter(name: string): Reader {
    return () => this.params.get(name) ?? undefined
  }

  chance(purpose: string): () => number {
    const stream = this.randomness.stream(purpose)
    return () => stream.uniform(0, this.triggers)
  }

  // A log has no body to move. What it would have done is read from the interpreter.
  start(): void {}
  react(): void {}
}

export function replay(deck: Deck, log: readonly LogEntry[], seed: number): Outcome[] {
  const box = new LoggedBox(seed)
  const interpreter = new Interpreter(deck, box)
  return log.map(({ time, trigger, params, properties }) => {
    for (const [name, value] of properties) box.properties.set(name, value)
    takeOwnProperties(properties, deck, box, interpreter)
    const finished = trigger === TASK_FINISHED ? interpreter.running(0)?.task : undefined
    if (finished !== undefined) interpreter.finish(0)
    box.params = finished === undefined ? params : new Map([['task', finished], ...params])
    box.now = time
    box.triggers++
    const rule = interpreter.handle(0, interpreter.channel(trigger))
    const call = interpreter.running(0)
    return {
      time,
      rule: rule === NONE ? null : rule,
      task: call?.task ?? null,
      params: call?.parameters ?? null,
      reaction: deck.rules[rule]?.reaction ?? null,
      happy: box.happy[0],
      excited: box.excited[0],
    }
  })
}

/** A box may report that it runs another task, or has another priority or mood, than the rules gave it. */
function takeOwnProperties(given: Values, deck: Deck, box: LoggedBox, interpreter: Interpreter): void {
  const name = given.get('task')
  if (name === null || name === '') interpreter.finish(0)
  else if (name !== undefined && name !== interpreter.running(0)?.task) {
    const task = taskCalled(deck, String(name))
    interpreter.adopt(0, task ? callOf(task) : { task: String(name), priority: Infinity, parameters: {} })
  }
  const [call, priority] = [interpreter.running(0), given.get('priority')]
  if (call && typeof priority === 'number') interpreter.adopt(0, { ...call, priority })
  for (const mood of ['happy', 'excited'] as const) {
    const level = given.get(mood)
    if (typeof level === 'number') box[mood][0] = Math.max(-1, Math.min(1, level))
  }
}
