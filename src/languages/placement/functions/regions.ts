// The functions that make regions, fields and shapes.
import { edgesOf } from '../../../geometry/polygon'
import { box } from '../../../geometry/rectangle'
import { crosses } from '../../../geometry/segment'
import { Fault } from '../fault'
import { Body } from '../space/body'
import { Field } from '../space/field'
import { Orientation } from '../space/orientation'
import { Disc, Polygons } from '../space/patch'
import { Polyline, type Region, Volume } from '../space/region'
import { Vector } from '../space/vector'
import {
  isTrue,
  refuse,
  Shape,
  toField,
  toItems,
  toNumber,
  toOrientation,
  toRegion,
  toText,
  toVector,
  type Value,
} from '../values'

import { type BuiltIn, type Context, define, positive, whole } from './built-in'

function oriented(region: Region, field: Value | undefined): Region {
  if (field !== undefined && field !== true) region.orientation = isTrue(field) ? toField(field) : undefined
  return region
}

/** More corners than this are not tried against each other. */
const MOST_CHECKED = 1000

function polygon([points, z, field]: readonly Value[], { trials }: Context): Region {
  const corners = toItems(points).map(toVector)
  const outline = corners.map((corner) => corner.onPlan)
  const sides = outline.length <= MOST_CHECKED ? edgesOf(outline) : []
  trials.spend(20 * outline.length + (sides.length * sides.length) / 20)
  const cross = ([a, b]: (typeof sides)[0], [c, d]: (typeof sides)[0]): boolean =>
    crosses(...a, ...b, ...c, ...d) && crosses(...c, ...d, ...a, ...b)
  if (sides.some((side) => sides.some((other) => cross(side, other)))) {
    throw new Fault('The sides of this polygon cross. List its corners in the order in which you would walk round it.')
  }
  const region = new Polygons([outline], toNumber(z ?? corners[0]?.z ?? 0))
  if (!(region.area > 0)) throw new Fault('A polygon needs three corners or more, which are not all in one line.')
  return oriented(region, field)
}

function rectangle([position, heading, width, size, field]: readonly Value[], { trials }: Context): Region {
  const [x, y] = [positive(width, 'width') / 2, positive(size, 'length') / 2]
  const [centre, turn] = [toVector(position), Orientation.of(toOrientation(heading).yaw)]
  const corners = box(-x, -y, x, y).map((corner) => centre.plus(turn.apply(new Vector(...corner))).onPlan)
  trials.spend(50)
  return oriented(new Polygons([corners], centre.z), field)
}

function polyline([points, field]: readonly Value[], { trials }: Context): Region {
  const corners = toItems(points).map(toVector)
  trials.spend(5 * corners.length)
  if (!corners.some((corner) => corner.minus(corners[0]).size > 0))
    throw new Fault('A line needs two different points or more.')
  return oriented(new Polyline(corners), field)
}

function boxRegion([dimensions, position, rotation, field]: readonly Value[]): Region {
  const size = dimensions === undefined ? new Vector(1, 1, 1) : toVector(dimensions)
  for (const side of size.coordinates) positive(side, 'width, length and height of a box each')
  return oriented(
    new Volume(new Body(toVector(position ?? Vector.ZERO), toOrientation(rotation ?? 0), size, false)),
    field,
  )
}

function vectorField([, value, leastSteps, longestStep]: readonly Value[]): Field {
  if (typeof value !== 'function') refuse('a formula, such as lambda pos: 90 deg', value)
  const at = (position: Vector): Orientation => toOrientation(value({ values: [position], named: new Map(), key: '' }))
  return new Field(
    at,
    whole(positive(leastSteps ?? 4, 'number of steps')),
    positive(longestStep ?? 5, 'size of a step'),
  )
}

export const REGIONS: Readonly<Record<string, BuiltIn>> = {
  location: define('name', 'region', 'The region of a location, named area or exit.', ([name], { places }) =>
    places.location(toText(name)),
  ),
  exit: define('name', 'object', 'An exit, as an object that faces into the building.', ([name], { places }) =>
    places.exit(toText(name)),
  ),
  RectangularRegion: define(
    'position heading width length orientation? name?',
    'region',
    'A rectangle about a position.',
    rectangle,
  ),
  CircularRegion: define(
    'center radius orientation? name?',
    'region',
    'A circle about a position.',
    ([centre, radius, field]) => oriented(new Disc(toVector(centre), positive(radius, 'radius')), field),
  ),
  PolygonalRegion: define(
    'points z? orientation? name?',
    'region',
    'The inside of a list of corners. It may be concave.',
    polygon,
  ),
  PolylineRegion: define(
    'points orientation? name?',
    'oriented region',
    'A line through some points. Things on it face along it.',
    polyline,
  ),
  BoxRegion: define('dimensions? position? rotation? orientation? name?', 'region', 'A box in space.', boxRegion),
  Workspace: define(
    'region',
    undefined,
    'Assigned to workspace, the region that every object must be in.',
    ([region]) => toRegion(region),
  ),
  VectorField: define(
    'name value minSteps? defaultStepSize?',
    'field',
    'A direction at each position: VectorField("flow", lambda pos: 90 deg).',
    vectorField,
  ),
  Vector: define('x y z?', 'vector', undefined, ([x, y, z]) => new Vector(toNumber(x), toNumber(y), toNumber(z ?? 0))),
  BoxShape: define('', 'shape', 'The shape of a box.', () => new Shape(false)),
  CylinderShape: define('', 'shape', 'The shape of something round, such as a pillar.', () => new Shape(true)),
}
