// The extension wraps the client's driver adapter. These are the things that Prisma does with an adapter.
import { setTimeout as sleep } from 'node:timers/promises'
import { rowsOf, watchStatements } from '../../columns/read/observe.js'
import { bamboo, baseClient, extendedClient } from '../../support/app.js'
import { runSql } from '../../support/database.js'
import { closing } from '../../support/index.js'
import { openApp } from '../../support/open.js'

const watch = watchStatements()
const where = { secret: 's1' }
let app

function forThisTest(prisma) {
  closing({ close: () => prisma.$disconnect() })
  return prisma
}

/** A client without the extension, whose connections can be told by their name. */
const namedClient = (name, pool) =>
  baseClient(app.url, { pool: { ...watch.client.pool, application_name: name, ...pool } })

async function untilDisconnected(name) {
  while ((await runSql(app.url, `SELECT FROM pg_stat_activity WHERE application_name = '${name}'`)).length > 0)
    await sleep(10)
}

beforeAll(async () => {
  app = await openApp({ plan: 'auto' })
  await app.prisma.note.createMany({ data: rowsOf(600, (id) => ({ secret: `s${id % 3}` })) })
})
afterAll(() => app.close())

test.each([
  ['updateMany', /^FETCH/, (tx) => tx.note.updateMany({ where, data: { rank: 1 } })],
  ['updateMany', /FOR NO KEY UPDATE/, (tx) => tx.note.updateMany({ where, data: { rank: 1 } })],
  ['deleteMany', /^SAVEPOINT/, (tx) => tx.note.deleteMany({ where })],
])('a transaction that times out while %s is at %s gives P2028 and writes nothing', async (_, pattern, write) => {
  const prisma = forThisTest(namedClient('late', { max: 1 }).$extends(bamboo(app.options)))
  await prisma.note.count({ where })
  const timeout = 1000
  watch.before(pattern, () => sleep(timeout + 100))
  await expect(prisma.$transaction(write, { timeout })).rejects.toMatchObject({ code: 'P2028' })
  // The pool's only connection is fit for the next scan.
  expect(await prisma.note.count({ where: { ...where, rank: null } })).toBe(200)
})

test('a scan that fails halfway gives its connection back', async () => {
  const prisma = forThisTest(namedClient('failing', { max: 1 }).$extends(bamboo(app.options)))
  const overflow = prisma.note.updateMany({ where, data: { id: { multiply: 2 ** 30 } } })
  await expect(overflow).rejects.toMatchObject({ code: 'P2020' })
  expect(await prisma.note.count({ where })).toBe(200)
})

test('a client that was connected before $extends works, and $disconnect ends all its connections', async () => {
  const base = namedClient('early', { idleTimeoutMillis: 0 })
  expect(await base.note.count()).toBe(600)
  const prisma = base.$extends(bamboo(app.options))
  expect([await prisma.note.count({ where }), await base.note.count()]).toEqual([200, 600])
  await prisma.$disconnect()
  await untilDisconnected('early')
})

test('a client connects again after $disconnect', async () => {
  const prisma = forThisTest(extendedClient(app.options))
  await prisma.note.count({ where })
  await prisma.$disconnect()
  expect(await prisma.note.count({ where })).toBe(200)
})

test.each([
  ['commit', 1],
  ['roll back', 0],
])('a transaction that was open before $extends can go on and %s', async (ending, kept) => {
  const base = baseClient(app.url)
  const id = 1000 + kept
  let prisma
  const work = async (tx) => {
    await tx.note.create({ data: { id } })
    prisma = forThisTest(base.$extends(bamboo(app.options)))
    expect([await prisma.note.count({ where }), await tx.note.count({ where: { id } })]).toEqual([200, 1])
    if (!kept) throw new Error(ending)
    return ending
  }
  expect(await base.$transaction(work, { timeout: 100_000 }).catch(({ message }) => message)).toBe(ending)
  expect(await prisma.note.deleteMany({ where: { id } })).toEqual({ count: kept })
})

test("the comment of Prisma's `comments` option is on each statement that reads or writes the table", async () => {
  const comments = [({ query }) => ({ action: query.action, route: "/it's/$1 (*/" })]
  const prisma = forThisTest(extendedClient({ ...app.options, client: { ...watch.client, comments } }))
  await prisma.note.count({ where })
  const statements = await watch.during(async () => {
    expect(await prisma.note.updateMany({ where, data: { rank: null } })).toEqual({ count: 200 })
  })
  const onTable = statements.filter(({ text }) => text.includes('"Note"'))
  expect(onTable.length).toBeGreaterThan(2)
  for (const { text } of onTable) expect(text).toMatch(/\/\*action='updateMany',route='.+'\*\/$/)
})
