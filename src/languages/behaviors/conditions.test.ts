import { describe, expect, test } from 'vitest'
import { box } from '../../geometry/rectangle'
import { abreast, location, walkers } from '../../simulation/testing'

const stopWhen = (condition, more = '') =>
  `Action (walker): Condition: ${condition} Response: set velocity {0} ${more} .`
const BELL = 'Event: Name: bell Start: 2 seconds after !Start End: 3 seconds after !bell .\n'

/** The stretches of x, to a decimetre, over which a condition holds for someone who walks east. It halves their speed. */
function holdsOver(condition, declarations = '', options = {}, seconds = 25) {
  const stretches = []
  let held = false
  walkers(`${declarations} Action (walker): Condition: ${condition} Response: scale velocity 0.5 .`, options).until(
    seconds,
    (now) => {
      const holds = now.speed() < 0.6
      if (holds && !held) stretches.push([+now.x().toFixed(1), 'on'])
      if (!holds && held) stretches.at(-1)[1] = +now.x().toFixed(1)
      held = holds
    },
  )
  return stretches
}

describe('time', () => {
  test.each([
    ['0 seconds after !Start', [[0, 0.01]]],
    ['1.5 s after !start', [[1.5, 0.01]]],
    ['0.1 minute after !Start', [[6, 0.01]]],
    ['1 second after !bell', [[3, 0.01]]],
    ['0 seconds after !bell', [[2, 0.01]]],
    ['!Start is occurring', [[0, 10]]],
    ['!bell occurring', [[2, 3]]],
    ['!bell is occurring', [[2, 3]]],
    [
      '!bell not occurring',
      [
        [0, 2],
        [5, 5],
      ],
    ],
    [
      '!bell is not occurring',
      [
        [0, 2],
        [5, 5],
      ],
    ],
    ['!bell occurred', [[2, 8]]],
    ['!bell has occurred', [[2, 8]]],
    ['!bell has not occurred', [[0, 2]]],
    ['!bell not occurred', [[0, 2]]],
    ['!bell starting', [[2, 0.01]]],
    ['!bell is ending', [[5, 0.01]]],
    [
      '!bell is not starting',
      [
        [0, 2],
        [2.01, 7.99],
      ],
    ],
    [
      '!bell not ending',
      [
        [0, 5],
        [5.01, 4.99],
      ],
    ],
    ['!bell occurred and 4 seconds after !Start', [[4, 0.01]]],
    ['!bell occurred and 1 second after !Start', []],
    [
      '!bell starting or !bell ending',
      [
        [2, 0.01],
        [5, 0.01],
      ],
    ],
    ['(1 s after !Start or 3 s after !Start) and !bell occurring', [[3, 0.01]]],
  ])('"%s" stops someone for %j', (condition, stops) => {
    expect(walkers(BELL + stopWhen(condition)).stops(10)).toEqual(stops)
  })

  test('"and" binds tighter than "or", and a mix gets a warning', () => {
    const result = walkers(BELL + stopWhen('1 s after !Start or 3 s after !Start and !bell occurring'))
    expect(result.stops(10)).toEqual([
      [1, 0.01],
      [3, 0.01],
    ])
    expect(result.warnings).toEqual([
      expect.stringContaining('Add parentheses'),
      expect.stringContaining('Add a Duration'),
    ])
  })

  test('a time is the same at any time step', () => {
    expect(walkers(stopWhen('3 s after !Start', 'Duration: 2'), { settings: { dt: 0.04 } }).stops(10)).toEqual([[3, 2]])
  })

  test('a random delay is each person’s own', () => {
    const result = walkers(stopWhen('random 5-10 seconds after !Start', 'Duration: 99'), { people: abreast(50) }).until(
      12,
    )
    expect(new Set(result.ids.map((id) => +result.x(id).toFixed(6)))).toEqual(new Set([5, 6, 7, 8, 9, 10]))
  })
})

