import { readFileSync, statSync } from 'node:fs'
import { parse } from 'dotenv'

/** Windows PowerShell saves UTF-16, in which every ASCII character has a zero byte beside it. */
function decode(bytes: Buffer): string {
  const zero = bytes.indexOf(0)
  if (zero < 0) return new TextDecoder().decode(bytes)
  return new TextDecoder(zero % 2 === 0 ? 'utf-16be' : 'utf-16le').decode(bytes)
}

/** Reads `.env` in the working folder, if there is one. Variables that are already set win. */
export function loadEnvironment(path = '.env'): void {
  // Secret managers make it a pipe, and Python's virtual environments a folder.
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory() !== false) return
  for (const [name, value] of Object.entries(parse(decode(readFileSync(path))))) process.env[name] ??= value
}
