// pg_dump refuses a newer server, so this runs on a cluster of the system's own PostgreSQL.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { startPostgres } from '#dev/postgres.js'
import { freshDatabase, runSql } from '../support/database.js'
import { countOf, idsOf, instanceOf, startApp } from '../support/jobs.js'

const DEBIAN = '/usr/lib/postgresql'
const binaries = [
  spawnSync('pg_config', ['--bindir'], { encoding: 'utf8' }).stdout?.trim(),
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : []),
].find((folder) => folder && ['initdb', 'pg_dump', 'pg_restore'].every((tool) => existsSync(join(folder, tool))))

const suite = binaries || process.env.CI ? describe : describe.skip

suite('pg_dump and pg_restore into another cluster', () => {
  const clusters = []
  let prisma, url

  beforeAll(async () => {
    if (!binaries) throw new Error("CI needs PostgreSQL's server and pg_dump. Install the package postgresql.")
    while (clusters.length < 2) clusters.push(await startPostgres({ binaries, settings: { fsync: 'off' } }))
    const app = await startApp({ cluster: clusters[0].url() })
    await app.prisma.user.createMany({
      data: [1, 2, 3].map((id) => ({ id, email: `User${id}`, name: 'a', tags: ['x'] })),
    })
    await app.prisma.$bamboo.rotateKeys()
    // The queue then holds transaction ids that the other cluster has not reached.
    await runSql(app.url, 'DO $$ BEGIN FOR i IN 1..2000 LOOP PERFORM pg_current_xact_id(); COMMIT; END LOOP; END $$')
    await app.prisma.user.delete({ where: { id: 3 } })

    const input = execFileSync(join(binaries, 'pg_dump'), ['--format=custom', app.url])
    url = await freshDatabase({ cluster: clusters[1].url() })
    execFileSync(join(binaries, 'pg_restore'), ['--exit-on-error', `--dbname=${url}`], { input })
    prisma = instanceOf(app, {}, { databaseUrl: url, autoMigrate: false })
  })
  afterAll(() => Promise.all(clusters.map((cluster) => cluster.stop())))

  test('keep searches, uniqueness and the trigger, with nothing to install', async () => {
    expect(await idsOf(prisma.user, { name: 'a', tags: { has: 'x' } })).toEqual([1, 2])
    await expect(prisma.user.create({ data: { id: 9, email: 'User1' } })).rejects.toMatchObject({ code: 'P2002' })
    await expect(runSql(url, `UPDATE "User" SET name = 'plain'`)).rejects.toMatchObject({ code: 'BB004' })
  })

  test('keep queued deletions, and every job works afterwards', async () => {
    expect(await prisma.$bamboo.drain()).toBe(3)
    await prisma.user.create({ data: { id: 4, email: 'User4', name: 'a' } })
    expect(await prisma.$bamboo.rotateKeys()).toEqual({ epoch: 3 })
    await prisma.$bamboo.vacuum()
    expect(await countOf(url, 'bamboo.edb')).toBe(8)
    expect(await prisma.$bamboo.verify()).toMatchObject({ ok: true })
    expect(await idsOf(prisma.user, { name: 'a' })).toEqual([1, 2, 4])
  })
})
