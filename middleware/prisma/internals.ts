/*
 * Prisma's private API, as far as the extension uses it. `test/middleware/prisma/internals.test.js` pins each.
 * The part that hidden fields need is in the folder `internals`, and `hidden-fields.test.js` pins that.
 *
 * A query hook would not do. Hooks run in the order of `$extends`, so an extension applied after ours would add
 * plaintext to arguments that we had already encrypted, and read ciphertext. Instead the extended client gets a
 * prototype of its own that overrides the method which every request reaches after the last hook.
 */
import { BambooError } from '../../src/base/errors.js'
import { runByMarkers } from './execute/gathered.js'
import { markersIdOf } from './statements/markers.js'
import { hasOpenMarkers, wrapDriver, type DriverFactory } from './execute/driver.js'
import { HiddenFields, type DataModelConfig } from './internals/hidden-fields.js'
import type { FieldSpec, SchemaSpec } from '../../src/fields/spec.js'
import type { Sql } from '../../src/sql/database.js'

/** The arguments of a Prisma call, or any object inside them. */
export type Args = Record<string, unknown>

export interface BatchTransaction {
  kind: 'batch'
  index: number
  /** Resolves once every member has awaited it. Shared by the members of one batch. */
  lock: PromiseLike<void>
}

export type Transaction = { kind: 'itx' } | BatchTransaction

export interface Request {
  model?: string
  action: string
  args?: Args
  /** For a fluent call, `['select', relation, …]`: the result is that of the last relation. */
  dataPath: string[]
  transaction?: Transaction
}

export interface PrismaPromise<Result = unknown> extends PromiseLike<Result> {
  requestTransaction?(transaction: Transaction): PromiseLike<Result>
}

/** A transaction, as Prisma's engine names it. */
interface EngineTransaction {
  payload?: unknown
  /** Only for a batch. */
  timeout?: number
}

/** What compiles Prisma's requests and sends their statements to the driver adapter. */
interface QueryEngine {
  name: string
  constructor: new (config: object) => QueryEngine
  config: DataModelConfig & { adapter?: DriverFactory; transactionOptions: { timeout: number } }
  request(query: unknown, options: { interactiveTransaction?: EngineTransaction }): Promise<unknown>
  requestBatch(
    queries: unknown[],
    options: { transaction?: { kind: string; options: EngineTransaction } },
  ): Promise<unknown[]>
  transaction(action: string, headers: unknown, transaction: EngineTransaction): Promise<object | undefined>
  stop(): Promise<void>
}

interface Client {
  _originalClient: Client
  _clientVersion: string
  _engine: QueryEngine
  _engineConfig: DataModelConfig & { adapter?: DriverFactory; previewFeatures?: string[] }
  _runtimeDataModel: { models: Partial<Record<string, { fields: { name: string; kind: string; dbName?: string }[] }>> }
  _extensions: { isEmpty(): boolean }
  _request(request: Request): Promise<unknown>
  _executeRequest(request: Request): Promise<unknown>
  _createPrismaPromise(start: (transaction: Transaction) => Promise<Transaction>): PromiseLike<Transaction>
  $extends(extension: object): object
  $transaction(input: unknown, options?: object): Promise<unknown>
  $disconnect(): Promise<void>
  $queryRawUnsafe(text: string, ...values: unknown[]): PrismaPromise
}

/** Prisma below all hooks, ours included. */
export class Engine {
  constructor(
    private readonly client: Client,
    private readonly root: Client,
    private readonly request: Request,
    readonly transaction = request.transaction,
  ) {}

  /** Whether the schema has the preview feature that loads relations by joins. */
  get hasRelationJoins(): boolean {
    return this.root._engineConfig.previewFeatures?.includes('relationJoins') ?? false
  }

  /** Runs the caller's own operation with these arguments. In a batch, call it exactly once. */
  run(args: Args | undefined): Promise<unknown> {
    const request = { ...this.request, args, transaction: this.transaction }
    return this.root._executeRequest.call(this.client, request)
  }

  /** A read of ours, in the caller's interactive transaction if there is one. */
  read(model: string, action: 'findMany' | 'findUnique', args: Args): Promise<unknown> {
    const plain = { dataPath: [], argsMapper: undefined, unpacker: undefined }
    return this.root._executeRequest({ ...this.request, ...plain, model, action, args, transaction: this.interactive })
  }

  /** The same for SQL. */
  get sql(): Sql {
    return {
      query: async <Row>(text: string, values: unknown[] = []) => {
        const query = this.root.$queryRawUnsafe(text, ...values)
        return (await (this.interactive ? query.requestTransaction!(this.interactive) : query)) as Row[]
      },
    }
  }

  /** Runs `work` in the caller's interactive transaction, or else in a new one with these options. */
  async atomically<Result>(options: object, work: (engine: Engine) => Promise<Result>): Promise<Result> {
    if (this.interactive) return work(this)
    return (await this.root.$transaction(async (scoped: Client) => {
      const transaction = await scoped._createPrismaPromise((handle) => Promise.resolve(handle))
      return work(new Engine(this.client, this.root, this.request, transaction))
    }, options)) as Result
  }

