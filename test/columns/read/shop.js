// Twins over `shop/schema.prisma`.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { PrismaPg } from '@prisma/adapter-pg'
import { prismaGenerate } from '#dev/prisma.js'
import { encodeKey, generateKey } from '#src/keys/key.js'
import { freshDatabase } from '../../support/database.js'
import { compare, watchStatements } from './observe.js'

await prismaGenerate(fileURLToPath(new URL('shop/schema.prisma', import.meta.url)))
const { PrismaClient } = createRequire(import.meta.url)('./shop/generated/client/index.js')
const { bamboo } = await import('./shop/generated/bamboo/index.js')

/**
 * Opens `prisma`, with these options of `bamboo()`, and its twin `plain` for the enclosing file. `run(call)` is
 * `compare` on the two.
 */
export function useShop(options) {
  const watch = watchStatements()
  const shop = { watch, run: (call) => compare(shop, watch, call) }
  const connect = (connectionString, pool, rest) =>
    new PrismaClient({ adapter: new PrismaPg({ connectionString, ...pool }), ...rest })

  beforeAll(async () => {
    const sql = readFileSync(new URL('shop/schema.sql', import.meta.url), 'utf8')
    shop.url = await freshDatabase({ sql })
    shop.plainUrl = await freshDatabase({ sql })
    const extension = bamboo({ databaseUrl: shop.url, keys: encodeKey(generateKey()), ...options })
    shop.prisma = connect(shop.url, watch.client.pool).$extends(extension)
    shop.plain = connect(shop.plainUrl, watchStatements().client.pool, { omit: { draft: { textRef: true } } })
  })
  afterAll(() => Promise.all([shop.prisma.$disconnect(), shop.plain.$disconnect()]))
  return shop
}
