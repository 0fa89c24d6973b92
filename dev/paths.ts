import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The checkout. This file runs from `dist/dev`. */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** The built `prisma-bamboo` binary; run it with `process.execPath`. */
export const CLI = join(ROOT, 'dist', 'src', 'cli', 'main.js')
