import { buildLuggageBehavior, LUGGAGE_SENTENCE } from './luggage-form'
import { expect, test } from './page'

/** A paused page draws nothing, which leaves the processor to the editor. */
test.beforeEach(({ app }) => app.button('Pause').click())

const word = (app, line, text) => app.line(line).getByText(text, { exact: true })

test('the luggage behavior is built with only the form and the mouse, reopened, and undone in one step', async ({
  app,
}) => {
  await buildLuggageBehavior(app)
  await expect(app.page.getByText('No problems')).toBeVisible()
  // Three quarters of the cabin's 84.
  await expect(app.line('Selector:')).toContainText(/63\speople/)
  await word(app, 'Condition:', 'enter').hover()
  await expect(app.page.getByRole('tooltip').getByText(LUGGAGE_SENTENCE)).toBeVisible()

  await app.line('Duration:').click()
  await app.button('Edit action').click()
  await expect(app.field('Share')).toHaveValue('75')
  await app.field('What').selectOption('Change speed')
  await app.button('Change the script').click()
  await expect(app.line('Response: scale velocity by 0.5')).toBeVisible()

  await app.button('Undo').click()
  await expect(app.line('Response: set velocity to {0}')).toBeVisible()
  await app.button('Undo').click()
  await expect(app.page.getByText('With no behavior')).toBeVisible()
})

test('an action is completed from what fits, mended by clicks, and tidied', async ({ app }) => {
  const { keyboard } = app.page
  const offer = (name) => app.page.locator('.suggest-widget .monaco-list-row').filter({ hasText: name })
  await app.line('Types:').click()
  await keyboard.press('Control+End')
  await keyboard.insertText('Action (crew): Response: wait 5 seconds Condition:')
  await keyboard.type(' ')
  await offer(/^leave/).click()
  await expect(offer('@aisle')).toBeVisible()
  await expect(offer('seconds')).toHaveCount(0)
  await keyboard.insertText('@galley .')

  await app.button('Change to set velocity to {0} Duration: 5 seconds').click()
  await app.button('Declare the type crew').click()
  await app.button('Draw @galley on the plan').click()
  await app.drag([12, -1], [13, 0])
  await expect(app.line('Name: galley')).toBeVisible()
  await expect(app.problems.getByRole('img', { name: 'error' })).toHaveCount(0)

  await app.button('Tidy').click()
  await app.button('Outline').click()
  await app.page.getByRole('button', { name: '10% of people, on leaving the galley, stop for 5 seconds.' }).click()
  await expect(app.line(/^\s\sCondition:\sleave\s@galley$/)).toBeVisible()
})

test('names are renamed from the text and from the plan, each in one undo step', async ({ app }) => {
  const { keyboard } = app.page
  await word(app, 'Types:', 'with_bag').click()
  await keyboard.press('F2')
  await expect(app.page.locator('.rename-input')).toBeFocused()
  await keyboard.type('laden')
  await keyboard.press('Enter')
  await expect(app.line('Type: laden')).toBeVisible()

  await app.button('@aisle').click()
  await app.enter('Name', 'gangway')
  await expect(app.line('Name: gangway')).toBeVisible()
  await expect(app.page.getByText('No problems')).toBeVisible()
  await expect(app.field('Name')).toHaveValue('gangway')
  await app.button('Undo').click()
  await expect(app.line('Name: aisle')).toBeVisible()
  await expect(app.page.getByText('No problems')).toBeVisible()

  await word(app, 'Type: laden', 'laden').click()
  await keyboard.press('F12')
  await keyboard.type('x')
  await expect(app.line('Types: x, hands_free')).toBeVisible()
})
