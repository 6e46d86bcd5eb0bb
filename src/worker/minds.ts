// What frames show of the tasks, moods and reactions that scripts keep as attributes.
import type { Attribute } from '../engine/attribute'
import { NONE } from '../engine/crowd'
import type { World } from '../engine/world'

/** In the order of the palette, so that happy is green and unhappy blue. */
const MOODS = ['neutral', 'excited', 'unhappy', 'happy', 'happy, excited', 'unhappy, excited', 'calm']

/** A mood nearer to 0 than this does not show. */
const MARKED = 0.25

/** The words of all attributes of one name as one list of classes, of which the first is for people with none. */
export class WordClasses {
  readonly names: readonly string[]
  private readonly sources: readonly { readonly values: Attribute['values']; readonly classes: readonly number[] }[]

  constructor(world: World, name: string, unclassed: string) {
    const attributes = world.attributes.filter((attribute) => attribute.name === name)
    const distinct = [...new Set(attributes.flatMap(({ words = [] }) => words))]
    this.names = [unclassed, ...distinct]
    this.sources = attributes.map(({ values, words = [] }) => ({
      values,
      classes: words.map((word) => 1 + distinct.indexOf(word)),
    }))
  }

  /** Someone with a word in several files is shown with that of the last. */
  of(i: number): number {
    let shown = 0
    for (const { values, classes } of this.sources) if (values[i] !== NONE) shown = classes[values[i]]
    return shown
  }
}

export class MoodClasses {
  readonly names: readonly string[]
  private readonly happy: Attribute['values'] | undefined
  private readonly excited: Attribute['values'] | undefined

  constructor(world: World) {
    this.happy = world.findAttribute('happy')?.values
    this.excited = world.findAttribute('excited')?.values
    this.names = this.happy ? MOODS : MOODS.slice(0, 1)
  }

  of(i: number): number {
    if (!this.happy || !this.excited) return 0
    const isExcited = this.excited[i] >= MARKED
    if (this.happy[i] >= MARKED) return isExcited ? 4 : 3
    if (this.happy[i] <= -MARKED) return isExcited ? 5 : 2
    return isExcited ? 1 : this.excited[i] <= -MARKED ? 6 : 0
  }
}
