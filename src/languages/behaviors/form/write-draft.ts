// From the choices of the form to text. In an existing action, only what has been changed is rewritten.
import { nameKey } from '../../../scenario/names'
import { applyEdits, type Span, type TextEdit } from '../../text'
import { addComponent, addDeclaration, addSelector, addState, addType, written } from '../declaring'
import { locations } from '../locations'
import { fileOf } from '../reading'
import type { Name } from '../syntax'
import { EVERYONE } from '../vocabulary'
import { actionNode, componentOf, contentsOf, plainTarget, soleCriterion, valueSpan } from './action-parts'
import {
  blanksOf,
  type Choice,
  type Draft,
  filled,
  HOW_LONG,
  type Option,
  optionOf,
  SELECTIONS,
  textOf,
  WHAT,
  WHEN,
  WHO,
} from './options'

function includes(names: readonly Name[], name: string): boolean {
  return names.some(({ key }) => key === nameKey(name))
}

/** The first of `stem`, `stem_b`, `stem_c`, … that is free: a type has no digits. */
function unusedType(text: string, stem: string): string {
  const { types } = fileOf(text)
  for (let k = 0; ; k++) {
    const name = k === 0 ? stem : `${stem}_${String.fromCharCode(97 + (k % 26)).repeat(1 + Math.floor(k / 26))}`
    if (!includes(types, name)) return name
  }
}

/** The type that a draft's selection gets: as the user has named it, or else after what they do. */
export function groupOf(text: string, { who, what }: Draft): string {
  return who.values.group ?? unusedType(text, optionOf(WHAT, what[0])?.doers ?? 'group')
}

/** Each choice of a draft that is one of the options, with that option. */
export function choicesOf({ who, when, what, howLong }: Draft): [Choice, Option][] {
  const rows = [
    [WHO, [who]],
    [WHEN, [when]],
    [WHAT, what],
    [HOW_LONG, [howLong]],
  ] as const
  return rows.flatMap(([options, choices]) =>
    choices.flatMap((choice): [Choice, Option][] => {
      const option = optionOf(options, choice)
      return option ? [[choice, option]] : []
    }),
  )
}

/** Adds an action, or with `index`, changes that one of the text's actions. Whatever it needs is declared. */
export function writeDraft(source: string, draft: Draft, index?: number): { text: string; at: Span } {
  const writer = new Writer(source)
  const type = writer.declareActors(draft, index)
  for (const [choice, option] of choicesOf(draft)) writer.declareNames(choice, blanksOf(option))
  const leading = draft.what.find((choice) => optionOf(WHAT, choice)?.target && choice.source === undefined)
  const target = leading && filled(optionOf(WHAT, leading)?.target ?? '', leading.values)
  const atoms = draft.what.map((choice) => textOf(WHAT, choice))
  const [condition, duration] = [textOf(WHEN, draft.when), textOf(HOW_LONG, draft.howLong)]
  if (index === undefined) {
    const parts = { Target: target, Condition: condition, Response: atoms.join(', '), Duration: duration }
    const lines = Object.entries(parts).flatMap(([label, value]) => (value ? `${label}: ${value}` : []))
    writer.edit(addDeclaration(writer.text, 'ActionHead', written(`Action (${type})`, lines)))
  } else {
    const action = fileOf(writer.text).actions[index]
    if (action.type) writer.edit({ ...action.type.at, insert: type })
    if (target && (!action.target || plainTarget(action))) writer.setComponent(index, 'Target', target)
    writer.setComponent(index, 'Condition', condition)
    writer.setAtoms(index, atoms)
    writer.setComponent(index, 'Duration', duration)
  }
  const { actions } = fileOf(writer.text)
  return { text: writer.text, at: actions[index ?? actions.length - 1]?.at ?? { from: 0, to: 0 } }
}

/** A text that is edited step by step, each step finding its place anew. */
class Writer {
  text: string

  constructor(text: string) {
    this.text = text
  }

  edit(...edits: TextEdit[]): void {
    this.text = applyEdits(this.text, edits)
  }

  /** Gives the type that acts. */
  declareActors(draft: Draft, index: number | undefined): string {
    const isSelection = optionOf(SELECTIONS, draft.who) !== undefined
    const type = isSelection ? groupOf(this.text, draft) : textOf(WHO, draft.who)
    const criterion = textOf(WHO, draft.who)
    const own = index === undefined ? undefined : fileOf(this.text).actions[index].type
    const existing = own?.key === nameKey(type) ? soleCriterion(this.text, own) : undefined
    const { pool } = draft.who.values
    if (isSelection && pool) this.declareType(pool)
    this.declareType(type)
    if (isSelection)
      this.edit(
        existing ? { ...valueSpan(existing), insert: criterion } : addSelector(this.text, type, criterion, pool),
      )
    if (fileOf(this.text).selectors.length === 0) {
      // No file is valid without a selector, even one that is about everyone.
      const person = unusedType(this.text, 'person')
      this.declareType(person)
      this.edit(addSelector(this.text, person, 'Everyone'))
    }
    return type
  }

  declareNames({ values: { type, mark, location }, rectangle }: Choice, blanks: readonly string[]): void {
    if (type && blanks.includes('type')) this.declareType(type)
    if (mark && blanks.includes('mark') && !includes(fileOf(this.text).states, mark))
      this.edit(addState(this.text, mark))
    if (location && rectangle && blanks.includes('location'))
      this.edit(...locations.add(this.text, location, rectangle))
  }

  private declareType(type: string): void {
    const isEveryone = nameKey(type).replace(/s$/, '') === EVERYONE
    if (!isEveryone && !includes(fileOf(this.text).types, type)) this.edit(addType(this.text, type))
  }

  /** An empty value removes it. */
  setComponent(index: number, label: string, value: string): void {
    const action = actionNode(this.text, index)
    const component = componentOf(action, label)
    if (component) this.edit(value ? { ...valueSpan(component), insert: value } : this.removal(component))
    else if (value) this.edit(addComponent(this.text, action.from, label, value))
  }

  /** Atom by atom, so that the comments and line breaks between them stay. */
  setAtoms(index: number, atoms: readonly string[]): void {
    const response = componentOf(actionNode(this.text, index), 'Response')
    const old = contentsOf(response)
    const end = old[old.length - 1].to
    const lastKept = old[atoms.length - 1]?.to ?? end
    const commas = response?.getChildren(',').filter(({ from }) => from >= lastKept) ?? []
    this.edit(
      ...old.map(({ from, to }, k) => (k < atoms.length ? { from, to, insert: atoms[k] } : this.removal({ from, to }))),
      ...commas.map((comma) => this.removal(comma)),
      ...atoms.slice(old.length).map((atom) => ({ from: end, to: end, insert: `, ${atom}` })),
    )
  }

  /** Takes the space before it along, unless more follows on its line and a comment might then swallow that. */
  private removal({ from, to }: Span): TextEdit {
    const start = this.text.slice(0, from).trimEnd().length
    const joinsLines = this.text.slice(start, from).includes('\n') && !/^[ \t]*(\n|$)/.test(this.text.slice(to))
    return { from: joinsLines ? from : start, to, insert: '' }
  }
}
