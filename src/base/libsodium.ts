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

/**
 * Loads the system's libsodium and returns what `use` builds from it. Returns `null` if libsodium, the package koffi or
 * a function that `use` binds is missing.
 */
export function fromSystemSodium<Result>(use: (bind: Bind) => Result): Result | null {
  for (const name of LIBRARY_NAMES[process.platform] ?? ELF_NAMES) {
    try {
      // A bundler that follows this fails on the native addon.
      const koffi = createRequire(import.meta.url)(
        /* webpackIgnore: true */ /* turbopackIgnore: true */ 'koffi',
      ) as Koffi
      const library = koffi.load(name)
      if (library.func('int sodium_init()')() >= 0) return use((declaration) => library.func(declaration))
    } catch {
      // No usable library has this name, so try the next.
    }
  }
  return null
}
