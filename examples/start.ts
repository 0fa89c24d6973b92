// `npm start`. Provides whatever the environment lacks, keeps it in `.data/`, and runs the app.
import { execFileSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { CLI, ROOT } from '#dev/paths.js'
import { startPostgres, type Postgres } from '#dev/postgres.js'
import { prismaGenerate } from '#dev/prisma.js'

const { env } = process
const data = env.DATA_DIR || join(ROOT, '.data')

function keptKeyFile(): string {
  const file = join(data, 'keys')
  if (!existsSync(file)) execFileSync(process.execPath, [CLI, 'keygen', '--out', file])
  return file
}

function keptAdminToken(): string {
  const file = join(data, 'admin-token')
  mkdirSync(data, { recursive: true })
  if (!existsSync(file)) writeFileSync(file, randomBytes(24).toString('base64url'), { mode: 0o600 })
  return readFileSync(file, 'utf8').trim()
}

await prismaGenerate(join(ROOT, 'prisma/schema.prisma'))
const { serve } = await import('./app/serve.js')

const ownToken = env.ADMIN_TOKEN ? undefined : (env.ADMIN_TOKEN = keptAdminToken())
if (!env.BAMBOO_KEYS) env.BAMBOO_KEYS_FILE ||= keptKeyFile()
let postgres: Postgres | undefined
try {
  if (!env.DATABASE_URL) {
    postgres = await startPostgres({ dataDir: join(data, 'postgres') })
    env.DATABASE_URL = await postgres.createDatabase('desk')
  }
  await serve((url) => {
    console.log(`Listening on ${url}`)
    if (ownToken) console.log(`To rotate keys from the page, open ${url}/#token=${ownToken}`)
  })
} catch (error) {
  console.error(error instanceof Error ? error.message || error : error)
  process.exitCode = 1
} finally {
  await postgres?.stop()
}
