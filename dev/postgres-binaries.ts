/* Finds the PostgreSQL that tests, examples and benchmarks start. It is the machine's own, and is never downloaded. */
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'

/** Whom PostgreSQL runs as. Empty for the current user. */
export interface Account {
  uid?: number
  gid?: number
}

export interface Installation {
  /** The folder with `initdb`, `postgres` and the client tools. */
  bin: string
  major: number
}

const OLDEST_MAJOR = 15
const DEBIAN = '/usr/lib/postgresql'

/** PostgreSQL refuses to run as root, so root borrows `nobody`, whom every system has. */
export function serverAccount(): Account {
  if (process.getuid?.() !== 0) return {}
  const id = (flag: string): number => Number(spawnSync('id', [flag, 'nobody']).stdout.toString()) || 65534
  return { uid: id('-u'), gid: id('-g') }
}

function installationIn(bin: string): Installation[] {
  const { stdout } = spawnSync(join(bin, 'initdb'), ['--version'], { ...serverAccount(), cwd: '/', encoding: 'utf8' })
  const major = Number(/\(PostgreSQL\) (\d+)/.exec(stdout)?.[1])
  return major >= OLDEST_MAJOR ? [{ bin, major }] : []
}

/** The newest installation on the path or in Debian's folder for them. */
export function systemPostgres(): Installation | undefined {
  const debian = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : []
  return [...(process.env.PATH ?? '').split(delimiter), ...debian]
    .map((bin) => join(bin, process.platform === 'win32' ? 'initdb.exe' : 'initdb'))
    .filter((initdb) => existsSync(initdb))
    .flatMap((initdb) => installationIn(dirname(realpathSync(initdb))))
    .sort((a, b) => b.major - a.major)[0]
}

let chosen: Installation | undefined

/** The installation in the folder `POSTGRES_BIN`, or else the system's. */
export function defaultPostgres(): Installation {
  const named = process.env.POSTGRES_BIN
  chosen ??= named ? installationIn(named)[0] : systemPostgres()
  if (chosen) return chosen
  throw new Error(
    `There is no PostgreSQL ${OLDEST_MAJOR} or later ${named ? `in ${named} that can be run` : 'on this machine'}. ` +
      'Install it, for example with `apt install postgresql` or `brew install postgresql@17`. If its `initdb` is not ' +
      'on the path, set POSTGRES_BIN to the folder that has it.',
  )
}
