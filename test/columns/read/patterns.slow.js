// What people type into a search box, where the index has no word to go by.
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { PLANS, useTwins } from '../../middleware/prisma/twins.js'

const TEXTS = [
  'ada@example.org',
  'wait -- what',
  'bamboo 🎋',
  '100% sure',
  'e'.repeat(1200),
  'e '.repeat(999),
  '',
  null,
]

describe.each(PLANS)('with the plan %s', (plan) => {
  const twins = useTwins({ plan, keepRows: true })
  beforeAll(() => twins.same((db) => db.note.createMany({ data: TEXTS.map((text) => ({ text })) })))

  test.each(['@', '--', '🎋', ' ', '\\%', '_'])('contains %j finds its matches in a words field', async (contains) => {
    expect(await twins.ids('note', { text: { contains } })).not.toEqual([])
    await twins.ids('note', { NOT: { text: { contains, mode: 'insensitive' } } })
  })

  test('a pattern with a thousand wildcards is answered within 128 MB', async () => {
    const source = `
      import { extendedClient } from ${JSON.stringify(new URL('../../support/app.js', import.meta.url).href)}
      const prisma = extendedClient(${JSON.stringify(twins.options)})
      const rows = await prisma.note.findMany({ where: { text: { contains: 'e%'.repeat(1000) } } })
      await prisma.$disconnect()
      console.log(JSON.stringify(rows.map(({ id }) => id)))`
    const script = `data:text/javascript,${encodeURIComponent(source)}`
    const args = ['--max-old-space-size=128', '--import', script, '-e', '']
    const { stdout } = await promisify(execFile)(process.execPath, args)
    expect(JSON.parse(stdout)).toEqual(await twins.ids('note', { text: { contains: 'e%'.repeat(1000) } }))
  })

  test("an admin's list of users is searched, sorted by a tagged name, paged and counted", async () => {
    const names = ['Grace', 'ada', null, 'Édith', 'Alan', 'Barbara']
    await twins.same((db) =>
      db.user.createMany({ data: names.map((name, at) => ({ name, email: `u${at}@Example.org` })) }),
    )
    const where = { AND: [{ email: { contains: '@example', mode: 'insensitive' } }] }
    const [users, total] = await twins.same((db) =>
      Promise.all([db.user.findMany({ where, orderBy: { name: 'asc' }, skip: 1, take: 3 }), db.user.count({ where })]),
    )
    expect([users.length, total]).toEqual([3, 6])
  })
})
