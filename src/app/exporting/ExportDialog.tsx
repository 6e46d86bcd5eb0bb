import type { ReactNode } from 'react'
import { exportersFor } from '../../formats/exports'
import { isError } from '../../languages/diagnostic'
import { useOutcome } from '../experiments/outcome'
import { Dialog } from '../panels/Dialog'
import { currentScenario } from '../store/document'
import { useRun } from '../store/run'
import { useView } from '../store/view'
import { drawPresentPlan } from './present-plan'
import { PICTURE_FORMATS, savePicture } from './save-picture'
import { type ExportState, type Job, useExport } from './use-export'
import './export-dialog.css'

const OUT_OF_DATE = 'The scenario has changed since this experiment was run, so the two may not belong together.'

function filesJob(id: string): Job {
  const { outcome, isOutOfDate } = useOutcome.getState()
  const experiment = outcome && isOutOfDate ? { ...outcome, cautions: [OUT_OF_DATE, ...outcome.cautions] } : outcome
  return (service, report) =>
    service.files({ id, scenario: currentScenario(), address: location.href, experiment }, report)
}

const videoJob: Job = (service, report) =>
  service.video(
    { scenario: currentScenario(), colouring: useView.getState().colouring, speed: useRun.getState().speed },
    report,
  )

interface RowProps<Format extends string> {
  readonly label: string
  readonly help: string
  readonly formats: readonly Format[]
  readonly isOff: boolean
  onPick(format: Format): void
}

function Row<Format extends string>({ label, help, formats, isOff, onPick }: RowProps<Format>): ReactNode {
  return (
    <li>
      <p>
        {label} <span className="note">{help}</span>
      </p>
      {formats.map((format) => (
        <button
          key={format}
          type="button"
          aria-label={`${label} as ${format}`}
          disabled={isOff}
          onClick={() => onPick(format)}
        >
          {format}
        </button>
      ))}
    </li>
  )
}

function Status({ state, onCancel }: { state: ExportState; onCancel(): void }): ReactNode {
  if (state.is === 'failed')
    return <p className="fault">Nothing was saved. {state.message} Pick a format to try again.</p>
  if (state.is === 'done') {
    return (
      <p>
        Saved {state.name}. <span className="caution">{state.notes.join(' ')}</span>
      </p>
    )
  }
  if (state.is === 'idle') {
    return (
      <p className="note">
        The picture shows this moment; all else covers the whole run. To save a chart, use the buttons in its corner.
      </p>
    )
  }
  return (
    <>
      <p aria-live="off">
        {state.headway.text}
        <progress aria-label="Progress of the export" value={state.headway.share} />
      </p>
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    </>
  )
}

export default function ExportDialog({ onClose }: { onClose(): void }): ReactNode {
  const { state, start, cancel, fail } = useExport()
  const hasErrors = useRun(({ problems }) => problems.some(isError))
  const speed = useRun((run) => run.speed)
  const isBusy = state.is === 'working'
  return (
    <Dialog title="Export" onClose={onClose}>
      <ul className="exports">
        {exportersFor(currentScenario()).map(({ id, label, help, format }) => (
          <Row
            key={id}
            label={label}
            help={help}
            formats={[format]}
            isOff={isBusy || hasErrors}
            onPick={() => start(filesJob(id))}
          />
        ))}
        <Row
          label="Picture of the plan"
          help="As it is now, with a scale bar and a legend"
          formats={PICTURE_FORMATS}
          isOff={isBusy}
          onPick={(format) => savePicture('plan', drawPresentPlan(), format).catch(fail)}
        />
        <Row
          label="Video"
          help={`The run from start to end, at ${speed}× speed or as fits in a minute`}
          formats={['WebM']}
          isOff={isBusy || hasErrors}
          onPick={() => start(videoJob)}
        />
      </ul>
      <div className="export-status" role="status">
        {hasErrors ? (
          <p className="caution">
            The scenario has an error, so it cannot be run. Mend that to export more than the picture.
          </p>
        ) : (
          <Status state={state} onCancel={cancel} />
        )}
      </div>
    </Dialog>
  )
}
