import { BookOpen, CircleQuestionMark, GraduationCap, Signpost } from 'lucide-react'
import type { ReactNode } from 'react'
import { useReference } from '../reference/visibility'
import { startTour } from '../tour/progress'
import { useTutorial } from '../tutorial/place'

const CLOSES_MENU = { popoverTarget: 'help-menu', popoverTargetAction: 'hide' } as const

export function HelpMenu(): ReactNode {
  return (
    <>
      <button
        id="help"
        type="button"
        className="quiet"
        title="The tour, the tutorial and the languages"
        popoverTarget="help-menu"
      >
        <CircleQuestionMark aria-hidden /> <span>Help</span>
      </button>
      <div id="help-menu" className="floating help-menu" popover="auto">
        <button
          type="button"
          className="quiet"
          {...CLOSES_MENU}
          onClick={() => useReference.setState({ isOpen: true })}
        >
          <BookOpen aria-hidden /> Language reference
        </button>
        <button type="button" className="quiet" {...CLOSES_MENU} onClick={startTour}>
          <Signpost aria-hidden /> Take the tour
        </button>
        <button type="button" className="quiet" {...CLOSES_MENU} onClick={() => useTutorial.setState({ isOpen: true })}>
          <GraduationCap aria-hidden /> Ten-minute tutorial
        </button>
        <p className="note">To leave the editor by keyboard, press Escape and then Tab.</p>
      </div>
    </>
  )
}
