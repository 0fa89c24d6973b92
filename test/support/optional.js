// What only some machines have. Its tests are skipped where it is absent, except in CI, where they then fail.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { loadNative } from '#src/group/native.js'

const required = Boolean(process.env.CI)

/** The backends to test. */
export const BACKENDS = required || loadNative() ? ['native', 'wasm'] : ['wasm']

/** The command that starts PgBouncer, or `undefined` to skip its tests. */
export const PGBOUNCER =
  [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
    .map((folder) => join(folder, 'pgbouncer'))
    .find((path) => existsSync(path)) ?? (required ? 'pgbouncer' : undefined)

const DEBIAN = '/usr/lib/postgresql'
const TOOLS = ['initdb', 'pg_basebackup', 'pg_dump', 'pg_restore', 'psql']

/** The folder of a PostgreSQL with its client tools, which the embedded one lacks, or `undefined` to skip their tests. */
export function systemPostgres() {
  const found = [
    spawnSync('pg_config', ['--bindir'], { encoding: 'utf8' }).stdout?.trim(),
    ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : []),
  ].find((folder) => folder && TOOLS.every((tool) => existsSync(join(folder, tool))))
  if (!found && required) throw new Error("CI needs PostgreSQL's server and tools. Install the package postgresql.")
  return found
}
