// Tests that work on many people at once.

/** Keeps those of the first `count` people for whom something holds, in order of number, and returns how many they are. */
export type Sieve = (people: Int32Array, count: number) => number

export function sieveOf(holds: (pedestrian: number) => boolean): Sieve {
  return (people, count) => {
    let kept = 0
    for (let k = 0; k < count; k++) if (holds(people[k])) people[kept++] = people[k]
    return kept
  }
}

/** Keeps those who pass every sieve. Each sees only those whom the one before has kept. */
export function allOf(sieves: readonly Sieve[]): Sieve {
  return (people, count) => {
    let kept = count
    for (const sieve of sieves) kept = kept > 0 ? sieve(people, kept) : 0
    return kept
  }
}

/** Keeps those whom a sieve would drop. */
export function opposite(sieve: Sieve): Sieve {
  let passed = new Int32Array()
  return (people, count) => {
    if (passed.length < count) passed = new Int32Array(people.length)
    for (let k = 0; k < count; k++) passed[k] = people[k]
    const passing = sieve(passed, count)
    let kept = 0
    for (let k = 0, p = 0; k < count; k++) {
      if (p < passing && passed[p] === people[k]) p++
      else people[kept++] = people[k]
    }
    return kept
  }
}

/** Keeps those whose entry in an array is a value. */
export function having(array: Int32Array, value: number): Sieve {
  return (people, count) => {
    let kept = 0
    for (let k = 0; k < count; k++) {
      const i = people[k]
      people[kept] = i
      kept += +(array[i] === value)
    }
    return kept
  }
}
