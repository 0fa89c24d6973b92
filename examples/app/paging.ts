// Newest first, by id. An untagged order lets a query stop decrypting once its page is full.
import { z } from 'zod'
import { IdParam } from './input.js'

export const Paging = z.strictObject({
  before: IdParam.optional(),
  limit: z.coerce.number().int().min(1).max(100).default(20),
})

type Paging = z.infer<typeof Paging>

interface PageArgs {
  where: { id: { lt: number | undefined } }
  orderBy: { id: 'desc' }
  take: number
}

/** Asks for one row more than the page holds, which tells whether another page follows. */
export function pageArgs({ before, limit }: Paging): PageArgs {
  return { where: { id: { lt: before } }, orderBy: { id: 'desc' }, take: limit + 1 }
}

/** `next` is the `before` of the following page. */
export function pageOf<Row extends { id: number }>(
  rows: Row[],
  { limit }: Paging,
): { items: Row[]; next: number | null } {
  const items = rows.slice(0, limit)
  return { items, next: rows.length > limit ? items.at(-1)!.id : null }
}
