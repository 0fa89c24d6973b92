/** What the generator needs to know of the package that its output belongs to. */
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'

interface Manifest {
  type?: string
  dependencies?: Record<string, string>
}

/** The nearest folder with a package.json, from `folder` upwards. */
export function packageRootOf(folder: string): string | undefined {
  if (existsSync(join(folder, 'package.json'))) return folder
  return dirname(folder) === folder ? undefined : packageRootOf(dirname(folder))
}

/** The package.json that governs a folder, or else an empty one. */
export function manifestOf(folder: string): Manifest {
  const root = packageRootOf(folder)
  return root ? (JSON.parse(readFileSync(join(root, 'package.json'), 'utf8').trim()) as Manifest) : {}
}

/**
 * The folder that `tsc` mirrors in its `outDir`, if the package is written in TypeScript and that folder can be told:
 * its `rootDir`, or else `src`, or else the package itself if that is where its code is.
 */
export function sourceRootOf(root: string): string | undefined {
  const config = join(root, 'tsconfig.json')
  if (!existsSync(config)) return undefined
  const settings = readFileSync(config, 'utf8').replace(/^\s*\/\/.*/gm, '')
  const rootDir = /"rootDir"\s*:\s*"([^"$]*)"/.exec(settings)?.[1]
  if (rootDir !== undefined) return resolve(root, rootDir)
  if (existsSync(join(root, 'src'))) return join(root, 'src')
  return readdirSync(root).some((name) => /(?<!\.config|\.d)\.[cm]?ts$/.test(name)) ? root : undefined
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}
