// The black box that a pedestrian is: its triggers, properties and tasks, with the words that the page uses for them.
import type { NameKind } from '../../names'
import { type Deck, OWN_PROPERTIES, TASK_FINISHED, type Task } from '../deck'

export type Kind = 'number' | 'string' | 'boolean'

/** A property, or a parameter of a trigger or a task. */
export interface Field {
  readonly label: string
  readonly help: string
  /** What it names, if it is a text. Otherwise it is a number. */
  readonly names?: NameKind
  readonly unit?: string
  readonly min?: number
  readonly max?: number
}

export interface TriggerMeaning {
  /** It goes on from "When". */
  readonly phrase: string
  readonly help: string
  readonly parameters: ReadonlyMap<string, Field>
}

export interface TaskMeaning {
  readonly label: string
  readonly help: string
  readonly parameters: readonly string[]
  readonly needs?: string
}

/** In metres, unless the file gives its own. */
export const SIGHT = { usual: 3, most: 50 }

function table<T>(entries: Record<string, T>): ReadonlyMap<string, T> {
  return new Map(Object.entries(entries))
}

const PLACE = table<Field>({
  location: { label: 'the location', help: 'The name of the location.', names: 'location' },
})
const EVENT = table<Field>({ name: { label: 'the event', help: 'The name of the event.', names: 'event' } })

export const TRIGGERS: ReadonlyMap<string, TriggerMeaning> = table<TriggerMeaning>({
  heartbeat: { phrase: 'a second has passed', help: 'Comes once a second.', parameters: table({}) },
  entered: { phrase: 'they enter a location', help: 'Comes on crossing into a location.', parameters: PLACE },
  left: { phrase: 'they leave a location', help: 'Comes on crossing out of a location.', parameters: PLACE },
  'saw pedestrian': {
    phrase: 'they see someone',
    help: 'Comes once a second, for the nearest person of each type and state who is ahead and in sight.',
    parameters: table<Field>({
      type: { label: "the other's type", help: 'Any of the types of the person seen.', names: 'type' },
      state: { label: "the other's state", help: 'The state of the person seen.', names: 'state' },
      distance: { label: 'the distance', help: 'How far away the person seen is, in metres.', unit: 'm' },
    }),
  },
  'event started': { phrase: 'an event starts', help: 'Comes to everyone as an event starts.', parameters: EVENT },
  'event ended': { phrase: 'an event ends', help: 'Comes to everyone as an event ends.', parameters: EVENT },
  blocked: {
    phrase: 'they are held up',
    help: 'Comes after each second in which someone wanted to walk and made under a quarter of their way.',
    parameters: table<Field>({
      duration: { label: 'the time held up', help: 'For how many seconds on end they have been held up.', unit: 's' },
    }),
  },
  [TASK_FINISHED]: {
    phrase: 'they finish a task',
    help: 'Comes as a task reaches its end, but not if another takes its place.',
    parameters: table<Field>({ task: { label: 'the finished task', help: 'The task that finished.', names: 'task' } }),
  },
})

export const PROPERTIES: ReadonlyMap<string, Field> = table<Field>({
  task: { label: 'their task', help: "The name of the running task, or '' if there is none.", names: 'task' },
  priority: { label: "their task's priority", help: 'The priority of the running task. With none it is infinite.' },
  state: { label: 'their state', help: "Their state, or '' if they have none.", names: 'state' },
  speed: { label: 'their speed', help: 'The speed walked in the last step, in m/s.', unit: 'm/s' },
  density: { label: 'the density', help: 'People per m² within 1 m, they themselves included.', unit: '/m²' },
  time: { label: 'the time', help: 'Seconds since the start of the run.', unit: 's' },
  happy: { label: 'their happiness', help: 'From -1 to 1. It starts at 0.' },
  excited: { label: 'their excitement', help: 'From -1 to 1. It starts at 0.' },
})

const LONGEST = 1e6

export const PARAMETERS: ReadonlyMap<string, Field> = table<Field>({
  location: { label: 'Location', help: 'The name of a location.', names: 'location' },
  exit: { label: 'Exit', help: 'The name of an exit. Without it, the nearest.', names: 'location' },
  type: { label: 'Type', help: 'The nearest of this type. Without it, the person just seen.', names: 'type' },
  state: { label: 'State', help: "The name of a state, or '' for none.", names: 'state' },
  duration: { label: 'For', help: 'The task finishes after this many seconds.', unit: 's', min: 0, max: LONGEST },
  pause: { label: 'Pause', help: 'Seconds to stand at each spot.', unit: 's', min: 0, max: LONGEST },
  distance: { label: 'Distance', help: 'The distance to keep, in metres.', unit: 'm', min: 0, max: SIGHT.most },
  speed: { label: 'Speed', help: 'In m/s where the way is free. Without it, their own.', unit: 'm/s', min: 0, max: 10 },
})

export const TASKS: ReadonlyMap<string, TaskMeaning> = table<TaskMeaning>({
  walk_to: {
    label: 'Walk to',
    help: 'Walks to a spot in a location, and finishes there.',
    parameters: ['location', 'duration', 'speed'],
    needs: 'location',
  },
  wait: { label: 'Wait', help: 'Stands still.', parameters: ['duration'] },
  follow: {
    label: 'Follow',
    help: 'Follows someone, and finishes once they are gone.',
    parameters: ['type', 'distance', 'duration', 'speed'],
  },
  avoid: {
    label: 'Avoid',
    help: 'Keeps out of a location, or away from people.',
    parameters: ['location', 'type', 'distance', 'duration', 'speed'],
  },
  wander: {
    label: 'Wander',
    help: 'Strolls from spot to spot, in a location or nearby.',
    parameters: ['location', 'pause', 'duration', 'speed'],
  },
  leave: { label: 'Leave', help: 'Makes for an exit.', parameters: ['exit', 'speed'] },
  set_state: {
    label: 'Set state',
    help: 'Takes on a state, and finishes at once.',
    parameters: ['state'],
    needs: 'state',
  },
})

/** Which of a pedestrian's tasks a task says that it is. */
export function doingOf({ name, does }: Task): string {
  return (does ?? name).text
}

export function kindOf(field: Field): Kind {
  return field.names ? 'string' : 'number'
}

/** Whether a file is evidently meant for pedestrians, and not for some other black box. */
export function isForPeople({ appliesTo, triggers, properties, tasks }: Deck): boolean {
  if (appliesTo || tasks.some(({ does }) => does)) return true
  return (
    triggers.every(({ text }) => TRIGGERS.has(text)) &&
    properties.every(({ text }) => PROPERTIES.has(text)) &&
    tasks.every(({ name }) => TASKS.has(name.text))
  )
}

/** What is known of `prop.name` or `trigger.name` in a rule for a trigger, or for any. */
export function fieldOf(
  source: 'prop' | 'trigger',
  name: string,
  trigger: string | undefined,
  forPeople = true,
): Field | undefined {
  if (source === 'prop') return forPeople || OWN_PROPERTIES.includes(name) ? PROPERTIES.get(name) : undefined
  return forPeople ? parametersOfTrigger(trigger).get(name) : undefined
}

const ANY_PARAMETER = new Map([...TRIGGERS.values()].flatMap(({ parameters }) => [...parameters]))

export function parametersOfTrigger(trigger: string | undefined): ReadonlyMap<string, Field> {
  return trigger === undefined ? ANY_PARAMETER : (TRIGGERS.get(trigger)?.parameters ?? new Map())
}
