// Numbers and names as one would say them in English.
import { type Habit, pattern } from './slip'

const SELECT = /^select$/

export const AMOUNTS: Habit[] = [
  { pattern: pattern`%\s*(?<share>NUMBER)`, after: SELECT, meant: '$<share>%', why: 'The % follows the number.' },
  { pattern: pattern`(?<=\d)\.\.+(?=\d)`, meant: '-', why: 'A range is written with a hyphen.' },
  { pattern: pattern`(?<=\d)\s*(?<word>per ?cent|pct)\b`, meant: '%', why: 'A percentage is written with %.' },
  { pattern: pattern`(?<=\d\s?)secs?\b`, meant: 'seconds', why: 'This unit is written out.' },
  { pattern: pattern`(?<=\d\s?)mins?\b(?!\s*:)`, meant: 'minutes', why: 'This unit is written out.' },
  {
    pattern: pattern`(?:random\s+)?BARE(?<word>between)\s+(?<low>NUMBER)\s+and\s+(?<high>NUMBER)`,
    meant: 'random $<low>-$<high>',
    why: 'A range is written with a hyphen, and with "random" if each person draws their own.',
  },
  { after: /^duration$/, pattern: pattern`FIRST(?<word>for)\s+`, meant: '', why: 'A Duration is just a time.' },
  {
    after: SELECT,
    pattern: pattern`FIRST(?:all|everybody|rest|the rest)LAST`,
    meant: 'Everyone',
    why: 'All who are left are called Everyone.',
  },
  { after: SELECT, pattern: pattern`FIRSThalfLAST`, meant: '50%', why: 'A share is a percentage.' },
  {
    after: SELECT,
    pattern: pattern`(?<=[\d%])\s+(?<word>(?:of\s+)?(?:people|persons?|pedestrians?|everyone))LAST`,
    meant: '',
    why: 'Select takes just the number.',
  },
  {
    after: SELECT,
    pattern: pattern`(?<=[\d%]\s{1,9})of\b`,
    meant: 'From:',
    why: 'The group to select from follows "From:".',
  },
  {
    after: /^(type|types)$/,
    pattern: pattern`(?<=\p{L})\s+(?<word>and|&)(?=\s+NAME(?!\s*:))`,
    meant: ',',
    why: 'A comma stands between types.',
  },
]

export const NAMES: Habit[] = [
  { pattern: pattern`BARE(?<word>the)\s+(?=[@!#])`, meant: '', why: 'A name has no "the" before it.' },
  {
    pattern: pattern`(?<=BARE(?:enter|leave|avoid|close|open|goal to|(?:(?:condition|select|start|end):|and|or|not)\s+in)\s{1,9})(?:the\s+)?(?!(?:the|random|nearest|target|end|goal|position|and|or|set|scale)\b)(?<word>NAME)(?![\p{L}\p{N}_-]|\s*:)(?=\s*[,)]|\s+(?:and|or|for)\b|LAST)`,
    meant: '@$<word>',
    why: 'A location needs its sign: write @$<word>.',
  },
  {
    after: /^target$/,
    pattern: pattern`FIRST(?:the\s+)?closest\b`,
    meant: 'nearest',
    why: 'A target is found with "nearest".',
  },
  {
    after: /^target$/,
    pattern: pattern`FIRST(?!self\b|near)(?<word>NAME)(?=\s+(?:in|within|behind)\b|LAST)`,
    meant: 'nearest $<word>',
    why: 'A target is found with "nearest".',
  },
]
