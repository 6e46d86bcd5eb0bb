import type { Command } from 'commander'

export interface PhenomenaFlags {
  readonly stream: string
  readonly json?: boolean
  readonly allOverlaps?: boolean
}

/** The language itself is loaded only if the command is given. */
export function addPhenomenaCommand(program: Command): void {
  program
    .command('phenomena')
    .description('recognise phenomena in a stream of inputs, without a crowd')
    .argument('<DEFS>', 'a .phen file')
    .requiredOption('--stream <FILE>', 'the inputs, one on each line')
    .option('--json', 'print a JSON object')
    .option('--all-overlaps', 'keep the overlaps that the Phenesthe engine loses, as a scenario does')
    .action(async (path: string, flags: PhenomenaFlags) => (await import('./phenomena')).runPhenomena(path, flags))
}
