import type { Tree } from '@lezer/common'
import { closest, listed } from '../../scenario/suggestion'
import { type Diagnostic, Report, replaceWith } from '../diagnostic'
import { keptForRecent } from '../recent'
import { type Deck, KEYS, type Parameter, type Rule, type Task, VERSION } from './deck'
import { remove, setMember } from './json/edits'
import { readJson } from './json/read'
import { insideOf, type Json, type JsonObject, type JsonString, memberOf } from './json/value'
import { readMatch } from './match/read'
import type { Name } from './match/syntax'

const MOST_CARDS = 1000
const MOST_CONDITIONS = 10_000

const WANTED = {
  string: 'a text in double quotes',
  number: 'a number without quotes',
  array: 'a list in [ ]',
  object: 'a group in { }',
}

type Kind = keyof typeof WANTED
type OfKind<K extends Kind> = Extract<Json, { kind: K }>

export interface Reading {
  readonly tree: Tree
  readonly root: Json | undefined
  /** As much of it as can be read. */
  readonly deck: Deck | undefined
  /** Whether the text is sound JSON, of a version that is known. Only then can it be checked further, or edited by cards. */
  readonly isSound: boolean
  readonly faults: readonly Diagnostic[]
}

export const readingOf: (text: string) => Reading = keptForRecent((text) => {
  const syntax = new Report()
  const { root, tree } = readJson(text, syntax)
  if (root?.kind === 'object') checkVersion(text, root, syntax)
  else if (!syntax.hasErrors)
    syntax.error(
      root ?? { from: 0, to: 0 },
      'A file of cards is one group in { }, such as {"version": 1, "rules": []}.',
    )
  const shapes = new Report()
  const deck = root?.kind === 'object' ? new DeckReader(text, shapes).deck(root) : undefined
  return { tree, root, deck, isSound: !syntax.hasErrors, faults: (syntax.hasErrors ? syntax : shapes).diagnostics }
})

/** The cards of a text that has been checked and found free of errors. */
export function deckOf(text: string): Deck {
  return readingOf(text).deck as Deck
}

function checkVersion(text: string, root: JsonObject, report: Report): void {
  const version = memberOf(root, 'version')?.value
  if (report.hasErrors || (version?.kind === 'number' && version.value === VERSION)) return
  const fix = { title: `Make it version ${VERSION}`, edits: setMember(text, root, 'version', VERSION, KEYS.deck) }
  const message =
    version?.kind === 'number'
      ? `Version ${version.value} is not supported. Footfall reads cards of version ${VERSION}.`
      : `The file must give its version as a number: "version": ${VERSION}.`
  report.error(version ?? { from: root.from, to: root.from + 1 }, message, { fix })
}

export function nameIn(string: JsonString): Name {
  // A space that only looks like one must not make another name.
  return { ...insideOf(string), text: string.value.replace(/[\u00a0\u202f]/g, ' ').trim() }
}

class DeckReader {
  private readonly text: string
  private readonly report: Report
  private conditionsLeft = MOST_CONDITIONS

  constructor(text: string, report: Report) {
    this.text = text
    this.report = report
  }

  deck(node: JsonObject): Deck {
    this.checkKeys(node, KEYS.deck, 'A file of cards')
    const types = memberOf(node, 'applies_to')?.value
    const names = (key: string): Name[] => this.list(node, key, 'string').map(nameIn)
    return {
      node,
      description: this.field(node, 'description', 'string')?.value,
      appliesTo:
        types?.kind === 'string' ? [nameIn(types)] : types && types.kind !== 'null' ? names('applies_to') : undefined,
      sight: this.field(node, 'sight', 'number'),
      properties: names('properties'),
      triggers: names('triggers'),
      tasks: this.cards(node, 'tasks').flatMap((task) => this.task(task) ?? []),
      rules: this.cards(node, 'rules').map((rule) => this.rule(rule)),
    }
  }

  private cards(deck: JsonObject, key: string): JsonObject[] {
    const cards = this.list(deck, key, 'object')
    if (cards.length > MOST_CARDS) this.report.error(cards[MOST_CARDS], `A file has at most 1,000 ${key}. Use fewer.`)
    return cards.slice(0, MOST_CARDS)
  }

