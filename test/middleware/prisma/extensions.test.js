import { bamboo, baseClient, Prisma } from '../../support/app.js'
import { runSql } from '../../support/database.js'
import { bambooError, PLANS, useTwins } from './twins.js'

const twins = useTwins()

describe.each(['before', 'after'])('an extension applied %s ours', (order) => {
  let clients = []
  afterEach(async () => {
    await Promise.all(clients.map((client) => client.$disconnect()))
    clients = []
  })

  /** Runs `call` with the extension on both twins, expects the same result, and returns it. */
  async function same(extension, call, plan) {
    const base = baseClient(twins.url)
    const ours = bamboo({ ...twins.options, plan })
    clients.push(order === 'before' ? base.$extends(extension).$extends(ours) : base.$extends(ours).$extends(extension))
    const expected = await call(twins.plain.$extends(extension))
    expect(await call(clients.at(-1))).toEqual(expected)
    return expected
  }

  test('can add filters and data on tagged fields', async () => {
    const tenant = {
      query: {
        note: {
          create: ({ args, query }) => query({ ...args, data: { ...args.data, kind: 'tenant-a' } }),
          findMany: ({ args, query }) => query({ ...args, where: { AND: [args.where ?? {}, { kind: 'tenant-a' }] } }),
        },
      },
    }
    await twins.same((db) => db.note.create({ data: { kind: 'tenant-b', text: 'shared words' } }))
    const found = await same(tenant, async (db) => {
      await db.note.create({ data: { text: 'shared words' } })
      return db.note.findMany({ where: { text: { contains: 'shared' } } })
    })
    expect(found).toMatchObject([{ id: 2, kind: 'tenant-a' }])
    expect(await clients[0].note.searchEncrypted('shared')).toEqual(found)
  })

  test('sees plaintext in arguments and results', async () => {
    const spy = {
      query: {
        note: { create: async ({ args, query }) => ({ args: JSON.stringify(args), result: await query(args) }) },
      },
    }
    const seen = await same(spy, (db) => db.note.create({ data: { kind: 'plain' } }))
    expect(seen).toMatchObject({ args: '{"data":{"kind":"plain"}}', result: { kind: 'plain' } })
  })

  test('can compute fields from tagged fields, also when they are not selected', async () => {
    const shout = { result: { user: { shout: { needs: { name: true }, compute: (user) => user.name.toUpperCase() } } } }
    const data = { email: 'ada', name: 'Ada', posts: { create: { slug: 'notes', body: '' } } }
    const results = await same(shout, async (db) =>
      JSON.parse(
        JSON.stringify([
          await db.user.create({ data }),
          await db.user.findUnique({ where: { email: 'ada' }, select: { shout: true } }),
          await db.user.findFirst({ omit: { name: true } }),
          (await db.post.findFirst({ select: { author: { select: { shout: true } } } })).author,
          await db.post.findFirst().author(),
        ]),
      ),
    )
    expect(results.map((user) => user.shout)).toEqual(Array(5).fill('ADA'))
  })

  test('can add model and client methods', async () => {
    const methods = {
      model: {
        $allModels: {
          async exists(where) {
            return (await Prisma.getExtensionContext(this).count({ where })) > 0
          },
        },
      },
      client: {
        $kinds() {
          return Prisma.getExtensionContext(this).note.findMany({ select: { kind: true } })
        },
      },
    }
    await twins.same((db) => db.note.create({ data: { kind: 'there' } }))
    const results = await same(methods, (db) => Promise.all([db.note.exists({ kind: 'there' }), db.$kinds()]))
    expect(results).toEqual([true, [{ kind: 'there' }]])
  })

  test.each(PLANS)('can wrap each query in a batch that sets up row-level security (%s)', async (plan) => {
    const asTenant = Prisma.defineExtension((client) =>
      client.$extends({
        query: {
          $allModels: {
            async $allOperations({ args, query }) {
              const setUp = client.$executeRaw`SELECT set_config('role', 'pg_monitor', true), set_config('app.rank', '1', true)`
              return (await client.$transaction([setUp, query(args)]))[1]
            },
          },
        },
      }),
    )
    // A role that every cluster has, and which owns nothing and is subject to policies.
    const policy = `
      GRANT ALL ON "Note", "Note_id_seq" TO pg_monitor;
      ALTER TABLE "Note" ENABLE ROW LEVEL SECURITY;
      DROP POLICY IF EXISTS tenant ON "Note";
      CREATE POLICY tenant ON "Note" USING (rank = current_setting('app.rank')::int)`
    await Promise.all([runSql(twins.url, policy), runSql(twins.plainUrl, policy)])
    await twins.same((db) => db.note.create({ data: { kind: 'x', text: 'hidden words', rank: 2 } }))

    const calls = async (db) => [
      (await db.note.create({ data: { kind: 'x', text: 'visible words', rank: 1 } })).text,
      await db.note.count({ where: { kind: 'x' } }),
      await db.note.count({ where: { text: { contains: 'words' } } }),
      await db.note.updateMany({ where: { kind: { not: 'y' } }, data: { kind: 'y' } }),
      await db.note.deleteMany({ where: { text: { endsWith: 'words' } } }),
    ]
    const results = await same(asTenant, calls, plan)
    expect(results).toEqual(['visible words', 1, 1, { count: 1 }, { count: 1 }])
  })
})

test('applying ours twice is an error, also with another extension in between', () => {
  for (const client of [twins.prisma, twins.prisma.$extends({})]) {
    expect(() => client.$extends(bamboo(twins.options))).toThrow(
      expect.objectContaining(bambooError('BAMBOO_CONFIG_INVALID', 'once')),
    )
  }
})
