import type { Field } from '../../../src/fields/schema.js'
import type { Sql } from '../../../src/sql/database.js'
import { hidesRows } from '../../../src/sql/app/refs.js'
import type { ControlSnapshot } from '../../../src/columns/control-snapshot.js'
import { Matcher } from '../../../src/columns/read/match.js'
import type { EncryptedColumns } from '../../../src/columns/encrypted-columns.js'
import { unsupported, type Args } from '../arguments/args.js'
import type { Member, Written } from './batch.js'
import type { Engine } from '../internals.js'
import { Leaf } from './leaf.js'
import type { Place, Plan } from '../arguments/plan.js'

/** What one attempt at a call knows, and the lists of handles that it has made. */
export class Attempt {
  readonly leaves: Leaf[] = []
  readonly matcher: Matcher
  /** What the call itself writes. */
  written: Written[] = []
  /** The members before it, in a batch. */
  earlier: () => Member[] = () => []

  constructor(
    columns: EncryptedColumns,
    readonly control: ControlSnapshot,
    readonly engine: Engine,
    readonly plan: Plan,
  ) {
    this.matcher = new Matcher(columns, control, {
      rows: (field) => this.rows(field),
      pending: (field) =>
        this.pending(field).flatMap(({ values, stored, refs }) =>
          values.map((value, at) => ({ value, handle: (control.isIndexed(field) ? refs! : stored)[at]! })),
        ),
    })
  }

  /** A `where` over these handles, which `split.ts` can later narrow. */
  leaf(field: Field, place: Place, operator: Leaf['operator'], items: string[][]): Args {
    const splittable = place.role === 'target' && place.scope === this.plan.scope && place.path.length === 0
    const leaf = new Leaf(field, this.control.isIndexed(field), operator, items, splittable)
    this.leaves.push(leaf)
    return leaf.where
  }

  /** The cells that this call and earlier members are about to write. */
  pending(field: Field): Written[] {
    return [...this.earlier().flatMap(({ written }) => written), ...this.written].filter((cell) => cell.field === field)
  }

  async rows(field: Field): Promise<Sql> {
    if (this.engine.transaction?.kind === 'batch' && (await hidesRows(this.engine.sql, field.column))) {
      throw unsupported(
        field,
        'this filter reads rows before the batch runs, where row-level security may hide them',
        'Use an interactive transaction.',
      )
    }
    return this.engine.sql
  }
}
