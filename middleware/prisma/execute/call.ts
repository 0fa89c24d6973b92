/* The life of one call that writes or filters a tagged field. */
import { hasCode } from '../../../src/base/errors.js'
import { entryOf } from '../../../src/base/memo.js'
import { giveWay, mapInTurns } from '../../../src/base/pacing.js'
import type { Field } from '../../../src/fields/schema.js'
import type { ControlSnapshot } from '../../../src/columns/control-snapshot.js'
import type { EncryptedColumns } from '../../../src/columns/encrypted-columns.js'
import { Attempt } from './attempt.js'
import { batchOf, type Member, type Written } from './batch.js'
import { translateError } from '../results/errors.js'
import type { Engine } from '../internals.js'
import type { Plan } from '../arguments/plan.js'
import { resolve } from './resolve.js'
import { runSlices, slicesOf } from './slices.js'
import { needsSplit, parametersOf, runSplit } from './split.js'

const WRITE_ATTEMPTS = 3
const READ_ATTEMPTS = 4
/** A read that has already taken this long is not repeated. */
const REPEAT_WITHIN_MS = 2000

export class Call {
  constructor(
    private readonly columns: EncryptedColumns,
    private readonly engine: Engine,
    private readonly plan: Plan,
    /** Its place in a batch, if it is in one. */
    private readonly member: Member | undefined,
  ) {}

  run(): Promise<unknown> {
    return this.plan.isWrite ? this.write() : this.read()
  }

  private async write(): Promise<unknown> {
    for (let count = 1; ; count++) {
      const control = await this.columns.controlCache.current()
      const attempt = new Attempt(this.columns, control, this.engine, this.plan)
      attempt.written = await this.seal(control, attempt)
      // In a transaction a refused write cannot be redone, so one whose sealing was overtaken is not sent.
      if (count < WRITE_ATTEMPTS && !control.sameForWrites(await this.columns.controlCache.current())) continue
      try {
        return await this.execute(attempt)
      } catch (thrown) {
        const error = translateError(thrown, this.columns.fields)
        const refused = hasCode(error, 'BAMBOO_WRITE_FENCED', 'BAMBOO_VALUE_NOT_ENCRYPTED')
        const outdated = refused && !control.sameForWrites(await this.columns.controlCache.fresh())
        if (!outdated || this.engine.transaction || count >= WRITE_ATTEMPTS) throw error
      }
    }
  }

  /** Repeats while State moves between the look-up and the statement, since a row may then have changed its ref. */
  private async read(): Promise<unknown> {
    const deadline = performance.now() + REPEAT_WITHIN_MS
    for (let count = 1; ; count++) {
      const control = await this.columns.controlCache.current()
      const attempt = new Attempt(this.columns, control, this.engine, this.plan)
      const outcome = this.execute(attempt)
      const notFound = (error: unknown): boolean => (error as { code?: unknown } | null)?.code === 'P2025'
      const answered = await outcome.then(() => true, notFound)
      if (!answered || this.member || count >= READ_ATTEMPTS) return outcome
      // A backfill or a decrypt that has overtaken the read has emptied the column that it looked in.
      if (!control.sameForFilters(await this.columns.controlCache.current())) continue
      if (performance.now() >= deadline || !(await attempt.matcher.probe.moved())) return outcome
    }
  }

  /** Comes before the look-ups, so that an upsert finds under `where` the very ref that it would create. */
  private async seal(control: ControlSnapshot, { matcher }: Attempt): Promise<Written[]> {
    const { writes } = this.plan
    await giveWay(writes.length)
    const unique = new Map<Field, string[]>()
    for (const { field, values } of writes) if (field.unique) entryOf(unique, field, () => []).push(...values)
    for (const [field, values] of unique) await matcher.adoptTwins(field, values)

    const values = writes.flatMap(({ field, values }) => values.map((value) => ({ field, value })))
    const sealed = await this.columns.sealer.seal(control, values)
    let taken = 0
    return mapInTurns(writes, (write) => {
      const { field, values, push } = write
      const own = sealed.slice(taken, (taken += values.length))
      const stored = own.map((item) => item.stored)
      const refs = control.hasRefs(field) ? own.map(({ ref }) => ref!) : null
      write.fill(stored, refs)
      return { field, values, push, stored, refs }
    })
  }

  private async execute(attempt: Attempt): Promise<unknown> {
    const { engine, plan, member } = this
    if (member && engine.transaction?.kind === 'batch') {
      const { index } = engine.transaction
      const batch = batchOf(engine.transaction)
      member.written = attempt.written
      member.settle()
      if (plan.hasLookups) await batch.awaitEarlier(index)
      attempt.earlier = () => batch.earlier(index)
    }
    if (plan.hasLookups) await resolve(attempt)
    const { leaves } = attempt
    if (leaves.length > 0 && needsSplit(plan, engine, leaves)) return runSplit(plan, engine, leaves)
    await giveWay(plan.writes.length + parametersOf(leaves))
    const slices = slicesOf(plan, engine)
    return slices ? runSlices(plan, engine, slices) : engine.run(plan.args)
  }
}
