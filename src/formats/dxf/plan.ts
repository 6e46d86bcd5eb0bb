// A plan from layers whose roles and unit are settled.
import type { Polygon } from '../../geometry/polygon'
import { counted } from '../../scenario/input-error'
import { asName } from '../../scenario/names'
import { describePlan } from '../../scenario/plan'
import type { Plan } from '../../scenario/scenario'
import type { Part } from '../importer'
import { populate } from '../jupedsim/populate'
import { joined, type Line, padded, polygonOf, tidy } from '../outlines'
import type { Layer } from './flatten'
import { venueOf } from './jupedsim-layers'
import type { Role } from './roles'
import { solidsOf } from './solids'
import type { CastLayer } from './survey'

/** A point or a line that stands for a place reaches this many metres to either side. */
const REACH = 0.25

export function planOf(layers: readonly CastLayer[], scale: number, file: string): Part {
  let specks = 0
  let widened = 0
  const linesOf = (layer: Layer): Line[] => {
    // A line that has shrunk to nothing is a slip of the hand, unlike a point that was drawn as one.
    const lines = layer.lines
      .map((line) => tidy(line, scale))
      .filter((line, k) => line.length > 1 || layer.lines[k].length === 1)
    specks += layer.lines.length - lines.length
    return joined(lines)
  }
  const withRole = (role: Role): CastLayer[] => layers.filter((layer) => layer.role === role)
  const strokes = (role: Role): Line[] => {
    const lines = withRole(role).flatMap(linesOf)
    specks += lines.filter((line) => line.length === 1).length
    return lines.filter((line) => line.length > 1)
  }
  const placeOf = (line: Line): Polygon => {
    if (!polygonOf(line)) widened++
    return polygonOf(line) ?? padded(line, REACH)
  }

  const starts = withRole('spawns').flatMap(linesOf)
  const spawns = starts.map(polygonOf).filter((polygon) => polygon !== undefined)
  const spawnPoints = starts.filter((line) => line.length === 1).map(([[x, y]]) => ({ x, y }))
  const exits = withRole('exits').flatMap(linesOf).map(placeOf)
  const { walls, obstacles, rooms, strays } = solidsOf({
    walls: strokes('walls'),
    obstacles: strokes('obstacles'),
    walkable: strokes('walkable'),
    starts: starts.filter((line) => line.length === 1 || polygonOf(line)),
    exits,
  })
  const areas = withRole('area')
    .map((layer) => ({ name: asName(layer.name.replace(/^areas_(?=.)/i, '')), polygons: linesOf(layer).map(placeOf) }))
    .filter(({ polygons }) => polygons.length > 0)
  const marks = {
    spawns,
    exits: exits.map((polygon, index) => ({ name: exits.length > 1 ? `exit${index + 1}` : 'exit', polygon })),
    waypoints: withRole('waypoints').flatMap(linesOf).map(placeOf),
    // Journeys are not joined here: two may well end on the same point.
    journeys: withRole('journeys').flatMap(({ lines }) => lines.map((line) => tidy(line, scale))),
    labels: withRole('parameters').flatMap(({ labels }) =>
      labels.map(({ at, text }) => ({ at: tidy([at], scale)[0], text })),
    ),
  }
  const { venue, notes: omissions } = venueOf(marks, file)
  const { scripts, notes, ...crowd } = populate(venue, file)
  const plan: Plan = { walls, obstacles, exits: marks.exits, ...crowd, areas: [...areas, ...crowd.areas] }
  const unused = specks + strays + starts.length - spawns.length - spawnPoints.length
  return {
    plan,
    spawnPoints,
    scripts,
    read: describePlan(plan) + (spawnPoints.length > 0 ? `, and ${counted(spawnPoints.length, 'pedestrian')}` : ''),
    notes: [
      rooms > 0 && `Took ${counted(rooms, 'closed outline')} for the walls of a room, not a solid obstacle.`,
      widened > 0 && `Made ${counted(widened, 'point or line', 'points or lines')} into places ${2 * REACH} m wide.`,
      unused > 0 && `Left out ${counted(unused, 'stray point or line', 'stray points or lines')}.`,
      ...notes,
      ...omissions,
    ].filter((note) => note !== false),
  }
}
