import { readFileSync } from 'node:fs'
import { createExtension } from '#middleware/prisma/index.js'
import { baseClient, newSpec } from '../support/app.js'
import { freshDatabase, runSql } from '../support/database.js'
import { coded, instanceOf, interrupt, MIGRATING, startApp } from '../support/jobs.js'

const TABLES = readFileSync(new URL('../support/app/schema.sql', import.meta.url), 'utf8')

test('a second table for a field in the same schema is refused, and the first is unharmed', async () => {
  const { prisma, options, url } = await startApp()
  await prisma.note.create({ data: { kind: 'first' } })
  await runSql(url, 'CREATE TABLE memo (LIKE "Note" INCLUDING ALL)')

  const spec = newSpec()
  spec.models.Note.table = 'memo'
  const other = baseClient(url).$extends(createExtension(spec, options))
  await expect(other.$bamboo.vacuum()).rejects.toMatchObject(coded('BAMBOO_CONFIG_INVALID', 'already kept in'))
  await other.$disconnect()
  expect(await prisma.note.count({ where: { kind: 'first' } })).toBe(1)
})

test('a renamed field writes nothing under its new identity', async () => {
  const app = await startApp()
  await app.prisma.note.create({ data: { secret: 'old' } })
  const renamed = instanceOf(app, { 'Note.secret': { identity: 'Memo.secret' } })

  await expect(renamed.note.create({ data: { secret: 'new' } })).rejects.toMatchObject(
    coded('BAMBOO_SCHEMA_INVALID', 'name: "Note.secret"'),
  )
  expect(await instanceOf(app).note.findMany({ select: { secret: true } })).toEqual([{ secret: 'old' }])
})

test('tables that were made anew and seeded with plaintext are not taken for encrypted', async () => {
  const app = await startApp()
  await app.prisma.$bamboo.migrate()
  await runSql(app.url, `DROP SCHEMA public CASCADE; ${TABLES}; INSERT INTO "User" (email) VALUES ('seed@example.org')`)
  const where = { email: 'seed@example.org' }

  await expect(instanceOf(app).user.findUnique({ where })).rejects.toMatchObject(coded('BAMBOO_VALUE_NOT_ENCRYPTED'))
  const migrating = instanceOf(app, MIGRATING)
  expect(await migrating.user.findUnique({ where })).toMatchObject(where)
  await expect(migrating.user.create({ data: where })).rejects.toMatchObject({ code: 'P2002' })
})

test('a table whose rows are hidden by row-level security is not taken for empty', async () => {
  const app = await startApp()
  await app.prisma.note.create({ data: { kind: 'Memo' } })
  const url = new URL(app.url)
  url.username = url.password = `role_${url.pathname.slice(1)}`
  await runSql(
    app.url,
    `CREATE ROLE ${url.username} LOGIN PASSWORD '${url.password}' IN ROLE pg_read_all_data, pg_write_all_data;
     ALTER TABLE "Note" ENABLE ROW LEVEL SECURITY`,
  )
  const retagged = instanceOf(app, { 'Note.kind': { mode: 'insensitive' } }, { databaseUrl: url.href })

  await expect(retagged.note.count({ where: { kind: { equals: 'memo', mode: 'insensitive' } } })).rejects.toMatchObject(
    coded('BAMBOO_INDEX_STALE'),
  )
})

test('a backfill does not run past an interrupted reindex', async () => {
  const app = await startApp()
  await runSql(app.url, `INSERT INTO "Note" (kind) SELECT 'memo' FROM generate_series(1, 20)`)
  const prisma = instanceOf(app, { 'Note.kind': { migrating: true } })
  await interrupt(prisma.$bamboo.backfill, ({ phase }) => phase.startsWith('encrypt'))
  await runSql(app.url, 'TRUNCATE bamboo.edb')
  await interrupt(prisma.$bamboo.reindex, ({ phase }) => phase === 'grace')

  await expect(prisma.$bamboo.backfill()).rejects.toMatchObject(coded('BAMBOO_INDEX_STALE'))
  await prisma.$bamboo.reindex()
  expect(await prisma.note.count({ where: { kind: 'memo' } })).toBe(20)
})

test('plaintext that is nearly an envelope is plaintext to PostgreSQL too', async () => {
  const app = await startApp()
  const prisma = instanceOf(app, { 'Note.secret': { migrating: true } })
  const secrets = [`bmb1.7.aaaaaaaa.1.${'x'.repeat(30)}.hi`, 'bmb1.7.aaaaaaa😀.1..hi']
  await prisma.note.createMany({ data: secrets.map((secret) => ({ secret })) })

  await prisma.$bamboo.rotateKeys()
  expect(await prisma.$bamboo.backfill()).toEqual({ 'Note.secret': 2 })
  expect((await prisma.note.findMany({ orderBy: { id: 'asc' } })).map(({ secret }) => secret)).toEqual(secrets)
})

test("columns named like the library's own aliases do no harm", async () => {
  const { prisma, url } = await startApp()
  const names = ['ref', 'stored', 'item', 'value', 'key', 'refs', 'old_values', 'before', 'pair', 't', 'g']
  await runSql(url, `ALTER TABLE "Note" ${names.map((name) => `ADD ${name} text`).join(', ')}`)
  await prisma.note.create({ data: { text: 'hello world', labels: ['a'] } })

  await prisma.$bamboo.rotateKeys()
  await prisma.$bamboo.vacuum()
  expect(await prisma.note.count({ where: { text: { contains: 'hello' }, labels: { equals: ['a'] } } })).toBe(1)
})

test('after a restore, a rotation does not stop at a retired key', async () => {
  const app = await startApp()
  await app.prisma.note.create({ data: { kind: 'memo' } })
  await app.prisma.$disconnect()
  const backup = await freshDatabase({ cloneOf: app.url })
  await app.prisma.$bamboo.rotateKeys()
  await app.prisma.$bamboo.rotateKeys()

  const restored = instanceOf(app, {}, { databaseUrl: backup })
  expect(await restored.$bamboo.rotateKeys()).toEqual({ epoch: 3 })
  expect(await restored.note.count({ where: { kind: 'memo' } })).toBe(1)
})
