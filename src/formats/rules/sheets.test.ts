import { expect, test } from 'vitest'
import { runAlone } from '../../languages/rules/testing'
import { startWriting } from './writing'

/** What each writer of a model writes, by its name. */
function filesOf(text, options = { agents: { A: 2 } }) {
  const { model, entries } = runAlone(text, options)
  const files = {}
  const writing = startWriting(
    model.writers,
    ({ name }) =>
      (piece) =>
        (files[name] = (files[name] ?? '') + piece),
  )
  for (const entry of entries) writing.add(entry)
  writing.finish()
  return files
}

const HELLO = '/* @link L1 */ (defrule A::greet ($SELF$ (name "A-1")) => (print prio 5 "hello"))'

test('without a deflog, each print is a bare line', () => {
  expect(filesOf(HELLO)).toEqual({ Log: 'hello\n' })
})

test.each(['console', 'styled-console', 'tab-console', 'default', 'explorer', 'text'])(
  'a %s log says where each line comes from',
  (kind) => {
    expect(filesOf(`(deflog ${kind} j) ${HELLO}`)).toEqual({
      j: '[tick 0, task 1, A, A-1, rule greet] hello @link L1\n',
    })
  },
)

test.each([
  ['', 'tick,task,type,instance,rule,message,trace\n0,1,A,A-1,greet,hello,L1\n'],
  ['no_tick, no_type, no_trace', 'task,instance,rule,message\n1,A-1,greet,hello\n'],
  ['no_task, no_inst, no_rule, no_value', 'tick,type,trace\n0,A,L1\n'],
])('a csv log with the options [%s]', (options, csv) => {
  expect(filesOf(`(deflog csv [${options}] j) ${HELLO}`).j).toBe(csv)
})

test.each([
  ['2', '23'],
  ['== 2', '2'],
  ['!= 2', '013'],
  ['< 2', '01'],
  ['<= 2', '012'],
  ['> 2', '3'],
  ['>= 2', '23'],
  ['<=> 1 3', '123'],
  ['<> 1 3', '2'],
  ['!<=> 1 3', '0'],
  ['!<> 1 3', '013'],
])('a log with prio %s takes the priorities %s', (test, taken) => {
  const text = `(deflog text prio ${test} j) (defrule global::r => (print "p0") (print prio 1 "p1") (print prio 2 "p2") (print prio 3 "p3"))`
  expect(
    filesOf(text, {})
      .j.match(/(?<=p)\d/g)
      .join(''),
  ).toBe(taken)
})

test('no_sys leaves out halts, and no_err warnings', () => {
  const files = filesOf(
    '(deflog text a) (deflog text [no_sys] b) (deflog text [no_err] c) (defrule global::r => (halt) (call startEvent(x)))',
    {},
  )
  expect(Object.values(files).map((text) => text.match(/Halt|did nothing/g))).toEqual([
    ['Halt', 'did nothing'],
    ['did nothing'],
    ['Halt'],
  ])
})

const SAMPLING = (
  options,
  kind = 'csv',
) => `(defoutput ${kind} [no_task, no_type, no_rule, no_trace, ${options}] o (a:Integer) (b:String))
  (defrule global::aWrite => (write (o)))
  (defrule A::one ($SELF$ (name "A-1")) => (sample (o (a 1)))) (defrule A::two ($SELF$ (name "A-2")) => (sample (o (b x))))`

test('a write waits for the samples, of which each agent has a row, unless they are cumulated', () => {
  expect(filesOf(SAMPLING('')).o).toBe('tick,instance,a,b\n0,A-1,1,\n0,A-2,,x\n')
  expect(filesOf(SAMPLING('cumulated')).o).toBe('tick,instance,a,b\n0,GLOBAL,1,x\n')
})

test('in XML each agent has facets of its own, unless they are cumulated, and a value keeps where it was sampled', () => {
  const facets = (xml) => [...xml.matchAll(/<facet id="(.*?)"/g)].map(([, id]) => id)
  const cumulated = filesOf(SAMPLING('cumulated', 'graph-xml')).o
  expect([facets(filesOf(SAMPLING('', 'graph-xml')).o), facets(cumulated)]).toEqual([
    ['A-1.a', 'A-2.b'],
    ['a', 'b'],
  ])
  expect(cumulated).toContain('<record tick="0" instance="GLOBAL"><value facet="a" tick="0" instance="A-1">1</value>')
})

test('a value that is sampled twice before a write is not lost', () => {
  const text = `(defoutput csv [no_task, no_type, no_inst, no_rule, no_trace] o (tick:Integer))
    (defrule global::s ($TIME$ (value ?t)) => (sample (o (tick ?t)))) (defrule global::w ($TIME$ (value 1)) => (write (o)))`
  expect(filesOf(text, { ticks: 2 }).o).toBe('meta_tick,tick\n1,0\n1,1\n')
})

test('text stays text in CSV and XML', () => {
  const { c, x } = filesOf('(deflog csv c) (deflog graph-xml x) (defrule global::r => (print "=1+1, <b>&"))', {})
  expect(c).toContain(`"'=1+1, <b>&"`)
  expect(x).toContain('>=1+1, &#60;b&#62;&#38;</value>')
})

test('a trace has the nearest tag of each rule, template and fact that led to a line', () => {
  const text = `(deflog csv [no_tick, no_task, no_type, no_inst, no_rule] j)
    /* @link far @link T */ (deftemplate global::a) (deftemplate global::b)
    // @linkF
    (insertfact global::a)
    /* @link R1 */ (defrule global::one (a) => (assert deferredBy 1 (b)))
    /* @link unused */ (defrule global::idle (a) =>)
    /** @link R2*/ (defrule global::two (b) => (print "x"))`
  expect(filesOf(text, { ticks: 2 }).j).toBe('message,trace\nx,R2 R1 F T\n')
})
