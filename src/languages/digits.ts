/** A parameter's value as a text has it. One that had decimals keeps a point, so that it does not turn whole. */
export function digitsOf(number: number, isWhole: boolean): string {
  const digits = { useGrouping: false, minimumFractionDigits: isWhole ? 0 : 1, maximumFractionDigits: 12 }
  return (number + 0).toLocaleString('en-US', digits)
}
