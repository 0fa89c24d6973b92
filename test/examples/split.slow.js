import request from 'supertest'
import { startIndexServer } from '#dev/index-server.js'
import { startPostgres } from '#dev/postgres.js'
import { encodeKey, generateKey } from '#src/keys/key.js'
import { freshDatabase } from '../support/database.js'
import { dataFolder, startExample } from './running.js'

const data = dataFolder()
let postgres
let indexServer
let app
let http

beforeAll(async () => {
  // The app's database has a cluster to itself, since a test stops it.
  postgres = await startPostgres({ settings: { fsync: 'off' } })
  indexServer = await startIndexServer({ databaseUrl: await freshDatabase() })
  app = await startExample(data, {
    DATABASE_URL: postgres.url(),
    ADMIN_TOKEN: 'a-token-for-this-test',
    BAMBOO_KEYS: encodeKey(generateKey()),
    BAMBOO_STATE_URL: await freshDatabase(),
    BAMBOO_SERVER_URL: indexServer.url,
    BAMBOO_SERVER_TOKEN: indexServer.token,
  })
  http = request(app.url)
})

afterAll(async () => {
  await app?.stop()
  await Promise.all([indexServer?.stop(), postgres?.stop()])
  data.remove()
})

test('the split deployment searches through the index server, and has no index of its own to show', async () => {
  expect((await http.get('/api/tickets?q=boiler').expect(200)).body.items).toHaveLength(3)
  await http.get('/api/storage').expect(200, { tickets: [], edb: null })
})

test('an admin token from the environment works and is not printed', async () => {
  await http.get('/admin/key-update').auth(app.token, { type: 'bearer' }).expect(200)
  expect(app.output()).not.toContain(app.token)
})

test('without the index server, what needs it gets 503 and the rest works', async () => {
  await indexServer.stop()
  const answers = await Promise.all([
    http.get('/api/tickets?q=radiators'),
    http.post('/api/tickets').send({ customerId: 1, text: 'Unsaved secret' }),
    http.post('/admin/key-update').auth(app.token, { type: 'bearer' }),
  ])
  expect(answers.map(({ status }) => status)).toEqual([503, 503, 503])
  expect(answers[0].headers['retry-after']).toBe('5')
  expect((await http.get('/api/tickets').expect(200)).body.items).toHaveLength(9)
  expect(app.output()).toContain('BAMBOO_SERVER_UNAVAILABLE')
  expect(app.output()).not.toMatch(/radiators|secret/)
})

test('without the database, requests get 503', async () => {
  await postgres.stop()
  for (const path of ['/api/tickets', '/api/tickets/1', '/api/storage']) {
    expect((await http.get(path)).body).toMatchObject({ error: { code: 'UNAVAILABLE' } })
  }
})
