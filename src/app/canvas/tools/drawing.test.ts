import fc from 'fast-check'
import { beforeEach, describe, expect, test } from 'vitest'
import { areaOf, segmentsOf } from '../../../geometry/polygon'
import { box, fromLocal, outlineOf } from '../../../geometry/rectangle'
import { distance } from '../../../geometry/vector'
import { BLANK_PLAN, BLANK_SCENARIO } from '../../../scenario/scenario'
import { fromStored, toStored } from '../../../scenario/stored'
import { gridShifts } from '../../drafting/additions'
import { withDoor } from '../../drafting/door'
import { beginWith, currentScenario, undo, useDocument } from '../../store/document'
import { useNotice } from '../../store/notice'
import {
  deleteSelected,
  duplicateSelected,
  moveSelected,
  repeatSelected,
  select,
  selectAll,
  selectedItems,
} from '../../store/selection'
import { useView } from '../../store/view'
import { useSketch } from '../sketch'
import { pickTool, TOOLS, toolInHand } from '.'
import { loadCutting } from './door'

await loadCutting()

// 50 pixels to the metre: things are drawn on a 0.1 m grid, and corners attract from 0.16 m.
const pointer = (at, keys) => ({ at, pixel: 0.02, snap: 0.05, shift: false, alt: false, ...keys })
const plan = () => currentScenario().plan
const open = (parts, pedestrians = []) =>
  beginWith({ ...BLANK_SCENARIO, plan: { ...BLANK_PLAN, ...parts }, pedestrians })
const room = (...corners) => [...box(...corners), corners.slice(0, 2)]

function drag(id, from, to, keys) {
  if (useView.getState().tool !== id) pickTool(id)
  const tool = toolInHand()
  if (tool.down(pointer(from, keys))) {
    tool.move(pointer(to, keys))
    tool.up(pointer(to, keys))
  } else if (from === to) tool.tap?.(pointer(to, keys))
}

function click(id, ...points) {
  for (const point of points) drag(id, point, point)
}

beforeEach(() => {
  pickTool('select')
  open({})
  select([])
})

describe('drawing', () => {
  test('a room snaps to the grid, and a second one to the corners of the first', () => {
    drag('room', [0.03, -0.04], [4.02, 3.01])
    drag('room', [4.12, 0.1], [7, 3])
    expect(plan().walls).toEqual([room(0, 0, 4, 3), room(4, 0, 7, 3)])
  })

  test('with Alt nothing snaps', () => {
    drag('box', [0.03, 0], [1, 1.04], { alt: true })
    expect(plan().obstacles).toEqual([box(0.03, 0, 1, 1.04)])
  })

  test('a wall ends with a second click on its last corner, and is one undo step', () => {
    click('wall', [0, 0], [3, 0], [3, 2], [3.02, 2])
    expect(plan().walls).toEqual([
      [
        [0, 0],
        [3, 0],
        [3, 2],
      ],
    ])
    undo()
    expect(plan().walls).toEqual([])
  })

  test('a wall closes on its first corner, is drawn by one drag, and keeps straight with Shift', () => {
    click('wall', [0, 0], [3, 0], [3, 2], [0, 0])
    drag('wall', [5, 5], [9, 5.3], { shift: true })
    expect(plan().walls).toEqual([
      [
        [0, 0],
        [3, 0],
        [3, 2],
        [0, 0],
      ],
      [
        [5, 5],
        [9, 5],
      ],
    ])
  })

  test('a polygon needs three corners', () => {
    click('polygon', [0, 0], [1, 0], [1, 0], [0, 0], [2, 0], [0, 2], [0, 0])
    expect(plan().obstacles).toEqual([
      [
        [0, 0],
        [2, 0],
        [0, 2],
      ],
    ])
  })

  test('a circle is drawn from its middle, and resized as a circle', () => {
    const radii = () => new Set(plan().obstacles[0].map((point) => +distance(point, [5, 5]).toFixed(3)))
    drag('circle', [5, 5], [6, 5])
    expect(radii()).toEqual(new Set([1]))
    drag('select', [6, 5], [6.5, 5])
    expect(radii()).toEqual(new Set([1.5]))
  })

  test('exits get names of their own, and areas get people', () => {
    click('exit', [0, 0], [5, 0])
    drag('spawn', [0, 2], [4, 7])
    drag('source', [6, 2], [7, 3])
    click('pedestrian', [9.02, 9])
    expect(plan()).toMatchObject({
      exits: [{ name: 'exit1' }, { name: 'exit2' }],
      spawns: [{ count: 5 }],
      sources: [{ rate: 0.5, start: 0, end: 60 }],
    })
    expect(currentScenario().pedestrians).toEqual([{ x: 9, y: 9 }])
  })

  test('the ruler measures and changes nothing', () => {
    click('ruler', [0, 0], [3, 4])
    expect([useSketch.getState().measures[0].text, useDocument.getState().history.past]).toEqual(['5 m', []])
  })

  test('something past a limit is refused, and the plan stays', () => {
    drag('room', [0, 0], [2500, 3])
    expect([plan().walls, useNotice.getState().notice.lines[0]]).toEqual([[], expect.stringContaining('limit is 2 km')])
  })
})

