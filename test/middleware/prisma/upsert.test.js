// An upsert whose `where` repeats values of its `create` is one atomic statement in plain Prisma.
import { dumpTables, leaksIn } from '../../support/database.js'
import { PLANS, useTwins } from './twins.js'

describe.each(PLANS)('with the plan %s', (plan) => {
  const twins = useTwins({ plan })
  const upsert = (values, { update = { age: { increment: 1 } }, ...rest } = {}) => {
    const where = { email: 'ada', ...values }
    return (db) => db.user.upsert({ where, create: where, update, ...rest })
  }
  const nextId = () => twins.same((db) => db.user.create({ data: { email: 'next' } }))

  test.each([
    { name: 'Ada Lovelace' },
    { ssn: 'Ada Lovelace' },
    { name: 'Ada Lovelace', bio: 'Ada Lovelace', ssn: null },
    { bio: null },
  ])("%j gives plain Prisma's rows and ids", async (values) => {
    await twins.same(upsert(values))
    expect(await twins.same(upsert(values))).toMatchObject({ id: 1, age: 1, ...values })
    expect(await twins.ids('user', values)).toEqual([1])
    const update = { name: 'new', bio: 'new', ssn: 'new' }
    await twins.same((db) => db.$transaction([upsert(values, { update })(db)]))
    // The row is in the way and no longer has the values, so nothing is written.
    expect(await twins.same((db) => db.$transaction(upsert(values)))).toBeNull()
    expect(await nextId()).toMatchObject({ id: 5 })
  })

  test('concurrent calls create the row once, and lose no update', async () => {
    const call = upsert({ name: 'Ada' })
    await Promise.all(Array.from({ length: 8 }, () => call(twins.prisma)))
    expect(await twins.prisma.user.findMany()).toMatchObject([{ name: 'Ada', age: 7 }])
  })

  test('where Prisma reads first, the value is stored encrypted all the same', async () => {
    const call = upsert({ name: 'Ada Lovelace' }, { include: { posts: true } })
    await twins.same(call)
    expect(await twins.same(call)).toMatchObject({ name: 'Ada Lovelace', age: 1 })
    await twins.bothFail('P2002', upsert({ name: 'Grace' }, { update: {} }))
    await nextId()
    expect(leaksIn(await dumpTables(twins.url), ['Ada Lovelace'])).toEqual([])
  })
})
