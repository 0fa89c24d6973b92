/*
 * Checks that searches would find a field's values, without running a search for each. Every keyword is given a number
 * by hashing it. One pass over the index adds up, for each ref, the numbers of the keywords that lead to it. That
 * checksum must equal the one computed from the value itself.
 */
import { hash } from 'node:crypto'
import { hasCode } from '../../base/errors.js'
import { parseEnvelope } from '../../fields/envelope.js'
import type { Field } from '../../fields/schema.js'
import type { IndexReader } from '../../index/search/reader.js'
import { scopeOf } from '../../index/state/records.js'
import type { Compactor } from '../../index/upkeep/compactor.js'
import { beginPhase, type Job } from '../../index/upkeep/progress.js'
import { replay } from '../../scheme/payload.js'
import { valuesByRef } from '../../sql/app/refs.js'
import type { Sql } from '../../sql/database.js'
import { countRows } from '../../sql/state/rows.js'
import type { OpenedValue } from './open-cells.js'

/** The checksum of each ref in the field's index, or `null` if the index is damaged. Reads the EDB, not the cache. */
export async function indexChecksums(
  stateDatabase: Sql,
  compactor: Compactor,
  field: Field,
  job: Job,
): Promise<Map<string, number> | null> {
  const checksums = new Map<string, number>()
  const total = await countRows(stateDatabase, { prefix: scopeOf(field.identity, 'keyword') })
  const advance = await beginPhase(job, `index ${field.label}`, total)
  try {
    for await (const histories of compactor.histories(field.identity)) {
      for (const { address, chain, postings } of histories) {
        if (!postings) return null
        const refs = replay(postings, new Map(chain.owner && [[chain.owner.id, 0]])).keys()
        const number = numberOf(address.name)
        for (const ref of refs) checksums.set(ref, (checksums.get(ref) ?? 0) + number)
      }
      await advance(histories.length)
    }
  } catch (error) {
    if (hasCode(error, 'BAMBOO_INDEX_CORRUPT')) return null
    throw error
  }
  return checksums
}

/** The checksum that the index should have for this value's ref. */
export function valueChecksum(field: Field, value: string): number {
  return allKeywords(field, value).reduce((sum, keyword) => sum + numberOf(keyword), 0)
}

/**
 * Runs the searches that should find a value. This settles a checksum that does not match, which may only mean that the
 * row was written after the pass over the index. A value that has since been deleted or replaced counts as findable.
 */
export async function isFindable(
  sql: Sql,
  reader: IndexReader,
  field: Field,
  { value, ref, stored }: OpenedValue,
): Promise<boolean> {
  if (ref === null || (parseEnvelope(stored)?.ref ?? ref) !== ref) return false
  const found = await reader.ids(field.index, await reader.find(field.index, allKeywords(field, value)))
  return found.every((refs) => refs.includes(ref)) || (await valuesByRef(sql, field.column, [ref])).length === 0
}

function numberOf(keyword: string | Buffer): number {
  return hash('sha256', keyword, 'buffer').readUInt32BE()
}

function allKeywords(field: Field, value: string): string[] {
  const { keywords, owner } = field.strategy!.keywordsOf(value, field.unique)
  return owner === undefined ? keywords : [...keywords, owner]
}
