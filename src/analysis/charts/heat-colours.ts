import { quantile } from 'd3-array'
import type { HeatMap } from '../measures/heat'

/** From least to most, as red, green and blue. They darken steadily, so they read in grey and with any colour blindness. */
export const HEAT_RAMP = [
  [253, 224, 139],
  [246, 143, 68],
  [204, 57, 85],
  [106, 23, 110],
] as const

/** The value that gets the last colour. The top hundredth of the squares may be above it. */
export function heatTop({ values }: HeatMap): number {
  return (
    quantile(
      values.filter((value) => value > 0),
      0.99,
    ) ?? 0
  )
}

/** Red, green, blue and opacity for each square, from the top row down. Squares with next to nothing are clear. */
export function heatPixels(map: HeatMap): Uint8ClampedArray<ArrayBuffer> {
  const { values, columns, rows } = map
  const top = heatTop(map) || 1
  const pixels = new Uint8ClampedArray(4 * values.length)
  values.forEach((value, cell) => {
    const level = Math.min(1, value / top) * (HEAT_RAMP.length - 1)
    const [low, high] = [HEAT_RAMP[Math.floor(level)], HEAT_RAMP[Math.ceil(level)]]
    const at = 4 * ((rows - 1 - Math.floor(cell / columns)) * columns + (cell % columns))
    for (let channel = 0; channel < 3; channel++)
      pixels[at + channel] = low[channel] + (level % 1) * (high[channel] - low[channel])
    pixels[at + 3] = value > 0 ? Math.min(225, 70 + 400 * level) : 0
  })
  return pixels
}
