import { Command } from 'commander'
import { keyProviderOf } from '../../index/settings.js'
import { createKeyFile } from '../../keys/file.js'
import { encodeKey, generateKey, successorOf, type Key } from '../../keys/key.js'
import { formatKeyring, parseKeyring } from '../../keys/keyring-text.js'
import { loadConfig, withConfigOption } from '../config.js'
import { printResult } from '../output.js'

async function keyringWithSuccessor(command: Command): Promise<Key[]> {
  const keys = parseKeyring(await keyProviderOf(await loadConfig(command)).load())
  return [...keys, successorOf(keys.at(-1)!)]
}

/** `prisma-bamboo keygen`. */
export function keygenCommand(): Command {
  return withConfigOption(new Command('keygen'))
    .description('make a key, and print it or write it to a new file')
    .option('--out <file>', 'write the keyring to this file, which must not exist')
    .option('--next', 'extend the configured keyring by its next key, to deploy before a rotation')
    .action(async ({ out, next }: { out?: string; next?: boolean }, command: Command) => {
      const keys = next ? await keyringWithSuccessor(command) : [generateKey()]
      const { epoch, fingerprint } = keys.at(-1)!
      if (out === undefined) {
        const text = keys.map(encodeKey).join(',')
        printResult(command, { epoch, fingerprint, keys: text }, [text])
      } else {
        await createKeyFile(out, formatKeyring(keys))
        printResult(command, { epoch, fingerprint, file: out }, [`Wrote ${out}. Back it up, apart from the database.`])
      }
    })
}
