// Attaches a file's phenomena to a run.
//
// The recogniser is kept out of snapshots, which would each have to copy its whole history. It stays at the farthest
// tick that the run has been to, and takes up again from there. Until then a run that has gone back comes out the same,
// so the events and warnings that it once gave are simply given again.
import type { RunEvent } from '../../../engine/event'
import { typesOf } from '../../../engine/group'
import type { Script, ScriptSource, Warning } from '../../../engine/script'
import type { World } from '../../../engine/world'
import type { Scenario, ScriptFile } from '../../../scenario/scenario'
import { isFileOf } from '../../entry'
import { phenomenaEntry } from '../entry'
import { RecognitionFault } from '../logic/fault'
import type { Types } from '../logic/solver'
import { nearDistanceOf } from '../near-distance'
import { type Program, programOf } from '../program'
import { Recogniser, working } from '../recognition/recogniser'
import { atomsIn, hasOwnTypes } from '../roles'
import { liveSignalsOf, signalsOf } from '../switches'
import type { Definition } from '../syntax'
import { TICKS_PER_SECOND } from '../vocabulary'
import { phenomenaFoundBy } from './findings'
import { Lookout } from './lookout'
import { sensorFor, spelling } from './sensors'
import { gracesOf, Signal } from './signal'

export function compile(file: ScriptFile, { scripts }: Scenario): ScriptSource {
  const program = programOf(file.text)
  const events = new Map<Definition, RunEvent>()
  const earlier = scripts
    .slice(0, Math.max(0, scripts.indexOf(file)))
    .filter(({ name }) => isFileOf(phenomenaEntry, name))
    .flatMap(({ text }) => programOf(text).definitions.map(({ head }) => head.name))
  const nameOf = ({ head }: Definition): string =>
    earlier.includes(head.name) ? `${head.name} in ${file.name}` : head.name
  return {
    startsLast: true,
    declare(world: World): void {
      const live = new Set(liveSignalsOf(program))
      for (const definition of signalsOf(program)) {
        const event = world.addEvent(definition.head.name)
        if (live.has(definition)) events.set(definition, event)
      }
    },
    start(world: World): Script {
      let watch = startWatching(world, program, file.name, events, nameOf)
      return {
        sense(): void {},
        behave(): void {},
        observe: () => watch.observe(),
        isPending: () => watch.isPending(),
        phenomena: () => watch.phenomena(),
        forget(): void {
          watch = startWatching(world, program, file.name, events, nameOf)
          watch.observe()
        },
      }
    },
  }
}

function startWatching(
  world: World,
  program: Program,
  fileName: string,
  events: ReadonlyMap<Definition, RunEvent>,
  nameOf: (definition: Definition) => string,
): Required<Pick<Script, 'observe' | 'isPending' | 'phenomena'>> {
  const spelt = spelling(atomsIn(program))
  const recogniser = new Recogniser(program, { ticksPerUnit: TICKS_PER_SECOND }, typesIn(world, spelt))
  const lookout = new Lookout(world)
  const setting = {
    lookout,
    fileName,
    spelt,
    hasOwnTypes: hasOwnTypes(program),
    nearDistance: nearDistanceOf(program),
    budget: recogniser.budget,
  }
  const sensors = recogniser.sites
    .filter(({ plan }) => program.scope.meaningOf(plan.term)?.crowd)
    .map((site) => ({ definition: site.definition, sense: sensorFor(site, setting) }))
  const graces = gracesOf(program)
  const signals = [...events].map(
    ([definition, event]) => new Signal(event, definition, program, graces.get(definition) ?? 0),
  )
  const tickOf = (step: number): number => Math.floor(step * world.dt * TICKS_PER_SECOND + 1e-6)
  let farthest = -1
  let failure: { readonly tick: number; readonly warning: Warning } | undefined

  function recognise(tick: number): void {
    farthest = tick
    try {
      lookout.update()
      for (const { definition, sense } of sensors) working(definition, () => sense(tick))
      recogniser.advance(tick)
      for (const signal of signals) signal.note(recogniser)
    } catch (error) {
      if (!(error instanceof RecognitionFault)) throw error
      const message = `${error.message} Nothing in this file was recognised from ${tick / TICKS_PER_SECOND} s on.`
      failure = { tick, warning: { message, source: { file: fileName, from: 0, to: 0, ...error.at } } }
    }
  }

  const finder = { recogniser, fileName, people: world.crowd.size, nameOf, hasFailed: () => failure !== undefined }
  const phenomena = phenomenaFoundBy(finder, program)
  return {
    phenomena: () => phenomena,
    observe(): void {
      const { step } = world
      const isOnTick = step === 0 || tickOf(step) > tickOf(step - 1)
      for (const signal of signals) {
        signal.event.advanceTo(step)
        if (isOnTick) signal.play(tickOf(step))
      }
      // The last one out ends the run between two ticks, and must not be missed.
      if (!isOnTick && world.crowd.notOutCount > 0) return
      const tick = tickOf(step) + (isOnTick ? 0 : 1)
      if (tick > farthest && !failure) recognise(tick)
      if (tick === failure?.tick && !world.warnings.some(({ message }) => message === failure?.warning.message))
        world.warnings.push(failure.warning)
    },
    isPending: () => signals.some((signal) => signal.isPending(tickOf(world.step))),
  }
}

function typesIn(world: World, spelt: (name: string) => string): Types {
  const known = new Map<number, readonly string[]>()
  return {
    people: world.crowd.size,
    of(id): readonly string[] {
      const types = known.get(id) ?? [...new Set(typesOf(world.types, id - 1).map(spelt))]
      known.set(id, types)
      return types
    },
  }
}
