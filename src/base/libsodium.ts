import { createRequire } from 'node:module'

/** Binds a function of the library by its C declaration. Throws if there is none of that name. */
export type Bind = (declaration: string) => (...args: (Uint8Array | number | null)[]) => number

/** The part of koffi that is used, so that the build does not need the optional package. */
interface Koffi {
  load(name: string): { func: Bind }
}

const LIBRARY_NAMES: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['/opt/homebrew/lib/libsodium.dylib', '/usr/local/lib/libsodium.dylib'],
  win32: ['libsodium.dll'],
}
const ELF_NAMES = ['libsodium.so.26', 'libsodium.so.23', 'libsodium.so']

/** What `take` makes of the system's libsodium, or `null` if that, a function that it binds, or koffi is absent. */
export function fromSystemSodium<Result>(take: (bind: Bind) => Result): Result | null {
  for (const name of LIBRARY_NAMES[process.platform] ?? ELF_NAMES) {
    try {
      const library = (createRequire(import.meta.url)('koffi') as Koffi).load(name)
      if (library.func('int sodium_init()')() >= 0) return take((declaration) => library.func(declaration))
    } catch {
      // Not under this name.
    }
  }
  return null
}
