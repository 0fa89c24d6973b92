import { hash } from 'node:crypto'
import { BambooError, hasCode } from '../base/errors.js'
import { mapInTurns } from '../base/pacing.js'
import { staleness } from '../index/state/header.js'
import { beginPhase, type Job } from '../index/upkeep/progress.js'
import { scopeOf } from '../index/state/records.js'
import { parseEnvelope } from '../fields/envelope.js'
import type { Field } from '../fields/schema.js'
import { replay } from '../scheme/payload.js'
import { countCells, pagesOfCells, WITH_VALUE, type Cell } from '../sql/app/cells.js'
import { valuesByRef } from '../sql/app/refs.js'
import { countRows } from '../sql/state/rows.js'
import type { ControlSnapshot } from '../columns/control-snapshot.js'
import type { EncryptedColumns } from '../columns/encrypted-columns.js'
import { reindex } from './reindex.js'
import { isSealed } from './steps/rewrites.js'
import { openCells, type OpenedValue } from './steps/rewrite-column.js'

export interface Problem {
  field: string
  /** The row's key, by column. `null` where the whole field's index is at fault. */
  row: Record<string, string> | null
  kind: 'unreadable' | 'not encrypted' | 'not findable' | 'index stale' | 'index damaged'
}

export interface VerifyReport {
  /** Whether nothing is wrong, after any repair. */
  ok: boolean
  /** How many non-null cells were checked. */
  checked: number
  problemCount: number
  /** The first thousand. */
  problems: Problem[]
  /** The fields that `repair` reindexed. */
  repaired: string[]
}

const MAX_PROBLEMS = 1000

/** A number for each keyword, so that a sum stands for a set of them. */
const weightOf = (keyword: string | Buffer): number => hash('sha256', keyword, 'buffer').readUInt32BE()

/** For each ref the sum over its keywords, or `null` if a chain is broken. It reads the EDB, not the cache. */
async function tally({ index }: EncryptedColumns, field: Field, job: Job): Promise<Map<string, number> | null> {
  const sums = new Map<string, number>()
  const total = await countRows(index.state.database, { prefix: scopeOf(field.identity, 'keyword') })
  const advance = await beginPhase(job, `index ${field.label}`, total)
  try {
    for await (const histories of index.compactor.histories(field.identity)) {
      for (const { address, chain, postings } of histories) {
        if (!postings) return null
        const refs = replay(postings, new Map(chain.owner && [[chain.owner.id, 0]])).keys()
        const weight = weightOf(address.name)
        for (const ref of refs) sums.set(ref, (sums.get(ref) ?? 0) + weight)
      }
      await advance(histories.length)
    }
  } catch (error) {
    if (hasCode(error, 'BAMBOO_INDEX_CORRUPT')) return null
    throw error
  }
  return sums
}

function allKeywords(field: Field, value: string): string[] {
  const { keywords, owner } = field.strategy!.keywordsOf(value, field.unique)
  return owner === undefined ? keywords : [...keywords, owner]
}

function sumOf(field: Field, value: string): number {
  return allKeywords(field, value).reduce((sum, keyword) => sum + weightOf(keyword), 0)
}

/** The tally is older than the row, so a mismatch is looked into again, by the searches that the app would make. */
async function isFindable(
  { index, database }: EncryptedColumns,
  field: Field,
  { value, ref, stored }: OpenedValue,
): Promise<boolean> {
  if (ref === null || (parseEnvelope(stored)?.ref ?? ref) !== ref) return false
  const found = await index.reader.ids(field.index, await index.reader.find(field.index, allKeywords(field, value)))
  return found.every((refs) => refs.includes(ref)) || (await valuesByRef(database, field.column, [ref])).length === 0
}

async function openOrNull(columns: EncryptedColumns, field: Field, cells: Cell[]): Promise<(OpenedValue[] | null)[]> {
  try {
    return await openCells(columns, field, cells)
  } catch (error) {
    if (!(error instanceof BambooError) || error.code === 'BAMBOO_KEY_PROVIDER_FAILED') throw error
    if (cells.length === 1) return [null]
    const half = cells.length >> 1
    return [
      ...(await openOrNull(columns, field, cells.slice(0, half))),
      ...(await openOrNull(columns, field, cells.slice(half))),
    ]
  }
}

async function checkField(
  columns: EncryptedColumns,
  control: ControlSnapshot,
  field: Field,
  job: Job,
  report: VerifyReport,
): Promise<Set<Problem['kind']>> {
  const kinds = new Set<Problem['kind']>()
  const note = (kind: Problem['kind'], cell?: Cell): void => {
    const row = cell ? Object.fromEntries(field.column.key.map((name, at) => [name, cell.key[at]!])) : null
    kinds.add(kind)
    if (report.problemCount++ < MAX_PROBLEMS) report.problems.push({ field: field.label, row, kind })
  }

  let sums: Map<string, number> | null = null
  if (field.strategy !== null && ['indexed', 'sealed'].includes(control.registration(field)?.stage ?? 'plain')) {
    if (staleness((await columns.index.state.refresh()).header, field.index)) note('index stale')
    else if (!(sums = await tally(columns, field, job))) note('index damaged')
  }

  const advance = await beginPhase(
    job,
    `rows ${field.label}`,
    await countCells(columns.database, field.column, WITH_VALUE),
  )
  for await (const cells of pagesOfCells(columns.database, field.column, WITH_VALUE)) {
    const opened = await openOrNull(columns, field, cells)
    const doubtful = await mapInTurns(opened, (elements) =>
      (elements ?? []).filter(({ ref, value }) => sums && sums.get(ref ?? '') !== sumOf(field, value)),
    )
    for (const [at, cell] of cells.entries()) {
      if (!opened[at]) note('unreadable', cell)
      else if (!field.migrating && !opened[at].every(isSealed)) note('not encrypted', cell)
      else if ((await Promise.all(doubtful[at]!.map((element) => isFindable(columns, field, element)))).includes(false))
        note('not findable', cell)
    }
    report.checked += cells.length
    await advance(cells.length)
  }
  return kinds
}

async function check(
  columns: EncryptedColumns,
  job: Job,
): Promise<{ report: VerifyReport; faults: Map<Field, Set<Problem['kind']>> }> {
  const control = await columns.controlCache.fresh()
  const report: VerifyReport = { ok: true, checked: 0, problemCount: 0, problems: [], repaired: [] }
  const faults = new Map<Field, Set<Problem['kind']>>()
  for (const field of columns.fields) faults.set(field, await checkField(columns, control, field, job, report))
  return { report: { ...report, ok: report.problemCount === 0 }, faults }
}

/** Checks that every value opens and every row is findable. `repair` reindexes the fields at fault and checks again. */
export async function verify(columns: EncryptedColumns, repair: boolean, job: Job): Promise<VerifyReport> {
  const { report, faults } = await check(columns, job)
  // A reindex would stop at an unreadable value and leave the field without an index.
  const mendable = [...faults].flatMap(([field, kinds]) =>
    field.strategy !== null && kinds.size > 0 && !kinds.has('unreadable') ? field : [],
  )
  if (!repair || mendable.length === 0) return report
  const repaired = Object.keys(await reindex(columns, mendable, job))
  return { ...(await check(columns, job)).report, repaired }
}
