// What every language offers. All of it is plain functions of text, so the page and the command line share it.

import type { Randomness } from '../engine/random'
import type { ScriptSource } from '../engine/script'
import type { Rectangle } from '../geometry/rectangle'
import type { Area, Scenario, ScriptFile } from '../scenario/scenario'
import type { Arrangement, Site } from './arrangement'
import type { Diagnostic } from './diagnostic'
import type { Mention, MentionKind } from './names'
import type { Span, TextEdit } from './text'

/** The names that a script brings to its scenario, for the other files to use. They are written without their signs. */
export interface Vocabulary {
  /** The types that it selects or declares. */
  readonly types: readonly string[]
  /** The types that it gives to people before the run starts. */
  readonly givenTypes: readonly string[]
  /** Besides those of its `LocationEditing`. */
  readonly locations: readonly string[]
  readonly states: readonly string[]
  /** The states that it puts people in wherever they are declared, also in another file. */
  readonly statesSet: readonly string[]
  /** The events that it starts and ends. */
  readonly events: readonly string[]
  /** Those of them that behaviors can read: all but a behavior file's, which are its own among those files. */
  readonly announcedEvents: readonly string[]
  readonly attributes: readonly DeclaredAttribute[]
}

/** Something that a script keeps about each pedestrian: one of some words, or else a number. */
export interface DeclaredAttribute {
  readonly name: string
  readonly words?: readonly string[]
}

/** What a script can see of the rest of its scenario. */
export interface Surroundings {
  /** The locations that the plan and the other files name. */
  readonly locations: readonly string[]
  /** The types that people have from the start, whatever the scripts select. */
  readonly types?: readonly string[]
  /** What all the scripts of the scenario declare, the one in hand among them. */
  readonly declared?: Vocabulary
  /** All the scripts, for a language whose files make one whole. */
  readonly scripts?: readonly ScriptFile[]
  /** Without a plan, a location that is not known may still be one of the plan that the script is meant for. */
  readonly hasPlan: boolean
}

export type TokenKind =
  | 'heading'
  | 'label'
  | 'keyword'
  | 'type'
  | 'location'
  | 'event'
  | 'state'
  | 'number'
  | 'string'
  | 'variable'
  | 'comment'

export interface Token extends Span {
  readonly kind: TokenKind
}

/** A location as a text declares it. */
export interface DeclaredLocation {
  readonly name: string
  readonly at: Span
  /** None while its numbers are faulty, or if they are ranges or parameters. */
  readonly rectangle: Rectangle | undefined
}

/** Lets the plan change the rectangles in a text. Each edit touches only the characters concerned. */
export interface LocationEditing {
  list(text: string): DeclaredLocation[]
  add(text: string, name: string, rectangle: Rectangle): TextEdit[]
  reshape(text: string, name: string, rectangle: Rectangle): TextEdit[]
  remove(text: string, name: string): TextEdit[]
}

/** A number that a text gives a name, so that a slider or a flag can set it. */
export interface DeclaredParameter {
  readonly name: string
  readonly value: number
  readonly min: number | undefined
  readonly max: number | undefined
  readonly whole: boolean
}

/** An action that an experiment can switch off. */
export interface DeclaredAction {
  /** It stays the same whatever else in the text is edited. */
  readonly id: string
  readonly label: string
  readonly at: Span
  /** The edits that switch it off, which leave every other random draw as it was. */
  readonly off: readonly TextEdit[]
}

export interface ParameterEditing {
  list(text: string): DeclaredParameter[]
  set(text: string, name: string, value: number): TextEdit[]
}

/** Something that can be written at the cursor. */
export interface Offer {
  readonly label: string
  /** What is written, in the snippet syntax of Monaco, which marks the blanks to fill in. */
  readonly snippet: string
  readonly kind: MentionKind | 'label' | 'phrase'
  readonly help?: string
  /** It is unfinished, so what can follow it is offered next. */
  readonly goesOn: boolean
}

/** The span is the start of a word, which an offer replaces. The likeliest offers come first. */
export interface Completions extends Span {
  readonly offers: readonly Offer[]
}

/** Help about the word in a span, as plain text. */
export interface Hover extends Span {
  /** The declaration that it stands in, read back. */
  readonly sentence: string | undefined
  readonly meaning: string | undefined
  /** What is done to work it out, in order. */
  readonly steps?: readonly string[]
}

export interface OutlineEntry extends Span {
  readonly heading: string
  readonly name: string
}

/** What it takes to find definitions and to rename, across files and languages. */
export interface Naming {
  mentions(text: string): Mention[]
  /** Why a word cannot be the name of such a thing, if it cannot. */
  faultIn(kind: MentionKind, name: string, family?: string): string | undefined
  /** A name as it has to be typed, if some need quotes. */
  spelt?(kind: MentionKind, name: string): string
  /** The edits that write out whatever a name says by itself, so that it is not lost with the name. */
  beforeRenaming?(text: string, kind: MentionKind, name: string): TextEdit[]
}

export interface Language {
  /** A valid text for a new file to start from. */
  readonly starter: string
  readonly comments?: { readonly line: string; readonly block?: [open: string, close: string] }
  /** The lines after which typing goes on indented, and those that end that. */
  readonly indentation?: { readonly opens: RegExp; readonly closes: RegExp }
  /** Besides the usual signs, those after which completion is offered at once. */
  readonly completesAfter?: readonly string[]
  /** The quotes that are closed as they are typed. */
  readonly quotes?: readonly string[]
  highlight(text: string, within: Span): Token[]
  /** Never throws, whatever the text. */
  check(text: string, surroundings: Surroundings, fileName?: string): Diagnostic[]
  /** The file must have been checked and found free of errors. It gives none if another file's source covers it. */
  compile(file: ScriptFile, scenario: Scenario, surroundings: Surroundings): ScriptSource | undefined
  /** Places people and things before there is a world. Throws a `ScriptError` if they cannot be placed. */
  arrange?(file: ScriptFile, site: Site): Arrangement
  /** The locations that a checked text will declare in a run, for things to be arranged in. */
  drawLocations?(text: string, randomness: Randomness): Area[]
  /** Never throws, whatever the text. */
  vocabulary?(text: string): Partial<Vocabulary>
  /** The declaration at an offset as an English sentence, in plain text. None if it cannot be read. */
  describe(text: string, offset: number): string | undefined
  complete?(text: string, offset: number, surroundings: Surroundings): Completions
  hover?(text: string, offset: number, surroundings?: Surroundings): Hover | undefined
  outline?(text: string): OutlineEntry[]
  /** The stretches of several lines that can be folded away. */
  folds?(text: string): Span[]
  /** Tidies the layout. It keeps the comments and the meaning, and finds nothing to do in its own result. */
  format?(text: string): TextEdit[]
  readonly names?: Naming
  readonly locations?: LocationEditing
  readonly parameters?: ParameterEditing
  /** All that the text does to a run. Without them, it only declares things. */
  actions?(text: string): DeclaredAction[]
}
