import fc from 'fast-check'
import { expect, test } from 'vitest'
import { toMarkup } from '../../analysis/charts/svg'
import { QUICK } from '../../formats/testing'
import { layOut, pictureOf } from './draw-graph'

const nodes = [...'abcdef'].map((name) => ({ kind: 'rule', name: `<${name}>`, home: 'A', isGiven: false }))
const edge = fc.record({
  from: fc.nat(5),
  to: fc.nat(5),
  kind: fc.constant('feeds'),
  label: fc.constantFrom('', 'fact'),
  isLater: fc.boolean(),
})

test('every line runs from its own node to its own node, also in circles and side by side', () => {
  const isOn = (spot, { x, y, width }) => Math.abs(spot.x - x) <= width / 2 + 0.01 && Math.abs(spot.y - y) <= 18.01
  const property = fc.property(fc.array(edge, { maxLength: 16, size: 'max' }), (edges) => {
    const laid = layOut({ nodes, edges }, [...nodes.keys()])
    expect(
      laid.edges.map(
        ({ from, to, points }) => isOn(points[0], laid.nodes[from]) && isOn(points.at(-1), laid.nodes[to]),
      ),
    ).toEqual(edges.map(() => true))
    expect(toMarkup(pictureOf(laid, true))).not.toMatch(/NaN|undefined|<a>/)
  })
  fc.assert(property, { ...QUICK, numRuns: 60 })
})
