// Conditions and responses as one would say them in English.
import { type Habit, pattern } from './slip'

const CONDITION = /^(condition|start|end)$/
const RESPONSE = /^response$/

export const CONDITIONS: Habit[] = [
  {
    pattern: pattern`BARE(?:the\s+)?(?<word>NAME)\s+(?:starts|begins|sounds|rings)LAST`,
    meant: '!$<word> is starting',
    why: 'An event has a ! before its name, and is starting, occurring or ending.',
  },
  {
    pattern: pattern`(?<=\bafter\s{1,9})the\s+(?<word>NAME)`,
    meant: '!$<word>',
    why: 'An event has a ! before its name.',
  },
  {
    pattern: pattern`BARE(?<word>time)\s*(?:>=?|is above|above)\s*(?<time>NUMBER)(?:\s*(?:seconds?|s)\b)?`,
    meant: 'at least $<time> seconds after !Start',
    why: 'A time is counted from an event.',
  },
  {
    pattern: pattern`(?<share>NUMBER)\s*%\s*(?<word>chance)(?:\s+per\s+second)?`,
    meant: 'chance $<share>% per second',
    why: 'A chance is a rate.',
  },
  {
    pattern: pattern`BAREmore than(?=\s+NUMBER\s+NAME\s+in\b)`,
    meant: 'at least',
    why: 'People are counted with "at least" and "at most", which include the number itself.',
  },
  {
    pattern: pattern`BARE(?:less|fewer) than(?=\s+NUMBER\s+NAME\s+in\b)`,
    meant: 'at most',
    why: 'People are counted with "at least" and "at most", which include the number itself.',
  },
  {
    pattern: pattern`(?<=(?:condition|start|end):\s{0,9})(?!target|exists)(?<word>NAME)(?=\s+within\b)`,
    meant: 'Exists: $<word>',
    why: 'Other people are looked for with "Exists:".',
  },
  {
    pattern: pattern`,(?=\s*(?:!|(?:state|enter|leave|speed|density)\b))`,
    meant: ' and',
    why: 'Tests are joined in words.',
  },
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

export const RESPONSES: Habit[] = [
  {
    pattern: pattern`ATOM(?<word>stop|wait|pause)\s+(?:for\s+)?(?<time>NUMBER)\s*secs?LAST`,
    meant: 'set velocity to {0}\n  Duration: $<time> seconds',
    why: 'To stop is to have a velocity of {0}, and a Duration says for how long.',
  },
  { pattern: pattern`(?<=\bvelocity\s+(?:to\s+)?)zero\b`, meant: '{0}', why: 'To stop is to have a velocity of {0}.' },
  { pattern: pattern`(?<=\bscale\s+velocity\s{1,9})to\b`, meant: 'by', why: 'Velocity is scaled by a factor.' },
  {
    pattern: pattern`(?<=\bto\s{1,9})(?:the\s+(?:nearest|closest)|closest)\s+exit\b`,
    meant: 'nearest exit',
    why: 'This has a shorter name.',
  },
  {
    pattern: pattern`ATOM(?<word>velocity)(?=\s*(?:to\b|\{))`,
    meant: 'set velocity',
    why: 'A value is given with "set … to".',
  },
  {
    pattern: pattern`(?<!target\s*:[\s\S]*)BAREfollow\s+(?!target)(?<word>NAME)LAST(?![\s\S]*target\s*:)`,
    meant: 'follow target\n  Target: nearest $<word>',
    why: 'People follow the person whom the Target finds.',
  },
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
  {
    pattern: pattern`(?<=\S)\s+(?<word>and)\b(?!\s*[\d$])`,
    meant: ',',
    why: 'A comma stands between the things that people do.',
  },
].map((habit) => ({ ...habit, after: RESPONSE }))
