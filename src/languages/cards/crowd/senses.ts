// Where triggers come from. Within a step they come in the order of `sense`.
import { NONE, Presence } from '../../../engine/crowd'
import type { RunEvent } from '../../../engine/event'
import type { Group } from '../../../engine/group'
import type { World } from '../../../engine/world'
import { clamp } from '../../../geometry/vector'
import { nameKey } from '../../../scenario/names'
import { type Deck, TASK_FINISHED } from '../deck'
import type { Names } from '../interpreter/black-box'
import type { Channel, Interpreter } from '../interpreter/interpreter'
import { usesIn } from '../mentions'
import type { Appearances } from './appearances'
import { Borders } from './borders'
import { HoldUps } from './hold-ups'
import type { Notes } from './notes'
import { namesOfEach, type Pedestrians } from './pedestrians'
import { farthestOfInterest, Sight } from './sight'
import { NEVER, type Tasks } from './tasks'
import { SIGHT } from './vocabulary'

/** The keys of a step's triggers are these, plus `KINDS` times the number of what they are about. */
const KEY = { finished: 0, left: 1, entered: 2, started: 3, ended: 4, blocked: 5, saw: 6, heartbeat: 7 }
const KINDS = 8
const MOST_TOGETHER = 16
const FADES_PER_SECOND = 4

/** The parts of a file's run that the senses work with. */
export interface Cast {
  readonly world: World
  readonly deck: Deck
  readonly members: Group
  readonly people: Pedestrians
  readonly tasks: Tasks
  readonly interpreter: Interpreter
  readonly appearances: Appearances
  readonly notes: Notes
}

export class Senses {
  /** All that changes. `told` counts, for each event, the starts and ends that people have been told of. */
  readonly memory: { readonly told: Int32Array; readonly borders?: Borders; readonly holdUps?: HoldUps }
  private readonly cast: Cast
  /** Only those that the file declares are sensed. */
  private readonly channels: Record<keyof typeof KEY, Channel | undefined>
  private readonly sight: Sight
  /** Only the notes want to hear of people whom no rule could match. */
  private readonly reach: { readonly whole: number; readonly needed: number }
  private readonly events: readonly RunEvent[]
  private readonly eventNames: readonly Names[]
  private readonly locationNames: readonly Names[]
  private readonly stepsPerSecond: number

  constructor(cast: Cast) {
    const { world, deck, interpreter, members, appearances } = cast
    const channel = (name: string): Channel | undefined =>
      deck.triggers.some(({ text }) => text === name) ? interpreter.channel(name) : undefined
    const finished = interpreter.channel(TASK_FINISHED)
    this.cast = cast
    this.channels = {
      finished:
        finished.seen || deck.rules.some(({ trigger }) => trigger?.text === TASK_FINISHED)
          ? finished
          : channel(TASK_FINISHED),
      left: channel('left'),
      entered: channel('entered'),
      started: channel('event started'),
      ended: channel('event ended'),
      blocked: channel('blocked'),
      saw: channel('saw pedestrian'),
      heartbeat: channel('heartbeat'),
    }
    // A rule for any event that starts is hardly meant for the start of the run.
    const namesStart = usesIn(deck, true).some(({ kind, name }) => kind === 'event' && nameKey(name) === 'start')
    this.events = namesStart ? [world.startEvent, ...world.events] : world.events
    this.eventNames = namesOfEach(this.events)
    this.locationNames = namesOfEach(world.locations)
    this.sight = new Sight(world, appearances)
    const whole = deck.sight?.value ?? SIGHT.usual
    this.reach = { whole, needed: this.channels.saw?.seen ? whole : Math.min(whole, farthestOfInterest(deck)) }
    this.stepsPerSecond = world.stepsIn(1)
    const { left, entered, blocked } = this.channels
    this.memory = {
      told: new Int32Array(this.events.length),
      borders: (left ?? entered) && new Borders(world, members),
      holdUps: blocked && new HoldUps(world),
    }
  }

  sense(): void {
    const { world, people, notes } = this.cast
    people.now = world.time
    notes.beginStep()
    this.attendToTasks()
    this.memory.borders?.update(this.cross)
    this.tellOfEvents()
    this.beat()
  }

