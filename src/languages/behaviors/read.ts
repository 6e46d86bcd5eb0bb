// From the tree to the syntax of a whole file.
import type { SyntaxNode } from '@lezer/common'
import type { Report } from '../diagnostic'
import { keptForRecent } from '../recent'
import { childrenOf, spanOf } from '../tree'
import { Components, EXAMPLES } from './components'
import { ExpressionReader } from './read-expressions'
import type {
  Action,
  Amount,
  Atom,
  BehaviorFile,
  Condition,
  Coordinate,
  EventDeclaration,
  LocationDeclaration,
  Name,
  ParameterDeclaration,
  Selector,
} from './syntax'
import { parse } from './tree'
import { HEADS } from './vocabulary'

export interface Declaration {
  readonly node: SyntaxNode
  readonly head: SyntaxNode
}

export const declarationsOf: (text: string) => readonly Declaration[] = keptForRecent((text) =>
  childrenOf(parse(text).topNode).flatMap((node) => {
    const head = node.firstChild
    return head && head.name in HEADS ? [{ node, head }] : []
  }),
)

/**
 * Reads all that can be read of a text, and reports faults in the make-up of its declarations. A part of a file needs
 * the parameters of the whole.
 */
export function readFile(text: string, report: Report, ofWhole?: readonly ParameterDeclaration[]): BehaviorFile {
  const file: BehaviorFile = {
    types: [],
    states: [],
    parameters: [],
    locations: [],
    selectors: [],
    events: [],
    actions: [],
  }
  const parameters = new Map<string, ParameterDeclaration>()
  const read = new ExpressionReader(text, report, parameters)
  const declarations = declarationsOf(text)
  // Parameters come first, since any number may stand for one that is declared further down.
  for (const { node } of declarations.filter(({ head }) => head.name === 'ParameterHead')) {
    file.parameters.push(new DeclarationReader(node, text, report, read).parameter())
  }
  for (const parameter of (ofWhole ?? file.parameters).toReversed())
    parameters.set(parameter.name?.key ?? '', parameter)
  for (const { node, head } of declarations.filter(({ head }) => head.name !== 'ParameterHead')) {
    const reader = new DeclarationReader(node, text, report, read)
    if (head.name === 'TypesHead') for (const type of reader.types()) file.types.push(type)
    else if (head.name === 'StatesHead') for (const state of reader.states()) file.states.push(state)
    else if (head.name === 'SelectorHead') file.selectors.push(reader.selector(head))
    else if (head.name === 'LocationHead') file.locations.push(reader.location())
    else if (head.name === 'EventHead') file.events.push(reader.event())
    else file.actions.push(reader.action(head))
  }
  return file
}

class DeclarationReader {
  private readonly node: SyntaxNode
  private readonly report: Report
  private readonly parts: Components
  private readonly read: ExpressionReader

  constructor(node: SyntaxNode, text: string, report: Report, read: ExpressionReader) {
    this.node = node
    this.report = report
    this.parts = new Components(node, text, report)
    this.read = read
  }

  types(): Name[] {
    for (const state of this.node.getChildren('StateName')) {
      this.report.error(state, 'A name with # is a state. Remove the #, or list it under "States:".')
    }
    return this.node.getChildren('Name').map((type) => this.read.typeName(type))
  }

  states(): Name[] {
    return childrenOf(this.node).flatMap((part) => (/^(State)?Name$/.test(part.name) ? this.read.name(part) : []))
  }

  selector(head: SyntaxNode): Selector {
    const group = this.parts.valueOf('From')
    const criterion = this.parts.valueOf('Select')
    return {
      at: spanOf(this.node),
      criterionAt: spanOf(this.parts.get('Select') ?? head),
      types:
        this.parts
          .get('Type')
          ?.getChildren('Name')
          .map((type) => this.read.typeName(type)) ?? [],
      group: group && this.read.typeName(group),
      criterion: criterion && this.read.criterion(criterion),
      required: this.parts.has('Required'),
    }
  }

  location(): LocationDeclaration {
    const rotation = this.amount('Rotation')
    return {
      at: spanOf(this.node),
      name: this.name(),
      center: this.coordinate('Center'),
      lengths: this.coordinate('Lengths'),
      rotation,
      intact: this.parts.intact && this.parts.has('Rotation') === (rotation !== undefined),
    }
  }

  event(): EventDeclaration {
    const response = this.parts.get('Response')
    return {
      at: spanOf(this.node),
      name: this.name(),
      start: this.condition('Start'),
      end: this.condition('End'),
      atoms: this.atoms(),
      responseAt: response && spanOf(response),
    }
  }

  parameter(): ParameterDeclaration {
    return {
      at: spanOf(this.node),
      name: this.name(),
      value: this.amount('Value'),
      min: this.amount('Min'),
      max: this.amount('Max'),
    }
  }

  action(head: SyntaxNode): Action {
    const type = this.node.getChild('Name')
    if (!type && this.parts.intact) {
      this.report.error(
        head,
        'Say who does this, in parentheses: "Action (visitor):", or "Action (pedestrian):" for everyone.',
      )
    }
    return {
      at: spanOf(this.node),
      type: type ? this.read.typeName(type) : undefined,
      condition: this.condition('Condition'),
      atoms: this.atoms(),
      target: this.target(),
      duration: this.amount('Duration'),
    }
  }

  private atoms(): Atom[] {
    const response = this.parts.get('Response')
    const atoms = response
      ? childrenOf(response).filter(({ name }) => /^(Setting|Scaling|Following|Barring)$/.test(name))
      : []
    return atoms.map((atom) => this.read.atom(atom))
  }

  private target(): Action['target'] {
    const node = this.parts.valueOf('Target')
    if (node) return node.name === 'Self' ? { kind: 'self' } : this.read.search(node)
    return this.parts.intact ? undefined : { kind: 'faulty' }
  }

  private name(): Name | undefined {
    const node = this.parts.valueOf('Name')
    return node && this.read.name(node)
  }

  private condition(label: string): Condition | undefined {
    const node = this.parts.valueOf(label)
    return node && this.read.condition(node)
  }

  private amount(label: string): Amount | undefined {
    const node = this.valueOfKind(label, 'Amount', 'one number, without braces')
    return node && this.read.amount(node)
  }

  private coordinate(label: string): Coordinate | undefined {
    const node = this.valueOfKind(label, 'Coordinate', 'an x and a y in braces')
    return node && this.read.coordinate(node)
  }

  private valueOfKind(label: string, kind: string, description: string): SyntaxNode | undefined {
    const node = this.parts.valueOf(label)
    if (!node || node.name === kind) return node
    this.report.error(node, `${label} takes ${description}, as in ${EXAMPLES[label]}.`)
    return undefined
  }
}
