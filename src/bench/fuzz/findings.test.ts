// Each kind of fault that the fuzzer has found in a language.
import { expect, test } from 'vitest'
import { LANGUAGES, languageOf, loadLanguage } from '../../languages'

await Promise.all(LANGUAGES.map(loadLanguage))

const messagesOn = (name, text) =>
  languageOf(name)
    .check(text, { locations: [], hasPlan: false }, name)
    .map(({ message }) => message)

test('a placement may continue a line in the middle of a phrase', () => {
  expect(messagesOn('a.scenic', 'a = new Obstacle at (0, 0)\nnew Obstacle ahead \\\n  of a by 1')).toEqual([])
})

test('a comment in a placement goes on past a line separator that was pasted into it', () => {
  expect(messagesOn('a.scenic', '# one\u2028two\nnew Obstacle at (0, 0)')).toEqual([])
})

test('a diagnostic points to an earlier place by its offsets alone, which are cheap to copy', () => {
  const text = 'Types: a . Parameter: Name: s Value: 1 Value: 2 .'
  const found = languageOf('a.bhvr').check(text, { locations: [], hasPlan: false })
  expect(found.find(({ related }) => related).related).toStrictEqual({ from: 30, to: 35 })
})

test('a card is read back without a parameter that is a group where a word should be', () => {
  const tasks = [{ name: 'rest', does: 'wander', priority: 1, default_params: { location: {}, pause: 40 } }]
  const rules = [{ trigger: 'heartbeat', task: 'rest' }]
  const text = JSON.stringify({ version: 1, properties: [], triggers: ['heartbeat'], tasks, rules })
  expect(languageOf('a.cards.json').describe(text, text.length - 8)).toContain('(wander with pauses of 40 s)')
})
