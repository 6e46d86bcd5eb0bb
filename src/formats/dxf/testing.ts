// Small DXF files for tests. An entity is a list of group codes and values.
import { textFile } from '../testing'

const xy = (code, [x, y]) => [code, x, code + 10, y]

export const entity = (type, layer, ...groups) => [0, type, 8, layer, ...groups.flat()]
export const line = (layer, from, to) => entity('LINE', layer, xy(10, from), xy(11, to))
export const point = (layer, at) => entity('POINT', layer, xy(10, at))
export const label = (layer, at, text) => entity('MTEXT', layer, xy(10, at), 1, text)
export const circle = (layer, at, radius, ...more) => entity('CIRCLE', layer, xy(10, at), 40, radius, ...more)
export const insert = (layer, name, at, ...more) => entity('INSERT', layer, 2, name, xy(10, at), ...more)

/** Corners are [x, y] or [x, y, bulge]. */
export function polyline(layer, corners, isClosed = false) {
  const vertices = corners.map(([x, y, bulge]) => [10, x, 20, y, ...(bulge ? [42, bulge] : [])])
  return entity('LWPOLYLINE', layer, 90, corners.length, 70, Number(isClosed), ...vertices)
}

/** Points from their coordinates, x and y by turns. */
export function pairs(...numbers) {
  return numbers.flatMap((x, k) => (k % 2 ? [] : [[x, numbers[k + 1]]]))
}

export function rectangle(layer, x1, y1, x2, y2) {
  return polyline(layer, pairs(x1, y1, x2, y1, x2, y2, x1, y2), true)
}

/** `blocks` maps a name to a base point and entities. `unit` is the code of $INSUNITS. */
export function dxfText(entities, { unit = 6, blocks = {}, frozen = [] } = {}) {
  const section = (name, ...groups) => [0, 'SECTION', 2, name, ...groups.flat(2), 0, 'ENDSEC']
  const layers = frozen.map((name) => [0, 'LAYER', 2, name, 70, 1, 62, 7])
  const definitions = Object.entries(blocks).map(([name, [base, ...inner]]) =>
    [0, 'BLOCK', 2, name, xy(10, base), inner.flat(), 0, 'ENDBLK'].flat(),
  )
  const groups = [
    ...section('HEADER', 9, '$INSUNITS', 70, unit),
    ...section('TABLES', 0, 'TABLE', 2, 'LAYER', 70, layers.length, layers, 0, 'ENDTAB'),
    ...section('BLOCKS', definitions),
    ...section('ENTITIES', entities),
  ]
  return `${[...groups, 0, 'EOF'].join('\n')}\n`
}

export function dxfFile(entities, options = {}) {
  return { ...textFile('plan.dxf', dxfText(entities, options)), choices: options.choices }
}

/** An architect's drawing of a room of 12 m by 8 m, in numbers `scale` times as large and moved by `shift`. */
export function office(scale = 1, [dx, dy] = [0, 0]) {
  const box = (layer, x1, y1, x2, y2) =>
    rectangle(layer, x1 * scale + dx, y1 * scale + dy, x2 * scale + dx, y2 * scale + dy)
  return [
    box('A-WALL', 0, 0, 12, 8),
    box('A-FURN', 5, 3, 7, 5),
    box('Notausgänge', 11, 3, 12, 5),
    box('Team', 1, 1, 4, 5),
    label('A-ANNO-TEXT', [6 * scale + dx, 7 * scale + dy], 'Büro'),
  ]
}