describe('events', () => {
  test('one may start again, and a delay counts from each start', () => {
    const event = 'Event: Name: tick Start: 1 s after !Start or 2 s after !tick End: 1 s after !tick .'
    expect(walkers(event + stopWhen('!tick occurring')).stops(6.5)).toEqual([
      [1, 1],
      [3, 1],
      [5, 1],
    ])
    expect(walkers(event + stopWhen('2.5 s after !tick')).stops(6.5)).toEqual([
      [3.5, 0.01],
      [5.5, 0.01],
    ])
  })

  test('without an End it goes on', () => {
    expect(walkers(`Event: Start: 1 s after !Start Name: Fire . ${stopWhen('!fire occurring')}`).stops(9)).toEqual([
      [1, 8],
    ])
  })

  test('an End in its very first step is not lost', () => {
    expect(
      walkers(`Event: Name: e Start: 1 s after !Start End: 0 s after !e . ${stopWhen('!e occurring')}`).stops(3),
    ).toEqual([[1, 0.01]])
  })

  test('declarations may refer ahead, at no cost in time', () => {
    const script = `${stopWhen('!echo starting')} Event: Name: echo Start: !bell starting . ${BELL}`
    expect(walkers(script).stops(9)).toEqual([[2, 0.01]])
  })

  test('a test about a pedestrian is true when anyone passes it', () => {
    const script = `${location('mat', [5, 20], [2, 2])} Event: Name: alarm Start: enter @mat End: exit @mat .
      Action (walker): Condition: !alarm occurring Response: scale velocity 0.5 .`
    // The second crosses the 2 m of the mat at half speed, which costs the first 2 m too.
    expect(
      walkers(script, {
        people: [
          [0, 0],
          [0, 20],
        ],
      })
        .until(12)
        .x(1),
    ).toBeCloseTo(10, 1)
  })
})

describe('locations', () => {
  const MAT = location('mat', [5, 0], [2, 4])

  test.each([
    ['in @mat', [[4, 6]]],
    ['position is @mat', [[4, 6]]],
    [
      'position is not @mat',
      [
        [0, 4],
        [6, 'on'],
      ],
    ],
    ['enter @mat', [[4, 4]]],
    ['exit @mat', [[6, 6]]],
    ['leave @MAT', [[6, 6]]],
    ['position is {3, 0}', [[2.8, 3.2]]],
    ['velocity is towards @mat', [[0, 5]]],
    ['goal is towards @mat', [[0, 5]]],
    ['goal is not towards @mat', [[5, 'on']]],
    ['goal is {100, 0.1}', [[0, 'on']]],
    ['goal is {100, 0.3}', []],
    ['goal is @east', [[0, 'on']]],
    ['end goal is @exit', [[0, 'on']]],
  ])('"%s" holds over %j', (condition, stretches) => {
    expect(holdsOver(condition, MAT)).toEqual(stretches)
  })

  test('entering is true for one step, and starting inside is not entering', () => {
    expect(walkers(MAT + stopWhen('enter @mat'), { people: [[0.005, 0]] }).stops(9)).toEqual([[4, 0.01]])
    expect(walkers(MAT + stopWhen('enter @mat'), { people: [[4.5, 0]] }).stops(9)).toEqual([])
  })

  /** Someone who paces over the mat's west border, `depth` to either side of it, and how many times they stop. */
  const pacing = (depth, condition) => {
    const script = `${MAT} States: #back #forth . ${location('deep', [9 + depth, 0], [10, 4])} ${location('out', [-1 - depth, 0], [10, 4])}
      Action (walker): Condition: in @deep Response: set state #back .
      Action (walker): Condition: in @out Response: set state #forth .
      Action (walker): Condition: state is #back Response: set velocity {-1} . ${stopWhen(condition)}`
    return walkers(script, { people: [[3.005, 0]] }).stops(7).length
  }

  test('a second crossing counts only after 0.25 m clear of the border', () => {
    expect([pacing(0.2, 'enter @mat'), pacing(0.2, 'exit @mat')]).toEqual([1, 0])
    // The first entry is at 1 s, and there and back takes a little over 1.2 s.
    expect([pacing(0.3, 'enter @mat'), pacing(0.3, 'exit @mat')]).toEqual([5, 5])
  })

  test('"for the first time" holds only once', () => {
    expect([pacing(0.3, 'enter @mat for the first time'), pacing(0.3, 'exit @mat for the first time')]).toEqual([1, 1])
  })

  test('a strip too thin to get clear in is left once it is 0.25 m behind', () => {
    expect(holdsOver('enter @strip or exit @strip', location('strip', [5.05, 0], [0.1, 4]))).toEqual([
      [5, 5],
      [5.4, 5.4],
    ])
  })

  test('rotation is clockwise, in degrees', () => {
    // Turned clockwise by 45°, a bar along x that is centred 3 m north of the path comes down on it 3 m to the east.
    expect(holdsOver('in @bar', location('bar', [5, 3], [20, Math.SQRT2], 45))).toEqual([[7, 9]])
  })

  test('components come in any order, Rotation is optional, and a z is unused', () => {
    expect(holdsOver('in @m', 'Location: Dimensions: Lengths: {2, 4, 0} Center: {5, 0, 7} Name: m .')).toEqual([[4, 6]])
  })

  test('a range in a location is drawn once a run', () => {
    const starts = [1, 2, 3, 4, 5, 6, 7, 8].map(
      (seed) => holdsOver('in @m', location('m', ['3-4', 0], [2, 4]), { settings: { seed } }, 5)[0][0],
    )
    expect(new Set(starts)).toEqual(new Set([2, 3]))
  })

  test('an area of the plan may be several polygons, and a declaration wins over it', () => {
    const plan = { areas: [{ name: 'mat', polygons: [box(1, -1, 2, 1), box(8, -1, 9, 1)] }] }
    expect(holdsOver('in @mat', '', { plan })).toEqual([
      [1, 2],
      [8, 9],
    ])
    expect(holdsOver('in @mat', MAT, { plan })).toEqual([[4, 6]])
  })
})

