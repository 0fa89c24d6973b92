// The split deployment on one machine, in temporary folders.
import { execFileSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { PrismaPg } from '@prisma/adapter-pg'
import express from 'express'
import type { KeyProvider } from 'prisma-bamboo'
import { keyUpdateRouter } from 'prisma-bamboo/express'
import { startIndexServer, type IndexServerProcess } from '#dev/index-server.js'
import { CLI } from '#dev/paths.js'
import { runSql, startPostgres } from '#dev/postgres.js'
import { bamboo, type BambooClient } from './generated/bamboo/index.js'
import { PrismaClient } from './generated/client/client.js'

export interface Stack {
  prisma: BambooClient
  databases: Record<'app' | 'state' | 'index', string>
  indexServer: IndexServerProcess
  admin: { url: string; token: string }
  /** The text of the keyring that the app starts with. */
  firstKeys: string
  /** Another instance of the app. */
  connect: (keys: string) => BambooClient
}

/** The data is thrown away afterwards, so the keyring need not outlive the process. */
function inMemory(keyring: string): KeyProvider {
  return {
    load: () => Promise.resolve(keyring),
    store(next, previous) {
      if (keyring === previous) keyring = next
      return Promise.resolve(keyring === next)
    },
  }
}

/** Runs `work`, and then stops all that was started, however `work` ends. */
export async function withStack(work: (stack: Stack) => Promise<void>): Promise<Stack> {
  const stops: (() => Promise<unknown>)[] = []
  try {
    const postgres = await startPostgres()
    stops.push(() => postgres.stop())
    const databases = {
      app: await postgres.createDatabase('app'),
      state: await postgres.createDatabase('state'),
      index: await postgres.createDatabase('index'),
    }
    await runSql(databases.app, readFileSync(join(import.meta.dirname, 'schema.sql'), 'utf8'))

    const indexServer = await startIndexServer({ databaseUrl: databases.index })
    stops.push(() => indexServer.stop())

    const connect = (keys: string | KeyProvider): BambooClient => {
      const client = new PrismaClient({ adapter: new PrismaPg({ connectionString: databases.app }) }).$extends(
        bamboo({
          keys,
          databaseUrl: databases.app,
          stateUrl: databases.state,
          serverUrl: indexServer.url,
          serverToken: indexServer.token,
          // The tour is about the index. On so few rows, the default plan would often decrypt them instead.
          plan: 'index',
        }),
      )
      stops.push(() => client.$disconnect())
      return client
    }
    const firstKeys = execFileSync(process.execPath, [CLI, 'keygen'], { encoding: 'utf8' })
    const prisma = connect(inMemory(firstKeys))

    const token = randomBytes(24).toString('base64url')
    const server = express().use('/admin', keyUpdateRouter(prisma, { token })).listen(0, '127.0.0.1')
    await once(server, 'listening')
    stops.push(() => once(server.close(), 'close'))
    const admin = { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/admin`, token }

    const stack = { prisma, databases, indexServer, admin, firstKeys, connect }
    await work(stack)
    return stack
  } finally {
    for (const stop of stops.reverse()) await stop()
  }
}
