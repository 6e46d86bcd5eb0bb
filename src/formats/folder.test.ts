import fc from 'fast-check'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { InputError } from '../scenario/input-error'
import { dxfFile, office } from './dxf/testing'
import { scenarioFiles } from './jupedsim/testing'
import { openFiles, readParts, reportOn } from './open'
import { QUICK, textFile } from './testing'

const zipOf = (files, level = 6) => ({
  name: 'hall.zip',
  bytes: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { level, mtime: '2020-01-01' }),
})
const within = (folder, files) => files.map((file) => ({ ...file, name: `${folder}/${file.name}` }))
const loose = scenarioFiles()
const expected = { ...openFiles(loose), title: 'hall' }

test('a zip, a zipped folder and a folder give what their loose files give', () => {
  const fromMac = [
    textFile('README', 'A hall.'),
    ...within('hall', loose),
    textFile('__MACOSX/._config.json', '\0\x05'),
  ]
  for (const input of [zipOf(loose), zipOf(loose, 0), zipOf(fromMac), { name: 'hall', files: loose }]) {
    expect(openFiles([input])).toEqual(expected)
  }
})

test('beside a JuPedSim scenario, only scripts are read, and the rest is named', () => {
  const others = [dxfFile(office()), textFile('notes.json', '{ broken'), textFile('slow.bhvr', 'Types: a .')]
  const folder = { name: 'hall', files: [...loose, ...others] }
  expect(openFiles([folder])).toEqual({ ...expected, scripts: [{ name: 'slow.bhvr', text: 'Types: a .' }] })
  expect(reportOn(readParts(folder)).at(-1)).toContain('Left out notes.json and plan.dxf, also in hall.')
})

test('a faulty or missing file in a zip is named', () => {
  expect(() => openFiles([zipOf([loose[0], textFile('geometry.wkt', 'POLYGON ((0 0')])])).toThrow(
    'In hall.zip, geometry.wkt:1:14:',
  )
  expect(() => openFiles([zipOf([loose[0]])])).toThrow('together with its geometry.wkt')
  expect(() => openFiles([zipOf([textFile('a.txt', 'Hello')])])).toThrow(
    'hall.zip holds no file that Footfall can open',
  )
  expect(() => openFiles([zipOf([textFile('xl/workbook.xml', '<a/>')])])).toThrow('Save its table as CSV')
})

test('a zip is refused once 100 MB have come out of it, whatever size it claims', () => {
  const large = zipOf([{ name: 'zeros', bytes: new Uint8Array(101_000_000) }], 1)
  expect(() => openFiles([large])).toThrow('hall.zip holds more than the limit of 100 MB')
  const bytes = Buffer.from(large.bytes)
  // The unpacked size stands in the file's own header and again in the directory at the end.
  for (const at of [22, bytes.lastIndexOf('PK\x01\x02') + 24]) bytes.writeUInt32LE(10, at)
  expect(() => openFiles([{ ...large, bytes }])).toThrow('hall.zip holds more than the limit of 100 MB')
})

test('a zip that is cut short anywhere is refused', () => {
  const { name, bytes } = zipOf(loose)
  fc.assert(
    fc.property(fc.integer({ min: 4, max: bytes.length - 1 }), (size) => {
      expect(() => openFiles([{ name, bytes: bytes.slice(0, size) }])).toThrow(InputError)
    }),
    QUICK,
  )
})
