// As in a bundle that lacks the parser's WebAssembly file.
import { jest } from '@jest/globals'
import { startApp } from '../../../support/jobs.js'

const loadModule = jest.fn(() => Promise.reject(new Error('ENOENT: libpg-query.wasm')))
jest.unstable_mockModule('libpg-query', () => ({ loadModule }))

test("statements without a tagged column do not load it, and even under 'error' the others only warn", async () => {
  const logger = { info: jest.fn(), warn: jest.fn() }
  const { prisma } = await startApp({ rawSql: 'error', logger })
  await prisma.$queryRaw`SELECT count(*), max(age) FROM "User"`
  await prisma.$queryRaw`SELECT * FROM "Comment" WHERE body = 'a'`
  await prisma.user.findMany({ where: { email: 'a' }, orderBy: { name: 'asc' } })
  expect(loadModule).not.toHaveBeenCalled()
  expect(await prisma.$queryRaw`SELECT email FROM "User"`).toEqual([])
  expect(logger.warn.mock.calls).toEqual([[{}, expect.stringContaining('libpg-query did not load')]])
})

test("under 'warn' it is said once, and conditions still work", async () => {
  const logger = { info: jest.fn(), warn: jest.fn() }
  const { prisma } = await startApp({ logger })
  await prisma.note.createMany({ data: [{ kind: 'a' }, { kind: 'b' }, { kind: null }] })
  const isA = await prisma.$bamboo.raw.where('Note', { kind: 'a' })
  expect(await prisma.$queryRaw`SELECT id, kind FROM "Note" WHERE ${isA}`).toMatchObject([{ id: 1 }])
  expect(await prisma.$queryRaw`SELECT id, kind FROM "Note" WHERE NOT ${isA}`).toMatchObject([{ id: 2 }])
  expect(logger.warn.mock.calls).toEqual([[{}, expect.stringContaining('libpg-query did not load')]])
})
