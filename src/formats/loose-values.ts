// Schemas for values that spreadsheets, scripts and people often put in quotes.
import * as z from 'zod/mini'

export function numeric(schema: z.ZodMiniType<number, number>): z.ZodMiniType<number> {
  const unquoted = (value: unknown): unknown =>
    typeof value === 'string' && value.trim() !== '' ? Number(value) : value
  return z.pipe(z.transform(unquoted), schema as z.ZodMiniType<number>)
}

export const flag: z.ZodMiniType<boolean> = z.union([z.boolean(), z.stringbool()], { error: 'should be true or false' })
