/** Something that one script keeps about each pedestrian, and that other scripts and the page can read by its name. */
export interface Attribute {
  readonly name: string
  /** For each pedestrian: a number, or else an index into `words`, or `NONE`. */
  readonly values: Float64Array | Int32Array
  readonly words?: readonly string[]
}
