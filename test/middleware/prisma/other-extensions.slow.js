// Extensions that call other clients than the one they were called on. The oracle is plain Prisma with the same extension.
import assert from 'node:assert'
import { PrismaTestingHelper } from '@chax-at/transactional-prisma-testing'
import { PrismaPg } from '@prisma/adapter-pg'
import { bamboo, baseClient, Prisma, PrismaClient, strictly } from '../../support/app.js'
import { runSql } from '../../support/database.js'
import { closing } from '../../support/index.js'
import { createSoftDeleteExtension } from './soft-delete.js'
import { bambooError, PLANS, useTwins } from './twins.js'

const twins = useTwins()
const ENVELOPE = expect.stringMatching(/^bmb1\./)
const NOTES = ['a', 'a', 'b'].map((kind, at) => ({ kind, text: `note ${kind}${at}`, secret: `s${at}` }))
const where = { kind: 'a' }
const byId = { orderBy: { id: 'asc' } }
const contextOf = Prisma.getExtensionContext

function forThisTest(prisma) {
  closing({ close: () => prisma.$disconnect() })
  return prisma
}

/** Reads, filters and writes through `db`, which has to give plaintext. */
async function exercise(db) {
  return [
    await db.note.create({ data: { kind: 'c', text: 'more words' } }),
    await db.note.findMany({ where, ...byId }),
    await db.note.deleteMany({ where: { kind: { not: 'a' } } }),
  ]
}

beforeEach(() => twins.same((db) => db.note.createMany({ data: NOTES })))

