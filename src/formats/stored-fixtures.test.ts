// The fixtures called `whole` use every part of the stored form. They are never changed.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { loadLanguages } from '../languages'
import { readStored } from '../scenario/stored'
import { Simulation } from '../simulation/simulation'
import { openFiles, readPart } from './open'

const fixture = (name) => ({ name, bytes: readFileSync(new URL(`./fixtures/stored/${name}`, import.meta.url)) })
const dataIn = (name) => JSON.parse(fixture(name).bytes.toString())
const contentOf = ({ format: _format, version: _version, ...content }) => content
const WHOLE = contentOf(dataIn('whole-1.footfall.json'))

test('a file of version 1 with every part opens whole, and its five languages run', async () => {
  const scenario = openFiles([fixture('whole-1.footfall.json')])
  expect(scenario).toMatchObject(WHOLE)
  await loadLanguages(scenario.scripts)
  const simulation = new Simulation(scenario)
  simulation.advance(4000)
  // Two are listed, three spawn, two come from the source and one is placed.
  expect(simulation.summary()).toMatchObject({ pedestrians: 8, exited: 8 })
})

test('a link of version 1 gives all but the picture and the recording, and its fingerprint', () => {
  const { underlay: _underlay, recording: _recording, ...scenario } = WHOLE
  expect(readPart(fixture('whole-1.link.txt'))).toMatchObject({ scenario, fingerprint: '0123456789ab' })
})

test('what the browser kept in version 1 is read whole', () => {
  const { scenario } = dataIn('whole-1.autosave.json')
  expect(readStored(scenario, 'The autosave')).toMatchObject(contentOf(scenario))
})
