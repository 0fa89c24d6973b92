import { fileURLToPath } from 'node:url'
import { prismaGenerate } from '#dev/prisma.js'
import { LIBRARIES, type Library } from './tables.js'

export function schemaOf(library: Library): string {
  return fileURLToPath(new URL(`${library}.prisma`, import.meta.url))
}

export async function generateClients(): Promise<void> {
  for (const library of LIBRARIES) await prismaGenerate(schemaOf(library))
}
