// The examples of the DRAMS manual, read from the manual itself.
import { describe, expect, test } from 'vitest'
import { sheetFor } from '../../formats/rules/sheets'
import { lacksData, referenceText } from '../../formats/testing'
import { takes } from './runtime/journal'
import { mended, modelOf, prints, problemsIn, runAlone, valuesOf } from './testing'
import * as words from './vocabulary'

const manual = lacksData ? '' : referenceText('drams-manual.txt')

/** The text of the manual from where it has `start`, up to and with the next `end`. */
function quoted(start, end) {
  const from = manual.indexOf(start)
  const to = manual.indexOf(end, from + start.length)
  if (from < 0 || to < 0) throw new Error(`The manual has no ${start}`)
  return manual.slice(from, to + end.length).replaceAll('·', '')
}

/** The rest of the line, without what the manual says about it after a dash. */
const line = (start) => quoted(start, '\n').split(/ - [a-z]{2}/)[0]

function fileOf({ model, entries }, k) {
  const writer = model.writers[k]
  const sheet = sheetFor(writer)
  return sheet.head + entries.flatMap((entry) => (takes(writer, entry) ? sheet.add(entry) : [])).join('') + sheet.foot()
}

describe.skipIf(lacksData)('the DRAMS manual', () => {
  const housing = () => line('(deftype HousingType') + quoted('(deftemplate global::planningProposal', 'UUID))')
  const costs = (facts) =>
    valuesOf('(planningProposalUnitCost (type ?t) (value ?v)) ?x <- (is [?t, ?v])', housing() + facts)

  test('every keyword of its annex is a word of the language', () => {
    const annex = quoted('\tKeyword\n', 'Frequently asked')
    const keywords = [...annex.matchAll(/^\t(\S+) ?\n\t[A-Z[].*\n\n/gm)]
      .map(([, word]) => word)
      .filter((word) => word !== 'Keyword')
    const tables = Object.values(words).filter((table) => table instanceof Map)
    expect(keywords.length).toBeGreaterThan(80)
    // The tag is read in comments, and the last is refused by name.
    expect(keywords.filter((word) => !tables.some((table) => table.has(word)))).toEqual(['@link', 'recent'])
    expect(problemsIn('(defrule global::r (recent ($TIME$)) =>)')).toEqual([expect.stringContaining('reserves recent')])
  })

  test('every constant and function that it lists can be used', () => {
    const listed = [...quoted('Predefined Constants', 'For optimal').matchAll(/^ (\w+)(\(.*?\))? - /gm)]
    expect(listed).toHaveLength(39)
    for (const [, name, parameters = ''] of listed) {
      expect(Number(valuesOf(`?x <- (is {${name}${parameters.replace(/<.*?>/g, '0.5')}})`)[0])).not.toBeNaN()
    }
  })

  test('a link tag, whose rule is left out', () => {
    const text = quoted('/* This is a comment', '…)')
    expect(problemsIn(text)).toEqual([expect.stringContaining('…: These dots stand for something that is left out')])
    const [{ links, rule }] = runAlone(text.replace('…', '=> (print "!")'), { agents: { Agent: 1 } }).entries
    expect([rule.name, links]).toEqual(['nice rule', ['_7GlDAIh4EeGe0_TgxxkLAA']])
  })

  test('a type, a template and a fact', () => {
    expect(costs(line('(insertfact global::planning'))).toEqual(['[market, 100000]'])
  })

  test('several facts, which lack two brackets', () => {
    const text = housing() + quoted('(insertfacts global::planning', '7000.0) )')
    expect(problemsIn(text)).toEqual(['((type market): This ( is never closed. Add its ).'])
    expect(costs(mended(mended(text)).slice(housing().length))).toEqual(['[market, 10000]', '[affordable, 7000]'])
  })

  test('a fact for one instance, which lacks its template', () => {
    const text = line('(insertfact Agent@')
    expect(problemsIn(text)).toEqual(['someFact: Agent has no fact called someFact. Declare it with deftemplate.'])
    const more = '(defrule Agent::r (someFact (value ?v)) => (print "?v"))'
    expect(prints(mended(text) + more, { agents: { Agent: 2 } })).toEqual(['672'])
  })

  test('the slot of a fact variable', () => {
    const text = `(defclass Employer) (defclass Employee) (defclass Guest) (defrule global::r ${quoted('?a <- (global', '?a.name")')})`
    expect(
      prints(text, { agents: { Employer: 1, Guest: 1, Employee: 1 } }).map((one) => one.split(' ').at(-1)),
    ).toEqual(['Employer-1', 'Employee-1'])
  })

  test.each([
    ['?value <- (is {min(', '2'],
    ['?value <- (is {round(', '4'],
    ['?value <- (is {(int)', '4'],
    ['?value <- (is {?v >=', '1'],
    ['?value <- (is {(?self.name:String).len', '7'],
    ['?value <- (is {(?self.name:String).rep', 'Agent_1'],
  ])('the expression %s…', (start, value) => {
    const text = `(defrule Agent::r ?self <- ($SELF$) ?v <- (is 0) ?list <- (is [3, 2]) ${quoted(start, '})')} => (print "?value"))`
    expect(prints(text, { agents: { Agent: 1 } })).toEqual([value])
  })

  test('the least of a list of Integers', () => {
    expect(valuesOf(`?list <- (is [3, 2]) ?x <- (is ${quoted('{min(?list:Integer', '}')})`)).toEqual(['2'])
  })

  test.each([
    ['?value <- (is {uchicago', '})', '?value', (x) => x >= 1 && x < 4],
    ['?comps <- (components "SomeDeftype")\n?num', '?rndSel)', '?result', (x) => [1, 2, 3].includes(x)],
    ['?comps <- (components "SomeDeftype")\n?result', ']})', '?result', (x) => [1, 2, 3].includes(x)],
  ])('%j… calls a Java library, which is named and mended', (start, end, variable, isRight) => {
    const text = `(deftype SomeDeftype [1, 2, 3]) (defrule global::r ($TIME$) ${quoted(start, end)} => (print "${variable}"))`
    expect(problemsIn(text)).toEqual([expect.stringMatching(/Random\.uniform\.next\w+ is Java code/)])
    const drawn = prints(mended(text), { ticks: 40 }).map(Number)
    expect([drawn.length, drawn.every(isRight), new Set(drawn).size > 2]).toEqual([40, true, true])
  })

  test.each(['global::$TIME$', 'global::$AGENT$', 'targetAgentType::$SELF$'])(
    'the template of %s may be restated',
    (name) => {
      expect(problemsIn(quoted(`(deftemplate ${name}`, '\n)'))).toEqual([])
    },
  )

  test('the log writers', () => {
    const logs = ['console "', 'styled-console prio <', 'styled-console prio >', 'csv', 'graph-xml'].map((start) =>
      line(`(deflog ${start}`),
    )
    const result = runAlone(
      `${logs.join('\n')} (defrule global::r => (print "low") (print prio 10 "mid") (print prio 20 "top"))`,
    )
    expect(
      logs.map((_, k) =>
        fileOf(result, k)
          .match(/low|mid|top/g)
          .join(' '),
      ),
    ).toEqual(['low mid top', 'low', 'mid top', 'low mid top', 'mid'])
  })

  test('an output writer, with sample and write', () => {
    const writer = quoted('(defoutput graph-xml "new', 'Double))').replace('newTestOutput', 'myWriter')
    const actions = ['(sample (myWriter', '(write (myWriter)', '(write (myWriter (value1'].map(line).join(' ')
    const xml = fileOf(runAlone(`${writer} (defrule global::r ?sym <- (is s) => ${actions})`), 1)
    expect([...xml.matchAll(/>([^<\s]+)<\/value>/g)].map(([, value]) => value)).toEqual(['24', 's', '25', 's'])
    expect(xml).toContain('description="This is value 1."')
  })

  test('wildcards', () => {
    const facts =
      '(deftemplate global::factName (slotName:Integer) (id:String)) (insertfacts global::factName ((slotName 1) (id full)) ((id empty)))'
    const found = (start) => valuesOf(`?f <- ${quoted(start, '*))')} ?x <- (is ?f.id)`, facts)
    expect([found('(factName (slotName'), found('(factName (!=')]).toEqual([['full'], ['empty']])
    const slots = ['landArea', 'housePrices', 'instName', 'innerOrOuterLondon', 'residentialEarnings'].map(
      (name) => `(${name}:Object)`,
    )
    const boroughs = `(deftemplate global::boroughCharacteristics ${slots.join('')}) (insertfacts global::boroughCharacteristics ((instName a) (landArea 3)) ((instName b)))`
    expect(valuesOf(`${line('(global::borough')} ?x <- (is ?borough)`, boroughs)).toEqual(['b'])
  })

  describe('among agents', () => {
    const among = (conditions, actions) =>
      prints(
        `(defrule global::r ?n <- (each [1, 2, 3, 7]) => (create Household {"agent-" + ?n:Integer}) (create Firm {"firm-" + ?n:Integer}))
         (defrule Household::r (global::$TIME$ (value 1)) ${conditions} => ${actions})`,
        { ticks: 2 },
      )

    test.each([
      ['($SELF$ (name ["', '?inst))'],
      ['?agentList <- (is', '?inst))'],
    ])('%s… holds for two of them', (start, end) => {
      expect(among(`${quoted(start, end)} ($SELF$ (name ?me))`, '(print "?me")')).toEqual(['agent-1', 'agent-2'])
    })

    test.each([
      ['?tflist <- (query (global::$AGENT$ (!=', '[firm-1, firm-2, firm-3, firm-7]'],
      ['?tflist <- (query (global:: $AGENT$', '[agent-1, agent-2, agent-7]'],
    ])('%s…', (start, names) => {
      expect(among(`${line(start)} ?x <- (list ?tflist name)`, '(print "?x")')[0]).toBe(names)
    })

    test('each gives what a retrieval does', () => {
      const example = quoted('?list <- (query (global::$AGENT$))\n?res <- (each ?list)\n(print', '$AGENT$")')
      expect(among(`($SELF$ (name "agent-1")) ${example}`, '')).toHaveLength(8)
      expect(among(quoted('?list <- (query', '(each ?list)'), '(print "?res")')).toEqual(
        among('?res <- (global::$AGENT$)', '(print "?res")'),
      )
    })

    test('create and kill', () => {
      const given = '?type <- (is Firm) ?name <- (is "firm-2") ($SELF$ (name "agent-1"))'
      expect(among(`${given} ${line('(kill ?type')} ${line('(create ?type')}`, '(print "reborn")')).toEqual(['reborn'])
    })
  })

  test('if-then-else, whose text lacks its closing quote', () => {
    const text = (n) => `(defrule global::r ?num <- (is ${n}) ${quoted('(or \n', 'result is ?z)')}\n =>)`
    expect(problemsIn(text(3))).toEqual([expect.stringContaining('no closing quote')])
    expect([3, 4].flatMap((n) => prints(mended(text(n))))).toEqual(['the result is 5', 'the result is 0'])
  })

  test('symbols', () => {
    expect(
      valuesOf(`(each [1, 2]) ${line('?sym <- (gensym')} ${line('?id <- (genuuid')} ?x <- (is {?sym + ?id.length()})`),
    ).toEqual(['household-00036', 'household-00136'])
  })

  describe('the answer on output writers', () => {
    const given = '?resultValue1 <- (is 1.5) ?resultValue2 <- (is 2) ?resultValue <- (is 2) ?resultValue3 <- (is 3.5)'
    const writer = () => line('(defoutput csv "nameOf')
    const cells = (text) =>
      text
        .trim()
        .split('\n')
        .map((row) => row.split(',').slice(5, 8).join(' '))

    test('in one rule', () => {
      const text = `${writer()} (defrule global::r ${given} => ${line('(write (nameOfResultFile (')})`
      expect(cells(fileOf(runAlone(text), 1))).toEqual(['value1 value2 value3', '1.5 2 3.5'])
      expect(fileOf(runAlone(text.replace('csv', 'graph-xml')), 1)).toContain('>3.5</value>')
    })

    test('in three rules, which lack their class', () => {
      const rules = ['rule3', 'rule2', 'rule1']
        .map((name) => quoted(`(defrule ${name}`, '\n)').replace('...', given).replace('...', ''))
        .join('\n')
      expect(problemsIn(writer() + rules)).toEqual(Array(3).fill(expect.stringContaining('Say whose rule this is')))
      const text = writer() + rules.replaceAll('defrule ', 'defrule global::')
      expect(modelOf(text).rules).toHaveLength(3)
      expect(cells(fileOf(runAlone(text), 1))).toEqual(['value1 value2 value3', '1.5 2 3.5'])
    })
  })
})