describe.each(['before', 'after'])('an extension applied %s ours', (order) => {
  let base

  /** `extensionFor` is given the client that lacks every extension. Expects the same result and the same rows. */
  async function same(extensionFor, call, plan = 'index') {
    base = baseClient(twins.url)
    const both = [extensionFor(base), bamboo(strictly({ ...twins.options, plan }))]
    const [first, second] = order === 'before' ? both : both.reverse()
    const prisma = forThisTest(base.$extends(first).$extends(second))
    const expected = await call(twins.plain.$extends(extensionFor(twins.plain)))
    expect(await call(prisma)).toEqual(expected)
    await twins.same((db) => db.note.findMany(byId))
    return expected
  }

  test.each(PLANS)('prisma-extension-soft-delete marks the rows that plain Prisma does (%s)', async (plan) => {
    const softDelete = createSoftDeleteExtension({
      models: {
        Note: { field: 'rank', createValue: (isDeleted) => (isDeleted ? 1 : null) },
        Post: { field: 'views', createValue: (isDeleted) => (isDeleted ? -1 : 0) },
        Team: { field: 'size', createValue: (isDeleted) => (isDeleted ? -1 : 0) },
      },
    })
    const posts = { create: ['x', 'y'].map((slug) => ({ slug, body: `about ${slug}` })) }
    const calls = async (db) => [
      await db.note.deleteMany({ where: { kind: { not: 'a' } } }),
      await db.note.findMany(byId),
      await db.team.create({ data: { code: 'red', motto: 'go' } }),
      await db.team.findUnique({ where: { code: 'red' } }),
      await db.team.delete({ where: { code: 'red' } }),
      await db.team.findUnique({ where: { code: 'red' } }),
      await db.user.create({ data: { email: 'ada', posts } }),
      await db.user.update({ where: { email: 'ada' }, data: { posts: { deleteMany: { slug: 'x' } } } }),
      await db.user.findFirst({ where: { posts: { some: { slug: 'y' } } }, include: { posts: true } }),
    ]
    const results = await same(() => softDelete, calls, plan)
    expect(results.slice(0, 2)).toMatchObject([{ count: 1 }, [where, where]])
    expect(results.slice(3, 6)).toMatchObject([{ motto: 'go' }, { motto: 'go', size: -1 }, null])
    expect(results.at(-1).posts).toMatchObject([{ slug: 'y' }])
  })

  test.each([
    ['a hook', (client) => ({ query: { team: { count: () => exercise(client) } } }), (db) => db.team.count()],
    [
      'a hook that returns the lazy call',
      (client) => ({ query: { team: { count: () => client.note.findMany({ where, ...byId }) } } }),
      (db) => db.team.count(),
    ],
    ['a client method', (client) => ({ client: { $run: () => exercise(client) } }), (db) => db.$run()],
    [
      'a model method, in a batch',
      (client) => ({
        model: { note: { hide: (args) => client.note.updateMany({ ...args, data: { kind: 'gone' } }) } },
      }),
      (db) => db.$transaction([db.note.hide({ where }), db.note.count({ where: { kind: 'gone' } })]),
    ],
    [
      'a fluent call on what a method returns',
      (client) => ({ model: { user: { add: (data) => client.user.create({ data }) } } }),
      (db) => db.user.add({ email: 'ada', profile: { create: { handle: 'h' } } }).profile(),
    ],
    [
      'a computed field',
      (client) => ({ result: { note: { run: { needs: {}, compute: () => () => exercise(client) } } } }),
      async (db) => (await db.note.findFirst()).run(),
    ],
    [
      'a frozen namespace',
      (client) => ({ client: { $jobs: Object.freeze({ nightly: { run: () => exercise(client) } }) } }),
      (db) => db.$jobs.nightly.run(),
    ],
    [
      'an instance of a class',
      (client) => {
        class Repository {
          #db = client
          run() {
            return exercise(this.#db)
          }
        }
        return { client: { $notes: new Repository() } }
      },
      (db) => db.$notes.run(),
    ],
    [
      'a generator',
      (client) => ({
        client: {
          async *$stream() {
            for (const kind of ['a', 'b']) yield await client.note.findMany({ where: { kind }, ...byId })
          },
        },
      }),
      async (db) => {
        const pages = []
        for await (const page of db.$stream()) pages.push(page)
        return pages
      },
    ],
    [
      'an async method that returns the lazy call',
      (client) => ({ client: { $find: async () => client.note.findMany({ where, ...byId }) } }),
      (db) => db.$find(),
    ],
    [
      'a list of lazy calls',
      (client) => {
        const calls = () => [client.note.deleteMany({ where: { NOT: where } }), client.note.findMany(byId)]
        return { client: { $now: calls, $later: async () => calls(), $named: () => ({ calls: calls() }) } }
      },
      async (db) => [
        await db.$transaction(db.$now()),
        await db.$transaction(await db.$later()),
        await db.$transaction(db.$named().calls),
      ],
    ],
    [
      'the result of an async method',
      (client) => {
        const next = () => client.note.findMany({ where, ...byId })
        return { client: { $page: async () => ({ rows: await next(), next, client }), $next: async () => next } }
      },
      async (db) => {
        const { rows, next, client } = await db.$page()
        return [rows, await next(), await (await db.$next())(), await exercise(client)]
      },
    ],
    [
      'an instance that holds one of its models',
      (client) => {
        class Query {
          model = client.note
          all() {
            return this.model.findMany({ where, ...byId })
          }
        }
        return { client: { $query: () => new Query() } }
      },
      (db) => db.$query().all(),
    ],
    [
      'a static method',
      (client) => {
        class Jobs {
          static #db = client
          static run() {
            return exercise(this.#db)
          }
        }
        return { client: { $jobs: Jobs } }
      },
      (db) => db.$jobs.run(),
    ],
    [
      'a wrapper of it that a method hands out',
      (client) => {
        const note = { findMany: () => client.note.findMany({ where, ...byId }) }
        return {
          client: { $guarded: () => new Proxy(client, { get: (_, name) => (name === 'note' ? note : client[name]) }) },
        }
      },
      async (db) => [await db.$guarded().note.findMany(), await db.$guarded().$transaction((tx) => tx.team.count())],
    ],
    [
      'a member, which keeps its $on',
      (client) => ({ client: { $base: client } }),
      async (db) => [typeof db.$base.$on, await exercise(db.$base)],
    ],
    ['a method that hands it out', (client) => ({ client: { $all: () => client } }), (db) => exercise(db.$all())],
    [
      'a method that hands out a further extension of it',
      (client) => ({ client: { $as: async () => client.$extends({}) } }),
      async (db) => exercise(await db.$as()),
    ],
    [
      'its own $transaction',
      (client) => ({ client: { $transaction: (...args) => client.$transaction(...args) } }),
      async (db) => [await db.$transaction(exercise), await db.$transaction([db.note.count({ where })])],
    ],
    [
      'a transaction that it hands out',
      (client) => ({
        client: {
          $begin: () =>
            new Promise((resolve) => {
              const ended = client.$transaction(
                (tx) => new Promise((commit) => resolve({ tx, commit, end: () => ended })),
              )
            }),
        },
      }),
      async (db) => {
        const { tx, commit, end } = await db.$begin()
        const results = await exercise(tx).finally(commit)
        await end()
        return results
      },
    ],
  ])('can call the unextended client from %s', async (_, extensionFor, call) => {
    expect(JSON.stringify(await same(extensionFor, call))).not.toContain('bmb1')
    expect(await base.note.findFirst()).toMatchObject({ kind: ENVELOPE })
  })

  test('finds in $parent a client without its own changes, also in a transaction', async () => {
    const extension = {
      model: {
        $allModels: {
          async findMany(args) {
            const { $parent, $name } = contextOf(this)
            return ['once', ...(await $parent[$name].findMany(args))]
          },
        },
      },
    }
    const calls = async (db) => [
      await db.note.findMany({ where, ...byId }),
      await db.$parent.note.findMany({ where, ...byId }),
      await db.$transaction(async (tx) => {
        await tx.note.create({ data: where })
        return tx.note.findMany({ where, ...byId })
      }),
    ]
    expect((await same(() => extension, calls)).map(({ length }) => length)).toEqual([3, 2, 4])
  })

  test('can wrap $transaction around that of $parent', async () => {
    const extension = {
      client: {
        $transaction(work) {
          return contextOf(this).$parent.$transaction(async (tx) => {
            await tx.$executeRaw`SELECT set_config('app.tenant', 'one', true)`
            return work(tx)
          })
        },
      },
    }
    const work = async (tx) => [await tx.$queryRaw`SELECT current_setting('app.tenant') AS id`, await exercise(tx)]
    const [tenant] = await same(
      () => extension,
      (db) => db.$transaction(work),
    )
    expect(tenant).toEqual([{ id: 'one' }])
  })

  test("leaves the app's own use of the unextended client alone, also meanwhile and in a callback", async () => {
    const slowly = (client) => ({
      model: { note: { first: () => client.note.findFirst(byId) } },
      query: {
        note: { count: ({ args, query }) => client.$executeRaw`SELECT pg_sleep(0.05)`.then(() => query(args)) },
      },
    })
    const seen = []
    await same(slowly, async (db) => {
      const [count, meanwhile] = await Promise.all([db.note.count({ where }), base.note.findFirst()])
      seen.push(meanwhile, await db.note.first().then(() => base.note.findFirst()))
      return count
    })
    expect(seen).toMatchObject(Array(4).fill({ kind: ENVELOPE }))
  })

  test('keeps the identity of the data that it holds or returns', async () => {
    const values = { $settings: { retries: { max: 3 } }, $cache: new Map(), $price: new Prisma.Decimal(1) }
    await same(
      () => ({ client: { ...values, $get: (name) => values[name] } }),
      (db) => {
        for (const [name, value] of Object.entries(values))
          expect([db[name] === value, db.$get(name) === value]).toEqual([true, true])
      },
    )
  })

  test('does not have the computed fields of a returned row computed for it', async () => {
    const extension = (client) => ({
      result: { note: { broken: { needs: {}, compute: () => assert.fail('It was computed.') } } },
      client: { $same: (row) => row, $later: async (row) => row, $rows: async () => client.note.findMany(byId) },
    })
    await same(extension, async (db) => {
      const row = await db.note.findFirst()
      return [db.$same(row) === row, (await db.$later(row)) === row, structuredClone(await db.$rows()).length]
    })
  })

  test('can use a condition of $bamboo.raw.where in a method', async () => {
    const counting = {
      client: {
        async $count() {
          const condition = await this.$bamboo.raw.where('Note', where)
          return this.$queryRaw`SELECT count(*)::int FROM "Note" WHERE ${condition}`
        },
      },
    }
    const both = [counting, bamboo(twins.options)]
    const [first, second] = order === 'before' ? both : both.reverse()
    const prisma = forThisTest(baseClient(twins.url).$extends(first).$extends(second))
    expect(await prisma.$count()).toEqual([{ count: 2 }])
  })
})

describe.each([
  ['alone', (client) => client],
  [
    'and a later extension',
    (client) => client.$extends({ query: { $allOperations: ({ args, query }) => query(args) } }),
  ],
])("NestJS's Object.assign in a subclass, with ours %s", (_, finish) => {
  class PrismaService extends PrismaClient {
    constructor() {
      super({ adapter: new PrismaPg({ connectionString: twins.url, application_name: 'nest' }) })
      Object.assign(this, finish(this.$extends(bamboo({ ...twins.options, rawSql: 'error' }))))
    }

    kinds() {
      return this.note.findMany({ select: { kind: true }, ...byId })
    }
  }

  test('serves queries and transactions', async () => {
    const service = forThisTest(new PrismaService())
    const calls = async (db) => [
      await exercise(db),
      await db.$transaction(exercise),
      await db.$transaction([
        db.team.create({ data: { code: 'red' } }),
        db.team.findUnique({ where: { code: 'red' } }),
      ]),
      await db.$transaction((tx) => exercise(tx).then(() => Promise.reject(new Error('undo')))).catch(String),
      await db.$extends({}).note.findMany(byId),
    ]
    expect(await calls(service)).toEqual(await calls(twins.plain))
    expect(await service.kinds()).toEqual([where, where])
    expect((await service.searchEncrypted('a0')).note).toMatchObject([{ id: 1 }])
    expect(await runSql(twins.url, 'SELECT kind FROM "Note"')).toEqual([{ kind: ENVELOPE }, { kind: ENVELOPE }])
  })

  test('serves raw SQL, and closes every connection', async () => {
    const service = new PrismaService()
    await service.$connect()
    const condition = await service.$bamboo.raw.where('Note', where)
    expect(await service.$queryRaw`SELECT count(*)::int FROM "Note" WHERE ${condition}`).toEqual([{ count: 2 }])
    await expect(service.$queryRaw`SELECT id FROM "Note" WHERE kind = ${'a'}`).rejects.toMatchObject({
      name: 'BambooError',
    })
    await service.$disconnect()
    while ((await runSql(twins.url, `SELECT FROM pg_stat_activity WHERE application_name = 'nest'`)).length > 0);
  })
})

test.each(PLANS)(
  'in a transaction of transactional-prisma-testing, all calls work and are undone (%s)',
  async (plan) => {
    const prisma = forThisTest(
      baseClient(twins.url, { pool: { max: 1 } }).$extends(bamboo(strictly({ ...twins.options, plan }))),
    )
    const helper = new PrismaTestingHelper(prisma)
    const db = helper.getProxyClient()
    // The second round finds the unique value free again.
    for (let round = 0; round < 2; round++) {
      await helper.startNewTransaction({ timeout: 60_000 })
      try {
        const { id } = await db.note.create({ data: { kind: 'a', text: 'only in this test' } })
        expect(await db.note.searchEncrypted('only')).toMatchObject([{ id }])
        expect((await db.searchEncrypted('only')).note).toMatchObject([{ id }])
        expect(await db.$transaction([db.note.searchEncrypted('only')])).toMatchObject([[{ id }]])
        expect(await db.$transaction((tx) => tx.note.searchEncrypted('only'))).toMatchObject([{ id }])
        await db.team.create({ data: { code: 'red' } })
        await expect(db.team.create({ data: { code: 'red' } })).rejects.toMatchObject({ code: 'P2002' })
        expect(await db.team.findUnique({ where: { code: 'red' } })).toMatchObject({ code: 'red' })
        expect(await db.note.updateMany({ where: { kind: { not: 'b' } }, data: { kind: 'c' } })).toEqual({ count: 3 })
        expect(await db.note.count({ where })).toBe(0)
      } finally {
        helper.rollbackCurrentTransaction()
      }
      expect(await prisma.note.findMany(byId)).toMatchObject(NOTES)
    }
  },
)

test('a client of another database may be read from an extension, but not filtered or written', async () => {
  const other = forThisTest(baseClient(twins.plainUrl))
  const prisma = twins.prisma.$extends({ client: { $elsewhere: (call) => call(other) } })
  for (const call of [(db) => db.note.count({ where }), (db) => db.note.create({ data: where })]) {
    await expect(prisma.$elsewhere(call)).rejects.toMatchObject(bambooError('BAMBOO_CONFIG_INVALID', 'bamboo()'))
  }
  expect(await prisma.$elsewhere((db) => db.note.count())).toBe(3)
})

test('saving a ciphertext that was read without the extension is reported, once for each field', async () => {
  const warnings = []
  const logger = { info() {}, warn: (details, message) => warnings.push({ ...details, message }) }
  const base = baseClient(twins.url)
  const prisma = forThisTest(base.$extends(bamboo({ ...twins.options, logger })))
  const { kind, secret } = await base.note.findFirst()
  await prisma.note.create({ data: { text: 'bmb1.1.AAAAAAAA.1..of-no-key' } })
  for (const id of [1, 2]) await prisma.note.update({ where: { id }, data: { secret, labels: { push: kind } } })
  const message = expect.stringContaining('ciphertext')
  expect(warnings).toMatchObject(['Note.secret', 'Note.labels'].map((field) => ({ field, message })))
  expect(JSON.stringify(warnings)).not.toContain('bmb1')
})
