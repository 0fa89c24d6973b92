// Follows "Staging copies" in docs/operations.md, and makes the mistakes that it warns of.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { dumpTables } from '../support/database.js'
import { memoryKeys } from '../support/index.js'
import { coded } from '../support/jobs.js'
import { blocksUnder } from './page.js'
import { addRows, deleteRows, expectSound } from './rows.js'
import { emptyDatabase, Site, startCluster } from './site.js'

const [MAKE_COPY] = blocksUnder('Staging copies')

const IDS = [1, 2, 3]
const COPIED = coded('BAMBOO_DATABASE_COPIED', 'attach')
const SINGLE = { BAMBOO_STATE_URL: undefined, BAMBOO_SERVER_URL: undefined, BAMBOO_SERVER_TOKEN: undefined }

describe('a staging copy', () => {
  let cluster
  beforeAll(async () => (cluster = await startCluster()))

  async function productionWith(options) {
    const site = await Site.create(cluster, options)
    await site.use((prisma) => addRows(prisma, IDS))
    return site
  }

  /** A copy of the app's database that keeps all of production's other settings. */
  async function carelessCopyOf(production) {
    const copy = production.with({ DATABASE_URL: await emptyDatabase(cluster) })
    await copy.run(`pg_dump "${production.url}" | psql --set=ON_ERROR_STOP=1 "$DATABASE_URL"`)
    return copy
  }

  const keysOf = ({ env }) => readFileSync(env.BAMBOO_KEYS_FILE, 'utf8')
  const indexOf = ({ env }) => dumpTables(env.BAMBOO_STATE_URL, env.EDB_URL)

  describe('of a single database', () => {
    test("that rotates and prunes production's key file leaves production's key in the archive", async () => {
      const production = await productionWith()
      const staging = await carelessCopyOf(production)
      await staging.run('npx prisma-bamboo rotate')
      await expect(staging.run('npx prisma-bamboo prune --destroy --json')).rejects.toThrow(COPIED.code)
      expect(await staging.run('npx prisma-bamboo prune')).toContain('keys.archive')
      await expectSound(staging, IDS)

      await expect(production.use((prisma) => prisma.note.findMany())).rejects.toMatchObject(
        coded('BAMBOO_KEY_MISSING', 'keys.archive'),
      )
      await production.run('cat keys.archive >> keys')
      await expectSound(production, IDS)
    })

    test("cannot prune production's key provider", async () => {
      const production = await productionWith()
      const keys = memoryKeys(keysOf(production))
      const options = { keys, keysFile: undefined }
      const staging = (await carelessCopyOf(production)).start(options)
      await staging.$bamboo.rotateKeys()
      await expect(staging.$bamboo.pruneKeys()).rejects.toMatchObject(COPIED)
      writeFileSync(production.env.BAMBOO_KEYS_FILE, await keys.load())
      await expectSound(production, IDS)
    })
  })

  describe('of a split deployment', () => {
    let production, keys, index
    beforeAll(async () => (production = await productionWith({ split: true })))
    beforeEach(async () => ([keys, index] = [keysOf(production), await indexOf(production)]))

    async function expectProductionUntouched() {
      expect([keysOf(production), await indexOf(production)]).toEqual([keys, index])
      await expectSound(production, IDS)
    }

    /** Expects that whatever could change an index is refused with this error. */
    async function expectRefusals(site, error) {
      const prisma = site.start()
      await expect(addRows(prisma, [9])).rejects.toMatchObject(error)
      for (const job of ['reindex', 'rotateKeys', 'vacuum', 'pruneKeys', 'decrypt']) {
        await expect(prisma.$bamboo[job]()).rejects.toMatchObject(error)
      }
    }

    test('that is made as the page says can do anything without touching production', async () => {
      const STAGING_URL = await emptyDatabase(cluster)
      await production.with({ STAGING_URL }).run(MAKE_COPY)
      const BAMBOO_KEYS_FILE = join(production.folder, 'staging-keys')
      const staging = production.with({ DATABASE_URL: STAGING_URL, BAMBOO_KEYS_FILE, ...SINGLE })
      await staging.use(async (prisma) => {
        await deleteRows(prisma, [1])
        await prisma.$bamboo.vacuum()
        await prisma.$bamboo.rotateKeys()
        expect(await prisma.$bamboo.pruneKeys()).toEqual([1])
      })
      await expectSound(staging, [2, 3])
      await expectProductionUntouched()
    })

    test.each([
      ['State and index server', {}],
      ['State', { BAMBOO_SERVER_URL: undefined, BAMBOO_SERVER_TOKEN: undefined }],
      ['index server', { BAMBOO_STATE_URL: undefined }],
    ])("may not use production's %s", async (_, changes) => {
      await expectRefusals((await carelessCopyOf(production)).with(changes), COPIED)
      await expectProductionUntouched()
    })

    test.each([
      ['State', ['BAMBOO_STATE_URL']],
      ['index server', ['BAMBOO_SERVER_URL', 'BAMBOO_SERVER_TOKEN']],
    ])("that has its own data and keys may not reindex into production's %s", async (_, names) => {
      const other = await productionWith()
      const misled = other.with(Object.fromEntries(names.map((name) => [name, production.env[name]])))
      await expect(misled.run('npx prisma-bamboo reindex --json')).rejects.toThrow('BAMBOO_INDEX_FOREIGN')
      await expectProductionUntouched()
      await expectSound(other, IDS)
    })
  })
})
