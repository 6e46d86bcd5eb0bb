// A placement as data. Everything knows where it stands in the text.
import type { Span } from '../text'

export interface Name extends Span {
  readonly text: string
}

export type Expression = Span &
  (
    | { readonly is: 'constant'; readonly value: number | string | boolean | null }
    | { readonly is: 'name'; readonly text: string }
    | { readonly is: 'list' | 'tuple'; readonly items: readonly Expression[] }
    | { readonly is: 'weights'; readonly items: readonly Expression[]; readonly weights: readonly Expression[] }
    /** An operand that is left out, as in `distance to x`, is the ego. */
    | { readonly is: 'operation'; readonly operator: Name; readonly operands: readonly (Expression | undefined)[] }
    | { readonly is: 'comparison'; readonly operators: readonly Name[]; readonly operands: readonly Expression[] }
    | { readonly is: 'choice'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
    | { readonly is: 'member'; readonly owner: Expression; readonly name: Name }
    | { readonly is: 'lambda'; readonly names: readonly Name[]; readonly body: Expression }
    | ({ readonly is: 'comprehension'; readonly item: Expression; readonly test: Expression | undefined } & Loop)
    | Call
    | Creation
  )

export interface Loop extends Span {
  readonly targets: readonly Name[]
  readonly over: Expression
}

/** What the random draws of a part of the text are keyed by. It names no number, so editing one reshuffles nothing. */
interface Keyed extends Span {
  readonly key: string
}

export interface Call extends Keyed {
  readonly is: 'call'
  readonly callee: Expression
  /** One that is spread, as in `Uniform(*seats)`, stands for all its items. */
  readonly given: readonly { readonly name: Name | undefined; readonly value: Expression; readonly isSpread: boolean }[]
}

/** `new Class specifier, specifier`. */
export interface Creation extends Keyed {
  readonly is: 'new'
  readonly className: Name
  /** In an order of their own, so that the order in which they were written cannot matter. */
  readonly specifiers: readonly Specifier[]
  /** The variable that it is assigned to. */
  readonly variable: Name | undefined
}

/** What a specifier is given: right after its phrase, and after each of its other words. */
export type Role = 'main' | 'by' | 'from' | 'for'

export interface Specifier extends Keyed {
  readonly phrase: Name
  /** That of a `with`. */
  readonly property: Name | undefined
  readonly parts: { readonly [role in Role]?: Expression }
}

/** A name and its value: a parameter, or a default of a class. */
export interface Binding extends Span {
  readonly name: Name
  readonly value: Expression
}

export interface ClassDeclaration extends Span {
  readonly is: 'class'
  readonly name: Name
  readonly base: Name | undefined
  readonly defaults: readonly Binding[]
}

export interface Branch extends Span {
  /** None for `else`. */
  readonly test: Expression | undefined
  readonly body: readonly Statement[]
}

export type Statement = Span &
  (
    | ({ readonly is: 'assignment' } & Binding)
    | { readonly is: 'param'; readonly bindings: readonly Binding[] }
    | { readonly is: 'require' | 'expression'; readonly value: Expression }
    | ({ readonly is: 'for'; readonly body: readonly Statement[] } & Loop)
    | { readonly is: 'if'; readonly branches: readonly Branch[] }
    | ClassDeclaration
  )

/** The expressions directly inside another. */
function partsOf(expression: Expression): Expression[] {
  switch (expression.is) {
    case 'constant':
    case 'name':
      return []
    case 'list':
    case 'tuple':
      return [...expression.items]
    case 'weights':
      return [...expression.items, ...expression.weights]
    case 'operation':
    case 'comparison':
      return expression.operands.flatMap((operand) => operand ?? [])
    case 'choice':
      return [expression.test, expression.yes, expression.no]
    case 'member':
      return [expression.owner]
    case 'lambda':
      return [expression.body]
    case 'comprehension':
      return [expression.over, ...(expression.test ? [expression.test] : []), expression.item]
    case 'call':
      return [expression.callee, ...expression.given.map(({ value }) => value)]
    case 'new':
      return expression.specifiers.flatMap(({ parts }) => Object.values(parts))
  }
}

/** An expression and all that are inside it. */
export function* allIn(expression: Expression): Generator<Expression> {
  const pending = [expression]
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next
    for (const part of partsOf(next)) pending.push(part)
  }
}

/** The statements directly inside another. */
export function bodyOf(statement: Statement): readonly Statement[] {
  if (statement.is === 'if') return statement.branches.flatMap(({ body }) => body)
  return statement.is === 'for' ? statement.body : []
}

/** Some statements and all that are inside them, in the order of the text. */
export function flattened(statements: readonly Statement[]): Statement[] {
  return statements.flatMap((statement) => [statement, ...flattened(bodyOf(statement))])
}

/** "left of", or "with width". */
export function labelOf({ phrase, property }: Pick<Specifier, 'phrase' | 'property'>): string {
  return property ? `${phrase.text} ${property.text}` : phrase.text
}
