import { readFileSync, statSync } from 'node:fs'
import { parse } from 'dotenv'
import { decodeText } from '../base/text.js'

/** Reads `.env` in the working folder, if there is one. Variables that are already set win. */
export function loadEnvironment(path = '.env'): void {
  // Secret managers make it a pipe, and Python's virtual environments a folder.
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory() !== false) return
  for (const [name, value] of Object.entries(parse(decodeText(readFileSync(path))))) process.env[name] ??= value
}
