import { expect, test } from 'vitest'
import { findingsOf } from './findings'
import { describeProgress } from './pool'
import { sampleOf } from './sample'

const TIME = { key: 'time', label: 'Time', unit: 's' }
const FILE = { name: 'a.bhvr', label: 'a.bhvr', kind: 'file', unit: '', values: ['on', 'off'] }
const SPEED = { name: 'speed', label: 'Speed', kind: 'setting', unit: 'm/s', values: [1, 2] }

/** A list of times for each cell. A time may come with an ending. */
function findings(cells, { axes = [FILE], kind = 'compare', seeds = cells[0].length, countsUnfinished } = {}) {
  const results = cells.flatMap((cell, k) =>
    cell.map((entry, round) => {
      const [time, ending = 'all out'] = [entry].flat()
      return { index: k * seeds + round, ending, measures: { time }, reason: ending === 'refused' ? 'No.' : undefined }
    }),
  )
  return findingsOf(sampleOf({ kind, firstSeed: 1, seeds, axes }, results, TIME, countsUnfinished))
}

const clickable = ({ charts }) =>
  new Set(
    charts.flatMap(({ series }) =>
      series.flatMap(({ targets = [], points }) =>
        targets.filter((_, k) => !Number.isNaN(points[k][1])).map(({ id }) => id),
      ),
    ),
  )

test('differences of 4, 5 and 6 s are a fall of 5 s, give or take 4.303 / √3', () => {
  const { sentence, cautions, rows } = findings([
    [14, 25, 36],
    [10, 20, 30],
  ])
  expect(sentence).toBe(
    'With a.bhvr switched off, “Time” falls by 5 s (95% interval 2.52 to 7.48 s, 3 seeds), from 25 s to 20 s on average.',
  )
  expect(cautions).toEqual([])
  expect(rows.slice(1)).toEqual([
    ['a.bhvr off', '3', '20 s', '−4.84 to 44.8 s', '10 s', 'none'],
    ['Difference, seed by seed', '3', '−5 s', '−7.48 to −2.52 s', '1 s', ''],
  ])
})

test.each([
  [[10, 21, 32], 'shows no clear change: 1 s (95% interval −1.48 to 3.48 s, 3 seeds)'],
  [[10, 20, 30], 'is exactly the same in all 3 seeds'],
  [[15], 'Too few runs have finished'],
])('against 10, 20 and 30 s, %j "%s"', (changed, words) => {
  expect(findings([[10, 20, 30], changed]).sentence).toContain(words)
})

const TROUBLED = [
  [14, 25, 36, 50, 50, 50],
  [10, 20, 30, [900, 'time limit'], [null, 'stalled'], [null, 'refused']],
]

test('runs that did not finish are counted, drawn, and left out with their partners', () => {
  const found = findings(TROUBLED)
  expect(found.sentence).toContain('falls by 5 s (95% interval 2.52 to 7.48 s, 3 seeds)')
  expect(found.cautions).toEqual([
    expect.stringContaining('Of 12 runs, 1 hit the time limit, 1 stalled and 1 could not be run. They are left out'),
    expect.stringContaining('No.'),
  ])
  expect(clickable(found).size).toBe(12)
})

test('they are averaged in only on request, and then that is said', () => {
  const { rows, cautions } = findings(TROUBLED, { countsUnfinished: true })
  expect(rows[1].slice(1, 3)).toEqual(['4', '240 s'])
  expect(cautions[1]).toContain('1 hit the time limit. They count')
})

test('an experiment that was cancelled says how far it got', () => {
  expect(findings([[1, 2], [3]], { seeds: 5 }).cautions).toEqual(['Stopped after 3 of 10 runs.'])
})

test('in a grid, each effect is a mean over the other list', () => {
  // The file adds 10 s, and the higher speed saves 2 s with it and 4 s without.
  const cells = [30, 28, 20, 16].map((time) => [time, time + 7])
  const { sentence, rows } = findings(cells, { kind: 'sweep', axes: [FILE, SPEED] })
  expect(sentence).toMatch(/off, “Time” falls by 11 s .* With Speed at 2 m\/s instead of 1, “Time” falls by 3 s/)
  expect(rows[1].slice(0, 3)).toEqual(['a.bhvr on, Speed 2 m/s', '2', '31.5 s'])
})

test('over a range, the effect is that of the best straight line', () => {
  const axes = [{ name: 'n', label: 'n', kind: 'parameter', unit: '', min: 1, max: 4, whole: true }]
  const design = { kind: 'sweep', firstSeed: 1, seeds: 4, axes }
  const runs = sampleOf(
    design,
    [0, 1, 2, 3].map((index) => ({ index, measures: {} })),
    TIME,
  ).observations
  const { sentence } = findings([runs.map(({ values }) => 10 + 2 * values[0])], { kind: 'sweep', axes })
  expect(sentence).toContain('With n at 4 instead of 1, a straight line through “Time” rises by 6 s')
})

test.each([
  [[0, 40, 0], '0 of 40 runs'],
  [[10, 40, 5], '10 of 40 runs, about 15 s left'],
  [[1010, 2000, 20, 10], '1,010 of 2,000 runs, about 33 min left'],
])('progress %j is "%s"', (figures, words) => {
  expect(describeProgress(...figures)).toBe(words)
})
