import { Database } from '#src/sql/database.js'
import { prepareSchema } from '#src/sql/migrate.js'
import { freshDatabase } from '../support/database.js'
import { closing, coded } from '../support/index.js'

const COMPONENTS = ['app', 'edb', 'state']
const open = async () => closing(new Database(await freshDatabase()))

test('concurrent starts install each part once', async () => {
  const database = await open()
  await Promise.all([...COMPONENTS, ...COMPONENTS].map((component) => prepareSchema(database, component, true)))
  const rows = await database.query('SELECT component FROM bamboo.migrations ORDER BY 1')
  expect(rows.map(({ component }) => component)).toEqual(COMPONENTS)
})

test('a lost table is noticed and installed again, and a later release is refused', async () => {
  const database = await open()
  await prepareSchema(database, 'edb', true)
  await database.query('DROP TABLE bamboo.edb')
  await expect(prepareSchema(database, 'edb', false)).rejects.toMatchObject(coded('BAMBOO_MIGRATION_NEEDED'))
  await prepareSchema(database, 'edb', true)
  expect(await database.query('TABLE bamboo.edb')).toEqual([])

  await database.query('UPDATE bamboo.migrations SET version = version + 1')
  await expect(prepareSchema(database, 'edb', true)).rejects.toMatchObject(coded('BAMBOO_VERSION_UNSUPPORTED'))
})

test('a wrong password is a coded error that does not quote it', async () => {
  const url = Object.assign(new URL(process.env.TEST_CLUSTER_URL), { password: 'not-the-password' })
  const error = await prepareSchema(closing(new Database(url.href)), 'edb', true).catch((thrown) => thrown)
  expect(error).toMatchObject(coded('BAMBOO_DATABASE_UNAVAILABLE'))
  expect(error.message).not.toContain(url.password)
})
