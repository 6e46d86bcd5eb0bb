import { nameKey } from '../../../scenario/names'
import { type Fix, replaceWith } from '../../diagnostic'
import { likeliest } from '../../suggestion'
import { namesAround } from '../../surroundings'
import type { Span } from '../../text'
import { compileExpression } from '../expressions'
import type { Rule, Variable } from '../model'
import { brief } from '../runtime/value'
import type { Name, Operand, VariableUse } from '../syntax'
import { common, inWords, isCollection, isOfType, listOf, OBJECT, overlaps, type ValueType } from '../types'
import type { SharedKind } from '../vocabulary'
import type { Declarations } from './declarations'
import type { Source } from './source'
import { constant, slotOf, type Term, UNKNOWN } from './term'

export interface Binding {
  readonly register: number
  readonly type: ValueType
  /** False if only some branches of an `or` give it a value. */
  readonly isCertain: boolean
}

/** One rule, as its clauses are compiled from first to last: which variables have a value by now, and of what type. */
export class Scope {
  readonly declarations: Declarations
  readonly file: Source
  readonly rule: Rule
  bound = new Map<string, Binding>()
  /** Under `not`, `exists`, `or` or `xor`, the absence of a fact counts too. */
  manner: 'retrieve' | 'not' | 'exists' | 'branch' = 'retrieve'
  private readonly registers = new Map<string, number>()
  private draws = 0

  constructor(declarations: Declarations, file: Source, rule: Rule) {
    this.declarations = declarations
    this.file = file
    this.rule = rule
  }

  get variables(): Variable[] {
    return [...this.bound].map(([name, { register }]) => ({ name: `?${name}`, register }))
  }

  source({ from, to }: Span): string {
    return this.file.text.slice(from, to)
  }

  error(at: Span, message: string, fix?: Fix): void {
    this.file.error(at, message, fix)
  }

  warning(at: Span, message: string, fix?: Fix): void {
    this.file.warning(at, message, fix)
  }

  typeCalled(name: Name, isList: boolean): ValueType {
    return this.declarations.typeCalled(name, isList, this.file)
  }

  /** Numbers the `random()`s of the rule. */
  drawSite(): number {
    this.rule.traits.add('draws')
    return this.draws++
  }

  knows(name: string): boolean {
    return this.bound.has(name)
  }

  /** Whether an operand is a variable that is about to get its value. */
  isFree(operand: { readonly kind: string }): operand is VariableUse {
    const use = operand as VariableUse
    return use.kind === 'variable' && use.path.length === 0 && !this.knows(use.name.text)
  }

  /** Gives the register of a variable that gets its value here. */
  bind(variable: VariableUse, type: ValueType): number {
    const { text } = variable.name
    if (this.knows(text)) {
      this.error(
        variable,
        `?${text} already has a value, and keeps it. Use another name here, or compare with (== ?${text} …).`,
      )
    }
    const register = this.registers.get(text) ?? this.registers.size
    this.registers.set(text, register)
    this.rule.registers = this.registers.size
    this.bound.set(text, { register, type, isCertain: true })
    return register
  }

  use(variable: VariableUse, isInExpression = false): Term {
    const { name, path } = variable
    const at = { from: variable.from, to: name.to }
    const binding = this.bound.get(name.text)
    if (!binding && !this.file.isSwamped) this.reportUnbound(name, at, isInExpression)
    else if (binding?.isCertain === false)
      this.error(
        at,
        `?${name.text} gets a value in only some branches of the or before it. Give it one in all of them.`,
      )
    if (!binding) return { ...UNKNOWN, at }
    const { register, type } = binding
    const whole: Term = { at, type, get: (evaluation) => evaluation.values[register] ?? null }
    return path.reduce((holder, slot) => slotOf(holder, slot, this), whole)
  }

  term(operand: Operand): Term {
    if (operand.kind === 'constant') return constant(operand.value, operand)
    if (operand.kind === 'variable') return this.use(operand)
    if (operand.kind === 'formula') return { ...compileExpression(operand.term, this), at: operand }
    const items = operand.items.map((item) => this.term(item))
    const type = listOf(common(items.map((item) => item.type)))
    if (items.every((item) => item.value !== undefined)) {
      return {
        ...constant(
          items.map((item) => item.value ?? null),
          operand,
        ),
        type,
        items,
      }
    }
    return {
      at: operand,
      type,
      items,
      get: (evaluation) =>
        evaluation.run.budget.afford(
          items.map((item) => item.get(evaluation)),
          operand,
        ),
    }
  }

