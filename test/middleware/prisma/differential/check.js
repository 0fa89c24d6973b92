import assert from 'node:assert/strict'
import { createReadStream, statSync } from 'node:fs'
import { startPostgres } from '#dev/postgres.js'
import { appDatabase, plainClient } from '../../../support/app.js'
import { leaksIn } from '../../../support/database.js'

/** Methods and argument keys that a run must have used in a call that found or changed a row. */
const FORMS = `
  create createMany createManyAndReturn update updateMany updateManyAndReturn upsert delete deleteMany skipDuplicates
  connect connectOrCreate disconnect set push findMany findFirst findFirstOrThrow findUnique findUniqueOrThrow count
  aggregate groupBy select include omit _count cursor authorId_slug equals in not notIn contains startsWith endsWith
  mode has hasSome hasEvery isEmpty AND OR NOT some every none is isNot`
  .trim()
  .split(/\s+/)

/** Two clients agree easily on empty results and invalid arguments. Throws unless the run was mostly neither. */
export function assertCoverage({ calls, reads, readsWithRows, writes, writesWithRows, errors, forms, maintenance }) {
  const share = (name, part, whole, min, max) =>
    assert.ok(part / whole >= min && part / whole <= max, `${name}: ${part} of ${whole}`)
  share('reads that found rows', readsWithRows, reads, 0.5, 0.9)
  share('writes that changed rows', writesWithRows, writes, 0.5, 0.9)
  share('unique violations', errors.P2002, writes, 0.01, 0.2)
  share('missing rows', errors.P2025, calls, 0.02, 0.2)
  share('invalid arguments', errors.PrismaClientValidationError ?? 0, calls, 0, 0.02)
  assert.deepEqual(
    FORMS.filter((form) => !forms.has(form)),
    [],
    'forms that never took effect',
  )
  assert.ok(maintenance >= 4, 'the run includes a drain, a vacuum and a rotation')
}

/** A cluster that logs every statement with its parameters. */
export async function startLoggedCluster() {
  const postgres = await startPostgres({
    settings: {
      fsync: 'off',
      log_statement: 'all',
      log_parameter_max_length: -1,
      log_parameter_max_length_on_error: -1,
    },
  })
  /** Those of `secrets` that the log holds, in any of the forms that `leaksIn` knows. */
  async function leaks(secrets) {
    const found = new Set()
    let text = ''
    for await (const chunk of createReadStream(postgres.logFile, { encoding: 'utf8', highWaterMark: 2 ** 25 })) {
      // The overlap catches a secret that straddles two chunks.
      text = text.slice(-1000) + chunk
      for (const secret of leaksIn(text, secrets)) found.add(secret)
    }
    return [...found]
  }
  return {
    url: postgres.url(),
    leaks,
    logBytes: () => statSync(postgres.logFile).size,
    /** The control: sends three secrets through plain Prisma, as a value, as a search term and as bytes. */
    async leak([value, term, bytes]) {
      const plain = plainClient(await appDatabase({ cluster: postgres.url() }))
      await plain.note.create({ data: { kind: value } })
      await plain.note.count({ where: { text: { contains: term } } })
      await plain.profile.create({ data: { photo: Buffer.from(bytes) } })
      await plain.$disconnect()
    },
    stop: () => postgres.stop(),
  }
}
