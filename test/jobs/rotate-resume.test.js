import { runSql } from '../support/database.js'
import { coded, memoryKeys } from '../support/index.js'
import { epochsIn, expectSeedFindable, interruptIn, openSeeded, until } from './rotate-support.js'

test('a rotation that is stopped in any phase leaves the app working, and another instance resumes it', async () => {
  const keys = memoryKeys()
  const { prisma, another, url } = await openSeeded({ keys })
  const instances = [prisma, another()]
  const stops = [
    ['index'],
    ['index', 1],
    ['index', 2],
    ['state'],
    ['state', 1],
    ['grace'],
    ['values Note.kind'],
    ['queue'],
  ]

  for (const [turn, [phase, skip]] of stops.entries()) {
    const [stopped, working] = turn % 2 === 0 ? instances : instances.toReversed()
    await interruptIn(stopped, phase, skip)
    const error = { code: 'BAMBOO_INTERRUPTED', message: 'stopped' }
    expect(await working.$bamboo.rotationStatus()).toMatchObject({ state: 'interrupted', epoch: 2, phase, error })

    await working.note.create({ data: { kind: 'later' } })
    await working.note.deleteMany({ where: { id: (await working.note.create({ data: { kind: 'later' } })).id } })
    await expect(working.user.create({ data: { email: 'Ada@example.org' } })).rejects.toMatchObject({ code: 'P2002' })
    expect(await stopped.note.count({ where: { kind: 'later' } })).toBe(turn + 1)
    await expectSeedFindable(working)
  }

  expect(await prisma.$bamboo.rotateKeys()).toEqual({ epoch: 2 })
  expect(await prisma.$bamboo.rotationStatus()).toMatchObject({ state: 'idle', phase: 'done', error: null })
  expect([await epochsIn(url), keys.keys().length]).toEqual([[2], 2])
  await expectSeedFindable(another())
})

test('a crash between storing the new key and using it costs no second key', async () => {
  const keys = memoryKeys()
  const { prisma, url } = await openSeeded({ keys })
  const { store } = keys
  keys.store = (...args) => store.apply(keys, args).then(() => Promise.reject(new Error('the reply was lost')))
  await expect(prisma.$bamboo.rotateKeys()).rejects.toMatchObject(coded('BAMBOO_KEY_PROVIDER_FAILED'))
  expect(await epochsIn(url)).toEqual([1])
  await prisma.$bamboo.rotateKeys()
  expect([await epochsIn(url), keys.keys().length]).toEqual([[2], 2])
})

test('rotations that are started at once become one', async () => {
  const { prisma, another, url } = await openSeeded()
  const instances = [prisma, prisma, another()]
  await expectSeedFindable(instances[2])
  const results = await Promise.all(instances.map((instance) => instance.$bamboo.rotateKeys()))
  expect(results).toEqual(Array(3).fill({ epoch: 2 }))
  expect([await epochsIn(url), (await prisma.$bamboo.status()).keyring]).toEqual([[2], [1, 2]])
})

test('closing the client stops its rotation with a code', async () => {
  const { prisma, another, url } = await openSeeded()
  const patient = another({ graceMs: 600_000 })
  const outcome = patient.$bamboo.rotateKeys().catch((error) => error)
  await until(async () => (await prisma.$bamboo.rotationStatus()).phase === 'grace')
  await patient.$disconnect()
  expect(await outcome).toMatchObject(coded('BAMBOO_INTERRUPTED'))
  await prisma.$bamboo.rotateKeys()
  expect(await epochsIn(url)).toEqual([2])
})

test('a damaged State stops a rotation, which reindex lets finish', async () => {
  const { prisma, url } = await openSeeded()
  await runSql(
    url,
    `UPDATE bamboo.state SET body = 'damaged' WHERE id = (SELECT id FROM bamboo.state ORDER BY id DESC LIMIT 1)`,
  )
  await expect(prisma.$bamboo.rotateKeys()).rejects.toMatchObject(coded('BAMBOO_INDEX_CORRUPT'))
  await prisma.$bamboo.reindex()
  expect(await prisma.$bamboo.rotateKeys()).toEqual({ epoch: 2 })
  expect(await epochsIn(url)).toEqual([2])
  await expectSeedFindable(prisma)
})

test('a damaged value stops a rotation and names its row, until it is overwritten', async () => {
  const { prisma, url } = await openSeeded()
  await runSql(url, 'SET session_replication_role = replica; UPDATE "Note" SET secret = left(secret, -4)')
  const error = { ...coded('BAMBOO_VALUE_CORRUPT'), message: expect.stringContaining('id="1"') }
  await expect(prisma.$bamboo.rotateKeys()).rejects.toMatchObject(error)
  await prisma.note.update({ where: { id: 1 }, data: { secret: 'hidden' } })
  await prisma.$bamboo.rotateKeys()
  expect(await epochsIn(url)).toEqual([2])
})
