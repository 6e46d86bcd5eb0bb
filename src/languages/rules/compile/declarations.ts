// All that rules can name: classes, types, templates and writers, from all the files of a model.
import { insertAt } from '../../diagnostic'
import type { Surroundings } from '../../service'
import { suggestion } from '../../suggestion'
import { type AgentClass, type BuiltInName, labelOf, type Slot, type Spelt, type Template, type Writer } from '../model'
import { DEFAULT_SLOT_NAMES } from '../runtime/fact'
import { Reach } from '../runtime/lags'
import type { DefinitionOf, Name, SlotDeclaration } from '../syntax'
import { DOUBLE, listOf, OBJECT, STANDARD_TYPES, STRING, USUAL_TYPES, UUID, type ValueType } from '../types'
import { COMPOSITES, LAGS_WITHOUT_TICKS } from '../vocabulary'
import { Classes } from './classes'
import type { Source } from './source'
import { declareWriters } from './writers'

const MOST_SLOTS = 500

const STATUS: ValueType = { name: 'status', kind: 'choice', choices: ['starting', 'occurring', 'ending', 'occurred'] }
const IDENTITY = { name: STRING, agent_type: STRING, agent: STRING, ruleengine_instance: UUID, owner: STRING }

const BUILT_IN: Readonly<Record<BuiltInName, Record<string, ValueType>>> = {
  $TIME$: { value: DOUBLE, timeStamp: DOUBLE },
  $AGENT$: IDENTITY,
  $SELF$: IDENTITY,
  position: { x: DOUBLE, y: DOUBLE },
  inside: { location: STRING },
  near: { other: STRING, distance: DOUBLE },
  state: { name: STRING },
  event: { name: STRING, status: STATUS },
}

export class Declarations {
  readonly surroundings: Surroundings
  readonly classes: Classes
  readonly types = new Map<string, ValueType>()
  readonly templates: Template[] = []
  readonly builtIn: Record<BuiltInName, Template>
  readonly writers: readonly Writer[]
  /** Templates of which some slots could not be read. */
  readonly unreadable = new Set<Template>()
  readonly spelt: Spelt[] = []
  /** Several classes may each have a fact of one name. */
  readonly byName = new Map<string, Template[]>()

  constructor(sources: readonly Source[], surroundings: Surroundings) {
    this.surroundings = surroundings
    this.classes = new Classes(sources, [...(surroundings.declared?.types ?? []), ...(surroundings.types ?? [])])
    const { global, pedestrian } = this.classes
    const entries = Object.entries(BUILT_IN).map(([name, types]) => {
      const home = name === '$SELF$' ? undefined : /^\$|event/.test(name) ? global : pedestrian
      const slots = Object.entries(types).map(([slot, type]) => ({ name: slot, type }))
      return [name, this.add({ name, home, slots, links: [], source: name.startsWith('$') ? 'engine' : 'crowd' })]
    })
    this.builtIn = Object.fromEntries(entries)
    for (const source of sources)
      for (const one of source.definitions) if (one.kind === 'deftype') this.declareType(one, source)
    for (const source of sources)
      for (const one of source.definitions) if (one.kind === 'deftemplate') this.declareTemplate(one, source)
    this.writers = declareWriters(sources, this)
  }

  /** The template that a name means for a class: its own, or one that it inherits. */
  templateOf(home: AgentClass, name: string): Template | undefined {
    return this.byName.get(name)?.findLast((template) => !template.home || home.lineage.includes(template.home))
  }

  /** Files that are read with no plan may be meant for a scenario in which a class is a type of people. Says if it is taken so. */
  takesForWalkers(home: AgentClass, at: Name, source: Source): boolean {
    if (this.surroundings.hasPlan || !this.classes.makeWalkers(home)) return false
    const heir = `(defclass ${home.name} extends Pedestrian)`
    source.warning(
      at,
      `${at.text} is for pedestrians, so ${home.name} is taken for a type of people. To say so, add ${heir}.`,
      insertAt(0, `${heir}\n`, `Add ${heir}`),
    )
    return true
  }

