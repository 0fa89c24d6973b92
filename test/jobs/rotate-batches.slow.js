import pg from 'pg'
import { appDatabase } from '../support/app.js'
import { runSql } from '../support/database.js'
import { closing } from '../support/index.js'
import { epochsIn, openSeeded } from './rotate-support.js'

const ROWS = 2100

test('a rotation holds about a thousand rows of a table at a time, and misses none between batches', async () => {
  const databaseUrl = await appDatabase()
  const pool = new pg.Pool({ connectionString: databaseUrl })
  closing({ close: () => pool.end() })
  let largest = 0
  pool.on('connect', (client) => {
    const query = client.query.bind(client)
    client.query = async (text, values) => {
      const result = await query(text, values)
      largest = Math.max(largest, result.rows?.length ?? 0)
      return result
    }
  })
  const { prisma } = await openSeeded({ databaseUrl, pool })
  const kinds = Array.from({ length: ROWS }, (_, at) => `kind ${at}`)
  await prisma.note.createMany({ data: kinds.map((kind) => ({ kind })) })
  const entries = () => runSql(databaseUrl, 'SELECT count(*) FROM bamboo.edb')
  const before = await entries()

  largest = 0
  const last = {}
  await prisma.$bamboo.rotateKeys({ onProgress: ({ phase, done, total }) => (last[phase] = [done, total]) })
  expect(largest).toBeGreaterThanOrEqual(1000)
  expect(largest).toBeLessThan(1100)
  expect(last).toMatchObject({
    index: Array(2).fill(Number(before[0].count)),
    'values Note.kind': [ROWS + 1, ROWS + 1],
  })
  expect([await epochsIn(databaseUrl), await entries()]).toEqual([[2], before])
  const sample = kinds.filter((_, at) => at % 21 === 0)
  expect(await prisma.note.count({ where: { kind: { in: sample } } })).toBe(sample.length)
})
