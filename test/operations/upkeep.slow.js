// Follows "Upgrading", "Upkeep" and "Monitoring" in docs/operations.md.
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '#dev/paths.js'
import { prismaGenerate } from '#dev/prisma.js'
import { project } from '../generator/project.js'
import { freshDatabase, runSql } from '../support/database.js'
import { coded, countOf, interrupt } from '../support/jobs.js'
import { blocksUnder } from './page.js'
import { addRows, deleteRows, expectSound } from './rows.js'
import { Site } from './site.js'

const [UPGRADE_SERVER, UPGRADE_APP] = blocksUnder('Upgrading')
const [VACUUM] = blocksUnder('Upkeep')
const [STATUS, VERIFY] = blocksUnder('Monitoring')

const statusOf = async (site) => JSON.parse(await site.run(STATUS))

test('a database of version 0.1.0 is upgraded with its values unchanged, and counts as the original', async () => {
  const formats = join(ROOT, 'test/formats')
  const read = (name) => readFileSync(join(formats, 'v1-0.1.0', name), 'utf8')
  await prismaGenerate(join(formats, 'v1/schema.prisma'))
  const folder = project({ keys: read('test-keyring.txt') })
  symlinkSync(join(formats, 'v1'), join(folder, 'prisma'))
  const url = await freshDatabase({ sql: read('dump.sql') })
  const site = new Site(folder, { DATABASE_URL: url, EDB_URL: url, BAMBOO_KEYS_FILE: 'keys' })
  const [{ relation }] = await runSql(url, 'SELECT relation FROM bamboo.fields')
  const rows = () => runSql(url, `SELECT * FROM ${relation} ORDER BY id`)
  const before = await rows()

  await site.run(UPGRADE_SERVER)
  await site.run(UPGRADE_APP)
  expect(await rows()).toEqual(before)
  // Version 0.1.0 refuses any version but 1.
  expect(await countOf(url, `bamboo.migrations WHERE component = 'app' AND version > 1`)).toBe(1)
  expect(await statusOf(site)).toMatchObject({ ok: true })
  await site.run(VERIFY)
  await site.run('npx prisma-bamboo prune --destroy')
})

test('`status` shows queued deletions, and `vacuum` removes them with their entries', async () => {
  const site = await Site.create()
  await site.use(async (prisma) => {
    await addRows(prisma, [1, 2])
    await deleteRows(prisma, [2])
  })
  expect(await statusOf(site)).toMatchObject({ ok: true, problems: [], index: { entries: 8, queued: 4 } })
  await site.run(VACUUM)
  expect(await statusOf(site)).toMatchObject({ ok: true, index: { entries: 4, queued: 0 } })
  await expectSound(site, [1])
})

test('`status` reports an interrupted rotation, and `verify` a damaged index, until each is mended', async () => {
  const site = await Site.create()
  await site.use(async (prisma) => {
    await addRows(prisma, [1, 2])
    await interrupt(prisma.$bamboo.rotateKeys, ({ phase }) => phase === 'state')
    const { ok, problems } = await prisma.$bamboo.status()
    expect([ok, JSON.stringify(problems)]).toEqual([false, expect.stringContaining('rotate')])
    await prisma.$bamboo.rotateKeys()
  })
  await runSql(site.url, 'DELETE FROM bamboo.edb WHERE label = (SELECT label FROM bamboo.edb LIMIT 1)')
  await expect(site.run(VERIFY)).rejects.toMatchObject(coded(3, 'index damaged'))
  await site.run(VERIFY.replace('verify', 'verify --repair'))
  expect(await statusOf(site)).toMatchObject({ ok: true })
  await expectSound(site, [1, 2])
})
