// What each layer of a drawing stands for, guessed from its name.

/** Each role by the name that `--layer` takes, with the page's words for it. */
export const ROLES = {
  walls: 'Walls',
  obstacles: 'Obstacles',
  walkable: 'Walkable area',
  exits: 'Exits',
  spawns: 'Spawn areas',
  area: 'Named area',
  waypoints: 'Waypoints',
  journeys: 'Journeys',
  parameters: 'Crowd parameters',
  ignore: 'Leave out',
} as const

export type Role = keyof typeof ROLES

/** Whose names for layers a drawing follows. */
export type Convention = 'VIPRA' | 'JuPedSim' | undefined

type Rules = readonly (readonly [name: RegExp, role: Role])[]

const JUPEDSIM: Rules = [
  [/^(jps[-_])?walkable[-_ ]?area/, 'walkable'],
  [/^(jps[-_])?obstacles/, 'obstacles'],
  [/^(jps[-_])?exits/, 'exits'],
  [/^(jps[-_])?distributions/, 'spawns'],
  [/^(jps[-_])?waypoints/, 'waypoints'],
  [/^(jps[-_])?journeys/, 'journeys'],
  [/^(jps[-_])?parameters/, 'parameters'],
]

const VIPRA: Rules = [
  [/^obstacles$/, 'obstacles'],
  [/^spawns$/, 'spawns'],
  [/^exits?$/, 'exits'],
  [/^areas_./, 'area'],
]

/** Matches where one of the stems starts a word. */
function words(stems: string): RegExp {
  return new RegExp(`(?<!\\p{L})(${stems.replaceAll(' ', '|')})`, 'u')
}

/**
 * Words of English, German, French and Spanish drawings, and of the AIA's layer names. The first rule wins, so that
 * WALL-TEXT is text. Doors are left out because their leaves and swings would close the doorways.
 */
const COMMON: Rules = [
  [/^areas_./, 'area'],
  [words('defpoints anno text txt dim note label iden title border frame legend sign symb viewport north'), 'ignore'],
  [words('hatch patt grid axis axes ceil clng roof elec light lite hvac duct plumb pipe'), 'ignore'],
  [words('bema beschrift schraff achse raster cotation cotes cotas'), 'ignore'],
  [words('exit egress (not)?ausg sortie salida'), 'exits'],
  [words('spawn start crowd people pedestrian occupant'), 'spawns'],
  [words('door t(ü|ue|u)r(en|e)?\\b porte puerta stair strs treppe escalier escalera'), 'ignore'],
  [/wall|wand|wände/, 'walls'],
  [words('furn seat chair table desk col(s|umn) pillar equip eqpm obstacle fixt case shel(f|v) counter'), 'obstacles'],
  [words('m(ö|oe)bel st(ü|ue)tze mobili meuble mueble poteau pilar'), 'obstacles'],
  [words('walkable'), 'walkable'],
  [words('area zone space'), 'area'],
]

function ruling(rules: Rules, name: string): Role | undefined {
  return rules.find(([pattern]) => pattern.test(name.normalize().toLowerCase()))?.[1]
}

export function conventionOf(names: readonly string[]): Convention {
  if (names.some((name) => ruling(JUPEDSIM, name) === 'walkable' || /^jps[-_]/i.test(name))) return 'JuPedSim'
  // A drawing with a layer of walls is not VIPRA's, where that would be a place to walk to.
  const hasWalls = names.some((name) => /(?<!\p{L})walls?$/iu.test(name) && ruling(VIPRA, name) !== 'area')
  return !hasWalls && names.some((name) => ruling(VIPRA, name) === 'obstacles') ? 'VIPRA' : undefined
}

export function guessRole(name: string, convention: Convention, isHidden: boolean): Role {
  if (convention === 'JuPedSim') return ruling(JUPEDSIM, name) ?? 'ignore'
  if (convention === 'VIPRA') return ruling(VIPRA, name) ?? (/^defpoints$/i.test(name) ? 'ignore' : 'area')
  return isHidden ? 'ignore' : (ruling(COMMON, name) ?? 'walls')
}

/** The role that a word names, in the singular or the plural. */
export function roleCalled(word: string): Role | undefined {
  const singular = (text: string): string => text.trim().toLowerCase().replace(/s$/, '')
  return (Object.keys(ROLES) as Role[]).find((role) => singular(role) === singular(word))
}
