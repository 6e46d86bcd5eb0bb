import type { Placement } from '@floating-ui/dom'

export interface Step {
  readonly title: string
  readonly text: string
  /** What it talks about, as a CSS selector. */
  readonly subject: string
  /** Where its card goes, beside the subject. */
  readonly side: Placement
}

export const STEPS: readonly Step[] = [
  {
    title: 'This text steers the crowd',
    text: 'It says who does what, and when. Change a number in it, and the plan shows the effect at once.',
    subject: '.scripts',
    side: 'right-start',
  },
  {
    title: 'Write by choosing',
    text: 'Add behavior asks who, when, what and for how long, and writes the text for you.',
    subject: '.add-behavior',
    side: 'right-start',
  },
  {
    title: 'Ask “what if?”',
    text: 'Each Parameter in the text gets a slider. Drag it to see the same moment with another value.',
    subject: '[aria-label="Parameters"]',
    side: 'left-start',
  },
  {
    title: 'Go back and forth in time',
    text: 'Drag along the timeline to see any moment again. Events are marked on it.',
    subject: '.timeline',
    side: 'top',
  },
  {
    title: 'Ask anyone why',
    text: 'Click a person on the plan to see what they are doing, and which lines make them do it. Then try another of the Examples, or Share this run as a link.',
    subject: '.plan-view',
    side: 'left-start',
  },
]
