import { extendedClient } from '../../support/app.js'
import { openApp } from '../../support/open.js'
import { startScript } from '../../support/script.js'

let app, prisma

beforeAll(async () => {
  app = await openApp({ plan: 'index' })
  prisma = app.prisma
})
afterAll(() => app.close())

test('a script that wrote, searched and deleted exits by itself after $disconnect()', async () => {
  const script = startScript(app.options, async (db) => {
    // Enough words to start the worker threads.
    const text = Array.from({ length: 500 }, (_, index) => `word${index}`).join(' ')
    await db.note.create({ data: { text } })
    const found = await db.note.searchEncrypted('word4*')
    await db.note.deleteMany()
    return found.length
  })
  expect(await script.result).toBe(1)
})

test('twenty concurrent creates of one email from two processes give one row and nineteen P2002', async () => {
  async function race(db, _, parent) {
    await db.user.count({ where: { email: 'warm-up' } })
    parent.send('ready')
    while (!parent.stopped) await new Promise((resolve) => setTimeout(resolve, 1))
    const outcomes = []
    for (let round = 0; round < 5; round++) {
      const create = () =>
        db.user.create({ data: { email: `race${round}` } }).then(
          () => 'created',
          (error) => error.code,
        )
      outcomes.push(await Promise.all(Array.from({ length: 10 }, create)))
    }
    return outcomes
  }
  const scripts = [startScript(app.options, race), startScript(app.options, race)]
  await Promise.all(scripts.map((script) => script.next()))
  const [first, second] = await Promise.all(scripts.map((script) => script.stop()))

  for (const [round, outcomes] of first.entries()) {
    expect([...outcomes, ...second[round]].sort()).toEqual([...Array(19).fill('P2002'), 'created'])
    expect(await prisma.user.count({ where: { email: `race${round}` } })).toBe(1)
  }
})

test('a deleteMany that excludes a value never deletes a row that another process saves with it', async () => {
  const writer = startScript(app.options, async (db, _, parent) => {
    const data = { kind: 'keep', text: 'keep this', labels: ['keep'] }
    const { id } = await db.note.create({ data })
    parent.send('started')
    let rows = 1
    for (; !parent.stopped; rows++) {
      // Fails if the row is gone.
      await db.note.update({ where: { id }, data })
      await db.note.create({ data })
    }
    return rows
  })
  await writer.next()

  const exclusions = [
    { kind: { not: 'keep' } },
    { kind: { notIn: ['keep'] } },
    { NOT: { kind: 'keep' } },
    { NOT: { kind: { startsWith: 'kee' } } },
    { NOT: { labels: { has: 'keep' } } },
    { text: { not: { contains: 'keep' } } },
  ]
  const counts = new Set()
  const planning = extendedClient({ ...app.options, plan: 'auto' })
  try {
    // Until the writer has had many chances, however the two are scheduled.
    for (let round = 0; round < 60 || (round < 600 && (await prisma.note.count()) < 60); round++) {
      await prisma.note.create({ data: { kind: 'drop', text: 'drop this', labels: ['drop'] } })
      const db = Math.floor(round / exclusions.length) % 2 === 0 ? prisma : planning
      counts.add((await db.note.deleteMany({ where: exclusions[round % exclusions.length] })).count)
    }
  } finally {
    await Promise.all([writer.stop(), planning.$disconnect()])
  }
  expect([...counts]).toEqual([1])
  expect(await writer.result).toBeGreaterThanOrEqual(60)
  expect(await prisma.note.count({ where: { kind: 'keep' } })).toBe(await writer.result)
})
