// `footfall rules`: a rule model with no crowd.

import { InvalidArgumentError } from 'commander'
import { ScriptError, type Warning } from '../engine/script'
import { startWriting } from '../formats/rules/writing'
import { RunAlone } from '../languages/rules/alone'
import { compileModel } from '../languages/rules/compile'
import { pathOf } from '../languages/rules/compile/writers'
import type { AgentClass, Model } from '../languages/rules/model'
import { NO_SURROUNDINGS } from '../languages/surroundings'
import { InputError } from '../scenario/input-error'
import { nameKey } from '../scenario/names'
import type { ScriptFile } from '../scenario/scenario'
import { closest, listed } from '../scenario/suggestion'
import { asProblem } from '../simulation/problems'
import { FolderWriter } from './folder-writer'
import { readText } from './read-text'
import type { RulesFlags } from './rules-flags'
import { tellProblems } from './script-problems'

function readRuleFile(path: string): ScriptFile {
  const text = readText(path)
  if (/\.(bhvr|json|scenic|phen)$/i.test(path)) {
    throw new InputError(
      `${path} is not a rule file. This command runs rules alone; for rules with a crowd, use footfall run.`,
    )
  }
  return { name: path, text }
}

/** A class that the files do not name may still be wanted, for its `$AGENT$` facts. A near miss is likelier a slip. */
function agentsOf(model: Model, wanted: RulesFlags['agents'] = []): Map<AgentClass, number> {
  const agents = new Map<AgentClass, number>()
  const classes = new Map(model.classes)
  for (const [name, count] of wanted) {
    if (nameKey(name) === 'global')
      throw new InvalidArgumentError('global is the world, and there is always one. Name a class of agents.')
    const own = classes.get(nameKey(name)) ?? { name, lineage: [] }
    if (own.lineage.length === 0) {
      own.lineage.push(own)
      const meant = closest(
        name,
        [...model.classes.values()].map((one) => one.name),
      )
      console.error(
        `warning: The files have no rules or facts for the class ${name}.${meant ? ` Did you mean ${meant}?` : ''}`,
      )
    }
    classes.set(nameKey(name), own)
    agents.set(own, (agents.get(own) ?? 0) + count)
  }
  return agents
}

function noteEmptyClasses(model: Model, agents: ReadonlyMap<AgentClass, number>): void {
  const births = model.rules.flatMap((rule) => rule.births)
  const peopled = new Set([model.global, ...agents.keys(), ...births].flatMap((own) => own?.lineage ?? []))
  const empty = [...new Set(model.rules.map(({ home }) => home))].filter((home) => !peopled.has(home))
  if (empty.length === 0 || births.includes(undefined)) return
  console.error(
    `note: No agent is of the class ${listed(
      empty.map(({ name }) => name),
      'or',
    )}. To have some, add --agents ${empty[0].name}=10.`,
  )
}

export function runRules(paths: readonly string[], flags: RulesFlags): void {
  const scripts = [...new Set(paths)].map(readRuleFile)
  const { model, diagnostics } = compileModel(scripts, NO_SURROUNDINGS)
  const problems = [...diagnostics].flatMap(([file, own]) => own.map((diagnostic) => ({ ...diagnostic, file })))
  if (!tellProblems(problems, scripts)) return
  const agents = agentsOf(model, flags.agents)
  noteEmptyClasses(model, agents)

  const folder = new FolderWriter(flags.out)
  const print = (piece: string): void => void process.stdout.write(piece)
  const writing = startWriting(model.writers, (writer) => {
    const path = pathOf(writer)
    return path === undefined ? print : folder.open(path)
  })
  const onWarning = (warning: Warning): void => {
    writing.flush()
    tellProblems([asProblem(warning, 'warning')], scripts)
  }
  const { ticks, seed, mode } = flags
  const alone = new RunAlone(model, {
    agents,
    ticks,
    seed,
    isEventDriven: mode === 'event',
    onEntry: writing.add,
    onWarning,
  })
  let failure: ScriptError | undefined
  try {
    while (alone.advance());
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error
    failure = error
  }
  writing.finish()
  folder.close()
  if (failure) tellProblems([asProblem(failure, 'error')], scripts)
  for (const { tick, rule, agent, bindings } of alone.run.halts) {
    const values = bindings.map(([name, value]) => `${name} = ${value}`).join(', ')
    console.error(
      `note: Halted after tick ${tick} by the rule ${rule.label} of ${agent.name}${values && `, with ${values}`}.`,
    )
  }
}
