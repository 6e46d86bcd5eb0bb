/** What things cost, where trying one fact costs 1. */
export const COST = { search: 4, match: 20, fact: 40, entry: 40, task: 100, birth: 400 } as const