  private attendToTasks(): void {
    const { world, people, tasks } = this.cast
    const { step } = world
    const { due } = tasks
    if (step % Math.ceil(this.stepsPerSecond / FADES_PER_SECOND) === 0) people.fade()
    for (let i = nextDue(due, step, 0); i < due.length; i = nextDue(due, step, i + 1)) this.attend(i)
  }

  private attend(i: number): void {
    const { world, people, tasks, interpreter } = this.cast
    if (world.crowd.presence[i] !== Presence.inside) {
      tasks.due[i] = NEVER
      return
    }
    if (tasks.pace[i] === 0) this.memory.holdUps?.excuse(i)
    if (tasks.attend(i)) return
    people.occasion.begin(KEY.finished).task = interpreter.running(i)?.task
    people.finish(i)
    interpreter.finish(i)
    this.deliver(i, this.channels.finished)
  }

  private readonly cross = (i: number, location: number, isInward: boolean): void => {
    const key = (isInward ? KEY.entered : KEY.left) + KINDS * location
    this.cast.people.occasion.begin(key).location = this.locationNames[location]
    this.deliver(i, isInward ? this.channels.entered : this.channels.left)
  }

  private tellOfEvents(): void {
    const { world, members, people } = this.cast
    const { told } = this.memory
    for (let e = 0; e < this.events.length; e++) {
      const { starts, ends } = this.events[e]
      for (; told[e] < starts.length + ends.length; told[e]++) {
        const kind = told[e] % 2 === 0 ? 'started' : 'ended'
        const { inside, insideCount } = world.crowd
        people.occasion.begin(KEY[kind] + KINDS * e).event = this.eventNames[e]
        for (let k = 0; k < insideCount; k++) if (members.has(inside[k])) this.deliver(inside[k], this.channels[kind])
      }
    }
  }

  /**
   * Each has their turn once a second: the first at whole seconds, the second a step later, and so on. In a large crowd
   * a few neighbours in the arrays take each turn together, since the cache holds them together.
   */
  private beat(): void {
    const { world, members } = this.cast
    const { presence, size } = world.crowd
    const { stepsPerSecond } = this
    const together = clamp(Math.floor(size / stepsPerSecond), 1, MOST_TOGETHER)
    for (let first = together * (world.step % stepsPerSecond); first < size; first += together * stepsPerSecond) {
      for (let i = first; i < Math.min(size, first + together); i++)
        if (presence[i] === Presence.inside && members.has(i)) this.takeTurn(i)
    }
  }

  private takeTurn(i: number): void {
    const { people, tasks, interpreter, notes } = this.cast
    const { blocked, saw, heartbeat } = this.channels
    const seconds = this.memory.holdUps?.look(i, tasks.pace[i]) ?? 0
    if (seconds > 0) {
      people.occasion.begin(KEY.blocked).duration = seconds
      this.deliver(i, blocked)
    }
    if (saw && (interpreter.listens(i, saw) || i === notes.watched)) this.look(i)
    people.occasion.begin(KEY.heartbeat)
    this.deliver(i, heartbeat)
  }

  /** The nearest come first, and whoever gives them a task has their attention. */
  private look(i: number): void {
    const { sight } = this
    const { people, tasks, notes } = this.cast
    const count = sight.look(i, i === notes.watched ? this.reach.whole : this.reach.needed)
    for (let k = 0; k < count; k++) {
      const other = sight.people[k]
      const occasion = people.occasion.begin(KEY.saw + KINDS * other)
      occasion.other = other
      occasion.distance = Math.sqrt(sight.squares[k])
      const rule = this.deliver(i, this.channels.saw)
      if (rule !== NONE && tasks.orders[rule]) return
    }
  }

  private deliver(i: number, channel: Channel | undefined): number {
    const { interpreter, notes } = this.cast
    if (!channel) return NONE
    if (i === notes.watched) notes.take(channel)
    return interpreter.handle(i, channel)
  }
}

/** A loop that calls nothing is several times quicker. It gives the length of the array if nobody more is due. */
function nextDue(due: Int32Array, step: number, from: number): number {
  let i = from
  while (i < due.length && due[i] > step) i++
  return i
}
