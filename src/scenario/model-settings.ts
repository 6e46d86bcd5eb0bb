// The parameters of the movement models. Each name begins with that of its model; docs/engine.md has the equations.
import type { Setting } from './settings'

function parameter(label: string, unit: string, initial: number, [min, max]: [number, number], help: string): Setting {
  return { label, unit, help, initial, min, max }
}

export const MODEL_SETTINGS = {
  'speed.timeGap': parameter(
    'Time gap',
    's',
    0.73,
    [0.1, 5],
    'The time that people keep to whoever is ahead. A longer one lowers every flow.',
  ),
  'speed.repulsion': parameter(
    'Repulsion',
    '',
    5,
    [0, 50],
    'How sharply people steer away from someone they touch, where 1 is as strong as the wish to walk on.',
  ),
  'speed.repulsionRange': parameter(
    'Repulsion range',
    'm',
    0.08,
    [0.01, 0.5],
    'The gap between two bodies over which repulsion falls to about a third.',
  ),
  'speed.wallRepulsion': parameter(
    'Wall repulsion',
    '',
    2,
    [0, 50],
    'How sharply people steer away from a wall that they touch.',
  ),
  'speed.wallRange': parameter(
    'Wall range',
    'm',
    0.02,
    [0.005, 0.1],
    'The gap to a wall over which its repulsion falls to about a third.',
  ),

  'calm.reactionTime': parameter(
    'Reaction time',
    's',
    0.5,
    [0.01, 10],
    'How long people take to make up most of a change of speed.',
  ),
  'calm.reactionTimeSpread': parameter(
    'Reaction spread',
    's',
    0.03,
    [0, 5],
    'The standard deviation of reaction times between people.',
  ),
  'calm.mass': parameter('Mass', '', 1, [0.01, 500], 'Divides the friction: heavier people swing wider in a turn.'),
  'calm.massSpread': parameter('Mass spread', '', 0.2, [0, 100], 'The standard deviation of masses between people.'),
  'calm.shoulder': parameter(
    'Half-shoulder',
    'm',
    0.2,
    [0.01, 1],
    'Half the width of the strip ahead in which people slow down for others.',
  ),
  'calm.shoulderSpread': parameter(
    'Shoulder spread',
    'm',
    0.05,
    [0, 0.5],
    'The standard deviation of half-shoulders between people.',
  ),
  'calm.range': parameter('Look-ahead', 'm', 1, [0.1, 5], 'The length of that strip.'),
  'calm.friction': parameter('Friction', '/s', 100, [0, 10_000], 'How quickly sideways motion dies away after a turn.'),

  'social-force.mass': parameter(
    'Mass',
    'kg',
    80,
    [10, 500],
    'The heavier people are, the less a force deflects them.',
  ),
  'social-force.reactionTime': parameter(
    'Reaction time',
    's',
    0.5,
    [0.05, 10],
    'How long people take to make up most of a change of speed.',
  ),
  'social-force.repulsion': parameter(
    'Repulsion',
    'N',
    2000,
    [0, 20_000],
    'The force with which people keep away from a person or a wall that they just touch.',
  ),
  'social-force.repulsionRange': parameter(
    'Repulsion range',
    'm',
    0.08,
    [0.01, 0.5],
    'The gap over which repulsion falls to about a third.',
  ),
  'social-force.stiffness': parameter(
    'Body stiffness',
    '',
    120_000,
    [0, 1_000_000],
    'The force with which bodies resist being pressed together, in newtons for each metre of overlap.',
  ),
  'social-force.friction': parameter(
    'Friction',
    '',
    240_000,
    [0, 1_000_000],
    'How strongly bodies that overlap resist sliding past each other, in kg/(m·s).',
  ),
} as const satisfies Record<string, Setting>
