// What it takes to use a file of cards without a crowd.
export { checkFor } from './checks'
export { describeRule } from './help/describe'
export { deckOf } from './read'
export { readLog, replay, undeclaredIn } from './replay'
