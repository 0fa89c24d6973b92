import { randomBytes } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runSql } from '#dev/postgres.js'
import { encodeKey, generateKey } from '#src/keys/key.js'
import type { Sql } from '#src/sql/database.js'

/** Where experiments keep their data. It all goes away with the run's cluster. */
export interface Lab {
  clusterUrl: string
  folder: string
}

/** A database and its keyring, as options of the library. Any process of the run can open it. */
export interface Site {
  databaseUrl: string
  keysFile: string
}

export async function newSite({ clusterUrl, folder }: Lab, sql?: string): Promise<Site> {
  const name = `bench_${randomBytes(8).toString('hex')}`
  const url = new URL(name, clusterUrl)
  await runSql(clusterUrl, `CREATE DATABASE ${name} TEMPLATE template0`)
  if (sql) await runSql(url.href, sql)
  const keysFile = join(folder, `${name}.keys`)
  writeFileSync(keysFile, `${encodeKey(generateKey())}\n`, { mode: 0o600 })
  return { databaseUrl: url.href, keysFile }
}

/** A copy of a site that nobody is connected to, with the same keyring. */
export async function copySite({ clusterUrl }: Lab, site: Site): Promise<Site> {
  const original = new URL(site.databaseUrl).pathname.slice(1)
  await runSql(clusterUrl, `CREATE DATABASE ${original}_copy TEMPLATE ${original}`)
  return { ...site, databaseUrl: new URL(`${original}_copy`, clusterUrl).href }
}

/** Drops every site, so that one experiment's autovacuum and dirty pages do not slow the next. */
export async function clearLab({ clusterUrl }: Lab): Promise<void> {
  const sites = await runSql<{ name: string }>(
    clusterUrl,
    `SELECT datname AS name FROM pg_database WHERE starts_with(datname, 'bench_')`,
  )
  for (const { name } of sites) await runSql(clusterUrl, `DROP DATABASE ${name} WITH (FORCE)`)
}

export async function rowCount({ databaseUrl }: Site, table: string): Promise<number> {
  const [row] = await runSql<{ count: number }>(databaseUrl, `SELECT count(*)::float8 FROM ${table}`)
  return row!.count
}

/** A table's bytes on disk, with its indexes. Given a site, it connects for this one question. */
export async function tableBytes(source: Site | Sql, table: string): Promise<number> {
  const sql = 'SELECT pg_total_relation_size($1)::float8 AS bytes'
  const [row] = await ('query' in source
    ? source.query<{ bytes: number }>(sql, [table])
    : runSql<{ bytes: number }>(source.databaseUrl, sql, [table]))
  return row!.bytes
}
