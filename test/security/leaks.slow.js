import { readFileSync } from 'node:fs'
import { inspect } from 'node:util'
import { startIndexServer } from '#dev/index-server.js'
import { startPostgres } from '#dev/postgres.js'
import { dumpTables, freshDatabase, leaksIn, runSql } from '../support/database.js'
import { closing, memoryKeys } from '../support/index.js'
import { openApp } from '../support/open.js'
import { keySecrets } from './secrets.js'

const USER = {
  email: 'Augusta.Lovelace@Example.org',
  name: 'Countess-of-Lovelace',
  bio: 'Bernoullian Mathématicienne',
  ssn: '078-05-1120-secret',
  tags: ['tag-analytical', 'tag-difference'],
  aliases: ['Enchantress-Of-Number'],
  quotes: ['algebraical flowerings'],
  secrets: ['gambling-debts'],
}
const [REPLACEMENT, ABSENT] = ['Replacement-Name', 'neverwrittenword']
const WORDS = ['bernoullian', 'mathematicienne', 'algebraical', 'flowerings']
const VALUES = [...Object.values(USER).flat(), REPLACEMENT, ABSENT].flatMap((value) => [value, value.toLowerCase()])

test('in the split deployment no table, statement log, log, metric or error holds a value, a keyword or a key', async () => {
  const postgres = await startPostgres({ settings: { fsync: 'off', log_statement: 'all' } })
  closing({ close: () => postgres.stop() })
  const cluster = postgres.url()
  const [stateUrl, edbUrl] = [await freshDatabase({ cluster }), await freshDatabase({ cluster })]
  const server = await startIndexServer({ databaseUrl: edbUrl })
  closing({ close: server.kill })
  const seen = []
  const keep = (...things) => seen.push(inspect(things, { depth: 10, maxStringLength: null, maxArrayLength: null }))
  const keys = memoryKeys()
  const logger = { info: keep, warn: keep }
  const remote = { stateUrl, serverUrl: server.url, serverToken: server.token }
  const options = { cluster, ...remote, keys, logger, drain: false, cacheBytes: 0, plan: 'index' }
  const { prisma, url } = closing(await openApp(options))
  const keepTables = async () => seen.push(await dumpTables(url, stateUrl, edbUrl))
  const codes = []
  const fails = (call) => call.catch((error) => (keep(error), codes.push(error.code)))

  await prisma.user.create({ data: USER })
  await prisma.user.update({ where: { email: USER.email }, data: { name: REPLACEMENT } })
  await prisma.comment.count({ where: { body: 'the-control-is-untagged' } })
  expect(await prisma.user.searchEncrypted({ all: WORDS.slice(0, 2), none: [ABSENT] })).toHaveLength(1)
  const scan = { where: { ssn: USER.ssn, name: { not: ABSENT } }, orderBy: { name: 'asc' } }
  const { result, steps } = await prisma.$bamboo.explain(() => prisma.user.findMany(scan))
  expect(result).toHaveLength(1)
  keep(steps)
  await keepTables()
  await prisma.$bamboo.rotateKeys({ onProgress: ({ phase, done }) => phase === 'state' && done === 0 && keepTables() })
  await keepTables()
  keep(await prisma.$bamboo.status(), prisma.$bamboo)

  await fails(prisma.user.create({ data: USER }))
  await fails(prisma.user.findMany({ where: { ssn: { search: USER.ssn } } }))
  keys.store = (next) => Promise.reject(new Error(`cannot store ${next}`))
  await fails(prisma.$bamboo.rotateKeys())
  await runSql(url, 'SET session_replication_role = replica; UPDATE "User" SET ssn = left(ssn, -4)')
  await fails(prisma.user.findMany())
  await runSql(edbUrl, 'DELETE FROM bamboo.edb')
  expect(await prisma.user.searchEncrypted(WORDS[0], { omit: { ssn: true } })).toHaveLength(1)
  await runSql(edbUrl, 'DROP TABLE bamboo.edb')
  await fails(prisma.user.create({ data: { ...USER, email: ABSENT } }))
  expect(codes).toEqual([
    'P2002',
    ...['QUERY_UNSUPPORTED', 'KEY_PROVIDER_FAILED', 'VALUE_CORRUPT', 'MIGRATION_NEEDED'].map(
      (name) => `BAMBOO_${name}`,
    ),
  ])

  seen.push(await (await fetch(`${server.url}/metrics`)).text())
  await server.stop()
  seen.push(server.output(), readFileSync(postgres.logFile, 'utf8'))
  const controls = ['the-control-is-untagged', 'bamboo_requests_total', 'request failed', 'bamboo.queue {']
  const secrets = [...VALUES, ...WORDS, ...keySecrets(keys), server.token]
  expect(leaksIn(seen.join('\n'), [...secrets, ...controls])).toEqual(controls)
})
