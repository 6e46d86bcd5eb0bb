// Every parser and decoder, with how to make input for it and what to do with that.
import { ScriptError } from '../../engine/script'
import { decodeText } from '../../formats/decode'
import type { InputFile } from '../../formats/importer'
import { linkTo, makeLink, readLink } from '../../formats/link'
import { openFiles } from '../../formats/open'
import { LANGUAGES, languageOf } from '../../languages'
import { deckOf, readLog, replay, undeclaredIn } from '../../languages/cards/alone'
import { isError } from '../../languages/diagnostic'
import type { LanguageEntry } from '../../languages/entry'
import { RecognitionFault } from '../../languages/phenomena/logic/fault'
import { programOf } from '../../languages/phenomena/program'
import { answersOf, readStream, recogniseStream } from '../../languages/phenomena/stream'
import { InputError } from '../../scenario/input-error'
import { withCrowdOf } from '../../scenario/plan'
import { headcount, type Scenario, withPlainLineEnds } from '../../scenario/scenario'
import { checkScripts, surroundingsOf } from '../../simulation/problems'
import { Simulation } from '../../simulation/simulation'
import { file, zip } from '../limits/inputs'
import { Dice, mutatedBytes, mutatedJson, mutatedText } from './mutation'
import * as samples from './samples'
import { askEverything, requireClear } from './services'

export interface Target {
  make(dice: Dice): InputFile
  /** It may throw a refusal. Anything else that it throws is a fault. */
  take(input: InputFile, dice: Dice): void
}

const STEPS = 60
const textOf = ({ bytes }: InputFile): string => Buffer.from(bytes).toString()
const examples = (ending: string): string[] => samples.filesIn('public/examples', ending).map(({ text }) => text)

/** Whatever opens can be shared, and a script that an importer wrote has no error. */
function open(input: InputFile, ...beside: InputFile[]): Scenario {
  const scenario = openFiles([input, ...beside])
  try {
    readLink(makeLink(scenario, ''))
  } catch (error) {
    throw new Error(`What was opened cannot be stored: ${error}`)
  }
  const error = checkScripts(scenario, false).find(isError)
  // On a plan with no exit, the script rightly asks for one to be drawn.
  if (error?.file === 'journeys.bhvr' && error.missingLocation !== 'exit')
    throw new Error(`The importer wrote a faulty script: ${error.message}`)
  return scenario
}

function importer(name: string, mutate: (dice: Dice) => string | Uint8Array, ...beside: InputFile[]): Target {
  return {
    make(dice): InputFile {
      const content = mutate(dice)
      return typeof content === 'string' ? file(name, content) : { name, bytes: content }
    },
    take: (input) => void open(input, ...beside),
  }
}

const text = (texts: readonly string[]) => (dice: Dice) => mutatedText(texts, dice)
const json = (texts: readonly string[]) => (dice: Dice) => (dice.below(3) ? mutatedJson : mutatedText)(texts, dice)
const bytes = (all: readonly Uint8Array[]) => (dice: Dice) => mutatedBytes(all, dice)

/** Each example that has a file in a language, with a small crowd, and the manual's texts in the first of them. */
function language({ extensions: [ending], stem }: LanguageEntry): Target {
  const name = stem + ending
  const all = samples.filesIn('public/examples', '').filter((one) => !one.name.endsWith('.footfall.json'))
  const homes = samples.filesIn('public/examples', '.footfall.json').flatMap((plan) => {
    const own = all.filter((one) => one.name.split('.')[0] === plan.name.split('.')[0])
    const script = own.find((one) => one.name.endsWith(ending))
    if (!script) return []
    const whole = openFiles([plan, ...own.filter((one) => one !== script)].map(({ name, text }) => file(name, text)))
    return { scenario: whole.plan.spawns.length > 0 ? withCrowdOf(whole, 8) : whole, text: script.text }
  })
  const manual = samples.manualBlocks(ending.split('.').at(-1) ?? '')
  return {
    make(dice): InputFile {
      const { text } = dice.pick(homes)
      const texts = dice.below(2) ? [text] : [text, ...manual, languageOf(name)?.starter ?? '']
      return file(name, ending.endsWith('json') && dice.below(2) ? mutatedJson([text], dice) : mutatedText(texts, dice))
    },
    take(input, dice): void {
      // The same first draw as in making, and so the same example.
      const { scenario: home } = dice.pick(homes)
      const script = { name, text: withPlainLineEnds(textOf(input)) }
      const scenario = { ...home, scripts: [...home.scripts, script] }
      const services = languageOf(name)
      if (services) askEverything(services, script, surroundingsOf(scenario), dice)
      new Simulation(scenario).advance(STEPS)
    },
  }
}

