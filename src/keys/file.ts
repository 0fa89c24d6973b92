import { randomBytes } from 'node:crypto'
import { chown, mkdir, open, readdir, readFile, realpath, rename, rm, stat } from 'node:fs/promises'
import { basename, dirname, join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { BambooError, messageOf } from '../base/errors.js'
import { decodeText } from '../base/text.js'
import type { KeyProvider } from './provider.js'

const TEMPORARY_SUFFIX = /^\.[0-9a-f]{16}\.tmp$/
const SWAP_ATTEMPTS = 20

/** The keyring in a file. Storing is atomic, durable and safe between processes, and leaves the file at mode 0600. */
export function fileProvider(path: string): Required<KeyProvider> {
  // Errors name the path, so it must not be a key that was put in the wrong setting.
  if (/bamboo-key-v\d+\.\d+\.[\w-]{16}/.test(path)) {
    throw new BambooError(
      'BAMBOO_CONFIG_INVALID',
      'A key was given where the path of a key file belongs. Put it in BAMBOO_KEYS instead of BAMBOO_KEYS_FILE.',
    )
  }
  const file = resolve(path)
  return {
    load: () =>
      readText(file).catch((error: unknown) => {
        throw failure(
          'read',
          file,
          error,
          'Check the path and its permissions; `prisma-bamboo keygen --out` makes one.',
        )
      }),
    store: (next, previous) =>
      swap(file, next, previous).catch((error: unknown) => {
        throw failure('replace', file, error, 'Make its folder writable, or change the file by hand (`keygen --next`).')
      }),
  }
}

/** Writes a new key file durably, at mode 0600. Never overwrites one. */
export async function createKeyFile(path: string, text: string): Promise<void> {
  const file = resolve(path)
  try {
    await mkdir(dirname(file), { recursive: true, mode: 0o700 })
    await writeNew(file, text)
    await syncFolder(dirname(file))
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw failure('create', file, error, 'Choose a folder that can be written.')
    throw new BambooError(
      'BAMBOO_ARGUMENT_INVALID',
      `${file} already exists, and overwriting a key file would lose the data under its keys. Choose another path.`,
    )
  }
}

/**
 * Compare-and-swap on a file. It takes no lock, so a killed process leaves none behind.
 *
 * A writer creates a temporary file beside the key file, deletes all other writers' temporary files, compares the key
 * file with `previous`, and renames its own file into place. If two writers race, the later one either deletes the
 * earlier one's file, whose rename then fails, or compares after that rename and sees the change.
 */
async function swap(path: string, next: string, previous: string): Promise<boolean> {
  const file = await realpath(path)
  const owner = await stat(file)
  for (let attempt = 1; ; attempt++) {
    const temporary = `${file}.${randomBytes(8).toString('hex')}.tmp`
    try {
      await writeNew(temporary, next)
      // A rotation run by root must not lock the app's user out of its keys.
      if (process.getuid?.() === 0) await chown(temporary, owner.uid, owner.gid)
      await deleteOtherTemporaries(file, temporary)
      if ((await readText(file)) !== previous) return false
      await rename(temporary, file)
      await syncFolder(dirname(file))
      return true
    } catch (error) {
      if (codeOf(error) !== 'ENOENT' || attempt === SWAP_ATTEMPTS) throw error
    } finally {
      await rm(temporary, { force: true })
    }
    await sleep(Math.random() * 25 * attempt)
  }
}

async function deleteOtherTemporaries(file: string, own: string): Promise<void> {
  for (const name of await readdir(dirname(file))) {
    const isTemporary = name.startsWith(basename(file)) && TEMPORARY_SUFFIX.test(name.slice(basename(file).length))
    if (isTemporary && name !== basename(own)) await rm(join(dirname(file), name), { force: true })
  }
}

async function writeNew(file: string, text: string): Promise<void> {
  const handle = await open(file, 'wx', 0o600)
  try {
    await handle.writeFile(text)
    await handle.sync()
  } catch (error) {
    await rm(file, { force: true })
    throw error
  } finally {
    await handle.close()
  }
}

async function syncFolder(folder: string): Promise<void> {
  // Windows cannot sync a folder.
  if (process.platform === 'win32') return
  const handle = await open(folder, 'r')
  await handle.sync().finally(() => handle.close())
}

async function readText(file: string): Promise<string> {
  return decodeText(await readFile(file))
}

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code
}

function failure(action: string, file: string, cause: unknown, remedy: string): BambooError {
  const message = `Could not ${action} the key file ${file} (${codeOf(cause) ?? messageOf(cause)}). ${remedy}`
  return new BambooError('BAMBOO_KEY_PROVIDER_FAILED', message, { cause })
}
