import { BambooError } from '../base/errors.js'
import { mapInTurns } from '../base/pacing.js'
import type { ControlCache, ControlSnapshot } from '../columns/control-snapshot.js'
import type { ValueOpener } from '../columns/read/opener.js'
import type { Field } from '../fields/schema.js'
import type { IndexReader } from '../index/search/reader.js'
import { staleness } from '../index/state/header.js'
import type { State } from '../index/state/state.js'
import type { Compactor } from '../index/upkeep/compactor.js'
import { beginPhase, type Job } from '../index/upkeep/progress.js'
import { countCells, pagesOfCells, WITH_VALUE, type Cell } from '../sql/app/cells.js'
import type { Sql } from '../sql/database.js'
import { indexChecksums, isFindable, valueChecksum } from './steps/findability.js'
import { openCells, type OpenedValue } from './steps/open-cells.js'
import { isSealed } from './steps/value-rewrites.js'

/** Something that `verify` found wrong with a row or with a field's index. */
export interface Problem {
  field: string
  /** The row's key, by column. `null` where the whole field's index is at fault. */
  row: Record<string, string> | null
  kind: 'unreadable' | 'not encrypted' | 'not findable' | 'index stale' | 'index damaged'
}

/** What `verify` found. After a repair, it describes what is left. */
export interface VerifyReport {
  /** Whether nothing is wrong, after any repair. */
  ok: boolean
  /** How many non-null cells were checked. */
  checked: number
  problemCount: number
  /** The first thousand problems. */
  problems: Problem[]
  /** The fields that `repair` reindexed. */
  repaired: string[]
}

const MAX_PROBLEMS = 1000

/** What it takes to check one field. */
interface FieldCheckDependencies {
  database: Sql
  stateDatabase: Sql
  state: State
  reader: IndexReader
  compactor: Compactor
  opener: ValueOpener
}

interface VerifyDependencies extends FieldCheckDependencies {
  taggedFields: Field[]
  controlCache: ControlCache
}

interface Findings {
  report: VerifyReport
  /** The fields with problems that a reindex can mend. */
  repairable: Field[]
}

/**
 * Checks that every value decrypts and that searches find every row. If `reindex` is given, passes it the fields whose
 * index is at fault, and then checks again.
 */
export async function verify(
  dependencies: VerifyDependencies,
  job: Job,
  reindex?: (fields: Field[]) => Promise<Record<string, number>>,
): Promise<VerifyReport> {
  const { report, repairable } = await checkAllFields(dependencies, job)
  if (!reindex || repairable.length === 0) return report
  const repaired = Object.keys(await reindex(repairable))
  return { ...(await checkAllFields(dependencies, job)).report, repaired }
}

async function checkAllFields(dependencies: VerifyDependencies, job: Job): Promise<Findings> {
  const { taggedFields, controlCache } = dependencies
  const control = await controlCache.fresh()
  const report: VerifyReport = { ok: true, checked: 0, problemCount: 0, problems: [], repaired: [] }
  const repairable: Field[] = []
  for (const field of taggedFields) {
    const kinds = await checkField(dependencies, control, field, job, report)
    // A reindex would stop at an unreadable value and leave the field without an index.
    if (field.strategy !== null && kinds.size > 0 && !kinds.has('unreadable')) repairable.push(field)
  }
  return { report: { ...report, ok: report.problemCount === 0 }, repairable }
}

/** Adds the field's problems to `report`, and returns their kinds. */
async function checkField(
  { database, stateDatabase, state, reader, compactor, opener }: FieldCheckDependencies,
  control: ControlSnapshot,
  field: Field,
  job: Job,
  report: VerifyReport,
): Promise<Set<Problem['kind']>> {
  const kinds = new Set<Problem['kind']>()
  const addProblem = (kind: Problem['kind'], cell?: Cell): void => {
    const row = cell ? Object.fromEntries(field.column.key.map((name, at) => [name, cell.key[at]!])) : null
    kinds.add(kind)
    if (report.problemCount++ < MAX_PROBLEMS) report.problems.push({ field: field.label, row, kind })
  }
  const allFindable = async (values: OpenedValue[]): Promise<boolean> =>
    (await Promise.all(values.map((value) => isFindable(database, reader, field, value)))).every(Boolean)

  let checksums: Map<string, number> | null = null
  if (field.strategy !== null && ['indexed', 'sealed'].includes(control.registration(field)?.stage ?? 'plain')) {
    if (staleness((await state.refresh()).header, field.index)) addProblem('index stale')
    else if (!(checksums = await indexChecksums(stateDatabase, compactor, field, job))) addProblem('index damaged')
  }

  const advance = await beginPhase(job, `rows ${field.label}`, await countCells(database, field.column, WITH_VALUE))
  for await (const cells of pagesOfCells(database, field.column, WITH_VALUE)) {
    const opened = await openOrNull(opener, field, cells)
    const mismatched = await mapInTurns(opened, (values) =>
      (values ?? []).filter(({ ref, value }) => checksums && checksums.get(ref ?? '') !== valueChecksum(field, value)),
    )
    for (const [at, cell] of cells.entries()) {
      if (!opened[at]) addProblem('unreadable', cell)
      else if (!field.migrating && !opened[at].every(isSealed)) addProblem('not encrypted', cell)
      else if (!(await allFindable(mismatched[at]!))) addProblem('not findable', cell)
    }
    report.checked += cells.length
    await advance(cells.length)
  }
  return kinds
}

/** Like `openCells`, but gives `null` for each cell that does not decrypt. It finds them by halving the batch. */
async function openOrNull(opener: ValueOpener, field: Field, cells: Cell[]): Promise<(OpenedValue[] | null)[]> {
  try {
    return await openCells(opener, field, cells)
  } catch (error) {
    if (!(error instanceof BambooError) || error.code === 'BAMBOO_KEY_PROVIDER_FAILED') throw error
    if (cells.length === 1) return [null]
    const half = cells.length >> 1
    return [
      ...(await openOrNull(opener, field, cells.slice(0, half))),
      ...(await openOrNull(opener, field, cells.slice(half))),
    ]
  }
}
