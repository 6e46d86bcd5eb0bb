import { beforeEach, expect, test } from 'vitest'
import { BLANK_SCENARIO } from '../../../scenario/scenario'
import { locationKey } from '../../drafting/items'
import { beginWith, change, currentScenario, redo, undo, useDocument } from '../../store/document'
import { useView } from '../../store/view'
import { toolNamed } from '.'
import { SelectTool } from './select'

const TEXT =
  'Types: a .\nLocation: Name: mat Center: {5, 5.0} Lengths: {4, 2} Rotation: 0 . // kept\nSelector: Type: a Select: 1 .'
const text = () => currentScenario().scripts[0]?.text
const at = (x, y, shift = false) => ({ at: [x, y], pixel: 0.02, snap: 0.05, shift })

function drag(tool, from, to) {
  tool.down(from)
  tool.move(at((from.at[0] + to.at[0]) / 2, (from.at[1] + to.at[1]) / 2))
  tool.move(to)
  tool.up(to)
}

beforeEach(() => {
  beginWith({ ...BLANK_SCENARIO, scripts: [{ name: 'a.bhvr', text: TEXT }] })
  useView.setState({ selection: [locationKey({ file: 'a.bhvr', name: 'mat' })] })
})

test.each([
  ['the body moves it', at(5, 5), at(6.51, 5), TEXT.replace('{5,', '{6.5,')],
  ['the body with Shift keeps to one axis', at(5, 5), at(5.4, 8, true), TEXT.replace('5.0}', '8}')],
  [
    'a side leaves the opposite one where it is',
    at(7, 5),
    at(8, 5.4),
    TEXT.replace('{5,', '{5.5,').replace('{4,', '{5,'),
  ],
  [
    'a corner changes both lengths',
    at(3, 4),
    at(2, 3),
    TEXT.replace('{5, 5.0}', '{4.5, 4.5}').replace('{4, 2}', '{5, 3}'),
  ],
  ['a side past the other keeps a sliver', at(7, 5), at(0, 5), TEXT.replace('{5,', '{3.025,').replace('{4,', '{0.05,')],
  ['the knob to the right turns it clockwise', at(5, 6.52), at(9, 5), TEXT.replace('Rotation: 0', 'Rotation: 90')],
])('dragging %s, in one undo step', (_, from, to, expected) => {
  drag(new SelectTool(), from, to)
  expect(text()).toBe(expected)
  undo()
  expect(text()).toBe(TEXT)
  redo()
  expect(text()).toBe(expected)
})

test('a click changes nothing, and one on empty floor is left to pan', () => {
  const tool = new SelectTool()
  drag(tool, at(5, 5), at(5.04, 5))
  expect([text(), useDocument.getState().history.past]).toEqual([TEXT, []])
  expect(tool.down(at(20, 20))).toBe(false)
})

test.each([new SelectTool(), toolNamed('location').tool])('Escape rolls a gesture back', (tool) => {
  tool.down(at(5, 5))
  tool.move(at(8, 8))
  expect(text()).not.toBe(TEXT)
  tool.cancel()
  tool.up(at(8, 8))
  expect([text(), useDocument.getState().history.past]).toEqual([TEXT, []])
})

test('drawing declares a location, and makes a script if there is none', () => {
  beginWith(BLANK_SCENARIO)
  drag(toolNamed('location').tool, at(3, 4), at(1, 1))
  expect(text()).toContain('Name: area1\n  Dimensions:\n    Center: {2, 2.5}\n    Lengths: {2, 3}\n.')
  undo()
  expect(currentScenario()).toBe(BLANK_SCENARIO)
})

test('a burst of typing is one undo step, and a gesture after it another', () => {
  for (const title of ['a', 'ab', 'abc']) change({ ...currentScenario(), title }, 'typing')
  drag(new SelectTool(), at(5, 5), at(6, 5))
  undo()
  expect([text(), currentScenario().title]).toEqual([TEXT, 'abc'])
  undo()
  expect(currentScenario().title).toBe('Untitled')
})
