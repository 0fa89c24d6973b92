import { BambooError } from '../../../src/base/errors.js'
import type { EncryptedColumns } from '../../../src/columns/encrypted-columns.js'
import { stepRecorder } from '../../../src/columns/read/explain.js'
import type { Schema } from '../../../src/fields/schema.js'
import { traitsOf, VERDICT_PARTS } from '../../../src/query/raw/condition-sql.js'
import type { RawSqlGuard } from '../../../src/query/raw/guard.js'
import { batchOf } from '../execute/batch.js'
import { handlingStatements } from '../execute/driver.js'
import type { BambooInterceptor } from '../interceptor.js'
import type { Args, Engine, Interceptor, Request } from '../internals.js'
import { throughPrisma, translateError } from '../results/errors.js'
import { Markers } from '../statements/markers.js'
import { pendingVerdictOf } from './condition.js'
import { ConditionalStatement } from './statement.js'

const MAY_WRITE = /\b(?:insert|update|delete)\b/i

interface RawStatement {
  text: string
  values: readonly unknown[]
}

/** The statement of a raw request. As in a query hook, the arguments are a list, an `Sql` or a `TypedSql`. */
function rawStatementOf({ action, args }: Request): RawStatement | undefined {
  if (action !== 'queryRaw' && action !== 'executeRaw') return undefined
  const [text, values] = Array.isArray(args)
    ? [args[0] as unknown, args.slice(1)]
    : [args?.text ?? args?.sql, args?.values]
  // Anything else is left for Prisma to refuse.
  return typeof text === 'string' ? { text, values: Array.isArray(values) ? values : [] } : undefined
}

/** Checks the app's raw statements and fills in their conditions. The library's own statements do not pass through here. */
export class RawSqlInterceptor implements Interceptor {
  /** Whether a helper has used the tagged columns. */
  private isInUse = false

  constructor(
    private readonly inner: BambooInterceptor,
    private readonly schema: Schema,
    private readonly guard: RawSqlGuard | undefined,
  ) {}

  /**
   * The columns, for a helper. That they are in Prisma's database is checked with the next raw write, because a
   * helper cannot know whether its caller holds Prisma's last connection.
   */
  async columns(): Promise<EncryptedColumns> {
    const { columns } = this.inner
    await columns.ready()
    this.isInUse = true
    return columns
  }

  request(request: Request, engine: Engine): Promise<unknown> {
    const statement = rawStatementOf(request)
    if (!statement) return this.inner.request(request, engine)
    const checking = this.guard?.check(statement.text)
    const needsColumns = statement.values.some(pendingVerdictOf) || (this.isInUse && MAY_WRITE.test(statement.text))
    if (!checking && !needsColumns) return this.inner.request(request, engine)

    // A raw statement adds no index entries, so the later members of its batch need not wait for it.
    if (request.transaction?.kind === 'batch') batchOf(request.transaction).member(request.transaction.index).settle()
    return Promise.resolve(checking).then(() =>
      needsColumns ? this.runBesideColumns(request, engine, statement) : this.inner.request(request, engine),
    )
  }

  transaction(...args: Parameters<Interceptor['transaction']>): Promise<unknown> {
    return this.inner.transaction(...args)
  }

  disconnect(): Promise<void> {
    return this.inner.disconnect()
  }

  /** Runs a statement that has conditions, or may write sealed values. */
  private async runBesideColumns(request: Request, engine: Engine, statement: RawStatement): Promise<unknown> {
    this.requireOwnConditions(statement)
    await this.inner.requirePrimary(engine)
    const result = await (statement.values.some(pendingVerdictOf)
      ? this.runWithConditions(request, engine, statement)
      : this.inner.request(request, engine))
    if (MAY_WRITE.test(statement.text)) this.inner.columns.scheduleDrain()
    return result
  }

  private requireOwnConditions({ values }: RawStatement): void {
    const models = values.flatMap((value) => pendingVerdictOf(value)?.filter.model ?? [])
    const foreign = models.find(({ name, table }) => this.schema.models.get(name)?.table.relation !== table.relation)
    if (foreign) {
      throw new BambooError(
        'BAMBOO_ARGUMENT_INVALID',
        `A condition on ${foreign.name} was made for another schema. Call $bamboo.raw.where on the client that runs the statement.`,
      )
    }
  }

  private async runWithConditions(request: Request, engine: Engine, { text, values }: RawStatement): Promise<unknown> {
    const pending = values.map(pendingVerdictOf)
    const traits = await traitsOf(text, pending.filter(Boolean).length / VERDICT_PARTS.length)
    const details = { ...traits, pending, returnsRows: request.action === 'queryRaw' }
    const statement = new ConditionalStatement(await this.columns(), this.schema, details, stepRecorder())

    // The marker brings the statement back here from the driver, together with its connection.
    const markers = new Markers()
    const marker = markers.add({ kind: 'flag', distinct: [] })
    const args = [text, ...values.map((value, at) => (pending[at] ? marker : value))] as unknown as Args
    try {
      return await handlingStatements(
        markers.id,
        (query, destination) =>
          statement.run(query, destination).catch((error: unknown) => {
            throw throughPrisma(error)
          }),
        () => engine.run(args),
      )
    } catch (error) {
      throw translateError(error, this.schema.fields)
    }
  }
}
