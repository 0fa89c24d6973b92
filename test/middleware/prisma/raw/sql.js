import { Prisma } from '../../../support/app.js'

/** The INSERT of one row, which is keyed by column. */
export function insertInto(table, row) {
  const columns = Object.keys(row).map((name) => `"${name}"`)
  return Prisma.sql`INSERT INTO ${Prisma.raw(`"${table}" (${columns})`)} VALUES (${Prisma.join(Object.values(row))})`
}
