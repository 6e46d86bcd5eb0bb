import { expect, test } from 'vitest'
import { openFiles } from './open'
import { writeScenario } from './scenario-file'
import { textFile } from './testing'

const fromHex = (hex) => ({ name: 'scan', bytes: new Uint8Array(Buffer.from(hex.replaceAll(' ', ''), 'hex')) })
// The headers of pictures of 600 by 300 pixels. The photograph's EXIF orientation, 6, turns it upright.
const PNG = fromHex('89504e470d0a1a0a 0000000d 49484452 00000258 0000012c 0802000000 00000000')
const JFIF = 'ffe0 0010 4a46494600 0101 00 0001 0001 0000'
const EXIF = 'ffe1 0022 457869660000 4d4d002a00000008 0001 0112 0003 00000001 00060000 00000000'
const FRAME = 'ffc0 0011 08 012c 0258 03 012200 021101 031101 ffd9'
const svg = (attributes) =>
  textFile('plan.svg', `<?xml version="1.0"?>\n<!-- A plan -->\n<svg ${attributes}><rect width="1" height="9"/></svg>`)

test.each([
  ['png', PNG, 30, 15],
  ['jpeg', fromHex(`ffd8 ${JFIF} ${FRAME}`), 30, 15],
  ['jpeg', fromHex(`ffd8 ${EXIF} ${FRAME}`), 15, 30],
  ['svg+xml', svg('width="100%" height="100%" viewBox="0,0, 40 10"'), 30, 7.5],
  ['svg+xml', svg('viewBox="0 0 4.5 1.5"'), 30, 10],
  ['svg+xml', svg("stroke-width='3' width='20cm' height='100mm'"), 30, 15],
])('a picture (%s, %#) lies at the origin in its own proportions', (type, file, width, height) => {
  const scenario = openFiles([file])
  expect(scenario.underlay).toMatchObject({ x: 0, y: 0, image: expect.stringContaining(`data:image/${type};base64,`) })
  expect(scenario.underlay.width / width).toBeCloseTo(1, 2)
  expect(scenario.underlay.height / height).toBeCloseTo(1, 2)
  expect(openFiles([textFile('saved', writeScenario(scenario))])).toEqual(scenario)
})

test('with a plan, it starts at its corner and covers it, and keeps its bytes', () => {
  const { underlay } = openFiles([PNG, textFile('floor.wkt', 'POLYGON ((5 7, 15 7, 15 17, 5 7))')])
  expect(underlay).toEqual({
    x: 5,
    y: 7,
    width: 20,
    height: 10,
    image: `data:image/png;base64,${Buffer.from(PNG.bytes).toString('base64')}`,
  })
})

test('a picture without a size is refused', () => {
  expect(() => openFiles([svg('')])).toThrow(
    'plan.svg is a picture whose size cannot be read. Give its <svg> a viewBox',
  )
  expect(() => openFiles([fromHex('ffd8 ffe0 0010 4a46')])).toThrow('scan is a picture whose size cannot be read')
})
