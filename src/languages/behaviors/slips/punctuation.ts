// Labels and signs as other computer languages have them.
import { type Habit, pattern } from './slip'

const PAIR = /^(center|centre|lengths|response|condition)$/

function label(words: RegExp, meant: string, after?: RegExp): Habit {
  return { pattern: words, meant, after, why: `This part is called ${meant}.` }
}

export const HEADINGS: Habit[] = [
  {
    pattern: pattern`(?<=BARE(?:event|location|parameter)\s*:[ \t]{0,9})(?<word>[@!$]?NAME)(?=\s+NAME\s*:)`,
    meant: 'Name: $<word>',
    why: 'Each part of a declaration starts with its label.',
  },
  {
    pattern: pattern`(?<=BAREselector\s*:[ \t]{0,9})(?!required)(?<word>NAME)(?=\s+(?:select|from)\b)`,
    meant: 'Type: $<word>',
    why: 'Each part of a declaration starts with its label.',
  },
  {
    after: /^(action|condition)$/,
    pattern: pattern`LINE(?<word>set|scale|avoid)(?=\s+[@\p{L}])`,
    meant: 'Response: $<word>',
    why: 'What people do is said after "Response:".',
  },
  { pattern: pattern`(?<=BAREaction\s*\(\s{0,9})[@#!](?<name>NAME)`, meant: '$<name>', why: 'A type has no sign.' },
  {
    pattern: pattern`(?<=BAREaction\s*)\(\s*\)`,
    meant: '(pedestrian)',
    why: 'Say who does this: a type, or pedestrian for everyone.',
  },
  {
    pattern: pattern`(?<=BAREaction\s*\(NAME\))\s*:?\s*(?<word>\{)(?<parts>\s*NAME\s*:[\s\S]*\n)\}(?=\s*$)`,
    meant: ':$<parts>.',
    title: 'Change the braces',
    why: 'A declaration has no braces round it: write a colon before its parts and a full stop after them.',
  },
  { pattern: pattern`LINEend(?=\s*$)`, meant: '.', why: 'A declaration ends with a full stop.' },
  {
    pattern: pattern`BARE(?!action\s*\(\s*NAME\s*\)\s*(?![\s.;=]))action\b[ \t:(\[{"]*(?!(?:condition|response|target|duration|if|when)\b)(?<word>NAME)(?![\p{L}_-])"?[ \t]*[)\]}]?[ \t]*:?(?=\s*(?:condition|response|target|duration)\b)`,
    meant: 'Action ($<word>):',
    why: 'The type of an action stands in parentheses, before the colon.',
  },
  label(pattern`LINE(?:behaviou?r|rule)(?=\s*\()`, 'Action'),
  label(pattern`LINE(?:area|zone|place|region|room)(?=\s*:\s*name\b)`, 'Location'),
  label(pattern`BAREtypes(?=\s*:)`, 'Type', /^(selector|select|from)$/),
  label(pattern`BARE(?:if|when|trigger|condition|begins?)(?=\s*:)`, 'Start', /^(event|name)$/),
  label(pattern`BARE(?:until|stop|finish)(?=\s*:)`, 'End', /^start$/),
  label(pattern`BARE(?:if|when|while|trigger)(?=\s*:)`, 'Condition'),
  label(pattern`BARE(?:then|do|effect|result|reaction|behaviou?r)(?=\s*:)`, 'Response'),
  label(pattern`BAREaction(?=\s*:\s*(?:set|scale)\b)`, 'Response'),
  label(pattern`BARE(?:for|time|wait)(?=\s*:\s*TIME)`, 'Duration'),
  label(pattern`BARE(?:size|extent)(?=\s*:)`, 'Lengths'),
  label(pattern`BARE(?:position|middle|at)(?=\s*:)`, 'Center'),
  label(pattern`BAREangle(?=\s*:)`, 'Rotation'),
  label(pattern`BARE(?:percent(?:age)?|share|amount|count|number)(?=\s*:)`, 'Select', /^(type|from|selector)$/),
  {
    after: /^(action|target)$/,
    pattern: pattern`BARE(?:if|when|while)\b(?!\s*:)`,
    meant: 'Condition:',
    why: 'When something happens is said after "Condition:".',
  },
  {
    after: /^(action|condition)$/,
    pattern: pattern`BAREthen\b(?!\s*:)`,
    meant: 'Response:',
    why: 'What people do is said after "Response:".',
  },
]