describe('attributes', () => {
  test('a state lasts until another is set, and there is none at first', () => {
    const script = `Pedestrian States: #calm, #scared .
      Action (walker): Condition: 2 s after !Start Response: set state #scared .
      Action (walker): Condition: 3 s after !Start Response: set state to #calm .`
    expect(walkers(script + stopWhen('state is #scared')).stops(9)).toEqual([[2, 1]])
    expect(walkers(script + stopWhen('state is not #calm')).stops(9)).toEqual([[0, 3]])
  })

  test('velocity is that walked in the last step', () => {
    const script = `${stopWhen('2 s after !Start')} Action (walker): Condition: velocity is {0} and !Start not starting Response: set velocity {0} .`
    expect(walkers(script).stops(9)).toEqual([[2, 7]])
  })

  test('goal is the next corner, and end goal the destination', () => {
    const options = {
      plan: {
        walls: [
          [
            [5, -700],
            [5, 0.5],
          ],
        ],
      },
    }
    const tip = location('tip', [5, 0.75], [2, 1])
    const [[from, to]] = holdsOver('goal is @tip', tip, options)
    expect([from, to > 4 && to < 5.4]).toEqual([0, true])
    expect(holdsOver('end goal is @tip', tip, options)).toEqual([])
  })

  test('goal is a location that an atom named, even while the waypoint lies elsewhere', () => {
    const plan = {
      walls: [
        [
          [5, -5],
          [5, 5],
        ],
      ],
    }
    const sent = (goal) => `${location('beyond', [20, 0], [2, 2])} Action (walker): Response: set goal to ${goal} .`
    expect(holdsOver('goal is @beyond', sent('@beyond'), { plan }, 3)).toEqual([[0, 'on']])
    expect(holdsOver('goal is @beyond', sent('{20, 0}'), { plan }, 3)).toEqual([])
  })
})
