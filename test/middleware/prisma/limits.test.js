// The limits on what the app writes. `limits.slow.js` tries the default ones at their real sizes.
import { createIndex } from '#src/core/index.js'
import { newKeys } from '../../support/app.js'
import { freshDatabase } from '../../support/database.js'
import { countOf, instanceOf, startApp } from '../../support/jobs.js'
import { bambooError } from './twins.js'

const LIMITS = { maxValueBytes: 60, maxKeywordsPerValue: 5 }
const exceeded = (text) => bambooError('BAMBOO_LIMIT_EXCEEDED', text)
let app, limited

beforeAll(async () => {
  app = await startApp()
  limited = instanceOf(app, {}, LIMITS)
})

test.each([
  ['ssn', 'a'.repeat(60), 'a'.repeat(61), 'maxValueBytes'],
  ['name', 'é'.repeat(30), 'é'.repeat(30) + 'a', 'maxValueBytes'],
  ['secrets', ['a'.repeat(30), 'b'.repeat(30)], ['a'.repeat(30), 'b'.repeat(31)], 'maxValueBytes'],
  ['secrets', Array(5).fill(''), Array(6).fill(''), 'maxKeywordsPerValue'],
  ['bio', 'a b c d e A B', 'a b c d e f', 'maxKeywordsPerValue'],
  ['bio', '東京都', '東京都庁', 'maxKeywordsPerValue'],
  ['bio', 'ⅷ'.repeat(15), 'ⅷ'.repeat(16), 'maxValueBytes'],
  ['quotes', ['a b c', 'a b'], ['a b c', 'a b c'], 'maxKeywordsPerValue'],
  ['aliases', ['a', 'b'], ['a', 'b', 'c'], 'maxKeywordsPerValue'],
])('%s takes %j and refuses %j, with nothing written', async (field, fits, tooLarge, option) => {
  const { id } = await limited.user.create({ data: { email: 'first', [field]: fits } })
  const entries = await countOf(app.url, 'bamboo.edb')
  const data = { email: 'second', [field]: tooLarge }
  for (const call of [
    () => limited.user.createMany({ data: [{ email: 'third' }, data] }),
    () => limited.user.update({ where: { id }, data: { [field]: { set: tooLarge } } }),
    () => limited.team.create({ data: { code: 'team', members: { create: data } } }),
    () => limited.user.upsert({ where: data, create: data, update: { age: 1 } }),
  ]) {
    const error = await call().catch((thrown) => thrown)
    expect(error).toMatchObject(exceeded(`User.${field}`))
    expect(error).toMatchObject(exceeded(option))
  }
  expect(await countOf(app.url, 'bamboo.edb')).toBe(entries)
  expect((await limited.user.delete({ where: { id } }))[field]).toEqual(fits)
})

test('a larger value that is already stored is found, rotated, reindexed, deleted and drained', async () => {
  const own = await startApp()
  const db = instanceOf(own, {}, LIMITS)
  const data = { kind: 'k'.repeat(100), text: 'a b c d e f g', labels: [...'abcdefg'] }
  await own.prisma.note.create({ data })
  await db.$bamboo.rotateKeys()
  await db.$bamboo.reindex()
  const where = { kind: data.kind, text: data.text }
  expect(await db.note.updateManyAndReturn({ where, data: { rank: 1 } })).toMatchObject([data])
  expect(await db.note.deleteMany({ where })).toEqual({ count: 1 })
  await db.$bamboo.drain()
  expect(await countOf(own.url, 'bamboo.queue')).toBe(0)
})

test.each(Object.keys(LIMITS))('%s must be a positive whole number', async (option) => {
  const db = instanceOf(app, {}, { [option]: NaN })
  await expect(db.note.create({ data: { kind: 'a' } })).rejects.toMatchObject(
    bambooError('BAMBOO_CONFIG_INVALID', option),
  )
})

test('the index without Prisma refuses to add a long keyword, and still finds and deletes one', async () => {
  const options = { databaseUrl: await freshDatabase(), keys: newKeys() }
  const [before, after] = [createIndex(options), createIndex({ ...options, maxValueBytes: 4 })]
  const update = { op: 'add', keyword: 'ééa', id: '1' }
  try {
    await before.dataUpdate(update)
    await expect(after.dataUpdate({ ...update, id: '2' })).rejects.toMatchObject(exceeded('maxValueBytes'))
    await expect(after.search('a'.repeat(2 ** 26 + 1))).rejects.toMatchObject(exceeded('maxValueBytes'))
    expect(await after.search('ééa')).toEqual(['1'])
    await after.dataUpdate({ ...update, op: 'del' })
    expect(await after.search('ééa')).toEqual([])
  } finally {
    await Promise.all([before.close(), after.close()])
  }
})
