import type { SyntaxNode } from '@lezer/common'
import { listed } from '../../scenario/suggestion'
import type { Report } from '../diagnostic'
import { childrenOf, isBroken } from '../tree'
import { HEADS, LABELS } from './vocabulary'

/** The components of each declaration, by their first spelling. */
export const PARTS: Record<string, { readonly needs: readonly string[]; readonly may: readonly string[] }> = {
  TypesHead: { needs: [], may: [] },
  StatesHead: { needs: [], may: [] },
  SelectorHead: { needs: ['Type', 'Select'], may: ['From', 'Required'] },
  LocationHead: { needs: ['Name', 'Center', 'Lengths'], may: ['Dimensions', 'Rotation'] },
  EventHead: { needs: ['Name', 'Start'], may: ['End', 'Response'] },
  ParameterHead: { needs: ['Name', 'Value'], may: ['Min', 'Max'] },
  ActionHead: { needs: ['Response'], may: ['Condition', 'Target', 'Duration'] },
}

/** How each component may be written, for messages. */
export const EXAMPLES: Record<string, string | undefined> = {
  Type: '"Type: visitor"',
  From: '"From: visitor"',
  Select: '"Select: 50%", "Select: 10", "Select: Everyone" or "Select: In @lobby"',
  Name: '"Name: front_door", all in one word',
  Center: '"Center: {5, 2.5}"',
  Lengths: '"Lengths: {4, 1.5}"',
  Rotation: '"Rotation: 45"',
  Start: '"Start: 10 seconds after !Start" or "Start: enter @lobby"',
  End: '"End: 30 seconds after !alarm"',
  Condition: '"Condition: enter @aisle", "Condition: !alarm is occurring" or "Condition: state is #calm"',
  Response: '"Response: set velocity to {0}", "Response: scale velocity by 0.5" or "Response: set goal to @lobby"',
  Target: '"Target: nearest pedestrian in front within 2 m"',
  Value: '"Value: 75"',
  Min: '"Min: 0"',
  Max: '"Max: 100"',
  Duration: '"Duration: 10 seconds" or "Duration: random 5-10 seconds"',
}

/** To get past stray words, the parser may make up a component that has no label. */
export function isLabelled(component: SyntaxNode): boolean {
  return component.firstChild?.name.endsWith('Label') === true
}

/** The components of one declaration. Gathering them reports any that are unknown, misplaced, repeated or missing. */
export class Components {
  /** Whether the declaration was read without a syntax error or a stray component. */
  readonly intact: boolean
  private readonly byLabel = new Map<string, SyntaxNode>()

  constructor(declaration: SyntaxNode, text: string, report: Report) {
    const [head] = childrenOf(declaration)
    const title = HEADS[head.name][0]
    const { needs, may } = PARTS[head.name]
    const allowed = [...needs, ...may]
    let strays = 0
    for (const component of declaration.getChildren('Component').filter(isLabelled)) {
      const [word] = childrenOf(component)
      const label = LABELS[word.name]?.[0]
      const earlier = this.byLabel.get(label)
      if (earlier) {
        const advice = JOINING[label] ?? 'Keep only one'
        report.error(word, `This ${title} already has a ${label}. ${advice}.`, { related: childrenOf(earlier)[0] })
      } else if (allowed.includes(label)) this.byLabel.set(label, component)
      else if (strays++ === 0 || allowed.length > 0) {
        report.error(word, strayMessage(text.slice(word.from, word.to), label, title, allowed))
      }
    }
    this.intact = strays === 0 && !isBroken(declaration)
    // What seems to be missing from a declaration that could not be read is most often in the part that could not.
    const missing = this.intact ? needs.filter((label) => !this.byLabel.has(label)) : []
    if (missing.length > 0) {
      const example = missing.length === 1 ? ` Add a line such as ${EXAMPLES[missing[0]]}.` : ' Add a line for each.'
      report.error(head, `This ${title} has no ${listed(missing, 'or')}.${example}`)
    }
  }

  has(label: string): boolean {
    return this.byLabel.has(label)
  }

  /** A component, if it is there and can be read. */
  get(label: string): SyntaxNode | undefined {
    const component = this.byLabel.get(label)
    return component && !isBroken(component) ? component : undefined
  }

  /** The last thing in a component: for most, all that follows the label. */
  valueOf(label: string): SyntaxNode | undefined {
    const component = this.get(label)
    return component && childrenOf(component).at(-1)
  }
}

const JOINING: Record<string, string | undefined> = {
  Condition: 'Join the two with "and" or "or"',
  Response: 'Put both in one, with a comma between them',
  Type: 'Put both types in one, with a comma between them',
}

function strayMessage(typed: string, label: string | undefined, title: string, allowed: readonly string[]): string {
  const own = allowed.length > 0 ? `It can have ${listed(allowed, 'and')}.` : 'It only lists names.'
  if (!label) return `"${typed}" is no part of this ${title} declaration. ${own}`
  const homes = Object.keys(PARTS).filter((head) => [...PARTS[head].needs, ...PARTS[head].may].includes(label))
  const heads = listed(
    homes.map((head) => HEADS[head][0]),
    'or',
  )
  return `${label} belongs under ${heads}, not under ${title}. Move it, or start a new declaration before it.`
}