export const PUNCTUATION: Habit[] = [
  {
    pattern: pattern`(?<=BARE(?:types?|states|name|select|from|cent(?:er|re)|lengths|rotation|start|end|condition|response|duration|value|min|max))\s*(?<word>=)`,
    meant: ':',
    why: 'A label is followed by a colon.',
  },
  {
    pattern: pattern`(?<=\b(?:enter|leave|exit|in|avoid|close|open|goal to)\s{1,9})["'“‘]@?(?<name>NAME)["'”’]`,
    meant: '@$<name>',
    why: 'A location is written with @, and without quotes.',
  },
  {
    pattern: pattern`(?<=\bstate\s+(?:is|is not|to)\s{1,9})["'“‘]#?(?<name>NAME)["'”’]`,
    meant: '#$<name>',
    why: 'A state is written with #, and without quotes.',
  },
  {
    pattern: pattern`["'“‘](?<first>NAME) (?<second>NAME)["'”’]`,
    meant: '$<first>_$<second>',
    why: 'A name is one word, without quotes.',
  },
  { pattern: pattern`["'“‘](?<name>[@!#]?NAME)["'”’]`, meant: '$<name>', why: 'A name has no quotes round it.' },
  {
    pattern: pattern`;(?=\s*(?:$|(?:action|select|selector|event|location|states)\b[^\n]*[:(]\s*(?![\s\d])))`,
    meant: '.',
    why: 'A declaration ends with a full stop.',
  },
  {
    pattern: pattern`[;,](?=\s*(?:\.(?!\d)|(?!exists)NAME\s*:))`,
    after: /^(?!types|states)/,
    meant: '',
    why: 'Nothing stands between the parts of a declaration.',
  },
  { pattern: pattern`LINE(?<word>#+|%|--)(?<rest> [^\n]*)`, meant: '//$<rest>', why: 'A comment starts with //.' },
  {
    pattern: pattern`(?<word>[@!#]) +(?<name>NAME)`,
    meant: '$<word>$<name>',
    why: 'No space follows the sign of a name.',
  },
  {
    after: PAIR,
    pattern: pattern`[(\[]\s*(?<numbers>NUMBER(?:\s*,\s*NUMBER){0,2})\s*[)\]}]`,
    meant: '{$<numbers>}',
    why: 'A coordinate stands in braces.',
  },
  {
    pattern: pattern`(?<word>\{)\s*(?<numbers>NUMBER(?:\s*,\s*NUMBER){0,2})(?:\s*[)\]]|LAST|(?=\s*,\s*(?:set|scale)\b))`,
    meant: '{$<numbers>}',
    why: 'This brace is never closed.',
  },
  {
    after: PAIR,
    pattern: pattern`(?<=(?::|\p{L})\s{1,9})(?<!\{[^}]{0,60})(?<numbers>NUMBER(?:\s*,\s*NUMBER){0,2})\s*(?<word>\})`,
    meant: '{$<numbers>}',
    why: 'This brace was never opened.',
  },
  {
    after: /^(center|centre|lengths)$/,
    pattern: pattern`FIRST(?<x>NUMBER)(?:\s*(?:,|x|by)\s*|\s+)(?<y>NUMBER)LAST`,
    meant: '{$<x>, $<y>}',
    why: 'An x and a y stand in braces, with a comma between them.',
  },
  {
    pattern: pattern`\{\s*(?<x>NUMBER)(?:\s*;\s*|\s+(?!-))(?<y>NUMBER)\s*\}`,
    meant: '{$<x>, $<y>}',
    why: 'A comma stands between x and y.',
  },
]
