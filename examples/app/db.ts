import { PrismaPg } from '@prisma/adapter-pg'
import { bamboo, type BambooClient } from './generated/bamboo/index.js'
import { PrismaClient } from './generated/client/client.js'

export type Db = BambooClient

/** `bamboo()` takes the keyring and its other settings from the `BAMBOO_*` variables. */
export function connect(databaseUrl: string): Db {
  const adapter = new PrismaPg({ connectionString: databaseUrl })
  return new PrismaClient({ adapter }).$extends(bamboo({ databaseUrl }))
}
