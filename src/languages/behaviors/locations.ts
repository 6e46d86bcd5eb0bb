// Rectangles on the plan as edits of the text. Comments and layout stay as they are.
import type { Rectangle } from '../../geometry/rectangle'
import { type Point, roundTo } from '../../geometry/vector'
import { nameKey } from '../../scenario/names'
import type { DeclaredLocation, LocationEditing } from '../service'
import { lineEnd, lineStart, type TextEdit } from '../text'
import { pastComment } from './declaring'
import { declarationsOf } from './read'
import { fileOf } from './reading'
import type { Amount, Coordinate, LocationDeclaration } from './syntax'

export const locations: LocationEditing = { list, add, reshape, remove }

function list(text: string): DeclaredLocation[] {
  return fileOf(text).locations.flatMap((location) =>
    location.name ? { name: location.name.text, at: location.at, rectangle: rectangleOf(location) } : [],
  )
}

function rectangleOf({ center, lengths, rotation, intact }: LocationDeclaration): Rectangle | undefined {
  if (!intact || !center || !lengths) return undefined
  const amounts = [...center.parts.slice(0, 2), ...lengths.parts.slice(0, 2), ...(rotation ? [rotation] : [])]
  if (amounts.some(({ isRange, parameters, low }) => isRange || parameters || Math.abs(low) > 1e9)) return undefined
  const point = ({ parts: [x, y] }: Coordinate): Point => [x.low, y?.low ?? 0]
  return Math.min(...point(lengths)) > 0
    ? { center: point(center), lengths: point(lengths), rotation: rotation?.low ?? 0 }
    : undefined
}

function find(text: string, name: string): LocationDeclaration | undefined {
  return fileOf(text).locations.find((location) => location.name?.key === nameKey(name))
}

function written(value: number): string {
  return String(roundTo(value, 6))
}

/** A new location goes after the last one, or after the lists of names. */
function add(text: string, name: string, { center, lengths, rotation }: Rectangle): TextEdit[] {
  const declarations = declarationsOf(text)
  const before =
    declarations.findLast(({ head }) => head.name === 'LocationHead') ??
    declarations.findLast(({ node }) => node.name === 'NameList')
  const at = before ? pastComment(text, before.node.to) : text.length
  const lines = [
    'Location:',
    `  Name: ${name}`,
    '  Dimensions:',
    `    Center: {${center.map(written).join(', ')}}`,
    `    Lengths: {${lengths.map(written).join(', ')}}`,
    ...(rotation ? [`    Rotation: ${written(rotation)}`] : []),
    '.',
  ]
  return [{ from: at, to: at, insert: `\n\n${lines.join('\n')}${at === lineEnd(text, at) ? '' : '\n'}` }]
}

function reshape(text: string, name: string, rectangle: Rectangle): TextEdit[] {
  const { center, lengths, rotation } = find(text, name) ?? {}
  if (!center || !lengths) return []
  const edits = [...rewritePair(center, rectangle.center), ...rewritePair(lengths, rectangle.lengths)]
  if (rotation) return [...edits, ...rewrite(rotation, rectangle.rotation)]
  if (rectangle.rotation === 0) return edits
  const last = center.at.to > lengths.at.to ? center.at : lengths.at
  const at = pastComment(text, last.to)
  const indent = /^[ \t]*/.exec(text.slice(lineStart(text, last.from), last.from))?.[0]
  const gap = at === lineEnd(text, at) ? `\n${indent}` : ' '
  return [...edits, { from: at, to: at, insert: `${gap}Rotation: ${written(rectangle.rotation)}` }]
}

function rewritePair({ parts: [x, y] }: Coordinate, [newX, newY]: Point): TextEdit[] {
  if (y) return [...rewrite(x, newX), ...rewrite(y, newY)]
  return [...rewrite(x, newX), ...(newY === 0 ? [] : [{ from: x.at.to, to: x.at.to, insert: `, ${written(newY)}` }])]
}

function rewrite({ low, digitsAt }: Amount, value: number): TextEdit[] {
  return written(low) === written(value) ? [] : [{ ...digitsAt, insert: written(value) }]
}

/** Takes the declaration's lines, and one blank line, with it. */
function remove(text: string, name: string): TextEdit[] {
  const at = find(text, name)?.at
  if (!at) return []
  const start = lineStart(text, at.from)
  const aloneOnItsLines =
    text.slice(start, at.from).trim() === '' && text.slice(at.to, lineEnd(text, at.to)).trim() === ''
  if (!aloneOnItsLines) return [{ ...at, insert: '' }]
  const before = /\n?\n$/.exec(text.slice(Math.max(0, start - 2), start))?.[0] ?? ''
  return [{ from: start - before.length, to: lineEnd(text, at.to), insert: '' }]
}
