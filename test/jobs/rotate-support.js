import { setTimeout as sleep } from 'node:timers/promises'
import { extendedClient } from '../support/app.js'
import { runSql } from '../support/database.js'
import { closing } from '../support/index.js'
import { openApp } from '../support/open.js'

/** `openApp` with one user and one note, closed after the test. `another()` is a further instance of it. */
export async function openSeeded(given) {
  const app = closing(await openApp({ plan: 'index', ...given }))
  await app.prisma.user.create({ data: { email: 'Ada@example.org', tags: ['a', 'b'], secrets: ['c'] } })
  await app.prisma.note.create({ data: { kind: 'seed', text: 'mild asthma', secret: 'hidden' } })
  function another(changes) {
    const prisma = extendedClient({ ...app.options, ...changes })
    closing({ close: () => prisma.$disconnect() })
    return prisma
  }
  return { ...app, another }
}

export async function expectSeedFindable(prisma) {
  const user = { tags: ['a', 'b'], secrets: ['c'] }
  expect(await prisma.user.findUnique({ where: { email: 'Ada@example.org' } })).toMatchObject(user)
  expect(await prisma.note.searchEncrypted('asthma')).toMatchObject([{ kind: 'seed', secret: 'hidden' }])
}

/** The epochs of all values, queued values, State records and entries of a single-database app. */
export async function epochsIn(url) {
  const rows = await runSql(
    url,
    `SELECT (regexp_matches(row, 'bmb1[.]([0-9]+)[.]', 'g'))[1]::integer AS epoch FROM (
       SELECT t::text FROM "User" t UNION SELECT t::text FROM "Note" t UNION SELECT envelope FROM bamboo.queue
     ) AS rows (row)
     UNION SELECT epoch FROM bamboo.state UNION SELECT epoch FROM bamboo.edb ORDER BY 1`,
  )
  return rows.map(({ epoch }) => epoch)
}

/** Starts a rotation and stops it when it first reports `phase`, after `skip` earlier reports of it. */
export async function interruptIn(prisma, phase, skip = 0) {
  const onProgress = (progress) => {
    if (progress.phase === phase && skip-- === 0) throw new Error('stopped')
  }
  await expect(prisma.$bamboo.rotateKeys({ onProgress })).rejects.toThrow('stopped')
}

/** Resolves to the first truthy result of `probe`. */
export async function until(probe) {
  for (; ; await sleep(10)) {
    const result = await probe()
    if (result) return result
  }
}

/** A promise with its `open`. */
export function gate() {
  let open
  return Object.assign(new Promise((resolve) => (open = resolve)), { open })
}
