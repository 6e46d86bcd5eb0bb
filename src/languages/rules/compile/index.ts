// From the texts of all rule files to one model, and to what is wrong with each text.
import { nameKey } from '../../../scenario/names'
import type { ScriptFile } from '../../../scenario/scenario'
import type { Diagnostic } from '../../diagnostic'
import { isFileOf } from '../../entry'
import { keptForRecent } from '../../recent'
import type { Surroundings } from '../../service'
import { rulesEntry } from '../entry'
import type { InitialFact, Model, Rule, Unit } from '../model'
import type { DefinitionOf } from '../syntax'
import { Declarations } from './declarations'
import { checkIdleParts } from './idle'
import { rankUnits } from './ranks'
import { compileFacts, compileRule } from './rules'
import { Source } from './source'

export interface Compilation {
  /** It may be run only if there is no error. */
  readonly model: Model
  readonly declarations: Declarations
  /** By the name of the file. */
  readonly diagnostics: ReadonlyMap<string, Diagnostic[]>
}

export function isRuleFile({ name }: ScriptFile): boolean {
  return isFileOf(rulesEntry, name)
}

/** Each file is checked in turn and then the model is run, all with the same answer. */
const compileKept = keptForRecent((order) => compileAnew(...(JSON.parse(order) as [ScriptFile[], Surroundings])))

export function compileModel(files: readonly ScriptFile[], { scripts: _, ...surroundings }: Surroundings): Compilation {
  return compileKept(JSON.stringify([files, surroundings]))
}

/** A unit with what it is sorted by. The rules of an XOR group stay in the order of the text, which settles a tie. */
type Sortable = readonly [key: string, unit: Unit]

function unitOf(rules: readonly Rule[], rivalry?: object): Unit {
  const unit = { rules, rivalry, order: 0, rank: 0, circle: undefined }
  for (const rule of rules) rule.unit = unit
  return unit
}

function keyOf({ home, name }: Rule): string {
  return `${nameKey(home.name)}::${name}`
}

function inOrder<T>(items: readonly T[], key: (item: T) => string): T[] {
  return items.toSorted((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)))
}

function groupUnits(group: DefinitionOf<'group'>, rules: readonly Rule[], source: Source): Sortable[] {
  const sorted = inOrder(rules, keyOf)
  const stranger = rules.findIndex(({ home }) => home !== rules[0].home)
  if (stranger >= 0)
    source.error(
      group.rules[stranger].home,
      `The rules of a group are all of one class, here ${rules[0].home.name}. Move this one out of it.`,
    )
  if (rules.length === 0) return []
  if (group.mode === 'xor') return rules.map((rule) => [keyOf(sorted[0]), unitOf([rule], group)])
  // Whether such a rule holds is asked again and again, so all its matches must be found each time.
  for (const rule of rules) rule.isPlain = false
  return [[keyOf(sorted[0]), unitOf(sorted)]]
}

function compileAnew(files: readonly ScriptFile[], surroundings: Surroundings): Compilation {
  const sources = files.map((file) => new Source(file))
  const declarations = new Declarations(sources, surroundings)
  const facts: InitialFact[][] = []
  const sortables: Sortable[] = []
  const openers: Rule[] = []
  const named = new Map<string, Rule>()
  for (const source of sources) {
    for (const definition of source.definitions) {
      if (definition.kind === 'insertfact') facts.push(compileFacts(definition, declarations, source))
      const members = definition.kind === 'group' ? definition.rules : 'conditions' in definition ? [definition] : []
      const rules = members.map((member) => {
        const rule = compileRule(member, declarations, source)
        if (named.has(keyOf(rule)))
          source.repeats(member.name, `a rule called ${rule.label}`, named.get(keyOf(rule))?.at)
        else named.set(keyOf(rule), rule)
        return rule
      })
      if (definition.kind === 'group') sortables.push(...groupUnits(definition, rules, source))
      else if (definition.kind === 'defrule') sortables.push([keyOf(rules[0]), unitOf(rules)])
      else openers.push(...rules)
    }
  }
  const units = inOrder(sortables, ([key]) => key).map(([, unit], order) => Object.assign(unit, { order }))
  const rules = [...units.flatMap((unit) => unit.rules), ...openers]
  for (const rule of rules) enrol(rule)
  const { classes, templates, builtIn, writers, spelt } = declarations
  rankUnits(units, templates)
  const model: Model = {
    global: classes.global,
    pedestrian: classes.pedestrian,
    classes: classes.all,
    templates,
    builtIn,
    facts: facts.flat().sort((a, b) => (a.time ?? 0) - (b.time ?? 0)),
    units,
    rules,
    openers: inOrder(openers, keyOf),
    writers,
    spelt,
  }
  // What seems idle in a model with errors may be used by a part that could not be read.
  if (!sources.some(({ report }) => report.hasErrors)) checkIdleParts(model, rules, declarations, sources)
  return { model, declarations, diagnostics: new Map(sources.map(({ name, report }) => [name, report.diagnostics])) }
}

/** Tells the templates who reads them, and how far back. */
function enrol({ readings, writings }: Rule): void {
  for (const reading of readings) {
    const { template, lag, tested, isSurvey } = reading
    template.readings.push(reading)
    template.reach.widen(lag, tested)
    template.isSurveyed ||= isSurvey
  }
  for (const { template, manner } of writings) template.reach.isRetracted ||= manner === 'retract'
}
