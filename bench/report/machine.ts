import { readFileSync } from 'node:fs'
import * as os from 'node:os'
import { join } from 'node:path'
import { ROOT } from '#dev/paths.js'
import { runSql } from '#dev/postgres.js'

const SETTINGS = ['fsync', 'synchronous_commit', 'shared_buffers']

export function versionOf(name: string): string {
  const manifest = readFileSync(join(ROOT, 'node_modules', name, 'package.json'), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

/** The hardware and versions, and PostgreSQL's settings as the server reports them. */
export async function describeMachine(clusterUrl: string): Promise<string> {
  const show = async (name: string): Promise<string> =>
    (await runSql<{ value: string }>(clusterUrl, 'SELECT current_setting($1) AS value', [name]))[0]!.value
  const settings = await Promise.all(SETTINGS.map(async (name) => `\`${name}=${await show(name)}\``))
  return [
    `${os.availableParallelism()} cores of ${os.cpus()[0]?.model.trim() ?? 'an unknown CPU'}`,
    `${Math.round(os.totalmem() / 2 ** 30)} GiB`,
    `${os.type()} ${os.arch()}`,
    `Node ${process.versions.node}`,
    `PostgreSQL ${await show('server_version')} on the same machine (${settings.join(', ')})`,
  ].join(', ')
}