  private task(node: JsonObject): Task | undefined {
    this.checkKeys(node, KEYS.task, 'A task')
    const name = this.name(node, 'name')
    if (!name?.text) {
      this.report.error(node, 'This task needs a name, such as "name": "wait".')
      return undefined
    }
    return {
      node,
      name,
      does: this.name(node, 'does'),
      description: this.field(node, 'description', 'string')?.value,
      priority: this.field(node, 'priority', 'number'),
      defaults: this.parameters(node, 'default_params'),
    }
  }

  private rule(node: JsonObject): Rule {
    this.checkKeys(node, KEYS.rule, 'A rule')
    const strings = this.list(node, 'match', 'string')
    const [excess] = strings.splice(this.conditionsLeft)
    if (excess) this.report.error(excess, 'A file has at most 10,000 conditions. Use fewer.')
    this.conditionsLeft -= strings.length
    const conditions = strings.map((string) => ({
      string,
      match: readMatch(string, this.report),
    }))
    return {
      node,
      trigger: this.name(node, 'trigger'),
      priority: this.field(node, 'priority', 'number'),
      conditions,
      matches: conditions.flatMap(({ match }) => match ?? []),
      task: this.name(node, 'task'),
      parameters: this.parameters(node, 'task_params'),
      reaction: this.field(node, 'reaction', 'string')?.value,
      happyDelta: this.field(node, 'happy_delta', 'number'),
      excitedDelta: this.field(node, 'excited_delta', 'number'),
    }
  }

  private parameters(card: JsonObject, key: string): Parameter[] {
    const group = this.field(card, key, 'object')
    if (group) this.checkKeys(group)
    return group?.members.flatMap(({ key, value }) => (value ? { name: nameIn(key), value } : [])) ?? []
  }

  private name(object: JsonObject, key: string): Name | undefined {
    const string = this.field(object, key, 'string')
    return string && nameIn(string)
  }

  private list<K extends Kind>(object: JsonObject, key: string, kind: K): OfKind<K>[] {
    const items = this.field(object, key, 'array')?.items ?? []
    return items.flatMap((item) => this.expect(item, kind, `Each entry of "${key}"`) ?? [])
  }

  private field<K extends Kind>(object: JsonObject, key: string, kind: K): OfKind<K> | undefined {
    const value = memberOf(object, key)?.value
    return value && value.kind !== 'null' ? this.expect(value, kind, `"${key}"`) : undefined
  }

  private expect<K extends Kind>(value: Json, kind: K, subject: string): OfKind<K> | undefined {
    if (value.kind === kind) return value as OfKind<K>
    const source = this.text.slice(value.from, value.to)
    const isQuotedNumber = kind === 'number' && value.kind === 'string' && /^-?\d+(\.\d+)?$/.test(value.value)
    const bracketed = { title: 'Put it in [ ]', edits: [{ from: value.from, to: value.to, insert: `[${source}]` }] }
    const fix = isQuotedNumber ? replaceWith(value, value.value) : kind === 'array' ? bracketed : undefined
    this.report.error(value, `${subject} must be ${WANTED[kind]}.`, { fix })
    return undefined
  }

  /** A key that looks like a slip is an error. Any other may be another tool's, and is passed over with a warning. */
  private checkKeys(object: JsonObject, known?: readonly string[], owner?: string): void {
    const seen = new Map<string, JsonString>()
    for (const member of object.members.slice(0, MOST_CARDS)) {
      const { key } = member
      const related = seen.get(key.value)
      seen.set(key.value, key)
      if (!related && (!known || known.includes(key.value))) continue
      const removal = { title: 'Remove it', edits: remove(this.text, object, member) }
      const word = key.value
      const meant = known && (closest(word, known) ?? known.find((other) => word.length > 3 && other.includes(word)))
      if (related) this.report.error(key, `"${word}" is given twice. Keep one.`, { related, fix: removal })
      else if (meant)
        this.report.error(key, `${owner} has no "${word}". Did you mean "${meant}"?`, {
          fix: replaceWith(key, `"${meant}"`),
        })
      else
        this.report.warning(key, `"${word}" is ignored. ${owner} has ${listed(known ?? [], 'and')}.`, { fix: removal })
    }
  }
}
