// The CSV tables of a run. Each function gives whole lines, so that a long run can be written as it goes.
import { NONE, Presence } from '../engine/crowd'
import { statesOf, typesOf } from '../engine/group'
import type { World } from '../engine/world'
import { roundTo } from '../geometry/vector'
import type { Plan } from '../scenario/scenario'

/** A tenth of a millimetre. */
const DECIMALS = 4

/** Text as a cell. An apostrophe keeps a spreadsheet from taking it for a formula. */
function cell(text: string): string {
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert
}

export function line(values: readonly (string | number)[]): string {
  return `${values.map((value) => (typeof value === 'string' ? cell(value) : value)).join(',')}\n`
}

export function pedestriansTable(world: World, plan: Plan): string {
  const { presence, startStep, startX, startY, exitStep, exit } = world.crowd
  const rows = world.everyone.members
    .filter((i) => presence[i] !== Presence.spare)
    .map((i) =>
      line([
        i + 1,
        typesOf(world.types, i).join(' '),
        presence[i] === Presence.expected ? '' : world.timeOf(startStep[i]),
        roundTo(startX[i], DECIMALS),
        roundTo(startY[i], DECIMALS),
        ...(exitStep[i] === NONE ? ['', ''] : [world.timeOf(exitStep[i]), plan.exits[exit[i]].name]),
      ]),
    )
  return `id,types,start_time,start_x,start_y,exit_time,exit\n${rows.join('')}`
}

export const TRAJECTORIES_HEADER = 'time,id,x,y,vx,vy,state\n'

/** A row for everyone who is inside now. */
export function trajectoryRows(world: World): string {
  const { x, y, vx, vy, presence } = world.crowd
  const { time } = world
  const rows = world.everyone.members
    .filter((i) => presence[i] === Presence.inside)
    .map((i) =>
      line([
        time,
        i + 1,
        ...[x[i], y[i], vx[i], vy[i]].map((value) => roundTo(value, DECIMALS)),
        statesOf(world.stateSets, i).join(' '),
      ]),
    )
  return rows.join('')
}

/** A row for each occurrence, in order of start. One that is still going on has no end. */
export function eventsTable(world: World): string {
  const occurrences = world.events.flatMap(({ name, starts, ends }) =>
    starts.map((start, index) => ({ name, start, end: ends.at(index) })),
  )
  const rows = occurrences
    .sort((a, b) => a.start - b.start)
    .map(({ name, start, end }) => line([name, world.timeOf(start), end === undefined ? '' : world.timeOf(end)]))
  return `event,start,end\n${rows.join('')}`
}
