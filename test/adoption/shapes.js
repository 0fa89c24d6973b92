// Clients over the schema in `shapes/`.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { PrismaPg } from '@prisma/adapter-pg'
import { prismaGenerate } from '#dev/prisma.js'
import { encodeKey, generateKey } from '#src/keys/key.js'
import { freshDatabase } from '../support/database.js'

export const SCHEMA = fileURLToPath(new URL('shapes', import.meta.url))

await prismaGenerate(SCHEMA)
const { PrismaClient } = createRequire(import.meta.url)('./generated/client/index.js')
const { bamboo } = await import('./generated/bamboo/index.js')

const clients = []
afterAll(() => Promise.all(clients.map((client) => client.$disconnect())))

/** A new database and keyring. `base` makes a plain client, and `extended` one with the extension. */
export async function shapesApp() {
  const url = await freshDatabase({ sql: readFileSync(new URL('shapes.sql', import.meta.url), 'utf8') })
  const keys = encodeKey(generateKey())
  const connect = () => new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) })
  const kept = (client) => (clients.push(client), client)
  return {
    url,
    env: { DATABASE_URL: url, BAMBOO_KEYS: keys, BAMBOO_GRACE_MS: '0' },
    base: () => kept(connect()),
    extended: (options) =>
      kept(connect().$extends(bamboo({ databaseUrl: url, keys, graceMs: 0, plan: 'index', ...options }))),
  }
}
