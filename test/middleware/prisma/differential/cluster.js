import { createReadStream, readFileSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { startPostgres } from '#dev/postgres.js'
import { plainClient, SCHEMA } from '../../../support/app.js'
import { freshDatabase, leakFinder, runSql } from '../../../support/database.js'
import { compileLocale } from './collations.js'

/** A cluster that logs every statement with its parameters, and whose new databases have one of `COLLATIONS`. */
export async function startLoggedCluster({ clause, locale }) {
  if (locale) compileLocale(locale)
  const postgres = await startPostgres({
    settings: {
      fsync: 'off',
      synchronous_commit: 'off',
      full_page_writes: 'off',
      // The tables are small and busy. Without this they would be mostly dead rows.
      autovacuum_naptime: '10s',
      log_statement: 'all',
      log_parameter_max_length: -1,
      log_parameter_max_length_on_error: -1,
    },
  })
  await runSql(postgres.url(), `CREATE DATABASE collated TEMPLATE template0 ${clause}`)
  await runSql(postgres.url('collated'), readFileSync(join(dirname(SCHEMA), 'schema.sql'), 'utf8'))
  const newDatabase = () => freshDatabase({ cluster: postgres.url(), cloneOf: postgres.url('collated') })

  /** Those of `secrets` that the log holds, in any of the forms that `leaksIn` knows. */
  async function leaks(secrets) {
    const found = new Set()
    const findIn = leakFinder(secrets)
    let bytes = Buffer.alloc(0)
    for await (const chunk of createReadStream(postgres.logFile, { highWaterMark: 2 ** 24 })) {
      // The overlap catches a secret that straddles two chunks.
      bytes = Buffer.concat([bytes.subarray(-4096), chunk])
      for (const secret of findIn(bytes)) found.add(secret)
    }
    return [...found]
  }
  return {
    newDatabase,
    /** A database for plaintext, of which nothing is logged. */
    async newUnloggedDatabase() {
      const url = await newDatabase()
      const alter = `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET`
      await runSql(url, `${alter} log_statement = none; ${alter} log_min_messages = panic`)
      return url
    },
    leaks,
    logBytes: () => statSync(postgres.logFile).size,
    /** The control: sends three secrets through plain Prisma, as a value, as a search term and as bytes. */
    async leak([value, term, bytes]) {
      const plain = plainClient(await newDatabase())
      await plain.note.create({ data: { kind: value } })
      await plain.note.count({ where: { text: { contains: term } } })
      await plain.profile.create({ data: { photo: Buffer.from(bytes) } })
      await plain.$disconnect()
    },
    stop: () => postgres.stop(),
  }
}
