// The turn of the scripts that say where people and things start, before there is a world.
import { Randomness } from '../engine/random'
import { widestRadius } from '../engine/roster'
import { wallsOf } from '../engine/routing/ground'
import { languageOf } from '../languages'
import { type Arrangement, type Site, withFixtures } from '../languages/arrangement'
import { namedAreas } from '../scenario/plan'
import type { Scenario, ScriptFile } from '../scenario/scenario'

export interface ArrangedScenario {
  /** The people, obstacles and exits are its own now, so it must not be arranged again. */
  readonly scenario: Scenario
  readonly arrangements: ReadonlyMap<ScriptFile, Arrangement>
}

/** What a file has to work with, after some others have had their turn. */
function siteIn(scenario: Scenario, earlier: readonly Arrangement[]): Site {
  const { plan, settings, scripts } = scenario
  const randomness = new Randomness(settings.seed)
  const drawn = scripts.flatMap((script) => languageOf(script.name)?.drawLocations?.(script.text, randomness) ?? [])
  return {
    scenario,
    walls: wallsOf(plan),
    locations: [...namedAreas(plan), ...drawn, ...earlier.flatMap(({ locations }) => locations)],
    usual: { radius: widestRadius(settings), speed: settings['crowd.speed'] },
    purpose: `layout ${earlier.length}`,
  }
}

/** Each file sees what those before it have placed. The scripts must have been checked, and the settings drawn. */
export function arrangeScenario(given: Scenario): ArrangedScenario {
  const done = new Map<ScriptFile, Arrangement>()
  let scenario = given
  for (const script of given.scripts) {
    const arrangement = languageOf(script.name)?.arrange?.(script, siteIn(scenario, [...done.values()]))
    if (!arrangement) continue
    done.set(script, arrangement)
    const pedestrians = [...scenario.pedestrians, ...arrangement.pedestrians]
    scenario = { ...scenario, pedestrians, plan: withFixtures(scenario.plan, arrangement.fixtures) }
  }
  return { scenario, arrangements: done }
}
