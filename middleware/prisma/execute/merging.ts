/*
 * Prisma gathers the `findUnique` calls of one tick. If they differ only in the row that they ask for, it merges them, which
 * is what keeps a GraphQL server from sending a statement per row. Otherwise it runs them one after another, in a
 * transaction with a time limit. Calls with markers can be merged only if they have the same markers.
 */
import { entryOf } from '../../../src/base/memo.js'
import { isArgs } from '../arguments/args.js'
import type { Plan } from '../arguments/plan.js'
import type { Args } from '../internals.js'
import type { Markers } from '../statements/markers.js'

/** Whether a `where` has nothing but bare values, or the bare values of a compound key. */
function isBare(where: Args, { relations }: Plan['model']): boolean {
  const isValue = (value: unknown): boolean => typeof value !== 'object' || value instanceof Date
  const isCompound = (key: string, value: unknown): boolean =>
    key.includes('_') && !relations.has(key) && isArgs(value) && Object.values(value).every(isValue)
  return Object.entries(where).every(([key, value]) => isValue(value) || isCompound(key, value))
}

/** Remembers the markers of the `findUnique` calls that have just begun. */
export class MergeableCalls {
  private readonly recent = new Map<string, Markers>()

  /** The markers of an earlier call that this one could merge with, or else its own. */
  markersFor({ model, action, args, markers }: Plan, { where, ...rest }: Args = {}): Markers {
    if (markers.isEmpty || !action.startsWith('findUnique') || !isArgs(args.where) || !isBare(args.where, model))
      return markers
    if (this.recent.size === 0) setImmediate(() => this.recent.clear())
    // A false match only costs time, because Prisma compares the real arguments before it merges.
    const shape = JSON.stringify([model.name, action, Object.keys(where as Args), rest], (_, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    )
    return entryOf(this.recent, shape, () => markers)
  }
}
