import './cards.css'
import { Plus } from 'lucide-react'
import { type ReactNode, useEffect } from 'react'
import { entryOf } from '../../languages'
import { withCard } from '../../languages/cards/editing'
import { cardsEntry } from '../../languages/cards/entry'
import { readingOf } from '../../languages/cards/read'
import type { ScriptFile } from '../../scenario/scenario'
import { surroundingsOf } from '../../simulation/problems'
import { ScriptTools } from '../editor/ScriptTools'
import { useDocument } from '../store/document'
import { meetReveal, shownScript, unmetReveal, useView } from '../store/view'
import { cardAt, edit, useCards } from './cards-state'
import { Stack } from './Stack'

const VIEWS = { cards: 'Cards', json: 'JSON' } as const

/** A problem or an explanation leads to its card, or to the text if it is in none. Returns a function that stops it. */
function followReveals(): () => void {
  const follow = (): void => {
    const script = shownScript(useDocument.getState().scenario)
    if (!script || entryOf(script.name) !== cardsEntry || useCards.getState().view === 'json') return
    const revealed = unmetReveal()
    if (!revealed) return
    const { deck, isSound } = readingOf(script.text)
    const open = isSound ? cardAt(deck, revealed.from) : undefined
    if (open) meetReveal()
    useCards.setState(open ? { open } : { view: 'json' })
  }
  follow()
  return useView.subscribe(follow)
}

function addRule(script: ScriptFile): void {
  edit(script, (text) => withCard(text, 'rules', { trigger: 'heartbeat' }))
  useCards.setState({ view: 'cards', open: { list: 'rules', index: readingOf(script.text).deck?.rules.length ?? 0 } })
}

/** A file of cards in either of its two views, which edit the same text. `children` is the text editor. */
export default function CardsPane({ script, children }: { script: ScriptFile; children: ReactNode }): ReactNode {
  const view = useCards((state) => state.view)
  const scenario = useDocument((state) => state.scenario)
  const { deck, isSound } = readingOf(script.text)
  useEffect(followReveals, [])

  const controls = (
    <div className="cards-controls">
      <button type="button" className="add-behavior" disabled={!isSound} onClick={() => addRule(script)}>
        <Plus aria-hidden /> Add rule
      </button>
      <div className="segments">
        {Object.entries(VIEWS).map(([key, label]) => (
          <button
            key={key}
            type="button"
            aria-pressed={key === view}
            onClick={() => useCards.setState({ view: key as keyof typeof VIEWS })}
          >
            {label}
          </button>
        ))}
      </div>
    </div>
  )
  if (view === 'json') {
    return (
      <>
        <ScriptTools script={script}>{controls}</ScriptTools>
        {children}
      </>
    )
  }
  return (
    <>
      <div className="script-tools">{controls}</div>
      {deck && isSound ? (
        <Stack script={script} deck={deck} surroundings={surroundingsOf(scenario)} />
      ) : (
        <div className="editor empty">
          <p>The text has a slip that keeps it from being shown as cards.</p>
          <button type="button" onClick={() => useCards.setState({ view: 'json' })}>
            Show the text
          </button>
        </div>
      )}
    </>
  )
}
