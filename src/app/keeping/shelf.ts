// The scenarios that this browser keeps, in IndexedDB. Every tab shares them.
import { type DBSchema, type IDBPDatabase, openDB } from 'idb'
import { hasPlacedPeople } from '../../languages'
import { InputError } from '../../scenario/input-error'
import { headcount, type Scenario } from '../../scenario/scenario'
import { FORMAT, readStored, VERSION } from '../../scenario/stored'

/** Names one version of one kept scenario. */
export interface Ticket {
  readonly key: string
  /** Goes up with each save. */
  readonly revision: number
}

/** What the list shows of a scenario, so that listing need not read them all. */
export interface Entry extends Ticket {
  readonly title: string
  /** None if a script places them. */
  readonly people: number | undefined
  readonly savedAt: number
}

interface Stores extends DBSchema {
  entries: { key: string; value: Entry }
  /** In the stored form of a scenario file. */
  scenarios: { key: string; value: unknown }
}

let database: Promise<IDBPDatabase<Stores>> | undefined

/** Opens the database again if it could not be opened, or was closed from outside. */
async function opened(): Promise<IDBPDatabase<Stores>> {
  const forget = (): void => {
    database = undefined
  }
  database ??= openDB<Stores>('footfall', 1, {
    upgrade(db: IDBPDatabase<Stores>): void {
      db.createObjectStore('entries', { keyPath: 'key' })
      db.createObjectStore('scenarios')
    },
    blocking(): void {
      database?.then((db) => db.close())
      forget()
    },
    terminated: forget,
  })
  database.catch(forget)
  return database
}

/** The latest first. */
export async function listEntries(): Promise<Entry[]> {
  return (await (await opened()).getAll('entries')).sort((a, b) => b.savedAt - a.savedAt)
}

/** Limits are not checked: whatever the page let someone make, it gives back. */
export async function readScenario(key: string): Promise<{ scenario: Scenario; ticket: Ticket }> {
  const transaction = (await opened()).transaction(['entries', 'scenarios'])
  const [entry, data] = await Promise.all([
    transaction.objectStore('entries').get(key),
    transaction.objectStore('scenarios').get(key),
  ])
  if (!entry) throw new InputError('It is no longer kept in this browser. Another tab may have removed it.')
  return { scenario: readStored(data, entry.title), ticket: entry }
}

/**
 * Saves over the version that the ticket names. If another tab has saved a later one meanwhile, that stays, and this
 * one is kept beside it under a new key.
 */
export async function writeScenario(scenario: Scenario, ticket: Ticket | undefined): Promise<Ticket> {
  const transaction = (await opened()).transaction(['entries', 'scenarios'], 'readwrite')
  const write = async (): Promise<Ticket> => {
    const present = ticket && (await transaction.objectStore('entries').get(ticket.key))
    const isOurs = ticket && (!present || present.revision === ticket.revision)
    const next = isOurs
      ? { key: ticket.key, revision: ticket.revision + 1 }
      : { key: crypto.getRandomValues(new Uint32Array(3)).join('-'), revision: 1 }
    await transaction.objectStore('scenarios').put({ format: FORMAT, version: VERSION, ...scenario }, next.key)
    await transaction.objectStore('entries').put({
      ...next,
      title: scenario.title,
      people: hasPlacedPeople(scenario) ? undefined : headcount(scenario),
      savedAt: Date.now(),
    })
    return next
  }
  return (await Promise.all([write(), transaction.done]))[0]
}

export async function removeScenario(key: string): Promise<void> {
  const transaction = (await opened()).transaction(['entries', 'scenarios'], 'readwrite')
  await Promise.all([
    transaction.objectStore('entries').delete(key),
    transaction.objectStore('scenarios').delete(key),
    transaction.done,
  ])
}
