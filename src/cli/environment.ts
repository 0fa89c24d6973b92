import { readFileSync, statSync } from 'node:fs'
import { parse } from 'dotenv'
import { decodeText } from '../base/text.js'

/** Reads `.env` in the working folder, if there is one. Variables that are already set win. */
export function loadEnvironment(path = '.env'): void {
  // `.env` need not be a regular file. Some secret managers make it a pipe, which we read. A Python virtual environment
  // of that name is a folder, which we skip.
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory() !== false) return
  for (const [name, value] of Object.entries(parse(decodeText(readFileSync(path))))) process.env[name] ??= value
}
