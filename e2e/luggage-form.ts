import { expect } from './page'

export const LUGGAGE_SENTENCE =
  '75% of people, on first entering area1, stop for 10 to 30 seconds, each for their own time.'

/** On the cabin: removes its script, and builds the luggage behavior with only the form and the mouse. */
export async function buildLuggageBehavior(app) {
  const click = async (name, times) => {
    for (let k = 0; k < times; k++) await app.button(name).click()
  }
  await app.button('Remove luggage.bhvr').click()
  await app.button('Add behavior').click()
  await click('Share: more', 5)
  await app.field('When').selectOption('On first entering')
  await app.button('Draw a new one').click()
  await expect(app.page.getByText('Drag from corner to corner to draw @area1')).toBeVisible()
  await app.drag([0.5, -0.2], [12, 0.2])
  await app.field('For how long').selectOption('Each their own time')
  await click('Longest time: more', 3)
  await click('Shortest time: more', 3)
  await expect(app.page.getByRole('dialog').getByRole('status')).toHaveText(LUGGAGE_SENTENCE)
  await app.button('Add to the script').click()
  await expect(app.line('Duration: random 10-30 seconds')).toBeVisible()
}
