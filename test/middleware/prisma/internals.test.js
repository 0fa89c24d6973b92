// What the extension assumes of Prisma's private API, and of the statements that Prisma writes.
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { PrismaPg } from '@prisma/adapter-pg'
import pg from 'pg'
import ts from 'typescript'
import { ROOT } from '#dev/paths.js'
import { isSkip, pgClientOf, pgConnectionOf } from '#middleware/prisma/internals.js'
import { bamboo, baseClient, newKeys, PrismaClient } from '../../support/app.js'
import { freshDatabase, runSql } from '../../support/database.js'
import { openApp } from '../../support/open.js'
import { bambooError } from './twins.js'

let app, base, prisma
let statements = []

beforeAll(async () => {
  app = await openApp()
  base = baseClient(app.url, { log: [{ level: 'query', emit: 'event' }] })
  base.$on('query', (event) => statements.push(event.query))
  prisma = base.$extends(bamboo(app.options))
  await prisma.user.createMany({ data: ['ada', 'bob', 'eve'].map((email) => ({ email })) })
})
beforeEach(() => {
  statements = []
})
afterAll(() => Promise.all([prisma.$disconnect(), app.close()]))

test('an upsert on a unique field stays one INSERT ... ON CONFLICT', async () => {
  await prisma.user.upsert({ where: { email: 'new' }, create: { email: 'new' }, update: { age: 1 } })
  expect(statements).toEqual([expect.stringContaining('ON CONFLICT')])
})

test('an upsert on a compound unique stays one INSERT ... ON CONFLICT', async () => {
  const key = { authorId: 1, slug: 'new' }
  await prisma.post.upsert({ where: { authorId_slug: key }, create: { ...key, body: '' }, update: { views: 1 } })
  expect(statements).toEqual([expect.stringContaining('ON CONFLICT')])
})

test('findUnique calls of one tick still share one statement', async () => {
  const users = await Promise.all(['eve', 'nobody', 'ada'].map((email) => prisma.user.findUnique({ where: { email } })))
  expect(users.map((user) => user?.email)).toEqual(['eve', undefined, 'ada'])
  expect(statements).toHaveLength(1)
})

test('the client that was extended stays as it was, and is the $parent', async () => {
  expect((await base.user.findUnique({ where: { id: 1 } })).email).not.toBe('ada')
  expect((await prisma.$parent.user.findUnique({ where: { id: 1 } })).email).not.toBe('ada')
  expect((await prisma.$extends({}).$parent.user.findUnique({ where: { id: 1 } })).email).toBe('ada')
})

test("the extended client keeps Prisma's own methods", async () => {
  expect(Object.keys(prisma)).toEqual(expect.arrayContaining(Object.keys(base.$extends({}))))
  expect(await prisma.$queryRaw`SELECT ${'raw'} AS text`).toEqual([{ text: 'raw' }])
})

test('a batch that the unextended client begins still orders the members of the extended one', async () => {
  const members = [prisma.note.create({ data: { kind: 'batched' } }), prisma.note.count({ where: { kind: 'batched' } })]
  expect(await base.$transaction(members)).toMatchObject([{ kind: 'batched' }, 1])
})

test("the extension's own reads go through the caller's transaction", async () => {
  const deleted = await prisma.$transaction(
    async (tx) => {
      await tx.note.create({ data: { text: 'uncommitted words' } })
      return tx.note.deleteMany({ where: { text: { contains: 'committed', not: 'other' } } })
    },
    { timeout: 60_000 },
  )
  expect(deleted).toEqual({ count: 1 })
})

test("the adapter's `schema` option says where the tables are", async () => {
  const tables = readFileSync(new URL('../../support/app/schema.sql', import.meta.url), 'utf8')
  const databaseUrl = await freshDatabase({ sql: `CREATE SCHEMA tenant; SET search_path = tenant; ${tables}` })
  const adapter = new PrismaPg({ connectionString: databaseUrl }, { schema: 'tenant' })
  const tenant = new PrismaClient({ adapter }).$extends(bamboo({ databaseUrl, keys: newKeys() }))
  try {
    await tenant.note.create({ data: { text: 'some words' } })
    expect(await tenant.note.count({ where: { text: { contains: 'me wo' } } })).toBe(1)
    await expect(runSql(databaseUrl, `UPDATE tenant."Note" SET text = 'x'`)).rejects.toThrow(
      'BAMBOO_VALUE_NOT_ENCRYPTED',
    )
  } finally {
    await tenant.$disconnect()
  }
})

test('a client without that private API is refused', () => {
  expect(() => bamboo(app.options)({ $extends() {} })).toThrow(
    expect.objectContaining(bambooError('BAMBOO_PRISMA_UNSUPPORTED')),
  )
})

