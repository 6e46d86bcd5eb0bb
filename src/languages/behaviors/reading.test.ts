import { expect, test } from 'vitest'
import { Report } from '../diagnostic'
import { leavesOf } from '../tree'
import { parser } from './behaviors.grammar'
import { readFile } from './read'
import { fileOf } from './reading'
import { parse } from './tree'

const TEXT = `Types: a .
Selector: Type: a Select: $share% .
/*
Action (x):
*/ // Event:
  action (a): Response: scale velocity 1-$share . /* //*/
Selector: Type: a Select: $share% .
Pedestrian
States: b .
/* here */ Parameter: Name: share Value: 5 .
Select:
Select: 1 Type: a .`

test('parsing by sections gives the tokens of parsing the whole', () => {
  const tokens = (tree) => leavesOf(tree.topNode).map(({ name, from, to }) => [name, from, to])
  expect(tokens(parse(TEXT))).toEqual(tokens(parser.parse(TEXT)))
})

test('reading by sections gives the reading of the whole, as sections move and parameters change', () => {
  for (const text of [
    TEXT,
    `// moved\n${TEXT}`,
    TEXT.replace('Value: 5', 'Value: 7.5'),
    TEXT.replace('Name: share', 'Name: x'),
    TEXT,
  ]) {
    expect(fileOf(text)).toEqual(readFile(text, new Report()))
  }
})
