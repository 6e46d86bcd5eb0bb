import { textFile } from '../src/formats/testing'
import { expect, test } from './page'

// Three people at exactly 1 m/s, 2 m behind each other, and one real person who took 4 s.
const SCENARIO = {
  format: 'footfall',
  version: 1,
  settings: { dt: 0.01, 'crowd.speed': 1, 'crowd.speedSpread': 0, 'crowd.radius': 0.2 },
  plan: {
    exits: [
      {
        name: 'east',
        polygon: [
          [10.2, -3],
          [11, -3],
          [11, 6],
          [10.2, 6],
        ],
      },
    ],
  },
  pedestrians: [
    { x: 0.005, y: 0 },
    { x: 2.005, y: 1.5 },
    { x: 4.005, y: 3 },
  ],
  recording: { name: 'real', fps: 0.5, tracks: [{ id: 1, start: 0, x: [0, 5, 10], y: [4, 4, 4] }] },
}

test('measures are shown beside those of measured people, and turning them on leaves the run alone', async ({
  app,
}) => {
  const figure = (name) => app.page.getByRole('row', { name }).getByRole('cell')
  await app.drop(textFile('three.footfall.json', SCENARIO))
  await expect(app.page.getByText('of 3 out')).toBeVisible()
  const fingerprint = await app.finish()
  await app.button('Dismiss').click()
  await app.button('Results').click()
  await expect(figure('Mean time inside')).toHaveText(['8 s', '4 s'])
  await expect(app.page.getByRole('group', { name: 'Evacuation' })).toBeVisible()

  await app.button('Draw a line to count across').click()
  await app.drag([10, -2], [10, 5])
  await app.enter('Center x', 7)
  await expect(figure('Flow across line1')).toHaveText(['0.5 /s', '–'])
  await app.field('Count contacts').check()
  await app.enter('Within', 3)
  await expect(figure('Pairs in contact')).toHaveText(['2 ', '0 '])
  await app.field('Heat map').selectOption('density')
  await expect(app.page.getByText(/Density 0 .* people\/m²/)).toBeVisible()
  await expect(app.result).toContainText(fingerprint)
})
