// One HTML file that tells of a run. It is built as data, so no name can become markup, and it holds no script.
import { strFromU8, strToU8 } from 'fflate'
import type { Chart } from '../../analysis/charts/chart'
import { drawChart } from '../../analysis/charts/draw'
import { escaped, node, type SvgNode, toMarkup } from '../../analysis/charts/svg'
import type { Recorder } from '../../analysis/recorder'
import { resultsOf, written } from '../../analysis/results'
import { counted } from '../../scenario/input-error'
import { describePlan } from '../../scenario/plan'
import { SETTINGS, settingsFor } from '../../scenario/settings'
import { makeLink } from '../link'
import { PlanPicture } from '../pictures/plan-picture'
import type { Body } from '../pictures/scene'
import { SCENARIO_EXTENSION, writeScenario } from '../scenario-file'
import {
  type Ending,
  type ExperimentFindings,
  type Exporter,
  peopleInside,
  type Subject,
  type Writer,
} from './exporter'
import { REPORT_STYLE } from './report-style'

const POLICY = "default-src 'none'; style-src 'unsafe-inline'"

function section(title: string, ...content: SvgNode[]): SvgNode[] {
  return content.length > 0 ? [node('section', {}, node('h2', {}, title), ...content)] : []
}

function paragraph(text: string, kind?: 'lead' | 'note' | 'caution'): SvgNode {
  return node('p', { class: kind }, text)
}

function table(columns: readonly string[], rows: readonly (readonly string[])[]): SvgNode {
  const heading =
    columns.length > 0 ? [node('tr', {}, ...columns.map((name) => node('th', { scope: 'col' }, name)))] : []
  const body = rows.map(([name, ...cells]) =>
    node('tr', {}, node('th', { scope: 'row' }, name), ...cells.map((cell) => node('td', {}, cell))),
  )
  return node('div', { class: 'scrolling' }, node('table', {}, ...heading, ...body))
}

function charts(list: readonly Chart[]): SvgNode {
  return node('div', { class: 'charts' }, ...list.map((chart) => drawChart(chart)))
}

function heading({ scenario, plan, settings, world, address }: Subject, { summary }: Ending): SvgNode[] {
  const { goneCount, headcount } = world.crowd
  const file = `data:application/json;base64,${btoa(strFromU8(strToU8(writeScenario(scenario)), true))}`
  return [
    node('h1', {}, scenario.title),
    paragraph(`${written(goneCount)} of ${counted(headcount, 'person', 'people')} got out in ${world.time} s.`, 'lead'),
    ...summary.warnings.map((warning) => paragraph(warning.replace(/^warning: /, ''), 'caution')),
    node(
      'p',
      {},
      node('a', { href: makeLink(scenario, address, summary.fingerprint) }, 'Replay this run'),
      ' or ',
      node('a', { href: file, download: `scenario${SCENARIO_EXTENSION}` }, 'save its scenario'),
      '. Its fingerprint is ',
      node('code', {}, summary.fingerprint),
      '.',
    ),
    paragraph(`One run in Footfall, with seed ${settings.seed}, on ${describePlan(plan)}.`, 'note'),
  ]
}

/** Those who are inside now. They get their colours later, from the groups of the measures. */
function bodiesOf(world: Subject['world']): (Body & { readonly person: number })[] {
  const { x, y, headingX, headingY, radius } = world.crowd
  return peopleInside(world).map((i) => ({
    person: i,
    at: [x[i], y[i]],
    heading: [headingX[i], headingY[i]],
    radius: radius[i],
    shade: 0,
  }))
}

function plans(subject: Subject, starters: ReturnType<typeof bodiesOf>, measures: Recorder): SvgNode[] {
  const { world, plan } = subject
  const scenario = { ...subject.scenario, plan }
  const { groups, memberships } = measures.survey
  const locations = world.locations.flatMap(({ name, file, shapes }) =>
    file ? { name, polygons: shapes.map(({ polygon }) => polygon) } : [],
  )
  const bodies = starters.map((body) => ({ ...body, shade: memberships[body.person][1] ?? 0 }))
  const shades = new Set(bodies.map(({ shade }) => shade))
  const classes = ['no type', ...groups.slice(1)].map((name, shade) => (shades.has(shade) ? name : ''))
  const start = new PlanPicture({ scenario, locations, classes, title: 'At the start' })
  const heat = new PlanPicture({
    scenario: { ...scenario, recording: undefined },
    locations: [],
    classes: [],
    title: 'Mean density over the run',
    heat: measures.heat.map('density'),
  })
  return [start.at({ time: 0, bodies, closed: [] }), heat.at({ time: world.time, bodies: [], closed: [] })]
}

function figures(measures: Recorder, ghosts: Recorder | undefined): SvgNode {
  const { groups } = measures.survey
  // A type lacks the figures of phenomena that are about nobody in particular.
  const byGroup = groups.map((_, group) => new Map(measures.figures(group).map(({ key, value }) => [key, value])))
  const rows = resultsOf(measures, ghosts).figures.map(({ key, label, unit, measured }) => [
    unit ? `${label}, ${unit}` : label,
    ...byGroup.map((own) => written(own.get(key))),
    ...(ghosts ? [written(measured)] : []),
  ])
  return table(['', ...groups, ...(ghosts ? ['measured'] : [])], rows)
}

function findings({ sentence, cautions, columns, rows, charts: own }: ExperimentFindings): SvgNode[] {
  return [
    paragraph(sentence, 'lead'),
    ...cautions.map((caution) => paragraph(caution, 'caution')),
    table(columns, rows),
    charts(own),
  ]
}

function settingsTable({ scenario, settings, parameters }: Subject): SvgNode {
  const numbers = settingsFor(scenario.scripts).map((name) => [
    SETTINGS[name].label + (scenario.settings.drawn?.[name] ? ', as drawn for this run' : ''),
    `${settings[name]} ${SETTINGS[name].unit}`,
  ])
  const { recording, measures } = scenario
  return table(
    [],
    [
      ['Movement model', settings.model],
      ...numbers,
      ...parameters.map(({ name, value }) => [`$${name}`, String(value)]),
      ...(measures?.contactDistance ? [['Contacts within', `${measures.contactDistance} m`]] : []),
      ...(recording ? [['Measured trajectories', recording.name]] : []),
    ],
  )
}

function page(title: string, content: readonly SvgNode[]): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>${REPORT_STYLE}</style>
<main>
${content.map(toMarkup).join('\n')}
</main>
</html>
`
}

export const report: Exporter = {
  id: 'report',
  label: 'Report',
  help: 'Plan, figures, charts, settings and link, in one file',
  format: 'HTML',
  needsMeasures: true,
  start(subject, create): Writer {
    const { scenario, experiment, world } = subject
    const starters = bodiesOf(world)
    return {
      finish(ending): void {
        const { measures, ghosts } = ending
        if (!measures) return
        const scripts = scenario.scripts.flatMap(({ name, text }) => [node('h3', {}, name), node('pre', {}, text)])
        const content = [
          ...heading(subject, ending),
          ...section('Experiment', ...(experiment ? findings(experiment) : [])),
          ...section('Plan', ...plans(subject, starters, measures)),
          ...section('Figures of this run', figures(measures, ghosts)),
          ...section('Charts of this run', charts(resultsOf(measures, ghosts).charts)),
          ...section('Settings', settingsTable(subject)),
          ...section('Scripts', ...scripts),
        ]
        create('report.html')(page(scenario.title, content))
      },
    }
  },
}
