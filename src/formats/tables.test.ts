import { expect, test } from 'vitest'
import { box } from '../geometry/rectangle'
import { run } from '../simulation/testing'
import { eventsTable, pedestriansTable, trajectoryRows } from './tables'

const SCRIPT = `Types: a b . States: #slow . Selector: Type: a b Select: Everyone .
  Event: Name: Tick Start: 0.5 s after !Start or 1 s after !tick End: 0.75 s after !tick .
  Action (a): Response: scale velocity 0.5, set state #slow .`

const result = (name) =>
  run({
    people: [
      [0, 0],
      [-5, 3],
      [0, 6, 9],
    ],
    scripts: [SCRIPT],
    plan: { exits: [{ name, polygon: box(0.702, -9, 2, 9) }] },
  }).until(2)
const pedestrians = (name) => pedestriansTable(result(name).world, result(name).simulation.scenario.plan)

test('the tables hold what happened, with empty cells for what has not', () => {
  expect(pedestrians('door')).toBe(
    'id,types,start_time,start_x,start_y,exit_time,exit\n1,a b,0,0,0,1.01,door\n2,a b,0,-5,3,,\n3,a b,,0,6,,\n',
  )
  expect(trajectoryRows(result('door').world)).toBe('2,2,-4,3,0.5,0,slow\n')
  expect(eventsTable(result('door').world)).toBe('event,start,end\nTick,0.5,1.25\nTick,1.5,\n')
})

test.each([
  ['=1+1', "'=1+1"],
  ['@cmd', "'@cmd"],
  ['north, "main"', '"north, ""main"""'],
])('the name %s stays text', (name, cell) => {
  expect(pedestrians(name)).toContain(`,1.01,${cell}\n`)
})
