// biome-ignore-all lint/suspicious/noArrayIndexKey: a condition has no identity but its place
import { Plus, X } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { fieldOf } from '../../languages/cards/crowd/vocabulary'
import type { Rule } from '../../languages/cards/deck'
import { withCondition } from '../../languages/cards/editing'
import { OPERATOR_WORDS, operandInWords, unitOf } from '../../languages/cards/help/describe'
import { pathsIn } from '../../languages/cards/help/offers'
import { literalLast, OPERATORS, writeLiteral, writeOperand } from '../../languages/cards/match/syntax'
import { namesOf } from '../../languages/cards/mentions'
import { IconButton } from '../panels/IconButton'
import { type Desk, edit } from './cards-state'
import { Choice, type Option, parseNumber } from './fields'

const AS_TEXT = 'as text'
const CHANCE = 'random(0, 100)'

/** Something that a condition can be about. */
interface Subject {
  readonly text: string
  readonly label: string
  /** The names that it can have, if it is no number. */
  readonly names?: readonly string[]
  /** A whole condition about it, to start from. */
  readonly starter: string
}

const STARTERS = new Map(
  Object.entries({ speed: '< 0.5', density: '> 2', distance: '< 2', happy: '< 0', excited: '> 0.5' }),
)

function subjectsOf(rule: Rule, { deck, surroundings }: Desk): Subject[] {
  const paths = pathsIn(rule, deck, true).map(({ name: text }): Subject => {
    const [source, name] = text.split('.') as ['prop' | 'trigger', string]
    const field = fieldOf(source, name, rule.trigger?.text)
    const names = field?.names && namesOf(field.names, deck, surroundings)
    const rest = names ? `== ${writeLiteral(names[0] ?? '')}` : (STARTERS.get(name) ?? '> 5')
    return { text, label: field?.label ?? name, names, starter: `${text} ${rest}` }
  })
  const since = (call: string, name: string, label: string): Subject => {
    const text = `${call}(${writeLiteral(name)})`
    return { text, label, starter: `${text} > 10` }
  }
  return [
    ...paths,
    { text: CHANCE, label: 'a draw from 0 to 100', starter: `${CHANCE} < 20` },
    ...deck.tasks.map(({ name }) => since('lastcalled', name.text, `time since starting “${name.text}”`)),
    ...deck.triggers.map(({ text }) => since('lastseen', text, `time since “${text}”`)),
  ]
}

/** A rule's match strings, each as a row of choices. */
export function Conditions({ desk, index }: { desk: Desk; index: number }): ReactNode {
  const rule = desk.deck.rules[index]
  const subjects = subjectsOf(rule, desk)
  const write = (place: number, condition: string | undefined): void =>
    edit(desk.script, (text) => withCondition(text, index, place, condition))
  const used = new Set(rule.matches.map(({ left }) => writeOperand(left)))
  const next = subjects.find(({ text }) => !used.has(text)) ?? subjects[0]
  return (
    <>
      {rule.conditions.map((_, place) => (
        <Condition
          key={place}
          rule={rule}
          place={place}
          subjects={subjects}
          onChange={(condition) => write(place, condition)}
        />
      ))}
      <button type="button" className="quiet more" onClick={() => write(rule.conditions.length, next.starter)}>
        <Plus aria-hidden /> Add condition
      </button>
    </>
  )
}

interface Props {
  readonly rule: Rule
  readonly place: number
  readonly subjects: readonly Subject[]
  onChange(condition: string | undefined): void
}

function Condition(props: Props): ReactNode {
  const { rule, place, onChange } = props
  const { string, match } = rule.conditions[place]
  const [isTyping, setTyping] = useState(false)
  const value = match && literalLast(match).right
  const isPlain = value?.kind === 'literal' && typeof value.value !== 'boolean'
  return (
    <fieldset className="condition" aria-label={`Condition ${place + 1}`}>
      <span>{place === 0 ? 'If' : 'And'}</span>
      {isPlain && !isTyping ? (
        <Comparison {...props} onType={() => setTyping(true)} />
      ) : (
        <input
          key={string.value}
          ref={(input) => void (isTyping && input?.focus())}
          className="typed"
          aria-label="Condition as text"
          defaultValue={string.value}
          spellCheck={false}
          onBlur={({ target }) => {
            setTyping(false)
            onChange(target.value)
          }}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
        />
      )}
      <IconButton icon={X} label="Remove the condition" onClick={() => onChange(undefined)} />
    </fieldset>
  )
}

function Comparison({ rule, place, subjects, onChange, onType }: Props & { onType(): void }): ReactNode {
  const match = rule.conditions[place].match
  if (!match) return null
  const { left, operator, right } = literalLast(match)
  const [text, literal] = [writeOperand(left), writeOperand(right)]
  const value = right.kind === 'literal' ? String(right.value) : ''
  const subject = subjects.find((known) => known.text === text)
  const own: Option[] = subject ? [] : [[text, operandInWords(left, rule.trigger?.text, true)]]
  const operators = subject?.names ? OPERATORS.slice(0, 2) : OPERATORS
  const compareWith = (given: string | number): void => onChange(`${text} ${operator} ${writeLiteral(given)}`)
  return (
    <>
      <Choice
        aria-label="What"
        className="subject"
        value={text}
        options={[
          ...own,
          ...subjects.map((known): Option => [known.text, known.label]),
          [AS_TEXT, 'Write it as text…'],
        ]}
        onChange={(chosen) =>
          chosen === AS_TEXT ? onType() : onChange(subjects.find((known) => known.text === chosen)?.starter)
        }
      />
      <Choice
        aria-label="Comparison"
        className="sign"
        value={operator}
        options={operators.map((sign): Option => [sign, OPERATOR_WORDS[sign]])}
        onChange={(sign) => onChange(`${text} ${sign} ${literal}`)}
      />
      {subject?.names ? (
        <Choice aria-label="Value" value={value} options={[...subject.names, ['', 'none']]} onChange={compareWith} />
      ) : (
        <span className="entry">
          <input
            key={value}
            aria-label="Value"
            inputMode="decimal"
            defaultValue={value}
            onBlur={({ target }) => target.value !== value && compareWith(parseNumber(target.value) ?? target.value)}
            onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
          />
          <span className="unit">{unitOf(left, rule.trigger?.text)}</span>
        </span>
      )}
    </>
  )
}
