import { quickselect } from 'd3-array'
import type { Polygon } from '../geometry/polygon'
import { roundTo } from '../geometry/vector'
import type { WallIndex } from '../geometry/wall-index'
import { nameKey } from '../scenario/names'
import { namedAreas } from '../scenario/plan'
import type { Scenario } from '../scenario/scenario'
import { Arrivals } from './arrivals'
import type { Attribute } from './attribute'
import { Barriers } from './barriers'
import { SQUEEZE } from './body'
import { Crossings } from './crossings'
import { Crowd, NONE } from './crowd'
import { RunEvent } from './event'
import { Fingerprint } from './fingerprint'
import { Grid } from './grid'
import { Group, type StateSet } from './group'
import { Kernel } from './kernel'
import { Location, type Shape, shapeOf } from './location'
import { MODELS } from './models'
import { moveCrowd, prepareMoving } from './move'
import { NearWalls } from './near-walls'
import { Progress } from './progress'
import { QuickSieves } from './quick-sieves'
import { Randomness } from './random'
import { drawRoster } from './roster'
import { Atlas } from './routing/atlas'
import { ExitChoice } from './routing/exit-choice'
import { graphOf, wallsOf } from './routing/ground'
import { Wayfinding } from './routing/wayfinding'
import type { Script, ScriptSource, Warning } from './script'
import { Spares } from './spares'
import { prepareWalking } from './walking'

/** One run: the plan, the crowd, the names that scripts share, and the step that moves it all on. */
export class World {
  readonly dt: number
  /** How many steps have been taken. Time is always this times `dt`. */
  step = 0
  /** The sum, over the steps taken, of the people inside. */
  pedestrianSteps = 0
  readonly randomness: Randomness
  readonly walls: WallIndex
  readonly exits: readonly Shape[]
  readonly atlas: Atlas
  readonly crowd: Crowd
  /** The median radius. Routes are made for it. */
  readonly usualRadius: number
  readonly kernel: Kernel
  readonly grid: Grid
  readonly sieves: QuickSieves
  readonly nearWalls: NearWalls
  readonly wayfinding: Wayfinding
  readonly fingerprint: Fingerprint
  readonly progress: Progress

  readonly everyone: Group
  readonly types: Group[] = []
  readonly stateSets: StateSet[] = []
  readonly locations: Location[] = []
  /** Starts in the first step and never ends. It is not among `events`. */
  readonly startEvent = new RunEvent('Start')
  readonly events: RunEvent[] = []
  readonly attributes: Attribute[] = []
  readonly spares: Spares
  readonly warnings: Warning[] = []
  readonly barriers: Barriers = new Barriers(this)
  readonly scripts: readonly Script[]

  private readonly exitChoice: ExitChoice
  private readonly arrivals: Arrivals
  private readonly crossings = new Map<Location, Crossings>()
  private readonly givenTypes = new Map<string, Group>()

  constructor(scenario: Scenario, sources: readonly ScriptSource[]) {
    const { plan, settings } = scenario
    this.dt = settings.dt
    this.randomness = new Randomness(settings.seed)
    this.walls = wallsOf(plan)
    this.exits = plan.exits.map(({ polygon }, exit) => shapeOf(polygon, exit))
    const roster = drawRoster(
      scenario,
      this.walls,
      this.randomness,
      sources.flatMap(({ spares }) => spares ?? []),
    )
    const { entrants } = roster
    const kernel = new Kernel(entrants.length, this.walls.count, this.exits.length)
    this.kernel = kernel
    this.crowd = new Crowd(kernel, roster)
    const middle = entrants.length >> 1
    this.usualRadius = quickselect(this.crowd.radius.slice(), middle)[middle] ?? settings['crowd.radius']
    this.atlas = new Atlas(graphOf(this.walls, SQUEEZE * this.usualRadius), this.exits, this.usualRadius)
    const model = MODELS[settings.model](this.crowd, settings, this.randomness)
    this.grid = new Grid(kernel, this.crowd, prepareWalking(kernel, this.crowd, model, this.dt))
    this.nearWalls = new NearWalls(kernel, this.crowd, this.walls)
    this.sieves = new QuickSieves(kernel, this.crowd)
    this.fingerprint = new Fingerprint(kernel)
    this.arrivals = new Arrivals(this.crowd, entrants, (i) => this.wayfinding.plan(i))
    this.spares = new Spares(this.crowd, entrants, this.arrivals)
    this.wayfinding = new Wayfinding(this)
    prepareMoving(this)
    kernel.provide({ dt: this.dt, usualRadius: this.usualRadius })
    kernel.start()
    this.exitChoice = new ExitChoice(this.exits.length, settings['crowd.queueAversion'], this.dt)

    this.everyone = new Group('pedestrian', this.crowd.size)
    for (let i = 0; i < this.crowd.size; i++) {
      this.everyone.add(i)
      this.wayfinding.plan(i)
      const { type } = entrants[i]
      if (type) for (const name of type.split(' ')) if (name) this.givenType(name).add(i)
    }
    for (const { name, polygons } of namedAreas(plan)) this.addLocation(name, polygons)
    for (const source of sources) source.declare(this)
    const started = sources.map((source) => (source.startsLast ? undefined : source.start(this)))
    this.scripts = sources.map((source, k) => started[k] ?? source.start(this))
    this.settle()
    this.progress = new Progress(this.crowd, this.dt)
    this.observe()
  }

