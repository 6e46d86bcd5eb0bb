import { expect, onTestFinished, test } from 'vitest'
import { workspace } from './testing'

function within(files) {
  const space = workspace(files)
  onTestFinished(space.remove)
  return space
}

test('footfall rules runs several files as one model, prints, and writes into a folder', () => {
  const { footfall, read } = within({
    'a.drams': '(defoutput csv [no_task, no_type, no_rule, no_trace] "sub/ticks" (t:Integer))',
    'b.drams': Buffer.from(
      '\ufeff(defrule Shop::r\r\n(global::$TIME$ (value ?t)) ($SELF$ (name ?me))\r\n=> (print "?me ?t") (write ("sub/ticks" (t ?t))))',
      'utf16le',
    ),
  })
  expect(footfall('rules', 'a.drams', 'b.drams', '--agents', 'Shop=2', '--ticks', '2', '--out', 'out')).toMatchObject({
    status: 0,
    stdout: 'Shop-1 0\nShop-2 0\nShop-1 1\nShop-2 1\n',
    stderr: '',
  })
  expect(read('out/sub/ticks.csv')).toBe('tick,instance,t\n0,Shop-1,0\n0,Shop-2,0\n1,Shop-1,1\n1,Shop-2,1\n')
})

test('--mode event goes from event to event, and a halt ends the run', () => {
  const { footfall } = within({
    'a.drams':
      '(deftemplate global::f) (insertfact at 2.5 global::f) (defrule global::r (f) ($TIME$ (value ?t)) => (print "?t") (halt) (assert deferredBy 1 (f)))',
  })
  expect(footfall('rules', 'a.drams', '--ticks', '9', '--mode', 'event')).toMatchObject({
    status: 0,
    stdout: '2.5\n',
    stderr: 'note: Halted after tick 2.5 by the rule global::r of GLOBAL, with ?t = 2.5.\n',
  })
})

test('faults are told with their place, and wrong usage has its own status', () => {
  const { footfall } = within({
    'bad.drams': '\n(defrule global::r (nothing) =>)',
    'loop.drams':
      '(deftemplate global::f) (insertfact global::f)\n(defrule global::r ?f <- (f) => (retract ?f) (assert (f)))',
  })
  expect(footfall('rules', 'bad.drams', '--ticks', '1')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^bad.drams:2:21: error: .*nothing/),
  })
  expect(footfall('rules', 'loop.drams', '--ticks', '1')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^loop.drams:2:1: error: .*global::r kept feeding itself/),
  })
  expect(footfall('rules', 'bad.drams', '--ticks', '1', '--agents', 'Shop').status).toBe(2)
})

test('footfall run writes the files of the rules beside its own', () => {
  const { footfall, list, read } = within()
  const inputs = ['footfall.json', 'drams'].map((ending) => `${process.cwd()}/public/examples/control-room.${ending}`)
  expect(footfall('run', ...inputs, '--until', '3', '--out', 'out').status).toBe(0)
  expect([list('out/rules'), read('out/rules/Queue.csv')]).toEqual([
    ['Queue.csv', 'Radio.txt'],
    'tick,rule,people,trace\n1,count,0,camera-count\n2,count,0,camera-count\n',
  ])
})
