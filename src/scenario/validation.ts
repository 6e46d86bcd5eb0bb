import type * as z from 'zod/mini'
import { InputError } from './input-error'

const KINDS: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text in quotes',
  array: 'a list in [ ]',
  tuple: 'a pair such as [1, 2]',
  object: 'a group of entries in { }',
}

function explain(issue: z.core.$ZodRawIssue): string {
  if (issue.code === 'unrecognized_keys') return `has an unknown entry "${issue.keys[0]}": correct or remove it`
  if (issue.code !== 'invalid_type') return 'is not valid here'
  const kind = KINDS[issue.expected] ?? issue.expected
  return issue.input === undefined ? `is missing: it should be ${kind}` : `should be ${kind}`
}

/** Checks data from a file against a schema, and names the first entry that is wrong. */
export function validate<T>(schema: z.ZodMiniType<T>, data: unknown, source: string): T {
  // Gathering a fault for each of a million entries would fill the memory.
  const options = { error: explain, abortEarly: true }
  const result = schema.safeParse(data, options)
  if (result.success) return result.data
  const [{ path, message }] = result.error.issues
  const where = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('')
  throw new InputError(`${source}: ${where.slice(1) || 'the file'} ${message}.`)
}
