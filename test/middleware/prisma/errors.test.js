// What PostgreSQL refuses reaches the app as an error that it can act on.
import { runSql } from '../../support/database.js'
import { bambooError, useTwins } from './twins.js'

const twins = useTwins()
const onBoth = (sql) => Promise.all([twins.url, twins.plainUrl].map((url) => runSql(url, sql)))

describe("a refusal in the form of the trigger's", () => {
  const MESSAGE = 'Post.body has `two` sentences. This is the 2nd (and last).'
  const refuseWith = (text, state = 'BB004') =>
    runSql(
      twins.url,
      `CREATE OR REPLACE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$
       BEGIN RAISE '${text}' USING ERRCODE = '${state}'; END $$;
       CREATE OR REPLACE TRIGGER refuse AFTER UPDATE OR DELETE ON "Comment" FOR EACH ROW EXECUTE FUNCTION refuse()`,
    )
  const edit = (db) => db.comment.updateMany({ data: { body: 'edited' } })
  beforeEach(() => {
    const posts = { create: { slug: 'a', body: 'b', comments: { create: { body: 'c' } } } }
    return twins.prisma.user.create({ data: { email: 'ada', posts } })
  })
  afterAll(() => runSql(twins.url, 'DROP FUNCTION refuse CASCADE'))

  test('keeps its code and its whole message, whichever call meets it', async () => {
    await refuseWith(`BAMBOO_VALUE_CORRUPT: ${MESSAGE}`)
    const comments = { deleteMany: {} }
    for (const call of [
      edit,
      (db) => db.user.deleteMany(),
      (db) => db.post.deleteMany({ where: { slug: 'a' } }),
      (db) => db.post.update({ where: { id: 1 }, data: { title: 'new', comments } }),
      (db) => db.$transaction([db.$queryRaw`SELECT 1`, db.note.count(), edit(db)]),
      (db) => db.$transaction(edit),
    ]) {
      await expect(call(twins.prisma)).rejects.toMatchObject({
        ...bambooError('BAMBOO_VALUE_CORRUPT'),
        message: MESSAGE,
      })
    }
  })

  test("stays Prisma's error with an unknown code, with another SQLSTATE, and in raw SQL", async () => {
    await refuseWith(`BAMBOO_UNHEARD_OF: ${MESSAGE}`)
    await expect(edit(twins.prisma)).rejects.toMatchObject({ code: 'P2039' })
    await refuseWith(`BAMBOO_VALUE_CORRUPT: ${MESSAGE}`, 'P0001')
    await expect(edit(twins.prisma)).rejects.toMatchObject({ code: 'P2039' })
    await refuseWith(`BAMBOO_VALUE_CORRUPT: ${MESSAGE}`)
    await expect(twins.prisma.$executeRaw`DELETE FROM "Comment"`).rejects.toMatchObject({ code: 'P2010' })
  })
})

describe('a deferred constraint', () => {
  const ROWS = 300
  const where = { labels: { has: 'all' } }
  beforeAll(() =>
    onBoth(`CREATE TABLE pin (note integer REFERENCES "Note" DEFERRABLE INITIALLY DEFERRED);
            ALTER TABLE "Note" ADD CONSTRAINT own UNIQUE (rank) DEFERRABLE INITIALLY DEFERRED`),
  )

  test("fails with Prisma's code in a write that takes several statements", async () => {
    const data = Array.from({ length: ROWS }, (_, at) => ({ id: at + 1, labels: ['all'] }))
    await twins.same((db) => db.note.createMany({ data }))
    await onBoth(`INSERT INTO pin VALUES (${ROWS})`)
    await twins.bothFail('P2003', (db) => db.note.deleteMany({ where }))
    await twins.bothFail('P2003', (db) => db.$transaction([db.note.deleteMany({ where })]))
    await twins.bothFail('P2003', (db) => db.note.delete({ where: { id: ROWS, ...where } }))
    await twins.bothFail('P2002', (db) => db.note.updateMany({ where, data: { rank: 1 } }))
    await twins.bothFail('P2002', (db) => db.note.updateManyAndReturn({ where, data: { rank: 1 }, limit: 2 }))
    expect(await twins.same((db) => db.note.count({ where: { ...where, rank: null } }))).toBe(ROWS)
  })
})
