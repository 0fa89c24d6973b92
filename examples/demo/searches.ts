// Each search, with a scan of the plaintext that says what it must find.
import { isDeepStrictEqual } from 'node:util'
import type { Paragraph } from '#dev/corpus.js'
import type { BambooClient } from './generated/bamboo/index.js'

export interface Row extends Paragraph {
  id: number
}

export interface Search {
  call: string
  run(prisma: BambooClient): PromiseLike<Row[]>
  scan(row: Row): boolean
}

export const SPEAKER = 'Abraham Lincoln'

const has = ({ text }: Row, word: string): boolean => new RegExp(`\\b${word}\\b`, 'i').test(text)

export const SEARCHES: Search[] = [
  {
    call: "searchEncrypted('peace')",
    run: (prisma) => prisma.paragraph.searchEncrypted('peace'),
    scan: (row) => has(row, 'peace'),
  },
  {
    call: "searchEncrypted('UNITED states')",
    run: (prisma) => prisma.paragraph.searchEncrypted('UNITED states'),
    scan: (row) => has(row, 'united') && has(row, 'states'),
  },
  {
    call: "searchEncrypted('educat*')",
    run: (prisma) => prisma.paragraph.searchEncrypted('educat*'),
    scan: (row) => has(row, 'educat\\w*'),
  },
  {
    call: "searchEncrypted({ any: ['army', 'navy'], none: ['war'] })",
    run: (prisma) => prisma.paragraph.searchEncrypted({ any: ['army', 'navy'], none: ['war'] }),
    scan: (row) => (has(row, 'army') || has(row, 'navy')) && !has(row, 'war'),
  },
  {
    call: `findMany({ where: { speaker: '${SPEAKER}' } })`,
    run: (prisma) => prisma.paragraph.findMany({ where: { speaker: SPEAKER } }),
    scan: (row) => row.speaker === SPEAKER,
  },
]

/** Runs the search. It `agrees` if it returns the very rows, field by field, that the scan of `rows` picks. */
export async function compare(
  prisma: BambooClient,
  search: Search,
  rows: Row[],
): Promise<{ found: number; agrees: boolean }> {
  const found = (await search.run(prisma)).toSorted((a, b) => a.id - b.id)
  const expected = rows.filter((row) => search.scan(row))
  return { found: found.length, agrees: isDeepStrictEqual(found, expected) }
}
