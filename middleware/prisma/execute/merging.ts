/*
 * Prisma merges the `findUnique` calls of one tick if they differ only in the row that they ask for, which is what keeps a
 * GraphQL server from sending a statement per row. Calls with markers can merge only if they have the same markers.
 */
import { entryOf } from '../../../src/base/memo.js'
import { isArgs } from '../arguments/args.js'
import type { Plan } from '../arguments/plan.js'
import type { Args } from '../internals.js'
import type { Markers } from '../statements/markers.js'

/** Remembers the markers of the `findUnique` calls that have just begun. */
export class MergeableCalls {
  private readonly recent = new Map<string, Markers>()

  /** The markers of an earlier call that this one could merge with, or else its own. */
  markersFor({ model, action, args, markers }: Plan, { where, ...rest }: Args = {}): Markers {
    if (markers.isEmpty || !action.startsWith('findUnique') || !isArgs(args.where) || 'AND' in args.where)
      return markers
    if (this.recent.size === 0) setImmediate(() => this.recent.clear())
    // Calls that only look alike here lose some time, and nothing else: Prisma still compares their arguments.
    const shape = JSON.stringify([model.name, action, Object.keys(where as Args), rest], (_, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    )
    return entryOf(this.recent, shape, () => markers)
  }
}
