// Another process keeps saving 50 rows, which match throughout. No call may miss one of them.
import { PLANS } from '../../middleware/prisma/twins.js'
import { openApp } from '../../support/open.js'
import { startScript } from '../../support/script.js'
import { kindsOf, rolledBack, rowsOf } from './observe.js'

const ROUNDS = 6
const LEVELS = ['ReadCommitted', 'RepeatableRead', 'Serializable']
const LONG = { timeout: 100_000, maxWait: 100_000 }

/** Saves one row after the other, each round with the next of the values. `rank` of row 51 counts the saves. */
async function keepSaving(db, values, parent) {
  for (let saves = 0; !parent.stopped; saves++) {
    const kind = values[Math.floor(saves / 50 + 1) % values.length]
    await db.note.update({ where: { id: 1 + (saves % 50) }, data: { kind } })
    await db.note.update({ where: { id: 51 }, data: { rank: saves } })
    if (saves === 0) parent.send('started')
    await new Promise((resolve) => setTimeout(resolve, 10))
  }
}

describe.each(PLANS.flatMap((plan) => [['open'], ['open', 'reopened']].map((values) => [plan, values])))(
  'with the plan %s and saves of %j',
  (plan, values) => {
    const where = { kind: values.length > 1 ? { contains: 'open' } : 'open' }
    let app, prisma, saver

    beforeAll(async () => {
      app = await openApp({ plan })
      prisma = app.prisma
      await prisma.note.createMany({ data: rowsOf(350, (id) => ({ kind: id <= 50 ? 'open' : 'closed' })) })
      saver = startScript(app.options, keepSaving, values)
      await saver.next()
    })
    afterAll(() => saver.stop().finally(app.close))

    /** Repeats the call until the other process has saved a number of rows meanwhile, and expects one result. */
    async function always(expected, call) {
      const saves = async () => (await prisma.note.findUnique({ where: { id: 51 } })).rank
      const start = await saves()
      for (let round = 0; round < ROUNDS || (await saves()) < start + 15; round++)
        expect(await call()).toEqual(expected)
    }

    const reads = (db) => [
      db.note.count({ where }),
      db.note.count({ where: { NOT: where } }),
      db.note.findMany({ where, orderBy: { id: 'asc' }, skip: 20, take: 25, select: { id: true } }),
    ]
    const READ = [50, 300, rowsOf(45, () => ({})).slice(20)]

    test('counts and pages are exact', async () => {
      const { steps } = await prisma.$bamboo.explain(() => prisma.note.count({ where }))
      expect(kindsOf(steps)).toContain(plan === 'index' ? 'index' : 'scan')
      await always(READ, () => Promise.all(reads(prisma)))
    })

    test.each(LEVELS)('they are exact in both kinds of transaction at %s', async (isolationLevel) => {
      const options = { ...LONG, isolationLevel }
      await always(READ, () => prisma.$transaction(reads(prisma), options))
      await always(READ, () => prisma.$transaction((tx) => Promise.all(reads(tx)), options))
    })

    test('updateMany changes all of them', () =>
      always({ count: 50 }, () => prisma.note.updateMany({ where, data: { rank: 1 } })))

    test('deleteMany deletes all of them, and none under NOT', async () => {
      await always({ count: 50 }, () => rolledBack(prisma, (tx) => tx.note.deleteMany({ where })))
      await always({ count: 0 }, () => prisma.note.deleteMany({ where: { id: { lte: 50 }, NOT: where } }))
    })

    test.each(LEVELS.slice(1))('at %s updateMany changes all of them or reports a conflict', (isolationLevel) =>
      always(expect.stringMatching(/^(50|P2034)$/), () =>
        prisma.$transaction([prisma.note.updateMany({ where, data: { rank: 2 } })], { ...LONG, isolationLevel }).then(
          ([{ count }]) => String(count),
          ({ code }) => code,
        ),
      ),
    )
  },
)
