import fc from 'fast-check'
import { expect, test } from 'vitest'
import { openFiles, readPart, reportOn } from './open'
import { QUICK, textFile } from './testing'

const peopleIn = (text) => openFiles([textFile('people.csv', text)]).pedestrians

test('any separator, decimal mark, order of columns and title give the same people', () => {
  const hundredths = (min, max) => fc.integer({ min, max }).map((value) => value / 100)
  const person = fc.record({
    x: hundredths(-9000, 9000),
    y: hundredths(-9000, 9000),
    speed: hundredths(50, 200),
    start: hundredths(1, 9000),
    type: fc.constantFrom('adult', 'élève'),
  })
  fc.assert(
    fc.property(
      fc.array(person, { minLength: 1, maxLength: 5 }),
      fc.shuffledSubarray(['x', 'y', 'speed', 'start', 'type'], { minLength: 5 }),
      fc.constantFrom(',', ';', '\t', '|', '  ', ', '),
      fc.constantFrom('.', ','),
      fc.constantFrom('', 'Drill of 3 May; x and y in metres\n\n', 'sep=;\n'),
      (people, columns, separator, mark, title) => {
        fc.pre(separator !== ', ' || mark === '.')
        const cell = (value) =>
          String(value)
            .replace('.', mark)
            .replace(/.*,.*/, separator === ',' ? '"$&"' : '$&')
        const rows = [columns, ...people.map((each) => columns.map((column) => cell(each[column])))]
        expect(peopleIn(title + rows.map((row) => row.join(separator)).join('\n'))).toEqual(people)
      },
    ),
    QUICK,
  )
})

test('units in the header are converted, empty cells are as for everyone, and other columns are reported', () => {
  const file = textFile(
    'p.csv',
    'Name;X [cm];Y (mm);Walking speed (km/h);Start time\nAnn;150;2500;3,6;1:30\n;;;\nBo;0;0;;0\n',
  )
  expect(openFiles([file]).pedestrians).toEqual([
    { x: 1.5, y: 2.5, speed: 1, start: 90 },
    { x: 0, y: 0 },
  ])
  expect(reportOn([readPart(file)])).toEqual([
    'p.csv: 2 pedestrians, with x, y, speed and start. Left out the column Name.',
  ])
})

test('units may stand in a row of their own, and punctuation is no part of a type', () => {
  expect(peopleIn('x;y;type\n[cm];[cm];-\n150;２５;adult.')).toEqual([{ x: 1.5, y: 0.25, type: 'adult' }])
})

test('a guessed code page is shown by a word that depends on it', () => {
  const { notes } = readPart({ name: 'p.csv', bytes: Buffer.from('x,y,type\n1,2,sénior', 'latin1') })
  expect(notes).toEqual([expect.stringContaining('Windows-1252. If "sénior" on line 2 is wrong')])
})

test('two columns need no header, and the pedestrians.csv of a run opens again', () => {
  expect(peopleIn('1,5;2\n3;4')).toEqual([
    { x: 1.5, y: 2 },
    { x: 3, y: 4 },
  ])
  expect(peopleIn('id,types,start_time,start_x,start_y,exit_time,exit\n1,a b,2,3,4,9,east\n')).toEqual([
    { type: 'a b', start: 2, x: 3, y: 4 },
  ])
})

test.each([
  ['Drill\nx,y\n1,2\n\n3,four', 'people.csv:5: y is "four", and should be a number'],
  ['x,y,note\n1,2,"two\nlines"\n3', 'people.csv:4: y is empty'],
  ['x,y\n1,5,2,5', 'people.csv:2: the row has 4 cells, and the header 2'],
  ['x;y\n1.5;2\n1,250;2', 'people.csv:3: 1,250 could be thousands or decimals'],
  ['x,y,speed\n1,2,40', 'people.csv:2: speed is 40, and must be a number from 0.01 to 10 m/s'],
  ['x (px),y\n1,2', 'x (px) is in "px", which is not known'],
  ['x,y,pos_x\n1,2,3', 'people.csv:1: "x" and "pos_x" both give the x'],
  ['time,id,x,y\n0,1,0,0\n1,1,1,0', 'holds trajectories'],
  ['x,y\n', 'has a header and no rows'],
  ['1,2,3\n4,5,6', 'a table of pedestrians with columns x and y'],
])('%j is refused with a message that says where', (text, message) => {
  expect(() => peopleIn(text)).toThrow(message)
})
