/*
 * One synchronous walk copies a call's arguments and leaves holes where tagged fields were. The plan lists the holes,
 * which are filled once the index has answered, and filled again if the statement is repeated or split.
 */
import type { ValueFilter } from '../../../src/query/like.js'
import type { Field, Model } from '../../../src/fields/schema.js'
import type { Terms } from '../../../src/query/search-query.js'
import type { Args } from './args.js'

/** A `where` that picks rows by itself: the call's own, or that of a `connect`. */
export interface Scope {
  model: Model
  unique: boolean
  where?: Args
}

/** Where in the arguments a filter stands. */
export interface Place {
  scope: Scope
  /** The relations that lead from the scope's rows to those filtered. */
  path: string[]
  /** A second path to rows that the same filter is tried on. */
  twin?: string[]
  /** Whether a value that the index has not seen would make the filter pass, not fail. */
  negated: boolean
  /** `target` picks the rows of the call, `nested` those of a nested write, `result` what comes back with them. */
  role: 'target' | 'nested' | 'result'
}

export interface Write {
  field: Field
  values: string[]
  /** Whether they are appended to a list. */
  push: boolean
  fill(stored: string[], refs: string[] | null): void
}

/** Values of unique fields that pick one row. They must stay bare scalars, or Prisma loses `ON CONFLICT`. */
export interface Selector {
  parts: { field: Field; value: string }[]
  /** `null` selects by the values themselves. */
  fill(refs: string[] | null): void
}

export interface Condition {
  field: Field
  place: Place
  /** Some element passes a test, or a list is exactly these values. */
  ask: { some: ValueFilter } | { equals: string[] }
  /** The same as a Prisma filter, for a column that is still plaintext. */
  plain: Args
  hole: Args
}

export interface Search {
  fields: Field[]
  terms: Terms
  place: Place
  hole: Args
}

export class Plan {
  args: Args = {}
  readonly writes: Write[] = []
  readonly selectors: Selector[] = []
  readonly conditions: Condition[] = []
  readonly searches: Search[] = []
  /** Whether the result can hold a tagged field. */
  returnsTagged = false
  /** Whether a nested write attaches rows, which other nested writes may then reach. */
  connects = false
  readonly scope: Scope

  constructor(
    readonly model: Model,
    readonly action: string,
    readonly isWrite: boolean,
    unique: boolean,
  ) {
    this.scope = { model, unique }
  }

  get hasLookups(): boolean {
    return this.selectors.length + this.conditions.length + this.searches.length > 0
  }
}

export const negate = (place: Place): Place => ({ ...place, negated: !place.negated })
export const follow = (place: Place, relation: string): Place => ({
  ...place,
  path: [...place.path, relation],
  twin: place.twin && [...place.twin, relation],
})
