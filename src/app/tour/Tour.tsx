import './tour.css'
import { type ReactNode, useEffect, useLayoutEffect, useRef } from 'react'
import { pointAt } from './pointing'
import { useTour } from './progress'
import { STEPS } from './steps'

function goTo(step: number): void {
  useTour.setState({ step })
}

function endTour(): void {
  useTour.setState({ step: undefined })
  document.getElementById('help')?.focus()
}

/** A card that points out one part of the page after another. The page goes on working meanwhile. */
export default function Tour({ step }: { step: number }): ReactNode {
  const card = useRef<HTMLDivElement>(null)
  const ring = useRef<HTMLDivElement>(null)
  const next = useRef<HTMLButtonElement>(null)
  const { title, text } = STEPS[step]
  const isLast = step === STEPS.length - 1

  useLayoutEffect(() => pointAt(STEPS[step], card.current as HTMLElement, ring.current as HTMLElement), [step])
  useEffect(() => {
    // Someone who has already begun to type is left to it.
    if (!document.activeElement?.closest('input, .monaco-editor')) next.current?.focus()
  }, [])

  return (
    <>
      <div ref={ring} className="tour-ring" hidden />
      <div
        ref={card}
        className="floating tour"
        role="dialog"
        aria-label="Tour"
        aria-describedby="tour-step"
        onKeyDown={({ key }) => key === 'Escape' && endTour()}
      >
        <div id="tour-step" aria-live="polite">
          <p className="note">
            {step + 1} of {STEPS.length}
          </p>
          <h2>{title}</h2>
          <p>{text}</p>
        </div>
        <div className="buttons">
          {!isLast && (
            <button type="button" className="quiet skip" onClick={endTour}>
              Skip the tour
            </button>
          )}
          {step > 0 && (
            <button
              type="button"
              onClick={() => {
                if (step === 1) next.current?.focus()
                goTo(step - 1)
              }}
            >
              Back
            </button>
          )}
          <button ref={next} type="button" className="primary" onClick={isLast ? endTour : () => goTo(step + 1)}>
            {isLast ? 'Done' : 'Next'}
          </button>
        </div>
      </div>
    </>
  )
}
