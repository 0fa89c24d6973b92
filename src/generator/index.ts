import helper from '@prisma/generator-helper'
import { BambooError } from '../base/errors.js'
import { generate } from './generate.js'
import { DEFAULT_OUTPUT } from './write/emit.js'

/** Serves `prisma generate`, which started this process and talks to it over its standard streams. */
export function runGenerator(): void {
  helper.generatorHandler({
    onManifest: () => ({ prettyName: 'prisma-bamboo', defaultOutput: DEFAULT_OUTPUT }),
    async onGenerate(options) {
      try {
        // Standard error carries the protocol, so warnings go to standard output.
        for (const warning of await generate(options)) process.stdout.write(`prisma-bamboo warning: ${warning}\n`)
      } catch (error) {
        // Prisma shows only an error's message, so the code goes into it.
        throw error instanceof BambooError ? new BambooError(error.code, `${error.code}: ${error.message}`) : error
      }
    },
  })
}
