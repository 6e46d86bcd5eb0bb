import { NONE, Presence } from '../engine/crowd'
import { typesOf } from '../engine/group'
import type { Ending } from '../simulation/simulation'
import type { Timeline } from '../simulation/timeline'
import { MoodClasses, WordClasses } from './minds'
import { Pace } from './pace'
import { portraitOf } from './portrait'
import {
  type Attention,
  type Colouring,
  FIELD,
  FIELD_COUNT,
  type Frame,
  type Result,
  type RunOutline,
} from './protocol'

/** Pictures a run for the page. In each list of classes, the first is for those with no type or no state. */
export class Frames {
  readonly timeline: Timeline
  readonly outline: RunOutline
  private readonly pace = new Pace()
  private readonly typeClass: Int32Array
  private readonly tasks: WordClasses
  private readonly moods: MoodClasses
  private readonly reactions: WordClasses

  constructor(timeline: Timeline) {
    const { world } = timeline.simulation
    const labels = world.everyone.members.map((i) => typesOf(world.types, i).join(' + '))
    // In the order of declaration, so that a type keeps its colour from seed to seed.
    const present = new Set(labels)
    const single = world.types.map(({ name }) => name).filter((name) => present.has(name))
    const types = [...new Set(['', ...single, ...[...present].sort()])]
    const classOf = new Map(types.map((label, index) => [label, index]))
    this.timeline = timeline
    this.typeClass = Int32Array.from(labels, (label) => classOf.get(label) ?? 0)
    this.tasks = new WordClasses(world, 'task', 'no task')
    this.moods = new MoodClasses(world)
    this.reactions = new WordClasses(world, 'reaction', '')
    this.outline = {
      ...timeline.simulation.placed,
      dt: world.dt,
      pedestrians: world.crowd.size,
      hasPhenomena: world.scripts.some((script) => script.phenomena?.().length),
      classes: {
        type: ['no type', ...types.slice(1)],
        state: ['no state', ...world.stateSets.flatMap(({ names }) => names)],
        task: this.tasks.names,
        mood: this.moods.names,
      },
      reactions: this.reactions.names,
      locations: world.locations.flatMap(({ name, file, shapes }) =>
        file ? { name, file, polygons: shapes.map(({ polygon }) => polygon) } : [],
      ),
    }
  }

  take({ pedestrian, cursor, lit: chosen }: Attention): Frame {
    const { world, runWarnings } = this.timeline.simulation
    const { x, y, headingX, headingY, radius, inside, insideCount, goneCount } = world.crowd
    const { classes } = this.outline
    const crowd = new Float64Array(FIELD_COUNT * insideCount)
    const zeros = (colouring: Colouring): number[] => classes[colouring].map(() => 0)
    const counts = { type: zeros('type'), state: zeros('state'), task: zeros('task'), mood: zeros('mood') }
    const activities = world.scripts.flatMap((script) => script.activities?.() ?? [])
    const pointed = activities.find(
      ({ passage: { file, from, to } }) => file === cursor?.file && from <= cursor.offset && cursor.offset <= to,
    )
    const lit = (pointed ?? chosen) && new Set(pointed?.people ?? chosen)
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      const at = FIELD_COUNT * k
      crowd[at + FIELD.x] = x[i]
      crowd[at + FIELD.y] = y[i]
      crowd[at + FIELD.headingX] = headingX[i]
      crowd[at + FIELD.headingY] = headingY[i]
      crowd[at + FIELD.radius] = radius[i]
      crowd[at + FIELD.type] = this.typeClass[i]
      crowd[at + FIELD.state] = this.stateClass(i)
      crowd[at + FIELD.pedestrian] = i
      crowd[at + FIELD.dimmed] = lit && !lit.has(i) ? 1 : 0
      crowd[at + FIELD.task] = this.tasks.of(i)
      crowd[at + FIELD.mood] = this.moods.of(i)
      counts.task[crowd[at + FIELD.task]]++
      counts.mood[crowd[at + FIELD.mood]]++
      counts.type[this.typeClass[i]]++
      counts.state[crowd[at + FIELD.state]]++
    }
    const { step, length, isComplete, isAtEnd, events, simulation, fault, isStuck, breakpoint, alteredAt } =
      this.timeline
    const progress = {
      step,
      time: world.timeOf(step),
      exited: goneCount,
      realTimeFactor: this.pace.at(world.time, simulation.stepSeconds),
      reached: world.timeOf(length),
      isComplete,
      events,
      counts,
      activities: activities.map(({ passage, people }) => ({ ...passage, count: this.countInside(people) })),
      closed: world.barriers.closedLocations.flatMap(({ shapes }) => shapes.map(({ polygon }) => polygon)),
      portrait: pedestrian !== NONE && pedestrian < world.crowd.size ? portraitOf(simulation, pedestrian) : undefined,
      warnings: fault ? [fault, ...runWarnings] : runWarnings,
      isStuck,
      breakpoint,
      alteredAt,
      result: isAtEnd && simulation.ending ? this.result(simulation.ending) : undefined,
    }
    const reacts = this.reactions.names.length > 1
    const reactions = reacts ? inside.slice(0, insideCount).map((i) => this.reactions.of(i)) : undefined
    return { crowd, reactions, progress }
  }

  private countInside(people: Iterable<number>): number {
    const { presence } = this.timeline.simulation.world.crowd
    let count = 0
    for (const i of people) if (presence[i] === Presence.inside) count++
    return count
  }

  /** Someone with a state in several files is shown in that of the last. */
  private stateClass(i: number): number {
    let first = 1
    let shown = 0
    for (const { names, current } of this.timeline.simulation.world.stateSets) {
      if (current[i] !== NONE) shown = first + current[i]
      first += names.length
    }
    return shown
  }

  private result(ending: Ending): Result {
    const { crowd, fingerprint, time } = this.timeline.simulation.world
    const byType = this.outline.classes.type.map((name) => ({ name, total: 0, exited: 0 }))
    this.typeClass.forEach((type, i) => {
      if (crowd.presence[i] !== Presence.spare) byType[type].total++
      if (crowd.presence[i] === Presence.gone) byType[type].exited++
    })
    return { ending, time, fingerprint: String(fingerprint), byType }
  }
}
