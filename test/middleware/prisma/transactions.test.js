import { setTimeout as sleep } from 'node:timers/promises'
import { openApp } from '../../support/open.js'
import { bambooError, PLANS, useTwins } from './twins.js'

const ROLLBACK = new Error('Rolled back on purpose')

describe.each(PLANS)('under the plan %s', (plan) => {
  const twins = useTwins({ plan })
  const { same, bothFail, ids } = twins

  test.each(['kind', 'text'])(
    'a change to Note.%s is seen only inside its transaction, and a rollback undoes it',
    async (field) => {
      const { prisma } = twins
      const counts = async (db) => [
        await db.note.count({ where: { [field]: 'before' } }),
        await db.note.count({ where: { [field]: 'after' } }),
        (await db.note.searchEncrypted('after')).length,
      ]
      await prisma.note.create({ data: { [field]: 'before' } })
      const transaction = prisma.$transaction(
        async (tx) => {
          await tx.note.update({ where: { id: 1 }, data: { [field]: 'after' } })
          expect(await counts(tx)).toEqual([0, 1, 1])
          expect(await counts(prisma)).toEqual([1, 0, 0])
          throw ROLLBACK
        },
        { timeout: 60_000 },
      )
      await expect(transaction).rejects.toBe(ROLLBACK)
      await prisma.$bamboo.drain()
      expect(await counts(prisma)).toEqual([1, 0, 0])
    },
  )

  test('a repeatable read still finds the rows of its snapshot while their old values wait to be drained', async () => {
    const { prisma } = twins
    await prisma.note.create({ data: { kind: 'before', text: 'before' } })
    const where = { kind: 'before', text: { contains: 'before' } }
    let draining
    const counts = await prisma.$transaction(
      async (tx) => {
        const first = await tx.note.count({ where })
        await prisma.note.updateMany({ data: { kind: 'after', text: 'after' } })
        // The drain has to wait for this transaction. One that did not would be done by then.
        draining = prisma.$bamboo.drain()
        await Promise.race([draining, sleep(300)])
        return [first, await tx.note.count({ where }), await prisma.note.count({ where })]
      },
      { isolationLevel: 'RepeatableRead', timeout: 60_000 },
    )
    expect(counts).toEqual([1, 1, 0])
    await draining
  })

  test('a nested transaction rolls back alone', async () => {
    await same((db) =>
      db.$transaction(
        async (tx) => {
          await tx.note.create({ data: { kind: 'outer' } })
          const inner = tx.$transaction(async (nested) => {
            await nested.note.updateMany({ where: { kind: 'outer' }, data: { kind: 'inner' } })
            throw ROLLBACK
          })
          await expect(inner).rejects.toBe(ROLLBACK)
          return tx.note.findMany({ where: { kind: { in: ['outer', 'inner'] } } })
        },
        { timeout: 60_000 },
      ),
    )
    await twins.prisma.$bamboo.drain()
    expect(await ids('note', { kind: 'outer' })).toEqual([1])
  })

  test('a member of a batch sees the writes of the members before it, and none after', async () => {
    const results = await same((db) =>
      db.$transaction([
        db.note.count({ where: { kind: 'drop' } }),
        db.note.createMany({ data: [{ kind: 'drop' }, { kind: 'keep' }, { kind: 'other' }] }),
        db.note.count({ where: { kind: { startsWith: 'dr' } } }),
        db.note.deleteMany({ where: { kind: { not: 'keep' } } }),
        db.user.create({ data: { email: 'new' }, select: { id: true } }),
        db.user.findUnique({ where: { email: 'new' }, select: { email: true } }),
      ]),
    )
    expect(results).toEqual([0, { count: 3 }, 1, { count: 2 }, { id: 1 }, { email: 'new' }])
  })

  test('a member of a batch filters words and sorts after a write', async () => {
    const results = await same((db) =>
      db.$transaction([
        db.note.createMany({ data: ['red pear', 'green apple', 'red apple'].map((text) => ({ text })) }),
        db.note.findMany({ where: { text: { contains: 'red' } }, orderBy: { text: 'asc' }, select: { id: true } }),
      ]),
    )
    expect(results).toEqual([{ count: 3 }, [{ id: 3 }, { id: 1 }]])
  })

  test('a batch with members that the extension leaves alone keeps its order', async () => {
    const results = await same((db) =>
      db.$transaction([
        db.note.create({ data: { kind: 'first' }, select: { id: true } }),
        db.$executeRaw`UPDATE "Note" SET rank = 5`,
        db.comment.count(),
        db.note.count({ where: { kind: 'first', rank: 5 } }),
      ]),
    )
    expect(results).toEqual([{ id: 1 }, 1, 0, 1])
  })

  test('a batch is atomic when the database rejects a member', async () => {
    const create = (db) => db.user.create({ data: { email: 'twice' } })
    await bothFail('P2002', (db) => db.$transaction([db.note.create({ data: { kind: 'x' } }), create(db), create(db)]))
    expect([await ids('note', {}), await ids('user', {})]).toEqual([[], []])
  })

  test('a batch is atomic when the extension refuses a member', async () => {
    const { prisma } = twins
    const batch = prisma.$transaction([
      prisma.note.create({ data: { kind: 'x' } }),
      prisma.note.findMany({ where: { kind: { search: 'x' } } }),
      prisma.note.deleteMany({ where: { kind: 'y' } }),
    ])
    await expect(batch).rejects.toMatchObject(bambooError('BAMBOO_QUERY_UNSUPPORTED', 'Note.kind'))
    expect(await prisma.note.count()).toBe(0)
  })

  test('searchEncrypted can be a member of a batch', async () => {
    const { prisma } = twins
    const [note, found] = await prisma.$transaction([
      prisma.note.create({ data: { text: 'batched words' } }),
      prisma.note.searchEncrypted('batched'),
    ])
    expect(found).toEqual([note])
  })

  test('twenty concurrent transactions that search and write finish on a pool of one connection', async () => {
    const { prisma, close } = await openApp({ plan, client: { pool: { max: 1 } } })
    const work = async (tx) => {
      await tx.note.create({ data: { kind: 'shared', text: 'shared words' } })
      await tx.note.updateMany({ where: { kind: { not: 'other' } }, data: { rank: 1 } })
      return tx.note.count({ where: { kind: 'shared', text: { contains: 'shared' } } })
    }
    try {
      const options = { maxWait: 100_000, timeout: 100_000 }
      const counts = await Promise.all(Array.from({ length: 20 }, () => prisma.$transaction(work, options)))
      expect(counts.sort((a, b) => a - b)).toEqual(Array.from({ length: 20 }, (_, index) => index + 1))
    } finally {
      await close()
    }
  })
})
