/* Reads an INSERT. Only that of an upsert has markers. */
import { splitAt, sqlOf, unreadable, type SqlToken } from './tokens.js'

export interface Insert {
  /** The statement up to its ON CONFLICT. */
  head: string
  /** What follows it, made to insert the row or else to lock the one that is in the way. */
  tail: string
  /** For an ON CONFLICT … DO UPDATE, the UPDATE that changes the locked row as that would have. */
  update: SqlToken[] | null
}

export function readInsert(tokens: SqlToken[]): Insert {
  const [body, returned] = splitAt(tokens, 'RETURNING')
  const [head, onConflict] = splitAt(body!, 'ON')
  if (!returned) throw unreadable('an upsert')
  const returning = [{ text: 'RETURNING' }, ...returned]
  if (!onConflict) return { head: sqlOf(head!), tail: sqlOf(returning), update: null }

  const [, action] = splitAt(onConflict, 'UPDATE')
  const [unconditional, where] = splitAt(onConflict, 'WHERE')
  if (!action || !where) throw unreadable('an upsert')
  const [, , table] = head!
  return {
    head: sqlOf(head!),
    // PostgreSQL locks the row whatever the condition says.
    tail: `ON ${sqlOf(unconditional!)} WHERE false ${sqlOf(returning)}`,
    update: [{ text: 'UPDATE' }, table!, ...action, ...returning],
  }
}
