// What can be written at the cursor. It goes by the forms that are open there, so it works in a text with errors too.

import type { SyntaxNode } from '@lezer/common'
import { literally, typedBefore } from '../../completing'
import type { Completions, Offer, Surroundings } from '../../service'
import { enclosing } from '../../tree'
import { compileModel } from '../compile'
import type { Declarations } from '../compile/declarations'
import { CONSTANTS, FUNCTIONS, RANDOM_HELP } from '../expressions/functions'
import { METHOD_NAMES } from '../expressions/methods'
import { type AgentClass, labelOf, type Slot, type Template, WRITER_KINDS, WRITER_OPTIONS } from '../model'
import { fileOf } from '../read'
import { itemsIn } from '../read/reader'
import { DEFAULT_SLOT_NAMES } from '../runtime/fact'
import { parse } from '../tree'
import { USUAL_TYPES } from '../types'
import * as words from '../vocabulary'
import { filesAround } from './files'
import { aboutTemplate } from './hover'

function plain(label: string, kind: Offer['kind'], help?: string, written = label): Offer {
  return { label, snippet: literally(written), kind, help, goesOn: written.endsWith('::') }
}

function phrases(table: ReadonlyMap<string, words.Word>, wrap = (form: string): string => form): Offer[] {
  return [...table].map(([label, { form, help }]) => {
    let blank = 0
    const snippet = wrap(form)
      .replace(/\$(?!\{)/g, '\\$')
      .replace(/\$\{/g, () => `\${${++blank}:`)
    return { label, snippet, kind: 'phrase', help, goesOn: false }
  })
}

/** A form that is open at the cursor: its first word, and the items that end before the word being typed. */
interface Open {
  readonly head: string
  readonly before: readonly SyntaxNode[]
}

const HOLD_CLAUSES = ['and', 'or', 'xor', 'not', 'exists']
const HOLD_FACTS = ['query', 'assert', 'retract', ...words.LAGS.keys()]

class Spot {
  private readonly text: string
  private readonly from: number
  private readonly declarations: Declarations
  private readonly surroundings: Surroundings
  /** From the innermost out. */
  private readonly forms: Open[] = []
  private readonly node: SyntaxNode
  private readonly rule: Open | undefined

  constructor(text: string, from: number, offset: number, surroundings: Surroundings) {
    this.text = text
    this.from = from
    this.surroundings = surroundings
    this.declarations = compileModel(filesAround(text, surroundings).files, surroundings).declarations
    this.node = parse(text).resolveInner(offset, -1)
    for (let form = enclosing(this.node, 'Form'); form; form = enclosing(form.parent, 'Form')) {
      if (form.lastChild?.name === ')' && form.to <= offset) continue
      const before = itemsIn(form).filter(({ to }) => to < from || (to === from && /[)\]}"]/.test(text[to - 1])))
      this.forms.push({ head: before[0] ? this.source(before[0]) : '', before })
    }
    this.rule = this.forms.find(({ head }) => head === 'defrule' || head === 'execrule')
  }

  get offers(): Offer[] {
    const { text, from, node } = this
    const [own, outer] = this.forms
    const line = text.slice(Math.max(0, from - 200), from)
    if (node.name.endsWith('Comment')) return []
    if (line.endsWith('?')) return this.variables('')
    const holder = /\?([\p{L}\p{N}_]+)\.$/u.exec(line)?.[1]
    if (holder) return this.slotsHeldBy(holder)
    if (node.name === 'Text') return own ? this.values(own, outer, '') : []
    if (enclosing(node, 'Formula') && node.name !== '}') return this.inExpression(line)
    const owner = /([\p{L}\p{N}_-]+)(?:@(?:"[^"]*"|[^\s:]+))?::$/u.exec(line)?.[1]
    if (owner)
      return /^(def|exec)/.test(own?.head ?? '') && own.before.length < 2
        ? []
        : this.facts(this.classCalled(owner), false)
    if (line.endsWith(':'))
      return [...this.declarations.types.keys(), ...USUAL_TYPES].map((name) => plain(name, 'type'))
    if (!own) return phrases(new Map([...words.DEFINITIONS, ...words.GROUPS]), (form) => `(${form})`)
    return own.before.length === 0 && !enclosing(node, 'List') ? this.heads(outer) : this.within(own, outer)
  }

  private source({ from, to }: SyntaxNode): string {
    return this.text.slice(from, to)
  }

  private classCalled(name: string): AgentClass | undefined {
    return [...this.declarations.classes.all.values()].find((one) => one.name.toLowerCase() === name.toLowerCase())
  }

  private get home(): AgentClass | undefined {
    const name = this.rule?.before[1]
    return name && this.classCalled(this.source(name).split('::')[0])
  }

  private classes(ending: string): Offer[] {
    const { global, pedestrian, all } = this.declarations.classes
    return [...new Set([pedestrian, global, ...all.values()])].map(({ name }) => plain(name + ending, 'type'))
  }

  /** With `andGlobal`, also those of the global fact base, by their full names. */
  private facts(home: AgentClass | undefined, andGlobal: boolean): Offer[] {
    const { declarations } = this
    const { global } = declarations.classes
    const offer = (template: Template, name: string): Offer => ({
      ...plain(template.name, 'label', aboutTemplate(template), name),
      label: name,
    })
    const own = home ? declarations.templatesOf(home).map((template) => offer(template, template.name)) : []
    const worldly =
      andGlobal && home !== global ? declarations.templatesOf(global).filter((template) => template.home) : []
    return [...own, ...worldly.map((template) => offer(template, labelOf(template)))]
  }

  /** The slots of the fact or output that a form names. */
  private slotsOf(form: Open | undefined): { name: string; slots: readonly Slot[] } | undefined {
    const named = form?.before.find(({ name }, k) => name === 'Address' || (k === 0 && !/^insertfact/.test(form.head)))
    if (!named) return undefined
    const parts = this.source(named).replaceAll('"', '').split('::')
    const name = parts.at(-1) ?? ''
    const home = parts.length > 1 ? this.classCalled(parts[0].split('@')[0]) : this.home
    const { byName, writers } = this.declarations
    const template = (home && this.declarations.templateOf(home, name)) ?? byName.get(name)?.at(-1)
    const slots = template?.slots ?? writers.find((writer) => writer.name === name)?.facets
    return slots && { name, slots }
  }

  /** Straight after an opening bracket. */
  private heads(outer: Open | undefined): Offer[] {
    if (!outer) return phrases(new Map([...words.DEFINITIONS, ...words.GROUPS]))
    const { head, before } = outer
    if (words.GROUPS.has(head)) return phrases(words.DEFINITIONS).filter(({ label }) => label === 'defrule')
    const facts = [...this.facts(this.home, true), ...this.classes('::')]
    if (HOLD_FACTS.includes(head)) return facts
    if (head === 'sample' || head === 'write') {
      return this.declarations.writers.flatMap(({ name, facets }) =>
        facets ? plain(name, 'label', undefined, /\s/.test(name) ? `"${name}"` : name) : [],
      )
    }
    if (outer === this.rule && before.some(({ name }) => name === 'Arrow'))
      return phrases(new Map([...words.ACTIONS, ...words.EFFECTS]))
    if (outer === this.rule || HOLD_CLAUSES.includes(head)) {
      return [
        ...facts,
        ...[words.COMPOSITES, words.LAGS, words.OPERATIONS, words.EFFECTS].flatMap((table) => phrases(table)),
      ]
    }
    if (head === 'call') return this.values(outer, undefined, '"')
    const fact =
      this.slotsOf(outer) ?? (this.forms[2]?.head === 'insertfacts' ? this.slotsOf(this.forms[2]) : undefined)
    if (!fact || head.startsWith('def')) return []
    const isTested = this.rule !== undefined && !/^(assert|sample|write)$/.test(this.forms[2]?.head ?? '')
    const slots = fact.slots.map(({ name, type }) => plain(name, 'label', type.name, `${name} `))
    return isTested
      ? [...slots, ...DEFAULT_SLOT_NAMES.map((name) => plain(name, 'label')), ...phrases(words.SLOT_OPERATORS)]
      : slots
  }

  /** After the first word of a form. */
  private within(own: Open, outer: Open | undefined): Offer[] {
    const { head, before } = own
    const help = (word: string): Offer => plain(word, 'phrase', words.WRITER_HELP.get(word))
    const modifiers = (...names: string[]): Offer[] =>
      phrases(words.MODIFIERS).filter(({ label }) => names.includes(label))
    if (head === 'deflog' || head === 'defoutput') {
      return enclosing(this.node, 'List')
        ? WRITER_OPTIONS.map(help)
        : before.length === 1
          ? WRITER_KINDS.map(help)
          : modifiers('prio')
    }
    if (head === 'defclass') return before.length === 2 ? modifiers('extends') : this.classes('')
    if (head.startsWith('insertfact'))
      return this.slotsOf(own) ? [] : [...modifiers('permanent'), ...this.classes('::')]
    if (words.DEFINITIONS.has(head))
      return before.length === 1 && head !== 'deftype'
        ? this.classes('::')
        : own === this.rule
          ? [plain('=>', 'phrase')]
          : []
    if (head === 'assert') return modifiers('permanent', 'deferredBy')
    if (head === 'retract') return [...modifiers('deferredBy'), ...this.variables('?')]
    if (head === 'query') return phrases(words.LAGS)
    if (head === 'call' && before.length === 1) return phrases(words.METHODS)
    if ((head === 'create' || head === 'kill') && before.length === 1)
      return this.classes('').filter(({ label }) => label !== 'global')
    if (head === 'components') return [...this.declarations.types.keys()].map((name) => plain(name, 'type'))
    if (words.SLOT_OPERATORS.has(head) && before.length === 1) {
      const slots = this.slotsOf(outer)?.slots
      if (slots) return slots.map(({ name, type }) => plain(name, 'label', type.name))
    }
    return [...this.values(own, outer, '"'), ...this.variables('?')]
  }

  /** The shared names or the choices that fit as the value of a slot or a call. */
  private values(own: Open, outer: Open | undefined, quote: string): Offer[] {
    const call = [own, outer].find((form) => form?.head === 'call')
    const fact = this.slotsOf(outer) ?? this.slotsOf(this.forms[2])
    const slot = own.before.find(({ name }) => name === 'Word')
    const name = slot ? this.source(slot) : ''
    const kind = call?.before[1]
      ? words.kindTakenBy(this.source(call.before[1]))
      : words.kindHeldBy(fact?.name ?? '', name)
    const { locations, declared } = this.surroundings
    const shared = kind === 'location' ? locations : kind === 'state' ? declared?.states : declared?.events
    if (kind) return [...new Set(shared)].map((one) => plain(one, kind, undefined, quote + one + quote))
    const type = fact?.slots.find((one) => one.name === name)?.type
    const choices = type?.choices ?? (type?.kind === 'truth' ? [true, false] : [])
    return choices.map((choice) =>
      plain(String(choice), 'state', undefined, /\s/.test(String(choice)) ? quote + choice + quote : String(choice)),
    )
  }

  private variables(sign: string): Offer[] {
    const start = this.rule?.before[0].from ?? this.from
    const names = this.text.slice(start, this.from - 1).matchAll(/\?([\p{L}\p{N}_]+(?:-[\p{L}\p{N}_]+)*)/gu)
    return [...new Set([...names].map(([, name]) => name))].map((name) => plain(sign + name, 'own'))
  }

  private slotsHeldBy(variable: string): Offer[] {
    const start = this.rule?.before[0].from ?? 0
    const marks = fileOf(this.text).marks.filter(({ from }) => from > start && from < this.from)
    const first = marks.findIndex(({ role, text }) => role === 'variable' && text === variable)
    const fact = first < 0 ? undefined : marks.slice(first).find(({ role }) => role === 'fact')
    const slots = this.declarations.byName.get(fact?.text ?? '')?.at(-1)?.slots ?? []
    return [...new Set([...slots.map(({ name }) => name), ...DEFAULT_SLOT_NAMES])].map((name) => plain(name, 'label'))
  }

  private inExpression(line: string): Offer[] {
    const call = (name: string, help?: string): Offer => ({
      label: name,
      snippet: `${name}($0)`,
      kind: 'phrase',
      help,
      goesOn: false,
    })
    if (line.endsWith('.')) return METHOD_NAMES.filter((name) => !name.includes('.')).map((name) => call(name))
    if (/\?[\p{L}\p{N}_.]+:$/u.test(line)) return USUAL_TYPES.map((name) => plain(name, 'type'))
    const functions = [...FUNCTIONS].map(([name, { help }]) => call(name, help))
    const constants = [...CONSTANTS].flatMap(([name, value]) =>
      name.includes('.') ? [] : plain(name, 'parameter', String(value)),
    )
    return [...this.variables('?'), plain('random', 'phrase', RANDOM_HELP, 'random()'), ...functions, ...constants]
  }
}

export function complete(text: string, offset: number, surroundings: Surroundings): Completions {
  const typed = typedBefore(text, offset, /[\p{L}\p{M}\p{N}_$-]*$/u)
  const from = offset - typed.length
  return { from, to: offset, offers: new Spot(text, from, offset, surroundings).offers }
}
