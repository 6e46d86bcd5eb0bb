/** A time in seconds as minutes and seconds: "3:07.5". */
export function clock(seconds: number, decimals: number): string {
  const ticks = Math.round(seconds * 10 ** decimals)
  const perMinute = 60 * 10 ** decimals
  const rest = ((ticks % perMinute) / 10 ** decimals).toFixed(decimals)
  return `${Math.floor(ticks / perMinute)}:${rest.padStart(decimals > 0 ? decimals + 3 : 2, '0')}`
}