const floor = file('geometry.wkt', samples.FLOORS[0])
const encoded = (['utf8', 'utf16le', 'latin1'] as const).map((code) => Buffer.from('\ufeffx;y;type\r\n1;2;é\r\n', code))
const scenarios = [...samples.STORED, ...examples('.footfall.json')]

export const TARGETS: Readonly<Record<string, Target>> = {
  dxf: importer('plan.dxf', text(samples.DRAWINGS)),
  wkt: importer('floor.wkt', text(samples.FLOORS)),
  jupedsim: importer('config.json', json(samples.CONFIGS), floor),
  vipra: importer('vipra.json', json(samples.VIPRA)),
  csv: importer('people.csv', text(samples.TABLES)),
  juelich: importer('measured.txt', text(samples.TRAJECTORIES)),
  picture: importer('picture', bytes(samples.PICTURES)),
  zip: importer('files.zip', bytes([zip([floor, file('config.json', samples.CONFIGS[0])]).bytes])),
  // Damage within a link gets past its checksum only if that is made anew.
  link: importer('link.txt', (dice) =>
    dice.below(2) ? linkTo(json(scenarios)(dice)) : mutatedText([linkTo(dice.pick(scenarios))], dice),
  ),
  stored: {
    ...importer('a.footfall.json', json(scenarios)),
    take(input): void {
      const scenario = open(input)
      if (headcount(scenario) < 1000) new Simulation(scenario).advance(2)
    },
  },
  decoding: {
    ...importer('people.csv', bytes([...encoded, Buffer.from(encoded[1]).swap16()])),
    take: (input) => void (decodeText(input.bytes) && open(input)),
  },
  ...Object.fromEntries(LANGUAGES.map((entry) => [entry.id, language(entry)])),
  log: {
    ...importer('log.jsonl', text([samples.LOG])),
    take(input): void {
      const [deck, log] = [deckOf(examples('.cards.json')[0]), readLog(textOf(input), input.name)]
      undeclaredIn(log, deck)
      replay(deck, log, 1)
    },
  },
  stream: {
    ...importer('stream.txt', text([samples.STREAM])),
    take(input): void {
      const program = programOf(samples.DEFINITIONS)
      const { entries, faults } = readStream(textOf(input), program)
      if (faults.length > 0) throw new InputError(faults[0].message)
      answersOf(program, recogniseStream(program, entries))
    },
  },
}

export interface Case {
  readonly seed: number
  readonly target: string
  readonly number: number
}

export function inputOf({ seed, target, number }: Case): InputFile {
  return TARGETS[target].make(new Dice(seed, target, number))
}

/** Whether the input was taken, and not refused. Throws on a fault. The languages must have been loaded. */
export function tryCase(one: Case): boolean {
  const input = inputOf(one)
  try {
    TARGETS[one.target].take(input, new Dice(one.seed, one.target, one.number))
    return true
  } catch (error) {
    if (!(error instanceof InputError || error instanceof ScriptError || error instanceof RecognitionFault)) throw error
    requireClear(error.message, textOf(input))
    return false
  }
}
