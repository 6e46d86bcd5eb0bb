import { ChevronDown, ChevronUp, Download, X } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { counted } from '../../scenario/input-error'
import type { Lane } from '../../worker/lanes'
import { useExport } from '../exporting/use-export'
import { clock } from '../panels/clock'
import { IconButton } from '../panels/IconButton'
import { lengthOf } from '../panels/Timeline'
import { useAnalysis } from '../results/analysis-state'
import { tellFault } from '../store/notice'
import { player } from '../store/player'
import { useRun } from '../store/run'
import { useAnswer } from '../store/use-answer'
import { dropChoice, useChoice } from './choice'
import { IntervalList } from './IntervalList'
import { LaneRow } from './LaneRow'
import { timesOf } from './wording'
import './lanes.css'

const askForLanes = (): Promise<readonly Lane[] | undefined> => player.inquire((service) => service.lanes())

/** The marks of the axis are the first of these apart, in seconds, that leaves them room. */
const SPACINGS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600, 21_600, 86_400]
const MOST_MARKS = 8
/** In a lower window, in pixels, the lanes fold away while the results or the experiments are open. */
const ROOMY = 1000

/** A lane for each phenomenon, above the controls of the run and on the same scale of time as their slider. */
export default function Lanes(): ReactNode {
  const lanes = useAnswer(askForLanes)
  const length = useRun(({ progress }) => lengthOf(progress))
  const isCrowdedOut = useAnalysis(({ page }) => page !== undefined && innerHeight < ROOMY)
  const [isOpen, setOpen] = useState(true)
  useEffect(() => setOpen(!isCrowdedOut), [isCrowdedOut])
  const [listed, setListed] = useState<string>()
  const listedIndex = lanes?.findIndex(({ name }) => name === listed) ?? -1
  useEffect(() => dropChoice, [])

  return (
    <section
      className="lanes"
      aria-label="Phenomena"
      onKeyDown={({ key }) => key === 'Escape' && (listedIndex >= 0 ? setListed(undefined) : dropChoice())}
    >
      <div className="lanes-row lanes-head">
        <button type="button" className="quiet lanes-name" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? <ChevronDown aria-hidden /> : <ChevronUp aria-hidden />} Phenomena
        </button>
        <span className="lanes-figure">{isOpen && 'Count'}</span>
        <span className="lanes-figure">{isOpen && 'Total time'}</span>
        <div className="lanes-track">
          {isOpen && <Axis length={length} />}
          <Chosen />
        </div>
        <SaveButton />
      </div>
      {isOpen && (
        <ul className="lanes-body">
          {lanes?.map((lane, index) => (
            <LaneRow
              key={`${lane.definition.file} ${lane.name}`}
              lane={lane}
              index={index}
              length={length}
              isListed={index === listedIndex}
              onList={setListed}
            />
          ))}
        </ul>
      )}
      {isOpen && lanes?.[listedIndex] && (
        <IntervalList key={listed} lane={lanes[listedIndex]} index={listedIndex} onClose={() => setListed(undefined)} />
      )}
    </section>
  )
}

function Axis({ length }: { length: number }): ReactNode {
  const spacing = SPACINGS.find((seconds) => length / seconds <= MOST_MARKS) ?? length
  const marks = Array.from({ length: Math.ceil((0.96 * length) / spacing) }, (_, k) => k * spacing)
  return marks.map((time) => (
    <span key={time} className="lanes-mark" style={{ left: `${(100 * time) / length}%` }} aria-hidden>
      {clock(time, 0)}
    </span>
  ))
}

function Chosen(): ReactNode {
  const choice = useChoice((state) => state.choice)
  const { length = 0 } = choice?.people ?? {}
  return (
    <p className="lanes-chosen" role="status" hidden={!choice}>
      {choice && (
        <>
          <span>
            <b>{choice.occurrence.label}</b> {timesOf(choice.occurrence)}
            {length > 0 && ` · ${counted(length, 'person', 'people')} involved`}
          </span>
          <IconButton icon={X} label="Show everyone again" onClick={dropChoice} />
        </>
      )}
    </p>
  )
}

function SaveButton(): ReactNode {
  const { state, start, cancel } = useExport()
  const scenario = useRun(({ ran }) => ran)
  useEffect(() => {
    if (state.is === 'failed') tellFault('The intervals were not saved', state.message)
  }, [state])
  return state.is === 'working' ? (
    <IconButton icon={X} label="Stop saving the intervals" aria-busy onClick={cancel} />
  ) : (
    <IconButton
      icon={Download}
      label="Save the intervals of the whole run as CSV"
      onClick={() =>
        scenario &&
        start((service, report) => service.files({ id: 'phenomena', scenario, address: location.href }, report))
      }
    />
  )
}
