// Setting a parameter rewrites its number in the text, which stays the only record of it.
import { nameKey } from '../../scenario/names'
import { digitsOf } from '../digits'
import type { DeclaredParameter, ParameterEditing } from '../service'
import { lineEnd, type Span, type TextEdit } from '../text'
import { fileOf } from './read'
import { type Binding, type Expression, flattened } from './syntax'

export const parameters: ParameterEditing = { list: (text) => slidersIn(text).map(({ parameter }) => parameter), set }

/** In a comment after a parameter, the ends of its slider. */
const ENDS = /^[^#]*#.*?(-?\d*\.?\d+)\s+to\s+(-?\d*\.?\d+)/

interface Slider {
  readonly parameter: DeclaredParameter
  readonly at: Span
  readonly isSwitch: boolean
}

/** The number that an expression is, with its sign and without its `deg`. */
function literalIn(expression: Expression | undefined): (Span & { value: number | boolean }) | undefined {
  if (expression?.is === 'constant') {
    const { value, from, to } = expression
    return typeof value === 'number' || typeof value === 'boolean' ? { from, to, value } : undefined
  }
  if (expression?.is !== 'operation' || !/^(deg|sign .)$/.test(expression.operator.text)) return undefined
  const [operand] = expression.operands
  if (expression.operator.text === 'deg') return literalIn(operand)
  const inner = operand?.is === 'constant' ? literalIn(operand) : undefined
  const sign = expression.operator.text === 'sign -' ? -1 : 1
  return inner && { from: expression.from, to: expression.to, value: sign * Number(inner.value) }
}

function sliderOf(text: string, { name, value: expression, to }: Binding, isLast: boolean): Slider | undefined {
  const literal = literalIn(expression)
  if (!literal) return undefined
  const value = Number(literal.value)
  const isSwitch = typeof literal.value === 'boolean'
  const [, low, high] = isSwitch
    ? ['', '0', '1']
    : (isLast && ENDS.exec(text.slice(to, Math.min(to + 300, lineEnd(text, to))))) || []
  const [min, max] =
    low && Number(low) < Number(high) ? [Math.min(value, Number(low)), Math.max(value, Number(high))] : []
  const whole = Number.isInteger(value) && !`${text.slice(literal.from, literal.to)}${low}${high}`.includes('.')
  return {
    parameter: { name: name.text, value, min, max, whole },
    at: { from: literal.from, to: literal.to },
    isSwitch,
  }
}

function slidersIn(text: string): Slider[] {
  return flattened(fileOf(text).statements).flatMap((statement) =>
    statement.is === 'param'
      ? statement.bindings.flatMap((binding) => sliderOf(text, binding, binding.to === statement.to) ?? [])
      : [],
  )
}

function set(text: string, name: string, number: number): TextEdit[] {
  return slidersIn(text)
    .filter(({ parameter }) => nameKey(parameter.name) === nameKey(name) && parameter.value !== number)
    .map(({ parameter, at, isSwitch }) => ({
      ...at,
      insert: isSwitch ? (number >= 0.5 ? 'True' : 'False') : digitsOf(number, parameter.whole),
    }))
}
