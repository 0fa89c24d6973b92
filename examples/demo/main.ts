// `npm run demo`. The tour imports the generated client, so it is loaded only once that exists.
import { join } from 'node:path'
import { prismaGenerate } from '#dev/prisma.js'
import { ClaimFailed } from './terminal.js'

await prismaGenerate(join(import.meta.dirname, 'schema.prisma'))
const { tour } = await import('./tour.js')
try {
  await tour()
} catch (error) {
  console.error(error instanceof ClaimFailed ? '\nThe demo stopped at a check that failed.' : error)
  process.exitCode = 1
}
