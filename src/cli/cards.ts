import { basename } from 'node:path'
import type { Command } from 'commander'
import { isError } from '../languages/diagnostic'
import { BLANK_SCENARIO } from '../scenario/scenario'
import { DEFAULT_SETTINGS, SETTINGS } from '../scenario/settings'
import { describeProblem } from '../simulation/problems'
import { readText } from './read-text'
import { numberWithin } from './setting-flags'

interface Flags {
  readonly replay?: string
  readonly seed: number
}

async function cards(path: string, flags: Flags): Promise<void> {
  const { checkFor, deckOf, describeRule, readLog, replay, undeclaredIn } = await import('../languages/cards/alone')
  const script = { name: basename(path), text: readText(path) }
  const problems = checkFor(script.text, undefined).map((diagnostic) => ({ ...diagnostic, file: script.name }))
  for (const problem of problems)
    console.error(describeProblem(problem, { ...BLANK_SCENARIO, scripts: [script] }, path))
  if (problems.some(isError)) {
    process.exitCode = 1
    return
  }
  const deck = deckOf(script.text)
  if (flags.replay === undefined) {
    for (const [index, rule] of deck.rules.entries()) console.log(`Rule ${index + 1}. ${describeRule(rule, deck)}`)
    return
  }
  const log = readLog(readText(flags.replay), flags.replay)
  for (const { line, message } of undeclaredIn(log, deck))
    console.error(`${flags.replay}:${line}:1: warning: ${message}`)
  process.stdout.write(
    replay(deck, log, flags.seed)
      .map((outcome) => `${JSON.stringify(outcome)}\n`)
      .join(''),
  )
}

export function addCards(program: Command): void {
  program
    .command('cards')
    .description('check a file of cards and read its rules back, or drive any black box from a log')
    .argument('<FILE>', 'a .cards.json file')
    .option('--replay <LOG>', 'a line of JSON for each trigger, or - for standard input; prints a line for each')
    .option('--seed <N>', 'the seed of random()', numberWithin(SETTINGS.seed), DEFAULT_SETTINGS.seed)
    .action(cards)
}
