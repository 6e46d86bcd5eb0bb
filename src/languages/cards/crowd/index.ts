// A file of cards as a script, in which each pedestrian is one black box.
import { NONE } from '../../../engine/crowd'
import type { Activity, Agenda } from '../../../engine/explanation'
import { Group } from '../../../engine/group'
import type { Hold, Script, ScriptSource } from '../../../engine/script'
import type { World } from '../../../engine/world'
import { nameKey } from '../../../scenario/names'
import type { ScriptFile } from '../../../scenario/scenario'
import { type Deck, priorityOf, type Rule } from '../deck'
import { Interpreter } from '../interpreter/interpreter'
import { literalLast, operandsIn } from '../match/syntax'
import { statesSetBy } from '../mentions'
import { deckOf } from '../read'
import { Appearances } from './appearances'
import { HINDSIGHT, Notes } from './notes'
import { ordersOf, typeCalled } from './orders'
import { type Attributes, Pedestrians } from './pedestrians'
import { type Cast, Senses } from './senses'
import { NEVER, Tasks } from './tasks'

/** The triggers that still come while everyone stands. */
const CLOCKED = ['heartbeat', 'blocked', 'saw pedestrian']

export function compile({ name, text }: ScriptFile): ScriptSource {
  const deck = deckOf(text)
  const declared = new WeakMap<World, Attributes>()
  return {
    startsLast: true,
    declare: (world) => void declared.set(world, addAttributes(deck, world)),
    start: (world) => start(deck, name, world, declared.get(world) as Attributes),
  }
}

/** Each file gives people a task of its own, but they have one mood. */
function addAttributes({ tasks, rules }: Deck, world: World): Attributes {
  const { size } = world.crowd
  const mood = (name: string): Float64Array => {
    if (!world.findAttribute(name)) world.attributes.push({ name, values: new Float64Array(size) })
    return world.findAttribute(name)?.values as Float64Array
  }
  const [task, reaction] = [
    { name: 'task', words: tasks.map(({ name }) => name.text) },
    { name: 'reaction', words: [...new Set(rules.flatMap(({ reaction }) => reaction || []))] },
  ].map((attribute) => ({ ...attribute, values: new Int32Array(size).fill(NONE) }))
  world.attributes.push(task, reaction)
  return { task, reaction, happy: mood('happy'), excited: mood('excited') }
}

function start(deck: Deck, file: string, world: World, attributes: Attributes): Script {
  const known = new Set(world.stateSets.flatMap(({ names }) => names.map(nameKey)))
  const states = statesSetBy(deck).filter((name) => !known.has(nameKey(name)) && known.add(nameKey(name)))
  if (states.length > 0) world.addStates(states)
  const members = deck.appliesTo ? new Group('', world.crowd.size) : world.everyone
  for (const type of deck.appliesTo ?? []) for (const i of typeCalled(world, type).members) members.add(i)
  const tasks = new Tasks(world, ordersOf(deck, file, world))
  const appearances = new Appearances(world)
  const people = new Pedestrians(world, deck, attributes, tasks, appearances)
  const interpreter = new Interpreter(deck, people)
  const notes = new Notes(world, deck, file, interpreter, people.occasion)
  const cast: Cast = { world, deck, members, people, tasks, interpreter, appearances, notes }
  const senses = new Senses(cast)
  return {
    memory: [interpreter.memory, senses.memory, people],
    hindsight: HINDSIGHT,
    sense: () => senses.sense(),
    behave: () => tasks.steer(),
    isPending: () => isPending(cast),
    holding(i: number): Hold | undefined {
      const order = tasks.orderOf(i)
      return order && tasks.pace[i] !== 1 ? order.passage : undefined
    },
    watch: (i) => notes.watch(i),
    agenda: () => (members.has(notes.watched) ? agendaOf(cast, file) : undefined),
    activities: () => activitiesOf(cast, file),
  }
}

/** Whether a rule that does not match now may do so later, with nobody moving. */
function waitsForTime({ trigger, matches }: Rule, now: number): boolean {
  if (trigger && !CLOCKED.includes(trigger.text)) return false
  const isOver = matches.map(literalLast).some(({ left, operator, right }) => {
    const isDeadline = left.kind === 'prop' && left.name.text === 'time' && operator.startsWith('<')
    return isDeadline && right.kind === 'literal' && Number(right.value) < now
  })
  return (
    !isOver &&
    operandsIn(matches).some((part) =>
      part.kind === 'prop' || part.kind === 'trigger'
        ? /^(time|duration)$/.test(part.name.text)
        : part.kind !== 'literal',
    )
  )
}

function isPending({ world, deck, members, people, tasks, interpreter }: Cast): boolean {
  const { inside, insideCount } = world.crowd
  const canMove = (level: number, delta = 0): boolean => delta !== 0 && level !== Math.sign(delta)
  const changes = ({ task, happyDelta, excitedDelta }: Rule, i: number): boolean =>
    task !== undefined || canMove(people.happy[i], happyDelta?.value) || canMove(people.excited[i], excitedDelta?.value)
  const timely = deck.rules.filter((rule) => waitsForTime(rule, world.time))
  return inside.subarray(0, insideCount).some((i) => {
    if (!members.has(i)) return false
    if (tasks.ends[i] !== NEVER || tasks.orderOf(i)?.does === 'wander') return true
    const last = world.step - people.lastMatched[i] <= world.stepsIn(1) ? deck.rules[people.lastRule[i]] : undefined
    if (last && changes({ ...last, task: undefined }, i)) return true
    return timely.some((rule) => interpreter.priority(i) >= priorityOf(rule) && changes(rule, i))
  })
}

function agendaOf({ world, people, tasks, interpreter, notes }: Cast, file: string): Agenda {
  const i = notes.watched
  const [call, order] = [interpreter.running(i), tasks.orderOf(i)]
  const isTimed = order !== undefined && order.steps < Infinity
  const task = call &&
    order && {
      name: call.task,
      priority: call.priority,
      since: world.timeOf(tasks.began[i]),
      secondsLeft: isTimed ? world.timeOf(Math.max(0, tasks.ends[i] - world.step)) : undefined,
      rule: tasks.rule[i],
      passage: order.passage,
    }
  return { file, task, happy: people.happy[i], excited: people.excited[i], triggers: notes.triggers }
}

/** A rule's people are those on its task, or for a rule without one, those whom it matched in the last second. */
function activitiesOf({ world, deck, people, tasks }: Cast, file: string): Activity[] {
  const { inside, insideCount } = world.crowd
  const lists = deck.rules.map((): number[] => [])
  const recent = world.step - world.stepsIn(1)
  for (let k = 0; k < insideCount; k++) {
    const i = inside[k]
    const last = people.lastRule[i]
    if (tasks.rule[i] !== NONE) lists[tasks.rule[i]].push(i)
    if (last !== NONE && !tasks.orders[last] && people.lastMatched[i] >= recent) lists[last].push(i)
  }
  return deck.rules.map(({ node: { from, to } }, rule) => ({ passage: { file, from, to }, people: lists[rule] }))
}