test.each([
  ['before 6.19', () => ({ _clientVersion: '6.18.0' }), 'prisma@7'],
  ["with Prisma 6's Rust engine", (root) => ({ _engine: { ...root._engine, name: 'LibraryEngine' } }), 'engineType'],
])('a client %s is refused', (_, differences, remedy) => {
  const root = base._originalClient
  expect(root._clientVersion).toMatch(/^\d+\.\d+\./)
  const client = { _originalClient: Object.assign(Object.create(root), differences(root)) }
  expect(() => bamboo(app.options)(client)).toThrow(
    expect.objectContaining(bambooError('BAMBOO_PRISMA_UNSUPPORTED', remedy)),
  )
})

/** A new client, on which `change` has made Prisma differ from what the extension knows. */
function expectRefused(change, difference) {
  const client = baseClient(app.url)
  change(client._originalClient)
  expect(() => client.$extends(bamboo(app.options))).toThrow(
    expect.objectContaining(bambooError('BAMBOO_PRISMA_UNSUPPORTED', difference)),
  )
}

const MEMBERS = `_request _executeRequest _createPrismaPromise _appliedParent _clientVersion _requestHandler.request
  _tracingHelper.runInChildSpan _runtimeDataModel.models _engineConfig.adapter _extensions.isEmpty _extensions.append
  _extensions.getAllClientExtensions _extensions.getAllModelExtensions _extensions.getAllComputedFields _engine.request
  _engine.requestBatch _engine.transaction _engine.stop _engine.config.inlineSchema
  _engine.config.transactionOptions.timeout`.split(/\s+/)

test.each(MEMBERS)('a client without %s is refused', (path) => {
  const without = (object, [key, ...rest]) =>
    Object.defineProperty(object, key, { value: rest[0] && without(Object.create(object[key]), rest) })
  expectRefused((root) => without(root, path.split('.')), path)
})

test.each([
  ['a request', ({ model, ...rest }) => ({ ...rest, modelName: model })],
  ['the path of a fluent call', (request) => ({ ...request, dataPath: undefined })],
  ['a batch', (request) => ({ ...request, transaction: { ...request.transaction, lock: undefined } })],
  ["the engine's request", (request) => ({ ...request, argsMapper: () => ({}) })],
])('a client that differs in %s is refused', (difference, alter) => {
  expectRefused((root) => {
    const { _request } = root
    root._request = function (request) {
      return _request.call(this, alter(request))
    }
  }, difference)
})

test('a client whose $extends keeps another list of extensions is refused', () => {
  expectRefused((root) => {
    const { $extends } = root
    root.$extends = (extension) => $extends.call(root, extension)
  }, '$extends')
})

test("the adapter's settings and pool are found, and not made up for a wrapper", () => {
  const [settings, pool] = [{ connectionString: app.url }, new pg.Pool()]
  const connectionWith = (adapter) => pgConnectionOf(new PrismaClient({ adapter }))
  expect(connectionWith(new PrismaPg(settings))).toEqual({ settings, pool: undefined })
  expect(connectionWith(new PrismaPg(pool))).toEqual({ settings: pool.options, pool })
  const { provider, adapterName, connect } = new PrismaPg(settings)
  expect(connectionWith({ provider, adapterName, connect })).toBeUndefined()
})

test("the adapter's transaction shows its connection", async () => {
  const adapter = await new PrismaPg({ connectionString: app.url }).connect()
  const transaction = await adapter.startTransaction()
  const client = pgClientOf(transaction)
  await transaction.rollback()
  await adapter.dispose()
  expect(client).toBeInstanceOf(pg.Client)
})

test('Prisma.skip is recognized', () => {
  const { skip } = createRequire(import.meta.url)('@prisma/client/runtime/client')
  expect([isSkip(skip), isSkip({})]).toEqual([true, false])
})

test('no other file names a private member of Prisma', () => {
  const isPublic = /^_(count|min|max|avg|sum|all|relevance)$/
  const isPrivate =
    /^(_[a-z]\w+|\$scalars|requestTransaction|inlineSchema|parameterizationSchema|ifUndefined|argsMapper|externalPool)$/
  const found = new Set()
  const folder = join(ROOT, 'middleware/prisma')
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'))) {
    const visit = (node) => {
      const name = ts.isIdentifier(node) || ts.isStringLiteral(node) ? node.text : ''
      if (isPrivate.test(name) && !isPublic.test(name)) found.add(file)
      ts.forEachChild(node, visit)
    }
    visit(ts.createSourceFile(file, readFileSync(join(folder, file), 'utf8'), ts.ScriptTarget.Latest))
  }
  expect([...found]).toEqual(['internals.ts'])
})

test("a databaseUrl other than the adapter's is refused", async () => {
  const astray = baseClient(app.url).$extends(bamboo({ ...app.options, databaseUrl: await freshDatabase() }))
  const create = astray.note.create({ data: { kind: 'x' } }).finally(() => astray.$disconnect())
  await expect(create).rejects.toMatchObject(bambooError('BAMBOO_CONFIG_INVALID', 'databaseUrl'))
})