  private get interactive(): Transaction | undefined {
    return this.transaction?.kind === 'itx' ? this.transaction : undefined
  }
}

export interface Interceptor {
  request(request: Request, engine: Engine): Promise<unknown>
  /** `proceed` is Prisma's own `$transaction`. */
  transaction(input: unknown, proceed: (input: unknown) => Promise<unknown>): Promise<unknown>
  disconnect(): Promise<void>
}

/** Shared between copies of this package, so that none wraps another. */
const INTERCEPTED = Symbol.for('prisma-bamboo.intercepted')

const PRIVATE_METHODS = ['_request', '_executeRequest', '_createPrismaPromise'] as const

const TOO_OLD = /^([1-5]|6\.(\d|1[0-8]))\./

function rootOf(client: object): Client {
  const root = (client as Partial<Client>)._originalClient
  if (!root || PRIVATE_METHODS.some((name) => typeof root[name] !== 'function') || TOO_OLD.test(root._clientVersion)) {
    throw new BambooError(
      'BAMBOO_PRISMA_UNSUPPORTED',
      'bamboo() was not applied to a client of Prisma 6.19 or 7. Install prisma@7 and @prisma/client@7, and pass it to $extends.',
    )
  }
  if (!(root._engine as Partial<QueryEngine> | undefined)?.config?.adapter) {
    throw new BambooError(
      'BAMBOO_PRISMA_UNSUPPORTED',
      'bamboo() needs a client with a driver adapter. Create it with `new PrismaClient({ adapter: new PrismaPg(…) })`.',
    )
  }
  if (root._engine.name !== 'ClientEngine') {
    throw new BambooError(
      'BAMBOO_PRISMA_UNSUPPORTED',
      'bamboo() does not work with the Rust engine of Prisma 6. Add `engineType = "client"` to the client\'s generator, ' +
        'and run `prisma generate`.',
    )
  }
  if (INTERCEPTED in root) {
    throw new BambooError('BAMBOO_CONFIG_INVALID', 'This client already has bamboo(). Apply the extension once.')
  }
  return root
}

/** The `schema` option of the client's driver adapter. */
export function adapterSchema(client: object): string | undefined {
  return rootOf(client)._engineConfig.adapter?.options?.schema
}

/** The driver adapter that the client was created with. All clients that were derived from one client share it. */
export function adapterOf(client: object): object {
  return rootOf(client)._engineConfig.adapter!
}

/** Runs SQL on one of Prisma's own connections, below all extensions. */
export function prismaSql(client: object): Sql {
  const root = rootOf(client)
  return {
    query: async <Row>(text: string, values: unknown[] = []) => (await root.$queryRawUnsafe(text, ...values)) as Row[],
  }
}

/** The column of each of a model's scalar fields, by the field's name. */
export type ColumnNames = (model: string) => Map<string, string>

export function columnNamesOf(client: object): ColumnNames {
  const { models } = rootOf(client)._runtimeDataModel
  return (model) =>
    new Map(
      models[model]?.fields.filter(({ kind }) => kind !== 'object').map(({ name, dbName }) => [name, dbName ?? name]),
    )
}

/** By the data model, which all clients of one generated module share. */
const hiddenByDataModel = new WeakMap<object, HiddenFields | null>()

function hiddenFieldsOf({ _runtimeDataModel: dataModel, _engineConfig: config }: Client): HiddenFields | null {
  if (!hiddenByDataModel.has(dataModel)) hiddenByDataModel.set(dataModel, HiddenFields.of(config))
  return hiddenByDataModel.get(dataModel)!
}

/** Refuses a spec from another version of the schema than the client, as after `prisma generate --generator client`. */
export function requireCurrentSpec(client: object, spec: SchemaSpec): void {
  const root = rootOf(client)
  const hidden = hiddenFieldsOf(root)
  for (const [name, model] of Object.entries(root._runtimeDataModel.models)) {
    const tagged = spec.models[name]?.fields ?? {}
    const hasRef = ({ ref }: FieldSpec): boolean => !ref || model!.fields.some((field) => field.name === ref.field)
    if (hidden ? hidden.agreesWith(name, tagged) : Object.values(tagged).every(hasRef)) continue
    throw new BambooError(
      'BAMBOO_SCHEMA_INVALID',
      `Prisma Client and bamboo() were generated from different versions of the model ${name}. ` +
        'Run `prisma generate` for all generators, and build the app again.',
    )
  }
}

