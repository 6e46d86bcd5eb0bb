// Files that users of VIPRA and JuPedSim have made, unedited.
import { describe, expect, test } from 'vitest'
import { contains } from '../geometry/polygon'
import { withCrowdOf } from '../scenario/plan'
import { TestRun } from '../simulation/testing'
import { openFiles } from './open'
import { dataFile, dataFolder, lacksData, textFile } from './testing'

const open = (...paths) => openFiles(paths.map((path) => (path.includes('.') ? dataFile(path) : dataFolder(path))))
const finish = (scenario) => new TestRun(scenario).until(900).simulation.summary()

const TOUR = `Types: visitor .
Selector: Type: visitor Select: Everyone .
Action (visitor): Condition: 0 seconds after !Start Response: set goal to random @exhibit .
Action (visitor):
  Condition: position is end goal
  Response: set velocity to {0}, set goal to random @exhibit
  Duration: random 3-8 seconds .`

describe.skipIf(lacksData)('real plans', () => {
  // Where a drawing gives no number, its spawn areas get one person to 4 m².
  test.each([
    [['vipra/a320_polygons.json', 'vipra/a320_pedestrians.json', 'vipra/module_params.json'], 1, 144],
    [['vipra/boeing_727.dxf', 'vipra/boeing_727_pedestrians.json'], 1, 128],
    [['vipra/museum.dxf'], 4, expect.any(Number)],
    [['jupedsim/gallery.dxf'], 2, expect.any(Number)],
    [['jupedsim/ISO-Bottleneck.dxf'], 1, 20],
    [['jupedsim/Rimea-10.zip'], 2, 13],
    [['jupedsim/bottleneck-zone'], 1, 50],
    [['jupedsim/stage-routing-square-room'], 1, 10],
    [['jupedsim/waiting-stage-corridor'], 1, 6],
  ])('%j opens, and everyone gets out', (paths, exits, people) => {
    const scenario = open(...paths)
    const { pedestrians, exited } = finish(scenario)
    expect([scenario.plan.exits.length, pedestrians, exited]).toEqual([exits, people, pedestrians])
    expect(exited).toBeGreaterThan(0)
  })

  test('the spawn points of the 727 are the passengers of its JSON file', () => {
    const listed = open('vipra/boeing_727_pedestrians.json').pedestrians
    const drawn = open('vipra/boeing_727.dxf').pedestrians
    expect(drawn.filter((a) => listed.some((b) => Math.hypot(a.x - b.x, a.y - b.y) < 0.001))).toHaveLength(128)
  })

  test.each(['waiting-stage-corridor', 'stage-routing-square-room'])('in %s everyone waits five seconds', (name) => {
    const run = new TestRun(open(`jupedsim/${name}`))
    const [still, longest] = [run.ids.map(() => 0), run.ids.map(() => 0)]
    run.until(80, () => {
      for (const id of run.ids) {
        still[id - 1] =
          run.speed(id) === 0 && run.state(id) !== 'to_checkpoint_0' && run.crowd.exitStep[id - 1] < 0
            ? still[id - 1] + run.world.dt
            : 0
        longest[id - 1] = Math.max(longest[id - 1], still[id - 1])
      }
    })
    expect(Math.min(...longest)).toBeGreaterThan(4.95)
  })

  test('in bottleneck-zone people walk at 0.4 of their 1.2 m/s through the zone', () => {
    const run = new TestRun(open('jupedsim/bottleneck-zone'))
    let fastest = 0
    run.until(30, () => {
      for (const id of run.ids) if (run.x(id) > 10.1 && run.x(id) < 15) fastest = Math.max(fastest, run.speed(id))
    })
    expect(fastest).toBeCloseTo(0.48, 2)
  })

  test('in the museum 100 visitors tour random exhibits for five minutes', () => {
    const scenario = withCrowdOf(openFiles([dataFile('vipra/museum.dxf'), textFile('tour.bhvr', TOUR)]), 100)
    const exhibits = scenario.plan.areas.find(({ name }) => name === 'exhibit').polygons
    const run = new TestRun(scenario)
    const seen = run.ids.map(() => new Set())
    for (let second = 1; second <= 300; second++) {
      run.until(second)
      for (const id of run.ids.filter((each) => run.speed(each) === 0)) {
        for (const exhibit of exhibits) if (contains(exhibit, run.x(id), run.y(id))) seen[id - 1].add(exhibit)
      }
    }
    expect([exhibits.length, run.world.time, run.simulation.summary().exited]).toEqual([54, 300, 0])
    // The museum is some 70 m across, so five minutes are enough for several walks between exhibits.
    expect(seen.filter((own) => own.size >= 2).length).toBeGreaterThanOrEqual(90)
    expect(new Set(seen.flatMap((own) => [...own])).size).toBeGreaterThan(45)
  })
})
