import type { World } from '../../engine/world'
import { pathOf } from '../../languages/rules/compile/writers'
import { rulesOf } from '../../languages/rules/crowd'
import type { Writer } from '../../languages/rules/model'
import { type Entry, PLAIN_LOG, takes } from '../../languages/rules/runtime/journal'
import { nameKey, unusedName } from '../../scenario/names'
import type { Create } from '../exports/exporter'
import { sheetFor } from './sheets'

/** A piece is passed on once it is this long. Writing each line by itself would take longer than the rules do. */
const PIECE = 1 << 16

export interface Writing {
  add(entry: Entry): void
  /** Passes on what is still held back. */
  flush(): void
  finish(): void
}

/** `open` gives the function that adds to a writer's file or stream. Writers that share one stay in order. */
export function startWriting(writers: readonly Writer[], open: (writer: Writer) => (piece: string) => void): Writing {
  const held = new Map<(piece: string) => void, string>()
  const hold = (write: (piece: string) => void, text: string): void => {
    const piece = (held.get(write) ?? '') + text
    if (piece.length > PIECE) write(piece)
    held.set(write, piece.length > PIECE ? '' : piece)
  }
  const outlets = writers.map((writer) => ({ writer, sheet: sheetFor(writer), write: open(writer) }))
  for (const { sheet, write } of outlets) hold(write, sheet.head)
  const flush = (): void => {
    for (const [write, piece] of held) if (piece !== '') write(piece)
    held.clear()
  }
  return {
    add(entry): void {
      for (const { writer, sheet, write } of outlets) if (takes(writer, entry)) hold(write, sheet.add(entry))
    },
    flush,
    finish(): void {
      for (const { sheet, write } of outlets) hold(write, sheet.foot())
      flush()
    },
  }
}

/** For a run with a crowd: a file for each writer in the folder `rules`, also for those that are only shown in the page. */
export function writeRuleFiles(world: World, create: Create): Writing | undefined {
  const run = rulesOf(world)?.run
  if (!run) return undefined
  const { model } = run
  const prints = model.rules.some(({ traits }) => traits.has('prints'))
  const taken = model.writers.flatMap((writer) => pathOf(writer) ?? [])
  const pathFor = ({ name }: Writer): string => {
    const stem = name.replace(/[^\p{L}\p{N} _-]+/gu, '_').slice(0, 100) || 'Log'
    const path = taken.some((other) => nameKey(other) === nameKey(`${stem}.txt`))
      ? unusedName(stem, taken, '.txt')
      : `${stem}.txt`
    taken.push(path)
    return path
  }
  const writers = model.writers.filter((writer) => prints || writer !== PLAIN_LOG)
  const writing = startWriting(writers, (writer) => create(`rules/${pathOf(writer) ?? pathFor(writer)}`))
  run.journal.listener = writing.add
  return writing
}
