// Rules that are typed in the page, and carried out on the run as it stands.
import { nameKey } from '../../../scenario/names'
import { type Diagnostic, isError } from '../../diagnostic'
import { suggestion } from '../../suggestion'
import type { Declarations } from '../compile/declarations'
import { compileRule } from '../compile/rules'
import { CONSOLE } from '../compile/scope'
import { Source } from '../compile/source'
import type { Rule } from '../model'
import { fileOf } from '../read'

/** There is a rule only if there is no error. */
export function compileTyped(text: string, declarations: Declarations): { rule?: Rule; problems: Diagnostic[] } {
  const source = new Source({ name: CONSOLE, text })
  const [first, second] = source.definitions
  const { all } = declarations.classes
  // Compiling would add an unknown class to the model that is running.
  for (const mark of fileOf(text).marks) {
    if (mark.role !== 'class' || all.has(nameKey(mark.text))) continue
    const { advice } = suggestion(
      mark,
      [...all.values()].map(({ name }) => name),
    )
    source.error(mark, `The rule files have no class called ${mark.text}.${advice}`)
  }
  if (!source.report.hasErrors && (first?.kind !== 'execrule' || second)) {
    const advice =
      first?.kind === 'defrule' && !second
        ? 'Write execrule in place of defrule.'
        : 'Write one, as in (execrule global::hello => (print "Hello")).'
    source.error(second ?? first ?? { from: 0, to: 0 }, `The console takes one execrule at a time. ${advice}`)
  }
  const rule =
    first?.kind === 'execrule' && !source.report.hasErrors ? compileRule(first, declarations, source) : undefined
  const problems = source.report.diagnostics
  return problems.some(isError) ? { problems } : { rule, problems }
}

/** Whether a rule can do more than look and print. */
export function canChange({ writings, traits }: Rule): boolean {
  return writings.length > 0 || traits.has('calls') || traits.has('writes')
}

/**
 * The text of a file's rule that does at a tick what a typed one did, so that the change becomes part of the scenario.
 * `agent` is the name of the only agent that it is for.
 */
export function asFileRule(text: string, name: string, tick: number, agent: string | undefined): string {
  const [definition] = fileOf(text).definitions
  if (definition?.kind !== 'execrule') return text
  const isQuoted = /["“”]/.test(text[definition.name.to] ?? '')
  const conditions = [
    `(global::$TIME$ (value ${tick}))`,
    ...(agent ? [`($SELF$ (name ${JSON.stringify(agent)}))`] : []),
  ]
  const rest = text.slice(definition.name.to + Number(isQuoted), definition.to).trimStart()
  return `(defrule ${definition.home.text}::${name}\n  ${[...conditions, rest].join('\n  ')}\n`
}
