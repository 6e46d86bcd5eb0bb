import { combine, scriptsIn } from '../../formats/combine'
import type { InputFile } from '../../formats/importer'
import { scenarioFile } from '../../formats/scenario-file'
import { scriptFile } from '../../formats/script-file'
import { readWith } from '../../formats/source'
import { loadLanguages } from '../../languages'
import { InputError } from '../../scenario/input-error'
import { BLANK_SCENARIO, type Scenario } from '../../scenario/scenario'
import type { Colouring } from '../../worker/protocol'

export interface Example {
  readonly name: string
  readonly question: string
  /** In `public/examples/`. */
  readonly files: readonly string[]
  /** The script to show, if not the first. */
  readonly shown?: string
  /** The colouring that shows its effect. */
  readonly colouring: Colouring
  /** The time that its picture shows, in seconds. */
  readonly picturedAt: number
}

/** A first visit opens on the first. */
export const EXAMPLES: readonly Example[] = [
  {
    name: 'Aircraft cabin',
    question: 'How much does luggage delay people?',
    files: ['cabin.footfall.json', 'luggage.bhvr'],
    colouring: 'type',
    picturedAt: 3,
  },
  {
    name: 'An airport gate',
    question: 'When the gate changes, how many more miss the news if nobody passes it on?',
    files: ['gate.footfall.json', 'gate.bhvr', 'gate.scenic', 'gate.cards.json', 'gate.drams', 'gate.phen'],
    colouring: 'state',
    picturedAt: 17,
  },
  {
    name: 'Announcement',
    question: 'Can an announcement clear a queue?',
    files: ['announcement.footfall.json', 'announcement.bhvr'],
    colouring: 'state',
    picturedAt: 12,
  },
  {
    name: 'Fire and a closed exit',
    question: 'What if fire cuts off an exit?',
    files: ['fire.footfall.json', 'fire.bhvr'],
    colouring: 'state',
    picturedAt: 6,
  },
  {
    name: 'Museum',
    question: 'How full does a museum get when its visitors linger?',
    files: ['museum.footfall.json', 'museum.bhvr'],
    colouring: 'state',
    picturedAt: 35,
  },
  {
    name: 'Helping the injured',
    question: 'How much sooner are the injured out when others turn back for them?',
    files: ['helping.footfall.json', 'helping.bhvr'],
    colouring: 'type',
    picturedAt: 11,
  },
  {
    name: 'Keeping distance',
    question: 'How long does a queue grow when people keep their distance?',
    files: ['distance.footfall.json', 'distance.bhvr'],
    colouring: 'state',
    picturedAt: 20,
  },
  {
    name: 'Counterflow',
    question: 'How much do people who keep to the left hold up two crowds that pass?',
    files: ['counterflow.footfall.json', 'counterflow.bhvr'],
    colouring: 'type',
    picturedAt: 12,
  },
  {
    name: 'Panic that spreads',
    question: 'How far does a panic spread?',
    files: ['panic.footfall.json', 'panic.bhvr'],
    colouring: 'state',
    picturedAt: 6,
  },
  {
    name: 'A pillar before the exit',
    question: 'Does a pillar before the exit help?',
    files: ['pillar.footfall.json', 'pillar.scenic'],
    colouring: 'type',
    picturedAt: 5,
  },
  {
    name: 'Waiting for a flight',
    question: 'Who gives up on the coffee queue before the flight is called?',
    files: ['departures.footfall.json', 'departures.bhvr', 'departures.cards.json'],
    shown: 'departures.cards.json',
    colouring: 'task',
    picturedAt: 35,
  },
  {
    name: 'Exposure',
    question: 'Who spends over a minute near someone infectious?',
    files: ['exposure.footfall.json', 'exposure.bhvr', 'exposure.phen'],
    shown: 'exposure.phen',
    colouring: 'type',
    picturedAt: 12,
  },
  {
    name: 'A jam opens a door',
    question: 'What if a jam opens a second door?',
    files: ['jam.footfall.json', 'jam.phen', 'jam.bhvr'],
    colouring: 'type',
    picturedAt: 20,
  },
  {
    name: 'The rumour of a blocked exit',
    question: 'How fast does word of a blocked exit get round?',
    files: ['rumour.footfall.json', 'rumour.bhvr', 'rumour.drams'],
    shown: 'rumour.drams',
    colouring: 'state',
    picturedAt: 10,
  },
  {
    name: 'A control room',
    question: 'Can a control room keep a queue short?',
    files: ['control-room.footfall.json', 'control-room.drams'],
    colouring: 'state',
    picturedAt: 32,
  },
]

async function fetchFile(name: string): Promise<InputFile> {
  const response = await fetch(`examples/${name}`).catch(() => undefined)
  if (!response?.ok) throw new InputError(`${name} could not be loaded. Check the connection and reload the page.`)
  return { name, bytes: new Uint8Array(await response.arrayBuffer()) }
}

export async function fetchExample({ files }: Example): Promise<Scenario> {
  // Not `openFiles`: it would bring every importer into the first screen.
  const fetched = await Promise.all(files.map(fetchFile))
  const parts = fetched.flatMap((file) => readWith([scenarioFile, scriptFile], file) ?? [])
  await loadLanguages(scriptsIn(parts))
  return combine(BLANK_SCENARIO, parts)
}
