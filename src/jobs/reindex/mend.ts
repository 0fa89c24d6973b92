/* Adds to a complete index what it lacks. Queries go on using it meanwhile. */
import type { ControlCache } from '../../columns/control-snapshot.js'
import type { ValueSealer } from '../../columns/write/sealer.js'
import type { Field } from '../../fields/schema.js'
import type { Job } from '../../index/upkeep/progress.js'
import { highestGeneration } from '../../sql/app/cells.js'
import { nextGeneration } from '../../sql/app/control.js'
import { audit, type AuditDependencies, type Finding } from '../steps/audit.js'
import type { ColumnRewriter } from '../steps/column-rewriter.js'
import { reindexingRewrite } from '../steps/value-rewrites.js'

/** An index that lacks more rows than this gives too many short answers to stay in use. */
const MAX_MISSING = 1000
/** A row that the app has locked is left to the next pass. The last pass has to find nothing. */
const MAX_PASSES = 3

export interface MendDependencies extends AuditDependencies {
  controlCache: ControlCache
  sealer: ValueSealer
  rewriter: ColumnRewriter
}

/** Returns how many rows it checked, or `null` if the index has to be built anew. */
export async function mend(dependencies: MendDependencies, field: Field, job: Job): Promise<number | null> {
  const { database, controlCache, sealer, rewriter } = dependencies
  const isMissing = ({ kind }: Finding): boolean => kind !== 'not encrypted' || !field.migrating

  for (let pass = 1; pass <= MAX_PASSES; pass++) {
    let [count, missing] = [0, 0]
    let control = await controlCache.fresh()
    for await (const { checked, findings } of audit(dependencies, control, field, job)) {
      count += checked
      const cells = findings.filter(isMissing).map(({ cell }) => cell)
      if (cells.length === 0) continue
      if (!cells.every((cell) => cell !== undefined) || missing + cells.length > MAX_MISSING) return null
      if (missing === 0) {
        // A unique value gets its entries again only in a later generation than it was last written in.
        await nextGeneration(database, await highestGeneration(database, field.column))
        control = await controlCache.fresh()
      }
      missing += cells.length
      await rewriter.rewriteCells(field, cells, { rewrite: reindexingRewrite(sealer, control, field), withRefs: true })
    }
    if (missing === 0) return count
  }
  return null
}
