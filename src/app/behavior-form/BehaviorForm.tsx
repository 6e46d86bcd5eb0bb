import { Plus, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { type Choice, HOW_LONG, optionOf, SELECTIONS, WHAT, WHEN, WHO } from '../../languages/behaviors/form/options'
import { choicesOf } from '../../languages/behaviors/form/write-draft'
import { EVERYONE } from '../../languages/behaviors/vocabulary'
import { unusedName } from '../../scenario/names'
import { askForLocation, DRAW_WANTED } from '../canvas/tools'
import { Dialog } from '../panels/Dialog'
import { IconButton } from '../panels/IconButton'
import { useDocument } from '../store/document'
import { commit } from '../store/selection'
import { reveal, useView } from '../store/view'
import { choiceOf, namesFor } from './blanks'
import { ChoiceFields } from './ChoiceFields'
import { closeForm, type Form, revise, useForm } from './form-state'
import { GroupFields } from './GroupFields'
import { outcomeOf } from './outcome'
import './behavior-form.css'

/** It steps aside while a location is drawn for it. */
export default function BehaviorForm(): ReactNode {
  const form = useForm((state) => state.form)
  const isDrawing = useView(({ tool }) => tool === DRAW_WANTED)
  return form && !isDrawing && <OpenForm form={form} />
}

function OpenForm({ form }: { form: Form }): ReactNode {
  const { script, draft, opened, index } = form
  const { who, when, what, howLong } = draft
  const scenario = useDocument((state) => state.history.present)
  const names = namesFor(scenario, script)
  const types = names.type?.filter((type) => type !== EVERYONE) ?? []
  const outcome = outcomeOf(scenario, form)

  const drawFor =
    (choice: Choice) =>
    (take: (drawn: Pick<Choice, 'values' | 'rectangle'>) => void): void => {
      const taken = [...(names.location ?? []), ...choicesOf(draft).flatMap(([{ values }]) => values.location ?? [])]
      const name = (choice.rectangle && choice.values.location) || unusedName('area', taken)
      askForLocation({ name, file: script.name, take: (rectangle) => take({ values: { location: name }, rectangle }) })
    }

  const finish = (): void => {
    if ('fault' in outcome) return
    closeForm()
    if (commit(outcome.scenario)) reveal(script.name, { from: outcome.at.to, to: outcome.at.to }, true)
  }

  const addDeed = (): void => {
    const unused = WHAT.findLast((option) => !what.some(({ id }) => id === option.id)) ?? WHAT[0]
    revise({ what: [...what, choiceOf(unused, names)] })
  }

  return (
    <Dialog title={index === undefined ? 'Add a behavior' : 'Edit this action'} onClose={closeForm}>
      <div className="behavior-form">
        <Question title="Who">
          <ChoiceFields
            label="Who"
            options={WHO}
            choice={who}
            names={{ ...names, type: types }}
            onChange={(choice) => revise({ who: choice })}
            onDraw={drawFor(who)}
          >
            {optionOf(SELECTIONS, who) && <GroupFields form={form} types={types} />}
          </ChoiceFields>
        </Question>
        <Question title="When">
          <ChoiceFields
            label="When"
            options={WHEN}
            choice={when}
            opened={opened.when}
            names={names}
            onChange={(choice) =>
              revise({
                when: choice,
                ...(choice.id === 'always' && { howLong: choiceOf(HOW_LONG[0], names, howLong) }),
              })
            }
            onDraw={drawFor(when)}
          />
        </Question>
        <Question title="What">
          {what.map((deed, k) => (
            <ChoiceFields
              key={k}
              label={k === 0 ? 'What' : `What else, ${k + 1}`}
              options={WHAT}
              choice={deed}
              opened={opened.what[k]}
              names={names}
              onChange={(choice) => revise({ what: what.with(k, choice) })}
              onDraw={drawFor(deed)}
            >
              {what.length > 1 && (
                <IconButton
                  icon={X}
                  label={`Remove line ${k + 1}`}
                  onClick={() => revise({ what: what.toSpliced(k, 1) })}
                />
              )}
            </ChoiceFields>
          ))}
          <button type="button" className="quiet more" onClick={addDeed}>
            <Plus aria-hidden /> And also
          </button>
        </Question>
        {(when.id !== 'always' || howLong.id !== 'while') && (
          <Question title="For how long">
            <ChoiceFields
              label="For how long"
              options={HOW_LONG}
              choice={howLong}
              opened={opened.howLong}
              names={names}
              onChange={(choice) => revise({ howLong: choice })}
              onDraw={drawFor(howLong)}
            />
          </Question>
        )}
        <div className="preview">
          <p role="status" className={'fault' in outcome ? 'fault' : 'sentence'}>
            {'fault' in outcome ? outcome.fault : outcome.sentence}
          </p>
          {'source' in outcome && <pre>{outcome.source}</pre>}
          {'cautions' in outcome &&
            [...new Set(outcome.cautions)].map((caution) => (
              <p key={caution} className="caution">
                {caution}
              </p>
            ))}
        </div>
        <div className="finish">
          <button type="button" onClick={closeForm}>
            Cancel
          </button>
          <button type="button" className="primary" disabled={'fault' in outcome} onClick={finish}>
            {index === undefined ? 'Add to the script' : 'Change the script'}
          </button>
        </div>
      </div>
    </Dialog>
  )
}

function Question({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="question">
      <span aria-hidden>{title}</span>
      <div>{children}</div>
    </div>
  )
}
