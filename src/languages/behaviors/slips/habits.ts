// What people write who know English, or another computer language, but not this one. The first that matches counts.
import { type Habit, pattern } from './slip'

const CONDITION = /^(condition|start|end)$/
const RESPONSE = /^response$/
const SELECT = /^select$/
const PAIR = /^(center|centre|lengths|response|condition)$/

function label(words: RegExp, meant: string, after?: RegExp): Habit {
  return { pattern: words, meant, after, why: `This part is called ${meant}.` }
}

const HEADINGS: Habit[] = [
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

const PUNCTUATION: Habit[] = [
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
  { pattern: pattern`LINE(?<word>#+|%)(?<rest> [^\n]*)`, meant: '//$<rest>', why: 'A comment starts with //.' },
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

const AMOUNTS: Habit[] = [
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

const CONDITIONS: Habit[] = [
  {
    pattern: pattern`FIRST(?<word>if|when|while|whenever|on)\s+`,
    meant: '',
    why: 'The test follows the colon directly.',
  },
  {
    pattern: pattern`BARE(?<word>they|people|someone)\s+(?:are\s+|is\s+)?(?=enter|leave|exit|in\b)`,
    meant: '',
    why: 'A test is about the pedestrian without saying so.',
  },
  {
    pattern: pattern`BARE(?:entering|reach(?:es)?|arrives? (?:at|in))(?=\s+@)`,
    meant: 'enter',
    why: 'Coming into a location is called "enter".',
  },
  {
    pattern: pattern`BARE(?:leaving|exiting)(?=\s+@)`,
    meant: 'leave',
    why: 'Going out of a location is called "leave".',
  },
  {
    pattern: pattern`BARE(?:inside|at|is in)(?<!(?:target|position|goal)\s+is in)(?=\s+@)`,
    meant: 'in',
    why: 'Being in a location is written with "in".',
  },
  { pattern: pattern`!=|<>|BAREisn['’]t`, meant: 'is not', why: 'Things are compared in words.' },
  {
    pattern: pattern`>=?|BARE(?:greater|more|higher) than`,
    meant: 'above',
    why: 'Numbers are compared with "above" and "below".',
  },
  {
    pattern: pattern`<=?|BARE(?:less|lower) than`,
    meant: 'below',
    why: 'Numbers are compared with "above" and "below".',
  },
  { pattern: pattern`=+|BAREequals\b`, meant: 'is', why: 'Things are compared in words.' },
  { pattern: pattern`&+`, meant: 'and', why: 'Tests are joined in words.' },
  { pattern: pattern`\|+`, meant: 'or', why: 'Tests are joined in words.' },
  {
    pattern: pattern`FIRST(?<word>after|at)\s+(?<time>TIME)LAST`,
    meant: '$<time> after !Start',
    why: 'A time is counted from an event.',
  },
  { pattern: pattern`FIRST(?<time>TIME)LAST`, meant: '$<time> after !Start', why: 'A time is counted from an event.' },
  {
    pattern: pattern`(?<=(?::|\band|\bor)\s{0,9})(?<event>!NAME)(?:LAST|(?=\s+(?:and|or)\b))`,
    meant: '$<event> is occurring',
    why: 'Say what the event is doing: starting, occurring or ending.',
  },
  {
    pattern: pattern`(?<=!NAME\s{1,9})(?:starts|begins|happens|occurs)\b`,
    meant: 'is starting',
    why: 'An event is starting, occurring or ending.',
  },
  {
    pattern: pattern`(?<=!NAME\s{1,9})(?:ends|stops)\b`,
    meant: 'is ending',
    why: 'An event is starting, occurring or ending.',
  },
  {
    pattern: pattern`(?<=!NAME\s+is\s{1,9})(?:on|active|happening|true)\b`,
    meant: 'occurring',
    why: 'An event is starting, occurring or ending.',
  },
  { pattern: pattern`FIRST(?:is\s+)?(?<state>#NAME)`, meant: 'state is $<state>', why: 'Say what is compared.' },
].map((habit) => ({ ...habit, after: CONDITION }))

const RESPONSES: Habit[] = [
  {
    pattern: pattern`ATOM(?<word>stop|wait|pause|stand still)\s+(?:for\s+)?(?<time>TIME)LAST`,
    meant: 'set velocity to {0}\n  Duration: $<time>',
    why: 'To stop is to have a velocity of {0}, and a Duration says for how long.',
  },
  {
    pattern: pattern`ATOM(?:stop(?: walking| moving)?|wait|pause|stand still|freeze)\b`,
    meant: 'set velocity to {0}',
    why: 'To stop is to have a velocity of {0}.',
  },
  {
    pattern: pattern`BARE(?<word>for)\s+(?<time>TIME)LAST`,
    meant: 'Duration: $<time>',
    why: 'How long it lasts is a part of its own.',
  },
  {
    pattern: pattern`ATOM(?:slow down|walk slowly|walk slower)\b`,
    meant: 'scale velocity by 0.5',
    why: 'Speed is changed by a factor.',
  },
  {
    pattern: pattern`ATOM(?:speed up|hurry|walk faster)\b`,
    meant: 'scale velocity by 1.5',
    why: 'Speed is changed by a factor.',
  },
  {
    pattern: pattern`ATOM(?:go|walk|move|run|head) (?:to|for|towards?)\b`,
    meant: 'set goal to',
    why: 'People go somewhere when it is their goal.',
  },
  {
    pattern: pattern`ATOM(?:leave|exit|evacuate)LAST`,
    meant: 'set goal to nearest exit',
    why: 'People go somewhere when it is their goal.',
  },
  { pattern: pattern`ATOM(?:become|be)(?=\s+#)`, meant: 'set state to', why: 'A state is set.' },
  { pattern: pattern`ATOM(?<word>then|do|they)\s+`, meant: '', why: 'What people do follows directly.' },
  {
    pattern: pattern`ATOM(?:set\s+)?(?<word>speed)\s*(?:to|=)?\s*(?:0|\{0\})(?!\.?\d)`,
    meant: 'set velocity to {0}',
    why: 'To stop is to have a velocity of {0}.',
  },
  {
    pattern: pattern`ATOMset\s+(?<word>speed)\s*(?:to|=)?\s*(?<factor>NUMBER)`,
    meant: 'scale velocity by $<factor>',
    why: "Speed is changed by a factor of the person's own.",
  },
  { pattern: pattern`(?<=\bscale\s{1,9})speed\b`, meant: 'velocity', why: 'What is scaled is called velocity.' },
  {
    pattern: pattern`(?<=\bset\s{1,9})(?:destination|target(?=\s+to\b))`,
    meant: 'goal',
    why: 'Where people go is called their goal.',
  },
  {
    pattern: pattern`ATOM(?:set\s+)?velocity\s*(?<word>=)\s*0(?!\.?\d)`,
    meant: 'set velocity to {0}',
    why: 'A value is given with "set … to".',
  },
  {
    pattern: pattern`ATOM(?:set\s+)?(?<what>velocity|state|goal|position)\s*(?<word>=)`,
    meant: 'set $<what> to',
    why: 'A value is given with "set … to".',
  },
  { pattern: pattern`(?<=\S)\s+(?<word>and)\b`, meant: ',', why: 'A comma stands between the things that people do.' },
].map((habit) => ({ ...habit, after: RESPONSE }))

const NAMES: Habit[] = [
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

export const HABITS: readonly Habit[] = [...HEADINGS, ...PUNCTUATION, ...AMOUNTS, ...CONDITIONS, ...RESPONSES, ...NAMES]