describe('doors', () => {
  test('a click cuts 1 m out of the wall that two rooms share, and nothing else', () => {
    open({ walls: [room(0, 0, 4, 3), room(4, 0, 7, 3)] })
    click('door', [4.05, 1.5])
    expect(plan().walls).toEqual([
      [
        [4, 2],
        [4, 3],
        [0, 3],
        [0, 0],
        [4, 0],
        [4, 1],
      ],
      [
        [4, 1],
        [4, 0],
        [7, 0],
        [7, 3],
        [4, 3],
        [4, 2],
      ],
    ])
  })

  test('a drag sets the width, and a wall of two lines gets jambs', () => {
    open({
      walls: [
        [
          [0, 0],
          [6, 0],
        ],
        [
          [0, 0.3],
          [6, 0.3],
        ],
      ],
    })
    drag('door', [1, -0.02], [2.6, -0.1])
    expect(plan().walls).toEqual([
      [
        [0, 0],
        [1, 0],
      ],
      [
        [2.6, 0],
        [6, 0],
      ],
      [
        [0, 0.3],
        [1, 0.3],
      ],
      [
        [2.6, 0.3],
        [6, 0.3],
      ],
      [
        [1, 0],
        [1, 0.3],
      ],
      [
        [2.6, 0],
        [2.6, 0.3],
      ],
    ])
  })

  test('a wall drawn as a thin obstacle is cut through, and a block is not', () => {
    open({ obstacles: [box(0, 0, 6, 0.3), box(0, 5, 6, 8)] })
    click('door', [2, 0], [2, 5])
    expect(plan().obstacles.map(areaOf)).toEqual([1.5 * 0.3, 3.5 * 0.3, 18].map((area) => expect.closeTo(area, 6)))
    expect(useNotice.getState().notice.title).toBe('No door was cut')
  })

  test('at any angle, a door takes exactly its width out of a room', () => {
    const property = fc.property(
      fc.integer({ min: 0, max: 359 }),
      fc.integer({ min: -25, max: 10 }),
      fc.integer({ min: 3, max: 15 }),
      (rotation, start, width) => {
        const frame = { center: [40, -7], lengths: [6, 4], rotation }
        const door = [start, start + width].map((tenths) => fromLocal(frame, [tenths / 10, 2]))
        const { walls } = withDoor({ ...BLANK_PLAN, walls: [[...outlineOf(frame), outlineOf(frame)[0]]] }, door)
        expect(walls).toHaveLength(1)
        expect(segmentsOf(walls[0]).reduce((total, side) => total + distance(...side), 0)).toBeCloseTo(
          20 - width / 10,
          3,
        )
      },
    )
    fc.assert(property, { seed: 1 })
  })
})

