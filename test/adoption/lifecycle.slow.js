// Follows docs/adoption.md, whose schema and commands it reads from the page, while two instances of the app write.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout } from 'node:timers/promises'
import { ROOT } from '#dev/paths.js'
import { runPrisma } from '#dev/prisma.js'
import { cliJson, startCli } from '../cli/run.js'
import { DATASOURCE, project, writeFiles } from '../generator/project.js'
import { dumpTables, freshDatabase, leaksIn, runSql } from '../support/database.js'
import { customer, ROWS } from './customers.js'

const GUIDE = readFileSync(join(ROOT, 'docs/adoption.md'), 'utf8')
const blocks = (language) =>
  [...GUIDE.matchAll(new RegExp(`\`\`\`${language}\r?\n([^\`]+)`, 'g'))].map(([, text]) => text)
const commands = blocks('sh').flatMap((text) => text.trim().split(/\s*\n\s*/))

const SCHEMA = 'prisma/schema.prisma'
const CLIENT = 'generator client {\n  provider = "prisma-client-js"\n  output   = "../generated/client"\n}\n'
const TAGGED = `${CLIENT}\n${DATASOURCE}\n${blocks('prisma')[0].replace(/^ {3}/gm, '')}`
const PLAIN = TAGGED.replace(/^ *\/\/\/.*\r?\n/gm, '')

/** What `prisma migrate dev` would apply, each time. */
const migrations = [
  `CREATE TABLE "Customer" (id integer PRIMARY KEY, email text NOT NULL, city text, notes text, ssn text,
                            "updatedAt" timestamp(3) NOT NULL);
   CREATE UNIQUE INDEX "Customer_email_key" ON "Customer" (email)`,
  `ALTER TABLE "Customer" ADD "emailRef" text, ADD "cityRef" text, ADD "notesRef" text;
   CREATE UNIQUE INDEX "Customer_emailRef_key" ON "Customer" ("emailRef");
   CREATE INDEX ON "Customer" ("cityRef"); CREATE INDEX ON "Customer" ("notesRef")`,
  'ALTER TABLE "Customer" DROP "emailRef", DROP "cityRef", DROP "notesRef"',
]

const expected = new Map(Array.from({ length: ROWS }, (_, id) => [id, customer(id)]))
const lanes = [0, 1].map((number) => ({ number, steps: 0, instance: null }))
let url, cwd, migratingSchema

/** Runs the guide's next command, which must be this one. */
function follow(command) {
  expect(commands.shift()).toBe(`npx ${command}`)
  const [tool, ...args] = command.split(' ')
  if (tool === 'prisma-bamboo') return cliJson(args, { cwd })
  return args[0] === 'migrate' ? runSql(url, migrations.shift()) : runPrisma(args, cwd)
}

async function stop(lane) {
  const { instance } = lane
  lane.instance = null
  instance?.child.stdin.end()
  if (instance) expect(await instance.ended).toEqual({ code: 0, errors: '' })
}

/** Replaces a lane's instance by one that runs what was last generated, and waits for its first write. */
async function restart(lane, kind) {
  await stop(lane)
  const args = ['--env-file=.env', join(ROOT, 'test/adoption/instance.js'), kind, lane.number, lane.steps]
  const child = spawn(process.execPath, args.map(String), { cwd })
  let errors = ''
  child.stderr.on('data', (text) => (errors += text))
  const lines = createInterface(child.stdout).on('line', (line) => {
    const { id, data } = JSON.parse(line)
    if (data) expected.set(id, { id, ...expected.get(id), ...data })
    else expected.delete(id)
    lane.steps++
  })
  lane.instance = { child, ended: once(child, 'close').then(([code]) => ({ code, errors })) }
  await Promise.race([once(lines, 'line'), lane.instance.ended])
  expect(errors).toBe('')
}

/** One lane after the other, so that old and new code run side by side. */
async function deploy(kind) {
  for (const lane of lanes) await restart(lane, kind)
}

async function besideWrites(job) {
  const before = lanes.map(({ steps }) => steps)
  const result = await job()
  for (const { number, steps } of lanes) expect(steps).toBeGreaterThan(before[number])
  return result
}

