// A frame of the worker, as a picture of the plan takes it.
import type { Body } from '../formats/pictures/scene'
import { type Colouring, FIELD, FIELD_COUNT, type RunOutline } from './protocol'

export function bodiesIn(crowd: Float64Array, colouring: Colouring): Body[] {
  return Array.from({ length: crowd.length / FIELD_COUNT }, (_, k): Body => {
    const field = (name: keyof typeof FIELD): number => crowd[FIELD_COUNT * k + FIELD[name]]
    return {
      at: [field('x'), field('y')],
      heading: [field('headingX'), field('headingY')],
      radius: field('radius'),
      shade: field(colouring),
    }
  })
}

/** As the page's legend has them: that of people with no type or no state only if there are any. */
export function classesIn({ classes }: RunOutline, colouring: Colouring, hasUnclassed: boolean): string[] {
  const [unclassed, ...named] = classes[colouring]
  return [hasUnclassed ? unclassed : '', ...named.map((name) => (colouring === 'state' ? `#${name}` : name))]
}
