// `prisma generate` for the example app and the demo, which the compiler and the linter need done.
import { join } from 'node:path'
import { prismaGenerate } from '#dev/prisma.js'

await prismaGenerate(join(import.meta.dirname, '../prisma/schema.prisma'))
await prismaGenerate(join(import.meta.dirname, 'demo/schema.prisma'))