  /**
   * A term that names a location, a state or an event. Their case does not count, so what is written out is given the
   * spelling that the scenario has.
   */
  sharedTerm(operand: Operand, kind: SharedKind, isChanged: boolean): Term {
    if (operand.kind === 'list' && operand.items.every((item) => item.kind === 'constant')) {
      const items = operand.items.map((item) => this.sharedTerm(item, kind, isChanged))
      return {
        ...this.term(operand),
        items,
        value: items.map((item) => item.value ?? null),
        get: () => items.map((item) => item.value ?? null),
      }
    }
    if (operand.kind !== 'constant' || typeof operand.value !== 'string') return this.term(operand)
    const { surroundings } = this.declarations
    const typed = operand.value.replace(/^[@#!]/, '')
    const known = namesAround(surroundings)[kind]
    const name = known.find((one) => nameKey(one) === nameKey(typed))
    if (name === undefined && surroundings.hasPlan && (kind === 'location' || !isChanged)) {
      const meant = likeliest(typed, known)
      const origin =
        kind === 'location'
          ? 'Draw it on the plan.'
          : `Declare it in a behavior, or ${kind === 'state' ? 'set it with setState' : 'start it with startEvent'}.`
      const extras = meant
        ? { fix: replaceWith(operand, `"${meant}"`) }
        : kind === 'location'
          ? { missingLocation: typed }
          : {}
      this.file.report.error(
        operand,
        `There is no ${kind} called ${typed}. ${meant ? `Did you mean ${meant}?` : origin}`,
        extras,
      )
    }
    this.spell(kind, name ?? typed, isChanged)
    return constant(name ?? typed, operand)
  }

  spell(kind: SharedKind, name: string, isChanged: boolean): void {
    if (this.rule.at.file !== CONSOLE) this.declarations.spelt.push({ kind, name, isChanged })
  }

  /** Reports a term that cannot be of a type. `needs` begins the message: "The slot x holds". */
  checkFits(term: Term, type: ValueType, needs: string): void {
    const { value, items, at } = term
    if (items && isCollection(type)) {
      for (const item of items) this.checkFits(item, type.of ?? OBJECT, `${needs} a list, and each element is`)
      return
    }
    if (value === undefined ? overlaps(term.type, type) : isOfType(value, type)) return
    const meant = typeof value === 'string' ? likeliest(value, type.choices?.map(String) ?? []) : undefined
    const requoted = type.kind === 'text' && typeof value === 'number' ? `"${value}"` : undefined
    const unquoted =
      typeof value === 'string' && /^(-?[\d.]+|true|false)$/.test(value) && !type.choices ? value : undefined
    const mended = meant === undefined ? (requoted ?? unquoted) : /^[\p{L}_]+$/u.test(meant) ? meant : `"${meant}"`
    const found =
      value === undefined ? `${this.source(at).slice(0, 60)} is ${inWords(term.type)}` : `this is ${brief(value)}`
    const message = `${needs[0].toUpperCase()}${needs.slice(1)} ${inWords(type)}, but ${found}.${mended ? ` Did you mean ${mended}?` : ''}`
    this.error(at, message, mended === undefined ? undefined : replaceWith(at, mended))
  }

  private reportUnbound(name: Name, at: Span, isInExpression: boolean): void {
    const meant = likeliest(name.text, this.bound.keys())
    const isSplit = isInExpression && [...this.bound.keys()].some((other) => other.startsWith(`${name.text}-`))
    const advice = isSplit
      ? 'Within { } a hyphen is a minus, so give the variable a name without one.'
      : this.registers.has(name.text)
        ? 'What a variable gets within not or exists stays there.'
        : meant
          ? `Did you mean ?${meant}?`
          : `Give it one in an earlier condition, as in (fact (slot ?${name.text})) or ?${name.text} <- (is 1).`
    this.error(
      at,
      `?${name.text} has no value here. ${advice}`,
      meant && advice.startsWith('Did') ? replaceWith(name, meant) : undefined,
    )
  }
}

/** In place of a file's name, for what is typed in the console. */
export const CONSOLE = 'the console'
