import { linkSchema, type Schema } from '../../src/fields/schema.js'
import type { SchemaSpec } from '../../src/fields/spec.js'
import { adminOf } from '../../src/jobs/admin.js'
import { configError } from '../../src/index/settings.js'
import { RawSqlGuard } from '../../src/query/raw/guard.js'
import { KnownTables } from '../../src/query/raw/names.js'
import { appSchema } from '../../src/columns/settings.js'
import { EncryptedColumns } from '../../src/columns/encrypted-columns.js'
import { isAbsent, type Args } from './arguments/args.js'
import { BambooInterceptor } from './interceptor.js'
import {
  adapterSchema,
  columnNamesOf,
  extendBelowHooks,
  prismaSql,
  requireCurrentSpec,
  type ColumnNames,
} from './internals.js'
import { rawHelpers } from './raw/helpers.js'
import { RawSqlInterceptor } from './raw/interceptor.js'
import type { ExtensionAdmin, ExtensionOptions, SearchAllArgs } from './types.js'
import { SEARCH } from './arguments/where.js'

interface Delegate {
  findMany(args: Args): PromiseLike<unknown>
}

/** A `findMany`, so that it is lazy, joins transactions and passes through other extensions like any other. */
function searchModel(this: Delegate, query: unknown, { field, where, ...args }: Args = {}): PromiseLike<unknown> {
  const filter = (isAbsent(where) ? {} : where) as Args
  // With nothing to narrow or stop a scan, the index is the way that does not depend on the table's size.
  const alwaysIndex = isAbsent(where) && isAbsent(args.take)
  return this.findMany({ ...args, where: { ...filter, [SEARCH]: { query, field, alwaysIndex } } })
}

function guardFor(
  schema: Schema,
  columnNames: ColumnNames,
  defaultSchema: string,
  { rawSql = 'warn', logger }: ExtensionOptions,
): RawSqlGuard | undefined {
  if (!['warn', 'error', 'off'].includes(rawSql))
    throw configError('The option rawSql must be "warn", "error" or "off".')
  if (rawSql === 'off') return undefined
  let tables: KnownTables | undefined
  const columnsOf = (model: string): string[] => [...columnNames(model).values()]
  return new RawSqlGuard(schema, () => (tables ??= new KnownTables(schema, columnsOf, defaultSchema)), rawSql, logger)
}

/** What the generated `bamboo()` returns: the argument of `$extends`. */
export function createExtension(spec: SchemaSpec, options: ExtensionOptions = {}): (client: object) => object {
  return (client) => {
    requireCurrentSpec(client, spec)
    const defaultSchema = appSchema(spec, options, adapterSchema(client))
    const schema = linkSchema(spec, defaultSchema)
    const columnNames = columnNamesOf(client)
    const interceptor = new BambooInterceptor(schema, columnNames, () => new EncryptedColumns(schema.fields, options))
    const withRawSql = new RawSqlInterceptor(interceptor, schema, guardFor(schema, columnNames, defaultSchema, options))
    const searchable = [...schema.models.values()]
      .filter(({ refs }) => refs.size > 0)
      .map(({ name }) => name.charAt(0).toLowerCase() + name.slice(1))

    async function searchAll(
      this: Record<string, Delegate>,
      query: unknown,
      { take }: SearchAllArgs = {},
    ): Promise<Args> {
      const args = take === undefined ? {} : { take }
      const results = await Promise.all(searchable.map((name) => searchModel.call(this[name]!, query, args)))
      return Object.fromEntries(searchable.map((name, at) => [name, results[at]]))
    }

    const $bamboo: ExtensionAdmin = {
      ...adminOf(
        () => interceptor.columnsBeside(prismaSql(client)),
        () => interceptor.disconnect(),
      ),
      raw: rawHelpers(
        client,
        schema,
        columnNames,
        () => withRawSql.columns(),
        () => interceptor.columns.settings,
      ),
    }
    const extension = {
      name: 'prisma-bamboo',
      model: Object.fromEntries(searchable.map((name) => [name, { searchEncrypted: searchModel }])),
      client: { searchEncrypted: searchAll, $bamboo },
    }
    return extendBelowHooks(client, extension, withRawSql)
  }
}
