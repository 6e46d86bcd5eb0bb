export function seconds(work: () => void): number {
  const began = performance.now()
  work()
  return (performance.now() - began) / 1000
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

/** Unlike `seconds`, it leaves out the time in which the machine was doing something else. */
export function processorSeconds(work: () => void): number {
  const before = process.cpuUsage()
  work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1e6
}

/** The median of what each trial gives. They take turns, which spreads whatever else the machine is doing over all. */
export function mediansInTurns(rounds: number, trials: readonly ((round: number) => number)[]): number[] {
  const taken = Array.from({ length: rounds }, (_, round) => trials.map((trial) => trial(round)))
  return trials.map((_, k) => median(taken.map((round) => round[k])))
}
