import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { BambooError } from '../../base/errors.js'

interface ConfigLoader {
  loadConfigFromFile(input: { configFile: string }): Promise<{ config?: { schema?: string } }>
}

/** The names that Prisma's config file can have, in the order in which Prisma tries them. */
const CANDIDATES = [
  'prisma7.config',
  '.config/prisma7',
  'prisma.config',
  '.config/prisma',
  '.config/prisma.config',
].flatMap((base) => ['js', 'ts', 'mjs', 'cjs', 'mts', 'cts'].map((extension) => `${base}.${extension}`))

/** The `schema` setting of the Prisma config file in the working directory, as an absolute path. */
export async function configuredSchema(): Promise<string | undefined> {
  const file = CANDIDATES.map((name) => resolve(name)).find(existsSync)
  if (!file) return undefined

  // Running the file is slow, needs Prisma's CLI, and fails if a variable that it reads is not set. So where the path
  // is a plain string, it is taken from the source text.
  const source = (await readFile(file, 'utf8')).replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, '')
  const settings = source.match(/(?<![\w/.?&])schema['"]?\s*[:,}]/g) ?? []
  const literal = /\bschema['"]?\s*:\s*(['"`])([^'"`$\\]+)\1\s*[,}\r\n]/.exec(source)?.[2]
  if (settings.length === 1 && literal) return resolve(dirname(file), literal)

  const config = await evaluate(file)
  if (config || settings.length === 0) return config?.schema
  throw new BambooError(
    'BAMBOO_CONFIG_INVALID',
    `${file} computes its schema path, and could not be run. Give the path with --schema.`,
  )
}

/**
 * Runs the config file with the loader of the app's own Prisma, which can run TypeScript. Gives `undefined` on failure.
 */
async function evaluate(configFile: string): Promise<{ schema?: string } | undefined> {
  try {
    const prisma = createRequire(configFile).resolve('prisma/package.json')
    const loader = createRequire(prisma)('@prisma/config') as ConfigLoader
    return (await loader.loadConfigFromFile({ configFile })).config
  } catch {
    return undefined
  }
}
