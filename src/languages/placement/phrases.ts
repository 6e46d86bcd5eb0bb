// The words and phrases of the language, by the token that each makes. Some make several, in different places.

const SIDES = ['left of', 'right of', 'ahead of', 'behind', 'above', 'below']
const FACINGS = ['toward', 'away from', 'directly toward', 'directly away from'].map((way) => `facing ${way}`)
const CORNERS = ['front left', 'front right', 'back left', 'back right']
const MEASURES = ['distance', 'angle', 'altitude']

/** Those that begin a specifier. */
export const SPECIFIER_TOKENS: Readonly<Record<string, readonly string[]>> = {
  WithWord: ['with'],
  PlainPhrase: ['at', 'in', 'contained in', 'on', 'offset by', 'facing', ...FACINGS],
  AlongPhrase: ['offset along'],
  BeyondWord: ['beyond'],
  SightPhrase: ['visible', 'not visible'],
  SidePhrase: SIDES,
  FollowingWord: ['following'],
  ApparentlyPhrase: ['apparently facing'],
}

export const EDGES: readonly string[] = [
  ...['front', 'back', 'left', 'right', 'top', 'bottom'],
  ...CORNERS.flatMap((corner) => [corner, `top ${corner}`, `bottom ${corner}`]),
].map((edge) => `${edge} of`)

export const TOKENS: Readonly<Record<string, readonly string[]>> = {
  ...SPECIFIER_TOKENS,
  Constant: ['True', 'False', 'None'],
  ClassWord: ['class'],
  ForWord: ['for'],
  InWord: ['in'],
  IfWord: ['if'],
  ElifWord: ['elif'],
  ElseWord: ['else'],
  ParamWord: ['param'],
  RequireWord: ['require'],
  PassWord: ['pass'],
  LambdaWord: ['lambda'],
  NewWord: ['new'],
  ByWord: ['by'],
  FromWord: ['from'],
  ToWord: ['to'],
  DegWord: ['deg', '°'],
  NotWord: ['not'],
  AndWord: ['and'],
  OrWord: ['or'],
  EdgePhrase: EDGES,
  FromPhrase: MEASURES.map((measure) => `${measure} from`),
  ToPhrase: [...MEASURES.map((measure) => `${measure} to`), 'relative heading of', 'apparent heading of'],
  InfixPhrase: ['relative to', 'offset by', 'at', 'can see'],
  ComparePhrase: ['in', 'not in', 'is', 'is not'],
}

export const SPECIFIER_PHRASES: readonly string[] = Object.values(SPECIFIER_TOKENS).flat()

/** Any other word of the language is a name where the language has no use for it, as `left` is in `left = 3`. */
export const RESERVED: ReadonlySet<string> = new Set(
  'True False None class for in if elif else param require pass lambda new with by from to not and or is'.split(' '),
)

export const WORD: RegExp = /[\p{L}_][\p{L}\p{M}\p{N}_]*/u

const OPENS_SPECIFIER = new RegExp(
  `^(?:${SPECIFIER_PHRASES.join('|').replaceAll(' ', '\\s+')})(?![\\p{L}\\p{N}_])`,
  'u',
)

export function opensSpecifier(text: string): boolean {
  return OPENS_SPECIFIER.test(text)
}

/** A phrase or a sign however it was spaced or typed. */
export function plainly(typed: string): string {
  return typed
    .replace(/[\s\\\u200b]+/g, ' ')
    .replace(/[\u2010-\u2015\u2212]/, '-')
    .replace('°', 'deg')
}
