// What each word means, for hovering and completion.

/** By phrase: how it goes on, with [blanks] to fill in, and what it does. */
export const SPECIFIER_HELP: Readonly<Record<string, readonly [rest: string, meaning: string]>> = {
  in: [' ', 'Puts its middle anywhere in a region, each place as likely as another.'],
  at: [' ([0], [0])', 'Puts its middle at a position.'],
  'facing toward': [' ', 'Turns it to look toward something, staying level.'],
  facing: [
    ' [90] deg',
    'Turns it to a heading, an orientation or a vector field. 0 is up the plan, and 90 deg is left.',
  ],
  with: [' ', 'Gives a property a value.'],
  'left of': [' ', 'Puts it to the left of something, as that faces. "by" leaves a gap.'],
  'right of': [' ', 'Puts it to the right of something, as that faces. "by" leaves a gap.'],
  'ahead of': [' ', 'Puts it in front of something, as that faces. "by" leaves a gap.'],
  behind: [' ', 'Puts it behind something, as that faces. "by" leaves a gap.'],
  'contained in': [' ', 'Puts it anywhere in a region, so that all of it is inside.'],
  on: [
    ' ',
    'Rests its base on a region, an object or a point. If it has a position already, that is moved onto the surface.',
  ],
  above: [' ', 'Puts it over something. "by" leaves a gap.'],
  below: [' ', 'Puts it under something. "by" leaves a gap.'],
  beyond: [
    ' [thing] by [1]',
    'Puts it on the far side of something, as seen from the ego or from what follows "from".',
  ],
  visible: [
    '',
    'It must be in sight of the ego, or of what follows "from". Without another position, it is put anywhere in sight.',
  ],
  'not visible': [
    '',
    'It must be out of sight of the ego, or of what follows "from". Without another position, it is put anywhere hidden.',
  ],
  'offset by': [' ([0], [1])', 'Puts it so far to the right of the ego, and so far ahead of it.'],
  'offset along': [
    ' [90] deg by ([0], [1])',
    'Puts it so far right and ahead of the ego, as if the ego faced that direction.',
  ],
  following: [
    ' [field] for [5]',
    'Puts it where a vector field leads after a distance, from the ego or from what follows "from".',
  ],
  'facing away from': [' ', 'Turns its back on something, staying level.'],
  'facing directly toward': [' ', 'Turns and tilts it to look straight at something.'],
  'facing directly away from': [' ', 'Turns and tilts it to look straight away from something.'],
  'apparently facing': [
    ' [90] deg',
    'Turns it by an angle from the line of sight of the ego, or of what follows "from".',
  ],
}

export const MEANINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    new: 'Makes a thing. Specifiers follow, with commas between and in any order.',
    class: 'A kind of thing with defaults of its own. A default may use another property, as self.width.',
    param:
      'A named value. A number gets a slider, whose ends a comment such as "# 0 to 100" sets, and experiments can vary it.',
    require: 'Layouts in which this is false are thrown away, and another is drawn.',
    for: 'Repeats what follows for each item of a list.',
    if: 'What follows is placed only if this is true.',
    lambda: 'A formula that is worked out later, for whatever it is given.',
    deg: 'Degrees. Without it, an angle is in radians.',
    'relative to': 'A position, heading or vector field, counted from another.',
    'offset by': 'A position, moved. From an oriented thing, the offset is to its right and ahead of it.',
    'can see': 'Whether any part of it is within range and angle, with no wall or object between.',
    'distance from': 'The straight distance between two things, in metres.',
    'distance to': 'The straight distance from the ego, in metres.',
    'angle from': 'The heading of the way from one thing to another.',
    'angle to': 'The heading of the way from the ego.',
    'front of': 'The middle of its front side, as a point that faces as it does.',
    'back of': 'The middle of its back side, as a point that faces as it does.',
    '@': 'x @ y is the position (x, y).',
    ego: 'The thing that "offset by", "beyond" and "visible" start from.',
    self: 'The thing that is being made.',
    workspace: 'The region that every object must be in.',
    globalParameters: 'The parameters, as in globalParameters.people.',
    floor: 'Where people can be: indoors, outside obstacles, and with a way to an exit.',
    exits: 'A list of all exits, each as an object that faces into the building.',
    doors: 'A list of the metre of floor just inside each exit, facing into the building.',
    Pedestrian: 'Someone who takes part in the run. They can have a type, a speed, a radius and a goal.',
    Obstacle: 'People walk round it, unless it is wholly above 2 m.',
    Exit: 'A place where people leave.',
    Location: 'A named piece of floor, which other files write as @name.',
    Object: 'A 1 m box to place other things by. It has no effect on the run.',
    OrientedPoint: 'A position and a direction, to place other things by.',
    Point: 'A position, to place other things by.',
  }),
)
