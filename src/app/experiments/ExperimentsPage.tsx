import { Play, Square } from 'lucide-react'
import { type ReactNode, useMemo } from 'react'
import { designOf, sizeOf } from '../../experiments/design'
import { type Variable, variablesOf } from '../../experiments/variables'
import { hasPeople } from '../../languages'
import { isError } from '../../languages/diagnostic'
import type { Experiment } from '../../scenario/experiment'
import { counted, InputError } from '../../scenario/input-error'
import type { Scenario } from '../../scenario/scenario'
import { MODEL_NAMES } from '../../scenario/settings'
import { checkScripts } from '../../simulation/problems'
import { cancel, setExperiment, start, useBatch } from './batch'
import { ChangeForm } from './ChangeForm'
import { FactorsForm } from './FactorsForm'
import { OutcomeView } from './OutcomeView'
import { useHomeScenario } from './replay'
import { suggestedExperiment } from './suggestions'
import './experiments.css'

const KINDS = {
  compare: { label: 'Compare', hint: 'Each seed is run twice: once as the scenario is, and once with this change.' },
  sweep: { label: 'Sweep', hint: 'Each combination of values is run on the same seeds.' },
} as const
const SEED_COUNTS = [2, 5, 10, 20, 50, 100, 200, 500, 1000]

/** Those that can change a run of this scenario. The seed is varied anyway. */
function offered(scenario: Scenario): Variable[] {
  const idle = ['seed', 'recordEvery', ...(scenario.plan.spawns.length > 0 ? [] : ['pedestrians'])]
  const otherModels = MODEL_NAMES.filter((model) => model !== scenario.settings.model)
  const isIdle = (name: string): boolean =>
    idle.includes(name) || otherModels.some((model) => name.startsWith(`${model}.`))
  return variablesOf(scenario).filter(({ name, kind }) => kind !== 'setting' || !isIdle(name))
}

/** How many runs it makes, or why it cannot be run. */
function appraise(scenario: Scenario, experiment: Experiment): { size?: number; fault?: string } {
  if (checkScripts(scenario, true).some(isError)) return { fault: 'Mend the errors in the text first.' }
  if (!hasPeople(scenario)) return { fault: 'Put some people on the plan first.' }
  try {
    return { size: sizeOf(designOf(scenario, experiment)) }
  } catch (error) {
    // Any further lines list names for the command line.
    if (error instanceof InputError) return { fault: error.message.split('\n')[0] }
    throw error
  }
}

export default function ExperimentsPage(): ReactNode {
  const scenario = useHomeScenario()
  const isRunning = useBatch(({ batch }) => batch?.isRunning)
  const variables = useMemo(() => offered(scenario), [scenario])
  const experiment = useMemo(
    () => scenario.experiment ?? suggestedExperiment('compare', variables),
    [scenario, variables],
  )
  const { size, fault } = useMemo(() => appraise(scenario, experiment), [scenario, experiment])

  return (
    <>
      <div className="experiment-side">
        <div className="analysis-side">
          <div className="segments">
            {(['compare', 'sweep'] as const).map((kind) => (
              <button
                key={kind}
                type="button"
                aria-pressed={kind === experiment.kind}
                onClick={() =>
                  kind !== experiment.kind && setExperiment(suggestedExperiment(kind, variables, experiment))
                }
              >
                {KINDS[kind].label}
              </button>
            ))}
          </div>
          {experiment.kind === 'compare' ? (
            <ChangeForm
              variables={variables}
              change={experiment.change}
              onChange={(change) => setExperiment({ ...experiment, change })}
            />
          ) : (
            <FactorsForm
              variables={variables}
              factors={experiment.factors}
              onChange={(factors) => setExperiment({ ...experiment, factors })}
            />
          )}
          <p className="note">{KINDS[experiment.kind].hint}</p>
        </div>
        <div className="experiment-start">
          {fault && (
            <p className="fault" role="alert">
              {fault}
            </p>
          )}
          <select
            aria-label="Seeds"
            value={experiment.seeds}
            onChange={({ target }) => setExperiment({ ...experiment, seeds: Number(target.value) })}
          >
            {[...new Set([...SEED_COUNTS, experiment.seeds])]
              .sort((a, b) => a - b)
              .map((seeds) => (
                <option key={seeds} value={seeds}>
                  {counted(seeds, 'seed')}
                </option>
              ))}
          </select>
          {isRunning ? (
            <button type="button" onClick={cancel}>
              <Square aria-hidden /> Cancel
            </button>
          ) : (
            <button type="button" className="primary" disabled={!size} onClick={() => start(experiment)}>
              <Play aria-hidden /> Start {size && counted(size, 'run')}
            </button>
          )}
        </div>
      </div>
      <OutcomeView />
    </>
  )
}
