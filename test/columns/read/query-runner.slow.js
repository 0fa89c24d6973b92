// The limits of a scan, what `explain` shows, and what a scan does in place of the index.
import { bambooError, PLANS } from '../../middleware/prisma/twins.js'
import { extendedClient } from '../../support/app.js'
import { leaksIn, runSql } from '../../support/database.js'
import { closing, openSplit } from '../../support/index.js'
import { openApp } from '../../support/open.js'
import { startProxy } from '../../support/proxy.js'
import { kindsOf, rowsOf, watchStatements } from './observe.js'

const ROWS = 4000
const watch = watchStatements()
let app

/** Another instance of an app, for one test. */
function instanceWith(options, { options: shared } = app) {
  const prisma = extendedClient({ ...shared, ...options })
  closing({ close: () => prisma.$disconnect() })
  return prisma
}

beforeAll(async () => {
  app = await openApp({ plan: 'auto', cacheBytes: 0, client: watch.client })
  const data = rowsOf(ROWS, (id) => ({ secret: `classified${id % 10}`, kind: id % 20 === 0 ? 'memorandum' : null }))
  await app.prisma.note.createMany({ data })
})
afterAll(() => app.close())

describe('maxScanRows', () => {
  const where = { secret: 'classified3' }
  const REFUSED = bambooError('BAMBOO_LIMIT_EXCEEDED', 'Note.secret')

  test('a call may decrypt exactly that many rows', async () => {
    expect(await instanceWith({ maxScanRows: ROWS }).note.count({ where })).toBe(400)
    await expect(instanceWith({ maxScanRows: ROWS - 1 }).note.count({ where })).rejects.toMatchObject(REFUSED)
  })

  test('the refusal comes early, and names the field and the remedies but no value', async () => {
    const prisma = instanceWith({ maxScanRows: 3500 })
    const { result: error, steps } = await prisma.$bamboo.explain(() => prisma.note.count({ where }).catch((e) => e))
    expect(error).toMatchObject(REFUSED)
    expect(error.message).toMatch(/3500 rows.*untagged field.*tag Note\.secret @searchable.*raise maxScanRows/)
    expect(error.message).not.toContain('classified')
    expect(Math.max(...steps.map(({ rows }) => rows))).toBeLessThan(1500)
  })

  test.each([
    ['a sort', (db) => db.note.findMany({ orderBy: { secret: 'asc' }, take: 1 })],
    ['a search for a first row that is not there', (db) => db.note.findFirst({ where: { secret: 'absent' } })],
    ['groupBy', (db) => db.note.groupBy({ by: ['secret'] })],
    ['updateMany', (db) => db.note.updateMany({ where, data: { rank: 1 } })],
    ['deleteMany', (db) => db.note.deleteMany({ where })],
    ['a batch', (db) => db.$transaction([db.note.deleteMany({ where: { id: 1 } }), db.note.count({ where })])],
    ['a transaction', (db) => db.$transaction((tx) => tx.note.count({ where }))],
  ])('%s is refused with our own error, and nothing is written', async (_, call) => {
    const prisma = instanceWith({ maxScanRows: 300 })
    await expect(call(prisma)).rejects.toMatchObject(REFUSED)
    expect(await prisma.note.count({ where: { rank: null } })).toBe(ROWS)
  })

  test('a page that is found in time, or a narrower filter, is not refused', async () => {
    const prisma = instanceWith({ maxScanRows: 300 })
    expect(await prisma.note.findMany({ where, take: 20 })).toHaveLength(20)
    expect(await prisma.note.count({ where: { ...where, id: { lte: 300 } } })).toBe(30)
  })

  test('a transaction can go on after a refusal', async () => {
    const result = await instanceWith({ maxScanRows: 300 }).$transaction(async (tx) => [
      await tx.note.count({ where }).catch(({ code }) => code),
      await tx.note.count({ where: { ...where, id: { lte: 300 } } }),
    ])
    expect(result).toEqual(['BAMBOO_LIMIT_EXCEEDED', 30])
  })

  test.each([0, 100])('with %i, the index answers what would otherwise be scanned', async (maxScanRows) => {
    const count = (db) => db.$bamboo.explain(() => db.note.count({ where: { kind: 'memorandum' } }))
    expect(kindsOf((await count(app.prisma)).steps)).not.toContain('index')
    const { result, steps } = await count(instanceWith({ maxScanRows }))
    expect([result, steps.at(-1).kind]).toEqual([200, 'index'])
  })
})

