import type { Command } from 'commander'
import { DEFAULT_SETTINGS, SETTINGS } from '../scenario/settings'
import { readText } from './read-text'
import { tellProblems } from './script-problems'
import { numberWithin } from './setting-flags'

interface Flags {
  readonly replay?: string
  readonly seed: number
}

async function cards(path: string, flags: Flags): Promise<void> {
  const { checkFor, deckOf, describeRule, readLog, replay, undeclaredIn } = await import('../languages/cards/alone')
  const script = { name: path, text: readText(path) }
  const problems = checkFor(script.text, undefined).map((diagnostic) => ({ ...diagnostic, file: script.name }))
  if (!tellProblems(problems, [script])) return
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

export function addCardsCommand(program: Command): void {
  program
    .command('cards')
    .description('check a file of cards and read its rules back, or drive any black box from a log')
    .argument('<FILE>', 'a .cards.json file')
    .option('--replay <LOG>', 'a line of JSON for each trigger, or - for standard input; prints a line for each')
    .option('--seed <N>', 'the seed of random()', numberWithin(SETTINGS.seed), DEFAULT_SETTINGS.seed)
    .action(cards)
}
