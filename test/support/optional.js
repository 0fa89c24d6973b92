// What only some machines have. Its tests are skipped where it is absent, except in CI, where they then fail.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { defaultPostgres } from '#dev/postgres-binaries.js'
import { loadNative } from '#src/group/native.js'

const required = Boolean(process.env.CI)

/** The backends to test. */
export const BACKENDS = required || loadNative() ? ['native', 'wasm'] : ['wasm']

/** The command that starts PgBouncer, or `undefined` to skip its tests. */
export const PGBOUNCER =
  [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
    .map((folder) => join(folder, 'pgbouncer'))
    .find((path) => existsSync(path)) ?? (required ? 'pgbouncer' : undefined)

/** Whether PostgreSQL has the locale provider `builtin`. */
export const HAS_BUILTIN_LOCALES = defaultPostgres().major >= 17
