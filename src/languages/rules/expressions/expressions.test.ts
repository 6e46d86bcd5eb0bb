import fc from 'fast-check'
import { expect, test } from 'vitest'
import { QUICK } from '../../../formats/testing'
import { mended, problemsIn, valuesOf } from '../testing'
import { FUNCTIONS } from './functions'

const GIVEN = '?n <- (is 7) ?s <- (is "north-east") ?l <- (is [4, 2, 9])'
const valueOfExpression = (expression) => valuesOf(`${GIVEN} ?x <- (is {${expression}})`)[0]

test.each([
  ['1 + 2 * 3 - 4', '3'],
  ['(1 + 2) * -3', '-9'],
  ['10 - 2 - 3', '5'],
  ['7 / 2', '3'],
  ['-7 / 2', '-3'],
  ['7 / 2.0', '3.5'],
  ['?n / 2', '3.5'],
  ['?n:Integer / 2', '3'],
  ['?n-1', '6'],
  ['?n % 4', '3'],
  ['1.5e2 + .5 + 2d + 3L', '155.5'],
  ['1 / 0.0', 'Infinity'],
  ['(int)-2.7', '-2'],
  ['(int) ?n / 2', '3'],
  ['(double)7 / 2', '3.5'],
  ['?n > 5 && !(?n == 8) || false', 'true'],
  ['?n>9?1:?n>5?2:3', '2'],
  ['?n < 5 ? ?n:PI', '3.141592653589793'],
  ['?n > 5 ? ?n:abs(1)', '7'],
  ['?s + "/" + ?n', 'north-east/7'],
  ['1 + 2 + "x"', '3x'],
  ['?s == "north-east"', 'true'],
  ['?l[1] + (?l:Integer[])[2] + (?l:Object[]).length', '14'],
  ['min(?l:Integer[]) + max(?l:Double[])', '11'],
  ['max(1, 2) / 4 + min(1.0, 2) / 4', '0.25'],
  ['round(2.5) + round(-2.5)', '1'],
  ['round(1.005, 2)', '1.01'],
  ['roundHE(2.5) + roundHE(3.5)', '6'],
  ['Math.pow(2, 10) + java.lang.Math.abs(-1)', '1025'],
  ['log10(1000) + cbrt(27) + sqrt(16)', '10'],
  ['getExponent(10) + signum(-3) + ceil(1.2) + floor(1.8)', '5'],
  ['nextUp(1) - 1 == ulp(1) && ulp(1) == pow(2, -52)', 'true'],
  ['toDegrees(PI) + toRadians(0)', '180'],
  ['floorMod(-1, 5) + floorDiv(-1, 5)', '3'],
  ['log(0) + " " + log(-1) + " " + acos(2)', '-Infinity NaN NaN'],
  ['?s.length() + (?s:String).indexOf("east")', '16'],
  ['?s.substring(0, 5).toUpperCase().concat("!")', 'NORTH!'],
  ["?s.replace('-', ' ').split(\" \")[1].charAt(0)", 'e'],
  [
    '?s.startsWith("no") && ?s.endsWith("st") && ?s.contains("-") && !?s.isEmpty() && ?s.equalsIgnoreCase("NORTH-east")',
    'true',
  ],
  ['" a ".trim() + ?l.size() + ?l.contains(9) + ?l.get(0)', 'a3true4'],
  ['Integer.parseInt("12") + Double.parseDouble("0.5") + String.valueOf(1)', '12.51'],
])('{%s} is %s', (expression, expected) => {
  expect(valueOfExpression(expression)).toBe(expected)
})

test.each([
  ['E', Math.E],
  ['Euler', 0.5772156649],
  ['LN2', Math.log(2)],
  ['LN10', Math.log(10)],
  ['LOG2E', 1 / Math.log(2)],
  ['LOG10E', 1 / Math.log(10)],
  ['PHI', (1 + Math.sqrt(5)) / 2],
  ['PI', Math.PI],
])('the constant %s', (name, value) => {
  expect(Number(valueOfExpression(name))).toBeCloseTo(value, 10)
})

test.each('acos asin atan cbrt cos cosh exp expm1 log log10 log1p sin sinh tan tanh'.split(' '))(
  '%s agrees with the built-in one to 12 digits',
  (name) => {
    const { apply } = FUNCTIONS.get(name)
    const property = fc.property(
      fc.integer({ min: -1e6, max: 1e6 }),
      fc.constantFrom(1e-15, 1e-6, 1e-4),
      (digits, scale) => {
        const [own, theirs] = [apply(digits * scale), Math[name](digits * scale)]
        if (Number.isFinite(theirs) && theirs !== 0) expect(own / theirs).toBeCloseTo(1, 12)
        else expect(own + 0).toBe(theirs + 0)
      },
    )
    fc.assert(property, QUICK)
    for (const x of [Infinity, -Infinity, Number.NaN, 1e308]) expect(typeof apply(x)).toBe('number')
  },
)

test.each([
  ['sqr(2)', 'sqr: There is no function called sqr. Did you mean sqrt?'],
  ['sqrt(1, 2)', 'sqrt(1, 2): sqrt takes one number.'],
  ['n + 1', 'n: There is no constant called n. Did you mean ?n?'],
  ['?s * 2', '?s: * takes a number, but ?s is text.'],
  ['?n ^ 2', 'Write a power as pow(?x, 2).'],
  ['?n = 2', 'Two equals signs compare'],
  ['?n +', 'This expression cannot be read here.'],
  ['?n ? 1 : 2', 'Before the ? goes true or false'],
  ['?s > 2', 'This compares text with a whole number'],
  ['?s.replaceAll("a", "b")', 'replaceAll is a Java method that Footfall does not have.'],
  ['System.currentTimeMillis()', 'System.currentTimeMillis is Java code, which Footfall does not run.'],
  ['new java.util.Date()', 'This is Java code'],
  ['7 / 2', 'Whole numbers divide to a whole number, so this is 3.'],
])('{%s} is marked', (expression, message) => {
  expect(problemsIn(`(defrule global::r ${GIVEN} ?x <- (is {${expression}}) =>)`)[0]).toContain(message)
})

test.each([
  ['?l[3]', 'the list has no place 3'],
  ['1 / (?n:Integer - 7)', 'divided by 0'],
  ['?s.substring(20)', 'substring cannot be done with "north-east" and 20'],
])('{%s} stops the run', (expression, message) => {
  expect(() => valueOfExpression(expression)).toThrow(message)
})

test('a draw from a Java library is mended into one of our own', () => {
  const text = mended('(defrule global::r ?x <- (is {some.library.uniform.nextIntFromTo(2, 2)}) => (print "?x"))')
  expect([text.includes('library'), problemsIn(text)]).toEqual([false, []])
})
