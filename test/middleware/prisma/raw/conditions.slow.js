// `$bamboo.raw.where` against plain Prisma: random filters, large results, and other writers.
import { extendedClient, Prisma } from '../../../support/app.js'
import { runSql } from '../../../support/database.js'
import { hold } from '../../../support/jobs.js'
import { COLLATIONS } from '../differential/collations.js'
import { execute } from '../differential/execute.js'
import { Filters } from '../differential/filters.js'
import { MODELS } from '../differential/models.js'
import { Operations } from '../differential/operations.js'
import { Random } from '../differential/random.js'
import { World } from '../differential/world.js'
import { bambooError, PLANS, useTwins } from '../twins.js'
import { insertInto } from './sql.js'

const PATIENCE = { maxWait: 100_000, timeout: 100_000 }
const idsIn = (rows) => rows.map(({ id }) => id)
const select = async (db, table, condition) =>
  idsIn(await db.$queryRaw`SELECT id FROM ${Prisma.raw(`"${table}"`)} WHERE ${condition} ORDER BY id`)

/** The filter with the client's own field references. */
const filterFor = (client, filter) =>
  JSON.parse(JSON.stringify(filter), (_, value) =>
    value?.$column ? client[value.$column[0]].fields[value.$column[1]] : value,
  )

describe.each(PLANS)('with the plan %s', (plan) => {
  const twins = useTwins({ plan, rawSql: 'error' })

  test('random filters are true, false and unknown for the rows that they are on plaintext', async () => {
    const { prisma, plain } = twins
    const world = new World(new Random(plan), COLLATIONS['C.UTF-8'].vocabulary)
    const operations = new Operations(world)
    for (let step = 0; step < 120; step++) {
      if (step % 5 === 0) await world.refresh(plain)
      const operation = operations.next()
      await Promise.all([execute(plain, operation), execute(prisma, operation)])
    }
    await world.refresh(plain)

    const seen = { true: 0, false: 0, null: 0 }
    for (let step = 0; step < 120; step++) {
      const model = world.random.pick(['user', 'user', 'user', 'post', 'profile', 'team'])
      const filter = new Filters(world).where(model, { row: world.row(model) })
      const ids = async (where) =>
        idsIn(await plain[model].findMany({ where: filterFor(plain, where), orderBy: { id: 'asc' } }))
      const condition = await prisma.$bamboo.raw.where(
        model[0].toUpperCase() + model.slice(1),
        filterFor(prisma, filter),
      )
      const text = JSON.stringify(filter)
      const { table } = MODELS[model]
      const passing = await ids(filter)
      expect([text, await select(prisma, table, condition)]).toEqual([text, passing])

      // Below the top, Prisma drops an empty part of a filter, so its NOT is no negation of such a one.
      if (/\{\}|(OR|AND|NOT)":\[\]/.test(text)) continue
      const failing = await ids({ NOT: filter })
      const rows = await prisma.$queryRaw`SELECT id, ${condition} AS truth FROM ${Prisma.raw(`"${table}"`)} ORDER BY id`
      const truthOf = (id) => passing.includes(id) || (failing.includes(id) ? false : null)
      expect([text, rows]).toEqual([text, (await ids({})).map((id) => ({ id, truth: truthOf(id) }))])
      for (const { truth } of rows) seen[truth]++
    }
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(20)
  }, 600_000)
})

describe('on one table', () => {
  const twins = useTwins({ rawSql: 'error' })
  const where = (filter, db = twins.prisma) => db.$bamboo.raw.where('Note', filter)
  const seed = (...kinds) => twins.prisma.note.createMany({ data: kinds.map((kind) => ({ kind, rank: 0 })) })

  /** Resolves once a statement of the database waits for a lock. */
  async function blocked() {
    const sql = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`
    while ((await runSql(twins.url, sql)).length === 0);
  }

  test('an empty filter is true, and one that nothing can pass is false, also for NULL', async () => {
    await seed('a', null)
    for (const [filter, truth] of [
      [{}, true],
      [{ OR: [] }, false],
      [{ OR: [], kind: 'a' }, false],
      [{ kind: { in: [] } }, false],
    ]) {
      expect(await twins.prisma.$queryRaw`SELECT ${await where(filter)} AS truth FROM "Note"`).toEqual([
        { truth },
        { truth },
      ])
    }
  })

  test('takes more rows and more values than a statement can have parameters, and uses the index of the key', async () => {
    await runSql(twins.url, 'INSERT INTO "Note" (rank) SELECT 1 FROM generate_series(1, 70000); ANALYZE "Note"')
    await seed('a', 'b')
    const count = async (condition) =>
      (await twins.prisma.$queryRaw`SELECT count(*)::integer FROM "Note" WHERE ${condition}`)[0].count
    expect(await count(await where({ OR: [{ kind: null }, { kind: 'a' }] }))).toBe(70_001)

    const many = await where({ kind: { in: [...Array.from({ length: 70_000 }, (_, at) => `k${at}`), 'b'] } })
    expect([await count(many), await count(Prisma.sql`NOT ${many}`)]).toEqual([1, 1])
    const plan = await twins.prisma.$queryRaw`EXPLAIN SELECT id FROM "Note" WHERE ${await where({ kind: 'a' })}`
    expect(JSON.stringify(plan)).toContain('Note_pkey')
  }, 600_000)

  test.each([
    ['a value that no longer matches', 'b', 1],
    ['the same value', 'a', 2],
  ])('a write that waits for a row tests it again, if that gets %s', async (_, kind, changed) => {
    for (const run of [(call) => call(twins.prisma), (call) => twins.prisma.$transaction(call, PATIENCE)]) {
      await twins.prisma.note.deleteMany()
      const [{ id }] = await twins.prisma.note.createManyAndReturn({
        data: [0, 0].map((rank) => ({ kind: 'a', rank })),
      })
      const other = await hold(twins.prisma)
      await other.tx.note.update({ where: { id }, data: { kind } })
      const condition = await where({ kind: 'a' })
      const writing = run(async (db) => db.$executeRaw`UPDATE "Note" SET rank = rank + 1 WHERE ${condition}`)
      await blocked()
      await other.commit()
      expect(await writing).toBe(changed)
      expect((await twins.prisma.note.aggregate({ _sum: { rank: true } }))._sum.rank).toBe(changed)
    }
  })

  test('of many writers that claim one row, one succeeds', async () => {
    await seed('open')
    const open = await where({ kind: 'open' })
    const claim = async () => {
      const { kind, kindRef } = await twins.prisma.$bamboo.raw.seal('Note', { kind: 'taken' })
      return twins.prisma.$executeRaw`UPDATE "Note" SET kind = ${kind}, "kindRef" = ${kindRef} WHERE ${open}`
    }
    expect((await Promise.all(Array.from({ length: 8 }, claim))).sort()).toEqual([0, 0, 0, 0, 0, 0, 0, 1])
  })

  test('beside writers that save values again and add matches, no statement misses a row or takes a wrong one', async () => {
    const { prisma } = twins
    await seed(...Array.from({ length: 20 }, (_, at) => (at < 10 ? 'a' : 'b')))
    let isDone = false
    let saves = 0
    const save = async () => {
      while (!isDone) {
        const id = 1 + (saves++ % 20)
        await prisma.note.update({ where: { id }, data: { kind: id <= 10 ? 'a' : 'b' } })
        if (id % 4 === 0) await prisma.note.create({ data: { kind: 'a' } })
      }
    }
    const saving = Promise.all([save(), save()])
    const isA = await where({ kind: 'a' })
    try {
      for (let round = 0; round < 25; round++) {
        const [{ found, present }] = await prisma.$queryRaw`
          SELECT count(*) FILTER (WHERE ${isA}) AS found, count(*) - 10 AS present FROM "Note"`
        expect(found).toBe(present)
        const inTransaction = await prisma.$transaction(
          (tx) => select(tx, 'Note', Prisma.sql`${isA} AND id <= 20`),
          PATIENCE,
        )
        expect(inTransaction).toHaveLength(10)
        expect(await prisma.$executeRaw`UPDATE "Note" SET rank = rank + 1 WHERE NOT ${isA}`).toBe(10)
      }
    } finally {
      isDone = true
      await saving
    }
    expect(saves).toBeGreaterThan(25)
    expect(await prisma.note.count({ where: { rank: 25 } })).toBe(10)
  }, 600_000)

  test('a Repeatable Read transaction gets the rows of its snapshot', async () => {
    await seed('a', 'b')
    const { tx, commit } = await hold(twins.prisma, { isolationLevel: 'RepeatableRead' })
    await tx.note.count()
    await twins.prisma.note.update({ where: { id: 1 }, data: { kind: 'b' } })
    await twins.prisma.note.update({ where: { id: 2 }, data: { kind: 'a' } })
    expect(await select(tx, 'Note', await where({ kind: 'a' }, tx))).toEqual([1])
    await commit()
  })

  test('a statement whose rows never are as they were tested fails, and has no effect', async () => {
    await seed('a')
    const statement = twins.prisma
      .$queryRaw`UPDATE "Note" SET rank = 1 RETURNING ${await where({ kind: 'a', rank: 0 })}`
    await expect(statement).rejects.toMatchObject(bambooError('BAMBOO_DATABASE_BUSY', 'Rows of Note'))
    expect(await twins.prisma.note.count({ where: { rank: 0 } })).toBe(1)
  })

  test('all helpers work in a first transaction that holds the only connection, and keep to maxScanRows', async () => {
    const db = extendedClient({ ...twins.options, maxScanRows: 1, client: { pool: { max: 1 } } })
    await db.$transaction(
      async (tx) => {
        for (const secret of ['s', 't'])
          await tx.$executeRaw(insertInto('Note', await tx.$bamboo.raw.seal('Note', { secret })))
        const rows = await tx.$queryRaw`SELECT secret FROM "Note" WHERE ${await where({ id: 1, secret: 's' }, tx)}`
        expect(await tx.$bamboo.raw.open(rows, { secret: 'Note.secret' })).toEqual([{ secret: 's' }])
        expect(await select(tx, 'Note', await where({ OR: [] }, tx))).toEqual([])
        await expect(select(tx, 'Note', await where({ secret: 's' }, tx))).rejects.toMatchObject(
          bambooError('BAMBOO_LIMIT_EXCEEDED'),
        )
      },
      { timeout: 20_000 },
    )
    await db.$disconnect()
  })
})