test.each([{ plan: 'scan' }, { plan: true }, { maxScanRows: -1 }, { maxScanRows: 1.5 }, { maxScanRows: '10' }])(
  'the option %j is refused by name',
  async (options) => {
    const use = async () => instanceWith(options).note.count({ where: { kind: 'a' } })
    await expect(use()).rejects.toMatchObject(bambooError('BAMBOO_CONFIG_INVALID', Object.keys(options)[0]))
  },
)

describe('explain', () => {
  test.each(PLANS)('shows fields and numbers, and never a value, with the plan %s', async (plan) => {
    const prisma = instanceWith({ plan })
    const where = { kind: 'memorandum', secret: 'classified0' }
    const { result, steps } = await prisma.$bamboo.explain(() => prisma.note.count({ where }))
    const [rows, entries, ms] = Array(3).fill(expect.any(Number))
    const field = expect.stringMatching(/^Note\.\w+(, Note\.\w+)?$/)
    expect([result, steps.length > 1]).toEqual([200, true])
    for (const step of steps) expect(step).toEqual({ kind: expect.any(String), field, rows, entries, ms })
    expect(leaksIn(JSON.stringify(steps), Object.values(where))).toEqual([])
  })

  test('keeps the steps of concurrent calls apart, and has none for an untagged call', async () => {
    const wheres = [{ id: { lte: 7 }, secret: 'x' }, { id: { lte: 9 }, secret: 'x' }, { id: 1 }]
    const { prisma } = app
    const all = await Promise.all(wheres.map((where) => prisma.$bamboo.explain(() => prisma.note.count({ where }))))
    expect(all.map(({ steps }) => steps.map(({ rows }) => rows))).toEqual([[7], [9], []])
  })
})

test('with padding, the index server sees a request of the same size for a scan as for a look-up', async () => {
  const { server, options } = await openSplit()
  const { url, exchanges } = closing(await startProxy([server.url]))
  const padding = { mode: 'max', aMax: 64 }
  const { prisma } = closing(await openApp({ ...options, serverUrl: url, padding, plan: 'auto', cacheBytes: 0 }))
  await prisma.note.createMany({ data: rowsOf(41, (id) => ({ kind: id === 1 ? 'rare' : 'common' })) })

  async function observe(kind) {
    const start = exchanges.length
    const { steps } = await prisma.$bamboo.explain(() => prisma.note.count({ where: { kind } }))
    return [steps.at(-1).kind, exchanges.slice(start).map(({ sent, received }) => [sent.length, received.length])]
  }
  const [way, sizes] = await observe('rare')
  expect([way, sizes.length]).toEqual(['index', 1])
  expect(await observe('common')).toEqual(['scan', sizes])
})

test("an index that has lost its State is replaced by a scan, unless the plan is 'index'", async () => {
  const own = closing(await openApp({ plan: 'auto' }))
  await own.prisma.note.createMany({ data: rowsOf(3, (id) => ({ kind: id < 3 ? 'a' : 'b' })) })
  await runSql(own.url, 'DELETE FROM bamboo.state')

  const count = (db) => db.$bamboo.explain(() => db.note.count({ where: { kind: 'a' } }))
  expect(await count(own.prisma)).toMatchObject({ result: 2, steps: [{ kind: 'scan' }] })
  expect(await count(instanceWith({ plan: 'auto' }, own))).toMatchObject({ result: 2, steps: [{ kind: 'scan' }] })
  await expect(count(instanceWith({ plan: 'index' }, own))).rejects.toMatchObject(bambooError('BAMBOO_INDEX_STALE'))
})