const exists = async (from) => (await runSql(url, `SELECT FROM ${from} LIMIT 1`)).length > 0

beforeAll(async () => {
  url = await freshDatabase({ sql: migrations.shift() })
  const rows = JSON.stringify([...expected.values()])
  await runSql(url, 'INSERT INTO "Customer" SELECT * FROM json_populate_recordset(NULL::"Customer", $1)', [rows])
  await runSql(url, 'ANALYZE "Customer"')
  const files = { [SCHEMA]: PLAIN, 'package.json': '{ "type": "module" }' }
  cwd = project({ ...files, '.env': `DATABASE_URL=${url}\nBAMBOO_GRACE_MS=0\n` }, [
    'prisma-bamboo',
    'prisma',
    '@prisma',
  ])
  await runPrisma(['generate'], cwd)
  await deploy('plain')
})
afterAll(() => lanes.forEach(({ instance }) => instance?.child.kill('SIGKILL')))

test('init prepares a running app, whose old and new instances then write side by side', async () => {
  writeFiles(cwd, { [SCHEMA]: TAGGED })
  await follow('prisma-bamboo init')
  await follow('prisma migrate dev')
  await follow('prisma generate')
  await besideWrites(() => follow('prisma-bamboo migrate'))
  await deploy('extended')
  expect(await exists(`"Customer" WHERE email NOT LIKE '%@example.org'`)).toBe(false)
})

test('a backfill that is killed resumes, and leaves no plaintext', async () => {
  const { child, result, shown } = startCli(['backfill'], { cwd })
  await shown('encrypt Customer.email')
  while (!(await exists(`"Customer" WHERE id = 2002 AND bamboo.is_envelope(email)`))) await setTimeout(10)
  child.kill('SIGKILL')
  expect(await result).toMatchObject({ signal: 'SIGKILL' })

  const { rows } = await besideWrites(() => follow('prisma-bamboo backfill'))
  expect(rows['Customer.email'] ?? 0).toBeLessThan(ROWS - 1000)
  expect(await besideWrites(() => follow('prisma-bamboo verify'))).toMatchObject({ ok: true })
  const statistics = JSON.stringify(await runSql(url, `SELECT s::text FROM pg_stats s WHERE tablename = 'Customer'`))
  expect(leaksIn((await dumpTables(url)) + statistics, ['@example.org', 'Lanetown', 'Prefers ', '-secret"'])).toEqual(
    [],
  )
}, 300_000)

test('without `migrating`, the keys rotate and the index is vacuumed', async () => {
  migratingSchema = readFileSync(join(cwd, SCHEMA), 'utf8')
  writeFiles(cwd, { [SCHEMA]: migratingSchema.replace(/\(migrating\)|, migrating/g, '') })
  await follow('prisma generate')
  await deploy('extended')

  expect(await besideWrites(() => follow('prisma-bamboo rotate'))).toEqual({ epoch: 2 })
  expect(await exists(`"Customer" WHERE email NOT LIKE 'bmb1.2.%' OR ssn NOT LIKE 'bmb1.2.%'`)).toBe(false)
  expect(await besideWrites(() => follow('prisma-bamboo vacuum'))).toMatchObject({ skipped: [] })
}, 300_000)

test('the app leaves with exactly the data that it should have', async () => {
  writeFiles(cwd, { [SCHEMA]: migratingSchema })
  await follow('prisma generate')
  await deploy('extended')
  await besideWrites(() => follow('prisma-bamboo decrypt'))
  expect(await exists(`pg_trigger WHERE tgname = 'bamboo_guard'`)).toBe(false)

  writeFiles(cwd, { [SCHEMA]: PLAIN })
  await follow('prisma generate')
  await deploy('plain')
  await follow('prisma migrate dev')
  await runSql(url, blocks('sql')[0])
  for (const lane of lanes) await stop(lane)

  expect(commands).toEqual([])
  const rows = await runSql(
    url,
    `SELECT id, email, city, notes, ssn, to_char("updatedAt", 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') AS "updatedAt"
     FROM "Customer" ORDER BY id`,
  )
  expect(rows).toEqual([...expected.values()].sort((a, b) => a.id - b.id))
}, 300_000)
