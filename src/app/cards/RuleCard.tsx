import { ArrowDown, ArrowUp, Copy, GripVertical, Trash2 } from 'lucide-react'
import { type DragEvent, type ReactNode, useEffect } from 'react'
import { isSwitchedOff } from '../../languages/cards/deck'
import { withoutCard, withRuleCopied, withRuleMoved } from '../../languages/cards/editing'
import { describeRule, restraintOf, thenOf, whenOf } from '../../languages/cards/help/describe'
import { counted } from '../../scenario/input-error'
import { IconButton } from '../panels/IconButton'
import { useAttention } from '../store/attention'
import { useRun } from '../store/run'
import { Card } from './Card'
import { type Desk, edit, useCards } from './cards-state'
import { RuleForm } from './RuleForm'

/** The rule that is being dragged, and the one whose place it would take. */
export interface Drag {
  readonly from: number
  readonly to: number
}

interface Props {
  readonly desk: Desk
  readonly index: number
  readonly drag: Drag | undefined
  onDrag(drag: Drag | undefined): void
}

export function RuleCard({ desk, index, drag, onDrag }: Props): ReactNode {
  const { script, deck } = desk
  const rule = deck.rules[index]
  const place = { list: 'rules', index } as const
  const rearrange = (rewrite: (text: string) => string, open?: number): void => {
    edit(script, rewrite)
    useCards.setState({ open: open === undefined ? undefined : { list: 'rules', index: open } })
  }
  const move = (from: number, to: number): void => {
    const { open } = useCards.getState()
    rearrange((text) => withRuleMoved(text, from, to), open?.list === 'rules' && open.index === from ? to : undefined)
  }
  /** The focus goes with the card, so that a key can move it on. */
  const nudge = (to: number, label: string): void => {
    move(index, to)
    requestAnimationFrame(() =>
      document.querySelector<HTMLElement>(`.cards [aria-label="Rule ${to + 1}"] [aria-label="${label}"]`)?.focus(),
    )
  }
  const hover = (event: DragEvent): void => {
    if (!drag) return
    event.preventDefault()
    if (drag.to !== index) onDrag({ ...drag, to: index })
  }

  const controls = (
    <>
      <Headcount file={script.name} offset={rule.node.from} />
      <span className="card-actions">
        <IconButton icon={ArrowUp} label="Move up" disabled={index === 0} onClick={() => nudge(index - 1, 'Move up')} />
        <IconButton
          icon={ArrowDown}
          label="Move down"
          disabled={index === deck.rules.length - 1}
          onClick={() => nudge(index + 1, 'Move down')}
        />
        <IconButton
          icon={Copy}
          label="Duplicate"
          onClick={() => rearrange((text) => withRuleCopied(text, index), index + 1)}
        />
        <IconButton icon={Trash2} label="Remove" onClick={() => rearrange((text) => withoutCard(text, place))} />
        <GripVertical aria-hidden className="grip" />
      </span>
    </>
  )
  const sentence = isSwitchedOff(rule) ? (
    describeRule(rule, deck, true)
  ) : (
    <>
      <b>{whenOf(rule, true)}:</b> {thenOf(rule, deck, true)}. <span className="note">{restraintOf(rule, deck)}</span>
    </>
  )
  return (
    <Card
      desk={desk}
      place={place}
      title={`Rule ${index + 1}`}
      controls={controls}
      sentence={sentence}
      form={<RuleForm desk={desk} index={index} />}
      data-drop={drag?.to !== index || drag.from === index ? undefined : drag.from < index ? 'after' : 'before'}
      header={{
        draggable: true,
        onDragStart: ({ dataTransfer, currentTarget }) => {
          dataTransfer.setData('application/x-footfall-rule', String(index))
          dataTransfer.setDragImage(currentTarget.parentElement ?? currentTarget, 20, 14)
          onDrag({ from: index, to: index })
        },
        onDragEnd: () => onDrag(undefined),
      }}
      onDragEnter={hover}
      onDragOver={hover}
      onDrop={(event) => {
        if (!drag) return
        event.preventDefault()
        move(drag.from, index)
        onDrag(undefined)
      }}
    />
  )
}

function unlight(): void {
  useAttention.setState({ cursor: undefined })
}

/** How many people a rule moves now. Pointing at the number lights them on the plan. */
function Headcount({ file, offset }: { file: string; offset: number }): ReactNode {
  const count = useRun(({ progress, standing }) =>
    standing === 'current' ? progress?.activities.find((rule) => rule.file === file && rule.from === offset)?.count : 0,
  )
  useEffect(() => unlight, [])
  return (
    <span
      className="people"
      onPointerEnter={() => useAttention.setState({ cursor: { file, offset } })}
      onPointerLeave={unlight}
    >
      {count ? counted(count, 'person', 'people') : ''}
    </span>
  )
}
