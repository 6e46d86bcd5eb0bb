import { type Command, InvalidArgumentError, Option } from 'commander'
import { LIMITS } from '../scenario/limits'
import { SETTINGS } from '../scenario/settings'
import { numberWithin } from './setting-flags'

export interface RulesFlags {
  readonly agents?: readonly (readonly [name: string, count: number])[]
  readonly ticks: number
  readonly mode: 'time' | 'event'
  readonly seed: number
  readonly out: string
}

function addAgents(text: string, earlier: RulesFlags['agents'] = []): RulesFlags['agents'] {
  const [, name, count] = /^\s*(.+?)\s*=\s*(\d+)\s*$/.exec(text) ?? []
  if (!name) throw new InvalidArgumentError('Write it as Type=N, such as Household=20.')
  const agents = [...earlier, [name, Number(count)] as const]
  if (agents.reduce((total, [, own]) => total + own, 0) > LIMITS.pedestrians) {
    throw new InvalidArgumentError('There may be at most 200,000 agents in all.')
  }
  return agents
}

/** The language itself is loaded only if the command is given. */
export function addRulesCommand(program: Command): void {
  program
    .command('rules')
    .description('run rule files with no crowd')
    .argument('<FILE...>', 'the .drams files of one model')
    .option('--agents <Type=N>', 'how many agents of a class there are at the start; may be repeated', addAgents)
    .requiredOption('--ticks <N>', 'run ticks 0 to N-1', numberWithin({ unit: '', min: 0, max: 1e9, whole: true }))
    .addOption(
      new Option('--mode <MODE>', 'go tick by tick, or from one due fact to the next')
        .choices(['time', 'event'])
        .default('time'),
    )
    .option('--seed <N>', 'the seed of random() and genuuid', numberWithin(SETTINGS.seed), SETTINGS.seed.initial)
    .option('--out <DIR>', 'the folder that writers write into', '.')
    .action(async (paths: string[], flags: RulesFlags) => (await import('./rules')).runRules(paths, flags))
}