describe('editing', () => {
  const kinds = () => selectedItems().map(({ kind }) => kind)

  test('a frame selects what is wholly in it, a Shift-click adds or removes, and all move together', () => {
    open(
      {
        obstacles: [box(0, 0, 1, 1), box(2, 0, 9, 1)],
        walls: [
          [
            [0, 2],
            [1, 2],
          ],
        ],
      },
      [{ x: 5, y: 5, start: 3 }],
    )
    drag('select', [-1, -1], [3, 3], { shift: true })
    expect(kinds()).toEqual(['wall', 'obstacle'])
    for (const at of [
      [5, 5],
      [0.2, 2],
    ])
      drag('select', at, at, { shift: true })
    expect(kinds()).toEqual(['obstacle', 'pedestrian'])
    drag('select', [0.5, 0.5], [0.5, -2.5])
    expect([plan().obstacles[0], currentScenario().pedestrians]).toEqual([
      box(0, -3, 1, -2),
      [{ x: 5, y: 2, start: 3 }],
    ])
  })

  test('a moved corner snaps to another', () => {
    open({ obstacles: [box(0, 0, 1, 1), box(3.013, 0, 4, 1)] })
    drag('select', [0.9, 0.1], [2.85, 0.15])
    expect(plan().obstacles[0]).toEqual(box(2.013, 0, 3.013, 1))
  })

  test('a drag inside an area pans until the area is selected', () => {
    open({ spawns: [{ polygon: box(0, 0, 9, 9), count: 4, exit: 'a' }] })
    expect(toolInHand().down(pointer([4, 4]))).toBe(false)
    click('select', [4, 4])
    drag('select', [4, 4], [5, 4])
    expect(plan().spawns).toEqual([{ polygon: box(1, 0, 10, 9), count: 4, exit: 'a' }])
  })

  test('a corner is moved, added and deleted', () => {
    open({
      walls: [
        [
          [0, 0],
          [4, 0],
          [4, 4],
        ],
      ],
    })
    click('select', [1, 0])
    drag('select', [4, 4], [6, 4])
    drag('select', [2, 0], [2, -1])
    expect(plan().walls).toEqual([
      [
        [0, 0],
        [2, -1],
        [4, 0],
        [6, 4],
      ],
    ])
    click('select', [4, 0])
    deleteSelected()
    expect(plan().walls).toEqual([
      [
        [0, 0],
        [2, -1],
        [6, 4],
      ],
    ])
  })

  test('a room stays closed when it is resized or turned', () => {
    drag('room', [0, 0], [4, 2])
    drag('select', [4, 1], [6, 1])
    moveSelected({ shift: [0, 0], degrees: 90 })
    expect(plan().walls).toEqual([
      [
        [2, 4],
        [2, -2],
        [4, -2],
        [4, 4],
        [2, 4],
      ],
    ])
  })

  test('a seat and its passenger repeat in a grid, in one undo step', () => {
    open({ obstacles: [box(0, 0, 0.1, 1)] }, [{ x: 0.4, y: 0.5, type: 'adult' }])
    selectAll()
    repeatSelected(gridShifts(3, 2, [0.8, -2]))
    expect([plan().obstacles.length, plan().obstacles[5], currentScenario().pedestrians[5]]).toEqual([
      6,
      box(1.6, -2, 1.7, -1),
      { x: 2, y: -1.5, type: 'adult' },
    ])
    undo()
    expect([plan().obstacles.length, selectedItems()]).toEqual([1, []])
  })

  test('a duplicated exit gets another name, and those bound for a deleted one take the nearest', () => {
    open({ exits: [{ name: 'north', polygon: box(0, 0, 1, 1) }] }, [{ x: 5, y: 5, exit: 'North' }])
    click('select', [0.2, 0.8])
    duplicateSelected()
    click('select', [0.2, 0.8])
    deleteSelected()
    expect([plan().exits, currentScenario().pedestrians]).toEqual([
      [{ name: 'exit1', polygon: box(0.5, -0.5, 1.5, 0.5) }],
      [{ x: 5, y: 5 }],
    ])
  })
})

test('whatever is done with the tools, the scenario can be saved, and undoing it all leaves a blank plan', () => {
  const spot = fc.tuple(fc.nat(12), fc.nat(12)).map(([x, y]) => [x / 4, y / 4])
  const gesture = fc.tuple(
    fc.constantFrom('select', 'select', ...TOOLS.map(({ id }) => id)),
    spot,
    fc.option(spot),
    fc.boolean(),
  )
  const command = fc.constantFrom(deleteSelected, duplicateSelected, selectAll, undo, () =>
    moveSelected({ shift: [0, 0], degrees: 15 }),
  )
  const property = fc.property(
    fc.array(fc.oneof(gesture, gesture, command), { minLength: 15, maxLength: 30 }),
    (steps) => {
      pickTool('select')
      open({})
      select([])
      for (const step of steps) {
        if (Array.isArray(step)) drag(step[0], step[1], step[2] ?? step[1], { shift: step[3] })
        else step()
      }
      pickTool('select')
      expect(fromStored(JSON.parse(JSON.stringify(toStored(currentScenario()))), 'saved')).toEqual(currentScenario())
      while (useDocument.getState().history.past.length > 0) undo()
      expect(currentScenario()).toEqual(BLANK_SCENARIO)
    },
  )
  fc.assert(property, { seed: 1, numRuns: 150 })
})