  /** In seconds. */
  get time(): number {
    return this.timeOf(this.step)
  }

  timeOf(step: number): number {
    return roundTo(step * this.dt, 9)
  }

  /** The whole number of steps nearest to a time in seconds. */
  stepsIn(seconds: number): number {
    return Math.round(seconds / this.dt)
  }

  advance(): void {
    const { passes } = this.kernel
    this.sense()
    this.wayfinding.update(this.step)
    this.barriers.reroute()
    this.exitChoice.update(this)
    passes.walk(this.step)
    for (const script of this.scripts) script.behave()
    if (this.scripts.length > 0) passes.review()
    this.pedestrianSteps += this.crowd.insideCount
    this.barriers.deflect()
    moveCrowd(this)
    this.barriers.enforce()
    this.step++
    this.settle()
    this.progress.update(this)
    this.observe()
  }

  /** Whether time alone may yet change something: someone is due to arrive, or a script waits for a timer. */
  isPending(): boolean {
    for (const script of this.scripts) if (script.isPending?.() ?? true) return true
    return this.arrivals.isPending(this.step)
  }

  private sense(): void {
    this.startEvent.advanceTo(this.step)
    if (this.step === 0) this.startEvent.start()
    for (const crossings of this.crossings.values()) crossings.update()
    for (const script of this.scripts) script.sense()
  }

  /** Lets in those who are due, and brings the grid and the fingerprint up to date. */
  private settle(): void {
    this.arrivals.admit(this.step)
    this.grid.takeInArrivals()
    if (this.kernel.passes.settle()) this.grid.resort()
    this.fingerprint.update()
  }

  private observe(): void {
    for (const script of this.scripts) script.observe?.()
  }

  /** Those who have a type of this name in any script started so far, or from the scenario. None if there is no such type. */
  findType(name: string): Group | undefined {
    const named = [this.everyone, ...this.types].filter((type) => nameKey(type.name) === nameKey(name))
    if (named.length < 2) return named[0]
    const union = new Group(named[0].name, this.crowd.size)
    for (const { members } of named) for (const member of members) union.add(member)
    return union
  }

  /** The first of the events of this name that have been added so far. */
  findEvent(name: string): RunEvent | undefined {
    return [...this.events, this.startEvent].find((event) => nameKey(event.name) === nameKey(name))
  }

  findAttribute(name: string): Attribute | undefined {
    return this.attributes.find((attribute) => nameKey(attribute.name) === nameKey(name))
  }

  /** A script's own type. It starts with those whom the scenario itself gives a type of that name. */
  addType(name: string): Group {
    const given = this.givenTypes.get(nameKey(name))
    const type = new Group(given?.name ?? name, this.crowd.size)
    for (const member of given?.members ?? []) type.add(member)
    this.types.push(type)
    return type
  }

  private givenType(name: string): Group {
    const type = this.givenTypes.get(nameKey(name)) ?? this.addType(name)
    this.givenTypes.set(nameKey(name), type)
    return type
  }

  addStates(names: readonly string[]): StateSet {
    const states = { names, current: new Int32Array(this.crowd.size).fill(NONE) }
    this.stateSets.push(states)
    return states
  }

  addEvent(name: string): RunEvent {
    const event = new RunEvent(name)
    this.events.push(event)
    return event
  }

  addLocation(name: string, polygons: readonly Polygon[], file?: string): void {
    const shapes = polygons.map(
      (polygon) => this.exits.find((exit) => exit.polygon === polygon) ?? shapeOf(polygon, NONE),
    )
    this.locations.push(new Location(this.locations.length, name, shapes, file))
  }

  /** What a name means in a file: that file's own location, or else the plan's, or else another file's. */
  findLocation(name: string, file: string): Location | undefined {
    const named = this.locations.filter((location) => nameKey(location.name) === nameKey(name))
    return named.find((location) => location.file === file) ?? named[0]
  }

  /** Has the entries into and exits from a location followed from now on. */
  watch(location: Location): Crossings {
    const crossings = this.crossings.get(location) ?? new Crossings(this, location)
    this.crossings.set(location, crossings)
    return crossings
  }
}
