// Saves every change as it is made. Whatever is opened gets a place of its own, so it never overwrites other work.
import { create } from 'zustand'
import { InputError } from '../../scenario/input-error'
import { segmentsIn } from '../../scenario/limits'
import type { Scenario } from '../../scenario/scenario'
import { useDocument } from '../store/document'
import { tell, tellFault } from '../store/notice'
import { type Ticket, writeScenario } from './shelf'

// The rest between two saves, in milliseconds.
const PARTS_PER_MILLISECOND = 5
const SHORTEST_REST = 200
const LONGEST_REST = 2000

/** One scenario through all of its versions. */
interface Place {
  ticket: Ticket | undefined
  /** The version that can be had again without saving: the one in the store, or an example or link as it came. */
  safe: Scenario | undefined
}

interface AutosaveState {
  readonly status: 'untouched' | 'saving' | 'saved' | 'failed'
  /** The key of the open scenario in the store. */
  readonly key: string | undefined
}

export const useAutosave = create<AutosaveState>(() => ({ status: 'untouched', key: undefined }))

/** Every version knows its place, so that undoing across an opening saves to the right one. */
const places = new WeakMap<Scenario, Place>()
const unsaved = new Map<Place, Scenario>()
let current: Place = { ticket: undefined, safe: undefined }
let isWriting = false

/** Call before a scenario is opened. With a ticket it is one that is kept; `isAtHand` spares saving it until it is changed. */
export function assignPlace(
  scenario: Scenario,
  origin: { readonly ticket?: Ticket; readonly isAtHand?: boolean },
): void {
  places.set(scenario, { ticket: origin.ticket, safe: origin.ticket || origin.isAtHand ? scenario : undefined })
}

export function hasUnsavedWork(): boolean {
  return unsaved.size > 0
}

function showStatus(): void {
  const { ticket } = current
  const isFailing = useAutosave.getState().status === 'failed'
  const status = hasUnsavedWork() ? (isFailing ? 'failed' : 'saving') : ticket ? 'saved' : 'untouched'
  useAutosave.setState({ status, key: ticket?.key })
}

/** Writes one at a time. Of the versions made meanwhile, only the last of each scenario is written. */
async function writeAll(): Promise<void> {
  if (isWriting) return
  isWriting = true
  try {
    while (hasUnsavedWork()) for (const [place, scenario] of [...unsaved]) await write(place, scenario)
  } catch (error) {
    if (useAutosave.getState().status !== 'failed')
      tellFault('Your work is not being kept', new InputError(explain(error)))
    useAutosave.setState({ status: 'failed' })
  }
  isWriting = false
  showStatus()
}

async function write(place: Place, scenario: Scenario): Promise<void> {
  const ticket = await writeScenario(scenario, place.ticket)
  if (place.ticket && ticket.key !== place.ticket.key) {
    tell('Kept as a second copy', ['This scenario was also changed in another tab. Both versions are under Recent.'])
  }
  place.ticket = ticket
  place.safe = scenario
  if (unsaved.get(place) === scenario) unsaved.delete(place)
  showStatus()
  await restAfter(scenario)
}

/** Storing holds up the page for about a millisecond for each thousand parts, so a large scenario is stored less often. */
async function restAfter({ pedestrians, plan }: Scenario): Promise<void> {
  const rest = Math.min(
    LONGEST_REST,
    (pedestrians.length + segmentsIn(plan.walls, plan.obstacles)) / PARTS_PER_MILLISECOND,
  )
  if (rest >= SHORTEST_REST) await new Promise((resolve) => setTimeout(resolve, rest))
}

function explain(error: unknown): string {
  return error instanceof DOMException && error.name === 'QuotaExceededError'
    ? 'This browser’s storage is full. Use Save to keep your work as a file, and remove old scenarios under Recent.'
    : 'This browser does not let the page store anything. Use Save to keep your work as a file.'
}

useDocument.subscribe(({ history: { present } }, before) => {
  if (present === before.history.present) return
  current = places.get(present) ?? current
  places.set(present, current)
  if (present !== current.safe || unsaved.has(current)) unsaved.set(current, present)
  showStatus()
  writeAll()
})
