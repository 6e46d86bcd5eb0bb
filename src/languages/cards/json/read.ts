import type { SyntaxNode, Tree } from '@lezer/common'
import { LIMITS } from '../../../scenario/limits'
import { insertAt, type Report, replaceWith } from '../../diagnostic'
import { lineAndColumn, type Span } from '../../text'
import { parseSafely } from '../../tree'
import { parser } from './json.grammar'
import type { Json, JsonArray, JsonObject, JsonString, Member } from './value'

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i
const ESCAPES = new Map(Object.entries({ n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' }))
/** A quote is looked for this far on. */
const LONGEST_LINE = 400
const UNPAIRED = 'The brackets do not pair up here. Check that each { has one } and each [ one ].'
const BRACKETS = /"(?:[^\\"\n]|\\.)*|\/\/.*|[{}[\]]/g

export interface JsonText {
  readonly root: Json | undefined
  readonly tree: Tree
}

/** Reads as much as can be read, so that completion works in a text that is being typed. */
export function readJson(text: string, report: Report): JsonText {
  const refusal = bracketRefusal(text)
  if (refusal) report.error(...refusal)
  const tree = parseSafely(parser, refusal ? '' : text)
  return { tree, root: refusal ? undefined : new JsonReader(text).document(tree.topNode, report) }
}

/** Lezer builds a tree by recursion, and is slow to get over many stray brackets, so they are counted before it is asked. */
function bracketRefusal(text: string): Fault | undefined {
  const marks = new RegExp(BRACKETS)
  const strays: Span[] = []
  let depth = 0
  for (let found = marks.exec(text); found; found = marks.exec(text)) {
    const [mark] = found
    const at = { from: found.index, to: found.index + 1 }
    if (mark[0] === '"') marks.lastIndex++
    else if (mark === '{' || mark === '[') depth++
    else if (mark[0] !== '/' && depth > 0) depth--
    else if (mark[0] !== '/') strays.push(at)
    if (depth > LIMITS.nesting) return [at, 'Brackets may be nested 100 deep at most. Remove some.']
    if (strays.length > LIMITS.nesting) return [strays[0], UNPAIRED]
  }
  return undefined
}

type Part = Json | (Span & { readonly kind: ':' }) | (Span & { readonly kind: ',' })
type Fault = Parameters<Report['error']>

class JsonReader {
  private readonly text: string
  /** After a lost quote or bracket, all that follows looks wrong. So of each kind of loss only the first is told. */
  private readonly lostQuotes: Fault[] = []
  private readonly lostBrackets: (readonly [at: Span, opened: Span | undefined])[] = []
  private readonly slips: Fault[] = []

  constructor(text: string) {
    this.text = text
  }

  document(top: SyntaxNode, report: Report): Json | undefined {
    const [root, extra] = this.partsOf(top)
    if (extra) this.lostBrackets.push([extra, undefined])
    const [lost] = this.lostBrackets.sort((a, b) => a[0].from - b[0].from)
    const faults = this.lostQuotes.length > 0 ? [this.lostQuotes[0]] : lost ? [this.bracketFault(...lost)] : this.slips
    for (const fault of faults) report.error(...fault)
    return root?.kind === ':' || root?.kind === ',' ? undefined : root
  }

  private bracketFault({ from, to }: Span, opened: Span | undefined): Fault {
    if (!opened) return [{ from, to }, UNPAIRED]
    const open = this.text[opened.from]
    const close = open === '{' ? '}' : ']'
    const end = this.text.slice(0, from).trimEnd().replace(/,$/, '').length
    const message = `The ${open} on line ${lineAndColumn(this.text, opened.from).line} is not closed. Put a ${close} here.`
    return [{ from: end - 1, to: end }, message, { fix: insertAt(end, close, `Add the ${close}`) }]
  }

  private partsOf(node: SyntaxNode): Part[] {
    const parts: Part[] = []
    for (let child = node.firstChild; child; child = child.nextSibling) {
      const { name, from, to } = child
      if (child.type.isError) this.lostBrackets.push([{ from, to }, node.type.isTop ? undefined : node])
      else if (name === ':' || name === ',') parts.push({ kind: name, from, to })
      else if (name === 'Object') parts.push(this.object(child))
      else if (name === 'Array') parts.push(this.array(child))
      else if (name === 'Literal') parts.push(this.literal(from, to))
      else if (name === 'String') parts.push(this.string(from, to))
    }
    return parts
  }

  private object(node: SyntaxNode): JsonObject {
    const parts = this.partsOf(node)
    const members: Member[] = []
    for (let k = 0; k < parts.length; k++) {
      const key = this.key(parts[k], node)
      if (!key) continue
      this.checkComma(members.at(-1), parts[k - 1])
      const hasColon = parts[k + 1]?.kind === ':'
      if (hasColon) k++
      const next = parts[k + 1]
      const isValue = next && next.kind !== ',' && next.kind !== ':' && parts[k + 2]?.kind !== ':'
      const value = isValue ? next : undefined
      if (!value) this.slips.push([key, `"${key.value}" has no value. Give it one after a colon, or remove it.`])
      else if (!hasColon) this.slips.push([key, 'A colon is missing.', { fix: insertAt(key.to, ':', 'Add the colon') }])
      members.push({ from: key.from, to: (value ?? parts[k]).to, key, value: value && this.value(value) })
      if (value) k++
    }
    return { kind: 'object', from: node.from, to: node.to, members }
  }

  private key(part: Part, object: Span): JsonString | undefined {
    const { kind, from, to } = part
    if (part.kind === 'string') return part
    if (kind === 'object') this.lostBrackets.push([part, object])
    else if (kind === 'faulty') {
      this.value(part)
      const value = this.text.slice(from, to)
      return { kind: 'string', from, to, value, offsets: Array.from({ length: to - from + 1 }, (_, k) => from + k) }
    } else if (kind !== ',') {
      const isDecimal = kind === 'number' && /\d,$/.test(this.text.slice(from - 2, from))
      if (isDecimal) {
        const comma = { from: from - 1, to: from }
        this.slips.push([comma, 'Write decimals with a point, such as 0.5.', { fix: replaceWith(comma, '.') }])
      } else this.slips.push([part, 'A name in double quotes should come here, such as "trigger".'])
    }
    return undefined
  }

  private array(node: SyntaxNode): JsonArray {
    const items: Json[] = []
    this.partsOf(node).forEach((part, k, parts) => {
      if (part.kind === ':') this.lostBrackets.push([parts[k - 1] ?? part, k > 1 ? node : undefined])
      else if (part.kind !== ',') {
        this.checkComma(items.at(-1), parts[k - 1])
        items.push(this.value(part))
      }
    })
    return { kind: 'array', from: node.from, to: node.to, items }
  }

  private checkComma(last: Span | undefined, before: Part | undefined): void {
    if (!last || before?.kind === ',') return
    const at = { from: last.to - 1, to: last.to }
    this.slips.push([at, 'A comma is missing after this.', { fix: insertAt(last.to, ',', 'Add the comma') }])
  }

  private value(json: Json): Json {
    if (json.kind !== 'faulty') return json
    const word = this.text.slice(json.from, json.to)
    const fix = replaceWith(json, JSON.stringify(word))
    if (/^[-+.]?(\d|NaN$|Infinity$)/.test(word))
      this.slips.push([json, 'This is not a number. Write one such as 0.5, with no unit.'])
    else this.slips.push([json, 'Words go in double quotes.', { fix }])
    return json
  }

  private literal(from: number, to: number): Json {
    const word = this.text.slice(from, to).toLowerCase().replace(/^[–−]/, '-')
    if (NUMBER.test(word) && Number.isFinite(Number(word))) return { kind: 'number', from, to, value: Number(word) }
    if (word === 'true' || word === 'false') return { kind: 'boolean', from, to, value: word === 'true' }
    return { kind: word === 'null' ? 'null' : 'faulty', from, to }
  }

  private string(from: number, to: number): JsonString {
    const { text } = this
    const source = text.slice(from, to)
    const isSingle = /^['‘’]/.test(source)
    const closer = isSingle ? /['‘’]$/ : source[0] === '"' ? /"$/ : /["“”]$/
    const isClosed = closer.test(source.slice(1).replace(/\\./g, '_'))
    const inner = source.slice(1, isClosed ? -1 : undefined)
    if (!isClosed) this.lostQuotes.push([{ from, to }, 'A quote is missing on this line. Each text needs two.'])
    else if (isSingle)
      this.slips.push([{ from, to }, 'Use double quotes.', { fix: replaceWith({ from, to }, JSON.stringify(inner)) }])
    else if (/[\p{L}@#!]/u.test(text[to] ?? '') && this.lostQuotes.length === 0) this.quotesWithin(from, to)
    return { kind: 'string', from, to, ...(inner.includes('\\') ? unescaped(inner, from + 1) : { value: inner }) }
  }

  /** As in "lastseen("bell") < 3", which the parser takes for two texts with a word between them. */
  private quotesWithin(from: number, to: number): void {
    const { text } = this
    const rest = text.slice(to, to + LONGEST_LINE).split('\n', 1)[0]
    const quotes = text.slice(from, to + rest.length).split('"').length - 1
    const close = to + rest.indexOf('"')
    if (quotes % 2 === 1 || close < to) return
    const edits = [to - 1, close].map((at) => ({ from: at, to: at + 1, insert: "'" }))
    const fix = { title: 'Change to single quotes', edits }
    this.lostQuotes.push([{ from: to - 1, to: close + 1 }, 'Within double quotes, use single ones.', { fix }])
  }
}

function unescaped(inner: string, start: number): Pick<JsonString, 'value' | 'offsets'> {
  const offsets: number[] = []
  const value = inner.replace(/\\u[\da-fA-F]{4}|\\?./gs, (piece, at: number) => {
    offsets.push(start + at)
    if (piece.length === 6) return String.fromCharCode(Number.parseInt(piece.slice(2), 16))
    return piece.length === 1 ? piece : (ESCAPES.get(piece[1]) ?? piece[1])
  })
  return { value, offsets: [...offsets, start + inner.length] }
}
