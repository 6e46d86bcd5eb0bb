import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { isError } from '../../languages/diagnostic'
import { type Problem, positionOf } from '../../simulation/problems'
import { remediesFor } from '../editor/remedies'
import { useDocument } from '../store/document'
import { allProblems, useRun } from '../store/run'
import { reveal } from '../store/view'

export function Problems(): ReactNode {
  const problems = useRun(useShallow(allProblems))
  if (problems.length === 0) {
    return (
      <p className="problems none">
        <CircleCheck aria-hidden /> No problems
      </p>
    )
  }
  return (
    <ul className="problems" aria-label="Problems">
      {problems
        .toSorted((a, b) => Number(isError(b)) - Number(isError(a)))
        .map((problem) => (
          <ProblemRow key={`${problem.file} ${problem.from} ${problem.message}`} problem={problem} />
        ))}
    </ul>
  )
}

function ProblemRow({ problem }: { problem: Problem }): ReactNode {
  const scenario = useDocument((state) => state.scenario)
  const { file, message, severity } = problem
  const remedies = remediesFor(problem)
  const line = positionOf(problem, scenario)?.line
  const Icon = isError(problem) ? CircleAlert : TriangleAlert
  return (
    <li className={severity}>
      <Icon role="img" aria-label={severity} />
      {file ? (
        <button type="button" className="message" onClick={() => reveal(file, problem, true)}>
          {message}{' '}
          <span className="where">{scenario.scripts.length > 1 ? `${file}, line ${line}` : `Line ${line}`}</span>
        </button>
      ) : (
        <span className="message">{message}</span>
      )}
      {remedies.length > 0 && (
        <div className="fixes">
          {remedies.map(({ title, apply }) => (
            <button key={title} type="button" onClick={apply}>
              {title}
            </button>
          ))}
        </div>
      )}
    </li>
  )
}