  /** All that a class can hold. */
  templatesOf(home: AgentClass): Template[] {
    return [...this.byName.keys()].flatMap((name) => this.templateOf(home, name) ?? [])
  }

  typeCalled(name: Name, isList: boolean, source: Source): ValueType {
    const type = this.types.get(name.text) ?? STANDARD_TYPES.get(name.text.replace(/^java\.(lang|util)\./, ''))
    if (type) return isList ? listOf(type) : type
    if (source.isSwamped) return OBJECT
    const { advice, fix } = suggestion(name, [...this.types.keys(), ...USUAL_TYPES])
    const otherwise = ' Use String, Integer, Double or Boolean, or declare it with deftype.'
    const what = name.text.includes('.')
      ? `${name.text} is a Java class, which Footfall does not have.`
      : `There is no type called ${name.text}.`
    source.error(name, what + (advice || otherwise), fix)
    return OBJECT
  }

  slotsOf(declared: readonly SlotDeclaration[], source: Source): (Slot & Pick<SlotDeclaration, 'description'>)[] {
    const slots = new Map<string, Slot & Pick<SlotDeclaration, 'description'>>()
    for (const { name, type, isList, description } of declared.slice(0, MOST_SLOTS)) {
      if (slots.has(name.text)) source.repeats(name, `a slot called ${name.text}`, slots.get(name.text)?.at)
      else
        slots.set(name.text, {
          name: name.text,
          type: this.typeCalled(type, isList, source),
          at: source.passage(name),
          description,
        })
    }
    if (declared.length > MOST_SLOTS)
      source.error(declared[MOST_SLOTS], 'This is past the limit of 500 slots. Split them among several facts.')
    return [...slots.values()]
  }

  private add(given: Pick<Template, 'name' | 'home' | 'slots' | 'links' | 'source' | 'at'>): Template {
    const template = { ...given, index: this.templates.length, readings: [], reach: new Reach(), isSurveyed: false }
    this.templates.push(template)
    this.byName.set(given.name, [...(this.byName.get(given.name) ?? []), template])
    return template
  }

  private declareType({ name, values }: DefinitionOf<'deftype'>, source: Source): void {
    if (this.types.has(name.text) || USUAL_TYPES.includes(name.text))
      source.repeats(name, `a type called ${name.text}`, undefined)
    else
      this.types.set(name.text, {
        name: name.text,
        kind: 'choice',
        choices: [...new Set(values.map(({ value }) => value))],
      })
  }

  private declareTemplate(definition: DefinitionOf<'deftemplate'>, source: Source): void {
    const { name, links, isFaulty } = definition
    const home = this.classes.called(definition.home.text)
    // Every fact has these three, so declaring them adds nothing.
    const slots = this.slotsOf(definition.slots, source).filter((slot) => !DEFAULT_SLOT_NAMES.includes(slot.name))
    const isKin = (other: Template): boolean =>
      !other.home || home.lineage.includes(other.home) || other.home.lineage.includes(home)
    const kin = this.byName.get(name.text)?.findLast(isKin)
    if (kin?.source && slots.every((slot) => kin.slots.some((own) => own.name === slot.name))) {
      // It only restates a fact that needs no template.
      if (kin.source === 'engine' || slots.length > 0) return
    }
    if (/^\$.*\$$/.test(name.text))
      source.error(name, 'Names between $ signs are kept for $TIME$, $AGENT$ and $SELF$. Choose another.')
    else if (kin && !kin.source) source.repeats(name, `a fact called ${labelOf(kin)}`, kin.at)
    else {
      if (COMPOSITES.has(name.text) || LAGS_WITHOUT_TICKS.includes(name.text)) {
        source.warning(
          name,
          `${name.text} is a word of the language, so conditions must write this fact as ${home.name}::${name.text}. Another name would be plainer.`,
        )
      }
      const template = this.add({ name: name.text, home, slots, links, at: source.passage(name) })
      if (isFaulty) this.unreadable.add(template)
    }
  }
}
