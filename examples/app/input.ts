import { z } from 'zod'

/** An id in JSON, within PostgreSQL's `integer`. */
export const Id = z.int32().positive()

/** An id in a path or a query string. */
export const IdParam = z.string().regex(/^\d+$/, 'Expected a whole number').transform(Number).pipe(Id)

/** Text that PostgreSQL can store. Each word is an index entry, so `max` also bounds the cost of a write. */
export function text(max: number): z.ZodString {
  return z
    .string()
    .trim()
    .min(1, 'Must not be empty')
    .max(max)
    .refine((value) => value.isWellFormed() && !value.includes('\0'), 'Has a character that cannot be stored')
}
