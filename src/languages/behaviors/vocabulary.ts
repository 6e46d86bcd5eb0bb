// Every word of the language, by the name of its token. The first spelling is the one that messages use.

export const HEADS: Record<string, readonly string[]> = {
  TypesHead: ['Types'],
  StatesHead: ['States', 'Pedestrian States'],
  SelectorHead: ['Selector', 'Select'],
  LocationHead: ['Location'],
  EventHead: ['Event'],
  ActionHead: ['Action'],
  ParameterHead: ['Parameter'],
}

export const LABELS: Record<string, readonly string[]> = {
  TypeLabel: ['Type'],
  FromLabel: ['From', 'Group'],
  SelectLabel: ['Select'],
  RequiredLabel: ['Required'],
  NameLabel: ['Name'],
  DimensionsLabel: ['Dimensions'],
  CenterLabel: ['Center', 'Centre'],
  LengthsLabel: ['Lengths'],
  RotationLabel: ['Rotation'],
  StartLabel: ['Start'],
  EndLabel: ['End'],
  ConditionLabel: ['Condition'],
  ResponseLabel: ['Response'],
  TargetLabel: ['Target'],
  DurationLabel: ['Duration'],
  ValueLabel: ['Value'],
  MinLabel: ['Min'],
  MaxLabel: ['Max'],
}

export type Quantity = 'time' | 'length' | 'angle' | 'percent' | 'speed'

/** What each unit measures, and how many seconds, metres or degrees it is. */
export const UNITS = new Map<string, readonly [Quantity, number]>([
  ...['seconds', 'second', 's'].map((word) => [word, ['time', 1]] as const),
  ...['minutes', 'minute'].map((word) => [word, ['time', 60]] as const),
  ...['metres', 'meters', 'metre', 'meter', 'm'].map((word) => [word, ['length', 1]] as const),
  ['m/s', ['speed', 1]],
  ...['degrees', 'degree'].map((word) => [word, ['angle', 1]] as const),
])

const PLAIN = `Everyone Exactly In Self Nearest Whose Within Front Behind And Or After Is Has Not Starting Ending Occurring
  Occurred Target Enter For The First Time Exists Set To Scale By Position Velocity End Goal State Random
  At Least Most Every Chance Per Speed Density Above Below Follow Avoid Close Open Task Happy Excited`

export const KEYWORDS: Record<string, readonly string[]> = {
  ...Object.fromEntries(PLAIN.split(/\s+/).map((token) => [token, [token.toLowerCase()]])),
  // The `for` of "for 30 seconds". The tokenizer tells it from that of "for the first time" by the word after it.
  Lasting: ['for'],
  Leave: ['exit', 'leave'],
  Towards: ['towards', 'toward'],
  Unit: [...UNITS.keys()],
}

export const SPELLINGS: Record<string, readonly string[] | undefined> = { ...HEADS, ...LABELS, ...KEYWORDS }

/** The group that everyone is in. */
export const EVERYONE = 'pedestrian'

/** The event that every file has. */
export const START = 'start'

/** In place of a task's name. */
export const NO_TASK = 'none'

export const MOST_TYPES = 64