/** An engine's own methods. They serve the client that was extended too, so they must not show it the hidden fields. */
function methodsOf(engine: QueryEngine, hidden: HiddenFields | null): QueryEngine {
  const own = Object.getPrototypeOf(engine) as QueryEngine
  if (!hidden) return own
  const concealing: Pick<QueryEngine, 'request' | 'requestBatch'> = {
    request: (query, options) => hidden.conceal([query], () => own.request.call(engine, query, options)),
    requestBatch: (queries, options) => hidden.conceal(queries, () => own.requestBatch.call(engine, queries, options)),
  }
  return Object.setPrototypeOf(concealing, own) as QueryEngine
}

const PLANNER_ALLOWANCE_MS = 60_000

const withWrappedDriver = new WeakSet<Client>()

/**
 * Gives the client an engine whose driver adapter is wrapped, and which knows the hidden fields. An engine keeps its
 * adapter and its data model private, so this is a new one with otherwise the same settings. If the client has been used
 * before, its open transactions end on the engine that began them.
 */
function wrapDriverOf(root: Client): void {
  if (withWrappedDriver.has(root)) return
  withWrappedDriver.add(root)
  const former = root._engine
  const hidden = hiddenFieldsOf(root)
  const engine = new former.constructor({
    ...former.config,
    ...hidden?.config,
    adapter: wrapDriver(former.config.adapter!),
  })
  const mark = Symbol('prisma-bamboo')
  const own = methodsOf(engine, hidden)
  const isFormers = (open: EngineTransaction | undefined): boolean => open !== undefined && open.payload !== mark

  engine.request = (query, options) =>
    isFormers(options.interactiveTransaction)
      ? former.request(query, options)
      : own.request.call(engine, query, options)
  engine.requestBatch = (queries, options) => {
    const { kind, options: open } = options.transaction ?? {}
    if (kind === 'itx' && isFormers(open)) return former.requestBatch(queries, options)
    const together = (group: unknown[]): Promise<unknown[]> => own.requestBatch.call(engine, group, options)
    if (kind === 'itx' || !hasOpenMarkers() || !markersIdOf(queries)) return together(queries)
    if (!open) {
      return runByMarkers(queries, async (group) =>
        group.length > 1 ? together(group) : [await own.request.call(engine, group[0], {})],
      )
    }
    // The planner works inside the batch, and the default time limit was not chosen with that in mind.
    if (open.timeout === engine.config.transactionOptions.timeout) open.timeout += PLANNER_ALLOWANCE_MS
    return together(queries)
  }
  engine.transaction = async (action, headers, given) => {
    if (action !== 'start' && isFormers(given)) return former.transaction(action, headers, given)
    const begun = await own.transaction.call(engine, action, headers, given)
    return begun && { ...begun, payload: mark }
  }
  engine.stop = async () => {
    await own.stop.call(engine)
    // If both engines were told to end a pool that they share, the second finds it ended.
    await former.stop().catch(() => undefined)
  }
  root._engine = engine
}

/** `client.$extends(extension)`, with the interceptor below it and below any later extension. `client` behaves as before. */
export function extendBelowHooks(client: object, extension: object, interceptor: Interceptor): object {
  const root = rootOf(client)
  wrapDriverOf(root)
  const isFirst = (client as Client)._extensions.isEmpty()
  const overrides = {
    [INTERCEPTED]: true,
    // For any extended client, Prisma looks for hooks and visits each row of a result. If ours is the only extension,
    // the request goes to `derived`, which has none, and skips that work.
    _request(this: Client, request: Request): Promise<unknown> {
      return root._request.call(isFirst && this._extensions === ours ? derived : this, request)
    },
    _executeRequest(this: Client, request: Request): Promise<unknown> {
      return interceptor.request(request, new Engine(this, root, request))
    },
    $transaction(this: Client, input: unknown, options?: object): Promise<unknown> {
      return interceptor.transaction(input, (given) => root.$transaction.call(this, given, options))
    },
    async $disconnect(): Promise<void> {
      await Promise.all([interceptor.disconnect(), root.$disconnect()])
    },
  }
  // Prisma lists a client's methods by the own names of its root's prototype, so that has to have them all.
  const methods = Object.create(root, {
    ...Object.getOwnPropertyDescriptors(Object.getPrototypeOf(root) as object),
    ...Object.getOwnPropertyDescriptors(overrides),
  }) as Client
  const derived = Object.create(methods) as Client
  derived._originalClient = derived

  // `$extends` builds on `this._originalClient`, and keeps `this` as the `$parent`.
  const parent = new Proxy(client as Client, {
    get: (target, property): unknown => (property === '_originalClient' ? derived : Reflect.get(target, property)),
  })
  const extended = root.$extends.call(parent, extension) as Client
  const ours = extended._extensions
  return extended
}

/** `Prisma.skip` */
export function isSkip(value: object): boolean {
  return 'ifUndefined' in value && typeof value.ifUndefined === 'function'
}

/** For `prisma.model.fields.name`, the model and the field. */
export function fieldRefOf(value: unknown): { modelName: string; name: string } | undefined {
  const isRef = typeof value === 'object' && value !== null && '_toGraphQLInputType' in value
  return isRef ? (value as unknown as { modelName: string; name: string }) : undefined
}
