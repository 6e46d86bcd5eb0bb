const UNCLASSED = '#8c96a3'
/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
const CLASS_COLOURS = ['#e69f00', '#0f7fc4', '#009e73', '#cc79a7', '#d55e00', '#56b4e9', '#c9bd1f']

/** The colour of a class of pedestrians, or of a series. Class 0, those with no type or no state, is grey. */
export function classColour(index: number): string {
  return index === 0 ? UNCLASSED : CLASS_COLOURS[(index - 1) % CLASS_COLOURS.length]
}
