import { runSql } from '../support/database.js'
import { begin, coded, countOf, during, idsOf, instanceOf, interrupt, startApp } from '../support/jobs.js'

const user = (id) => ({ id, email: `u${id}`, name: `n${id % 2}` })
const FLIP = (column) => `${column} = set_byte(${column}, 20, get_byte(${column}, 20) # 1)`

async function populated(options) {
  const app = await startApp({ cacheBytes: 0, ...options })
  await app.prisma.user.createMany({ data: [1, 2, 3].map(user) })
  return app
}

/** Job options under which the app reads, and unless `writes` is false also writes, at every report. */
function underTraffic({ user: users }, { writes = true } = {}) {
  let reports = 0
  async function onProgress({ phase }) {
    if (!/User\.(email|name)|grace/.test(phase)) return
    expect(await idsOf(users, { name: 'n1' })).toEqual([1, 3])
    expect(await users.searchEncrypted('n0')).toMatchObject([{ id: 2 }])
    expect(await users.findUnique({ where: { email: 'u2' } })).toMatchObject({ id: 2 })
    if (!writes) return
    await expect(users.create({ data: { id: 0, email: 'u3' } })).rejects.toMatchObject({ code: 'P2002' })
    const id = 100 + ++reports
    await users.create({ data: { id, email: `u${id}` } })
    expect(await users.findUnique({ where: { email: `u${id}` } })).toMatchObject({ id })
  }
  return { onProgress }
}

test('a sound index answers throughout a reindex, and ends up without spare entries', async () => {
  const { prisma, url } = await populated()
  await prisma.user.create({ data: user(5) })
  await prisma.user.delete({ where: { id: 5 } })
  expect(await prisma.$bamboo.reindex(underTraffic(prisma, { writes: false }))).toMatchObject({ 'User.name': 3 })
  expect(await countOf(url, 'bamboo.edb')).toBe(6)
  await prisma.$bamboo.reindex(underTraffic(prisma))
  expect(await prisma.$bamboo.verify()).toMatchObject({ ok: true })
})

test('a repair of a few rows leaves the index in use', async () => {
  const { prisma, url } = await populated()
  await prisma.user.create({ data: { id: 7, email: 'u7', name: 'lost' } })
  await runSql(url, `SET session_replication_role = replica; UPDATE "User" SET "nameRef" = NULL WHERE id = 7`)
  expect(await prisma.$bamboo.verify({ repair: true, ...underTraffic(prisma) })).toMatchObject({
    ok: true,
    repaired: ['User.name'],
  })
  expect(await idsOf(prisma.user, { name: 'lost' })).toEqual([7])
})

test('a reindex in the middle of a rotation keeps a sound index, and the rotation resumes', async () => {
  const { prisma } = await populated()
  await interrupt(prisma.$bamboo.rotateKeys, ({ phase }) => phase === 'state')
  await prisma.$bamboo.reindex(underTraffic(prisma))
  expect(await prisma.$bamboo.rotateKeys()).toEqual({ epoch: 2 })
  expect(await prisma.$bamboo.verify()).toMatchObject({ ok: true })
})

test('a reindex does not wait for a long reader, whose deleted rows stay findable', async () => {
  const { prisma, url } = await populated()
  const reader = await begin(url, 'SET TRANSACTION ISOLATION LEVEL REPEATABLE READ; SELECT FROM "User"')
  await prisma.user.delete({ where: { id: 3 } })
  await prisma.$bamboo.reindex()
  expect(await countOf(url, 'bamboo.edb')).toBe(6)
  await reader.end()
})

test.each([
  ['an empty EDB', 'TRUNCATE bamboo.edb', true],
  ['damaged entries', `UPDATE bamboo.edb SET ${FLIP('c')}`, true],
  ['an empty State', 'TRUNCATE bamboo.state', true],
  ['damaged records', `UPDATE bamboo.state SET ${FLIP('body')} WHERE id <> '\\x00'`, false],
  ['a damaged header', `UPDATE bamboo.state SET body = 'x' WHERE id = '\\x00'`, false],
  ['an EDB under another key', `TRUNCATE bamboo.edb; UPDATE bamboo.edb_key SET ${FLIP('key_check')}`, false],
])('with %s, queries scan and the repair is online', async (_, damage, writes) => {
  const warnings = []
  const app = await populated({ logger: { info() {}, warn: (details, message) => warnings.push(message) } })
  await runSql(app.url, damage)
  const prisma = instanceOf(app)
  expect(await prisma.$bamboo.status()).toMatchObject({ ok: false })
  expect(await prisma.$bamboo.verify({ repair: true, ...underTraffic(prisma, { writes }) })).toMatchObject({ ok: true })
  expect(warnings).toContain('scanning in place of the index')
  expect(await prisma.$bamboo.status()).toMatchObject({ ok: true })
  expect(await countOf(app.url, 'bamboo.edb')).toBe((await prisma.user.count()) + 3)
})

test('an index that lacks many rows is taken out of use and built anew', async () => {
  const { prisma, url } = await populated()
  await prisma.note.createMany({ data: Array.from({ length: 1100 }, () => ({ kind: 'k' })) })
  await runSql(url, `SET session_replication_role = replica; UPDATE "Note" SET "kindRef" = NULL`)
  await interrupt(prisma.$bamboo.reindex, ({ phase }) => phase === 'grace')
  await expect(prisma.note.count({ where: { kind: 'k' } })).rejects.toMatchObject({ code: 'BAMBOO_INDEX_STALE' })
  await prisma.$bamboo.reindex()
  expect(await prisma.note.count({ where: { kind: 'k' } })).toBe(1100)
})

test('an instance that starts during a rebuild does not disturb it', async () => {
  const app = await populated()
  await runSql(app.url, 'TRUNCATE bamboo.edb')
  await app.prisma.$bamboo.reindex(
    during(
      ({ phase }) => phase === 'grace',
      () => instanceOf(app).$bamboo.status(),
    ),
  )
  expect(await idsOf(app.prisma.user, { name: 'n1' })).toEqual([1, 3])
})

test('a repair waits for a locked row, and the index stays in use', async () => {
  const { prisma, url } = await populated()
  await runSql(url, `SET session_replication_role = replica; UPDATE "User" SET "nameRef" = NULL WHERE id = 2`)
  const lock = await begin(url, 'SELECT FROM "User" WHERE id = 2 FOR UPDATE')
  let passes = 0
  async function onProgress({ phase, done }) {
    expect(await idsOf(prisma.user, { name: 'n1' })).toEqual([1, 3])
    if (phase === 'rows User.name' && done > 0 && ++passes === 4) await lock.end()
  }
  await prisma.$bamboo.reindex({ fields: ['User.name'], onProgress })
  expect(await idsOf(prisma.user, { name: 'n0' })).toEqual([2])
})

test.each(['SELECT', 'TRUNCATE bamboo.edb'])(
  'after %s, plaintext that got past the trigger is reported and not sealed',
  async (damage) => {
    const { prisma, url } = await populated()
    await runSql(
      url,
      `${damage}; SET session_replication_role = replica; INSERT INTO "User" (id, email) VALUES (9, 'planted')`,
    )
    const { problems } = await prisma.$bamboo.verify({ repair: true })
    expect(problems).toEqual([{ field: 'User.email', row: { id: '9' }, kind: 'not encrypted' }])
    await expect(prisma.$bamboo.reindex()).rejects.toMatchObject(coded('BAMBOO_VALUE_NOT_ENCRYPTED', 'User.email'))
    expect(await countOf(url, `"User" WHERE email = 'planted'`)).toBe(1)
  },
)
