import { randomUUID } from 'node:crypto'
import { cliJson, runCli } from '../cli/run.js'
import { dumpTables, leaksIn, runSql } from '../support/database.js'
import { SCHEMA, shapesApp } from './shapes.js'

/** More than one page of each table. Most have no indexed value, which keeps the test short. */
const rows = (make) => Array.from({ length: 1010 }, (_, at) => make(at))
const BIG = 2n ** 62n

test('the commands work on BigInt, UUID and compound ids, mapped names, other schemas and a schema folder', async () => {
  const app = await shapesApp()
  const base = app.base()
  await base.account.createMany({ data: rows((at) => ({ id: BIG - BigInt(at), email: `${at}@example.org` })) })
  await base.document.createMany({
    data: rows((at) => ({
      id: randomUUID(),
      body: at % 500 ? `${at}` : 'rare "word"',
      tags: at % 500 ? [] : ['a,b', '{}'],
    })),
  })
  await base.visit.createMany({
    data: rows((at) => ({
      ...{ room: `"room", ${at % 3}`, shift: at % 2 ? 'LATE' : 'EARLY', badge: Uint8Array.of(0, at % 5) },
      ...{ at: new Date(1e12 + at), guest: at % 500 ? `Guest number ${at}` : 'Rare guest' },
    })),
  })
  const tables = async () =>
    (await dumpTables(app.url))
      // An empty list of refs and none are the same to Prisma.
      .replaceAll('"refs": []', '"refs": null')
      .split('\n')
      .filter((line) => !line.startsWith('bamboo.'))
      .sort()
  const before = await tables()
  const command = (...args) => cliJson([...args, '--schema', SCHEMA], app)

  const prisma = app.extended()
  async function expectFound() {
    const found = await prisma.searchEncrypted({ any: ['rare*', '1009@example.org'] })
    expect(found).toMatchObject({ account: [{ id: BIG - 1009n }], document: { length: 3 }, visit: { length: 3 } })
    expect(
      await prisma.document.count({ where: { body: { contains: '"word' }, tags: { equals: ['a,b', '{}'] } } }),
    ).toBe(3)
  }
  await expectFound()

  expect((await command('backfill')).rows).toMatchObject({
    'Account.email': 1010,
    'Document.tags': 3,
    'Visit.guest': 1010,
  })
  expect(leaksIn(await dumpTables(app.url), ['@example.org', 'Guest number'])).toEqual([])
  await expectFound()

  await prisma.document.create({ data: { id: randomUUID(), body: 'deleted' } })
  await prisma.document.deleteMany({ where: { body: 'deleted' } })
  await prisma.$bamboo.drain()
  const tamper = (value) =>
    runSql(
      app.url,
      `SET session_replication_role = replica;
      UPDATE "Back office"."Visit" SET guest = ${value} WHERE at = '2001-09-09 01:46:40.001'`,
    )
  await tamper(`guest || 'A'`)
  expect(JSON.parse((await runCli(['verify', '--json', '--schema', SCHEMA], app)).stdout).problems).toEqual([
    {
      field: 'Visit.guest',
      kind: 'unreadable',
      row: { shift: 'LATE', room: '"room", 1', at: '2001-09-09 01:46:40.001', badge: '\\x0001' },
    },
  ])
  await tamper('left(guest, -1)')

  await command('decrypt')
  expect(await tables()).toEqual(before)
})
