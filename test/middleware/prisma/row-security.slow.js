// Queries run with the role, the settings and the policies that Prisma's own statement would have had.
import { kindsOf, rowsOf } from '../../columns/read/observe.js'
import { bamboo, baseClient, plainClient } from '../../support/app.js'
import { runSql } from '../../support/database.js'
import { closing } from '../../support/index.js'
import { PLANS, useTwins } from './twins.js'

const orderBy = { id: 'asc' }

/** Prisma's own recipe for row-level security. `rank` is the tenant. */
const forTenant = (tenant) => (client) =>
  client.$extends({
    query: {
      $allModels: {
        async $allOperations({ args, query }) {
          const setting = client.$executeRaw`SELECT set_config('app.tenant', ${String(tenant)}, true)`
          return (await client.$transaction([setting, query(args)], { timeout: 100_000 }))[1]
        },
      },
    },
  })

describe.each(PLANS)('with the plan %s', (plan) => {
  const twins = useTwins({ plan })
  let roles = 0

  /** Clients of both databases, not yet extended, as a new role with these rights on the notes. */
  async function clientsWith(rights) {
    const role = `role${roles++}_${new URL(twins.url).pathname.slice(1)}`
    await runSql(twins.url, `CREATE ROLE ${role} LOGIN PASSWORD '${role}'`)
    await runSql(
      twins.url,
      `GRANT USAGE ON SCHEMA bamboo TO ${role}; GRANT ALL ON ALL TABLES IN SCHEMA bamboo TO ${role};
       GRANT ALL ON ALL SEQUENCES IN SCHEMA bamboo TO ${role}`,
    )
    for (const url of [twins.url, twins.plainUrl]) await runSql(url, `GRANT ${rights} ON "Note" TO ${role}`)
    const asRole = (url) => Object.assign(new URL(url), { username: role, password: role }).href
    const extension = bamboo({ ...twins.options, databaseUrl: asRole(twins.url) })
    return { base: baseClient(asRole(twins.url)), plain: plainClient(asRole(twins.plainUrl)), extension }
  }

  function pairOf(prisma, plain) {
    closing({ close: () => Promise.all([prisma.$disconnect(), plain.$disconnect()]) })
    return async (call) => {
      const expected = await call(plain)
      expect(await call(prisma)).toEqual(expected)
      return expected
    }
  }

  beforeAll(async () => {
    const policy = `ALTER TABLE "Note" ENABLE ROW LEVEL SECURITY;
      CREATE POLICY tenant ON "Note" USING (rank::text = current_setting('app.tenant', true))`
    for (const url of [twins.url, twins.plainUrl]) await runSql(url, policy)
  })
  beforeEach(async () => {
    const searchable = (id) => ({ kind: id % 3 ? 'open' : 'closed', text: id % 3 ? 'parcel lost' : 'parcel found' })
    const data = rowsOf(600, (id) => ({ rank: id % 2, secret: `s${id % 7}`, ...(id <= 24 && searchable(id)) }))
    await twins.same((db) => db.note.createMany({ data }))
  })

  test.each(['before', 'after'])('a policy holds when its extension comes %s ours', async (order) => {
    const { base, plain, extension } = await clientsWith('ALL')
    const prisma = order === 'before' ? forTenant(1)(base).$extends(extension) : forTenant(1)(base.$extends(extension))
    const same = pairOf(prisma, forTenant(1)(plain))
    const where = { text: { contains: 'cel los' } }

    expect(await same((db) => db.note.findMany({ where, orderBy }))).toHaveLength(8)
    const { steps } = await prisma.$bamboo.explain(() => prisma.note.count({ where }))
    expect(kindsOf(steps)).toContain(plan === 'index' ? 'index' : 'scan')
    await same((db) => db.note.findMany({ orderBy: [{ secret: 'desc' }, orderBy], take: 5 }))
    await same((db) => db.note.groupBy({ by: ['secret'], _count: true, orderBy: { secret: 'asc' } }))
    const update = (db) => db.note.updateMany({ where: { kind: { not: 'open' } }, data: { kind: 'archived' } })
    expect(await same(update)).toEqual({ count: 4 })
    await same((db) => db.note.update({ where: { id: 1 }, data: { text: 'a b c d e f g h i' } }))
    await same((db) => db.note.deleteMany({ where: { NOT: where } }))
    await twins.same((db) => db.note.findMany({ orderBy }))
  })

  test('a role that may delete but not update can delete by a tagged filter', async () => {
    const { base, plain, extension } = await clientsWith('SELECT, DELETE')
    const same = pairOf(forTenant(0)(base.$extends(extension)), forTenant(0)(plain))

    expect(await same((db) => db.note.deleteMany({ where: { kind: 'closed' } }))).toEqual({ count: 4 })
    await same((db) => db.note.deleteMany({ where: { secret: { gt: 's4' } } }))
    const update = (db) => db.note.updateMany({ where: { kind: 'open' }, data: { rank: 0 } })
    expect(await same((db) => update(db).catch(({ message }) => /permission denied/.test(message)))).toBe(true)
    await twins.same((db) => db.note.findMany({ orderBy }))
  })
})
