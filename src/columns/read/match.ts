import { chunksOf } from '../../base/pacing.js'
import type { KeywordRecord } from '../../index/search/reader.js'
import { LOWER } from '../../fields/strategies/insensitive.js'
import { EXACT } from '../../fields/strategies/value.js'
import { predicateOf, type ValueFilter } from '../../query/like.js'
import type { Field } from '../../fields/schema.js'
import { lowerCase } from '../../fields/words/words.js'
import { pagesOfCells, WITH_VALUE, WITHOUT_REF, type CellCondition } from '../../sql/app/cells.js'
import type { Sql } from '../../sql/database.js'
import { assignRef, valuesByRef } from '../../sql/app/refs.js'
import type { ControlSnapshot } from '../control-snapshot.js'
import { wordCandidates } from './match-words.js'
import { TrackedIndexReads } from './tracked-reads.js'
import type { EncryptedColumns } from '../encrypted-columns.js'

const CONFIRM_REFS = 5000

/** How the adapter that asks sees the rows. */
export interface Caller {
  /** The way to a field's table: through the caller's transaction, if it has one. */
  rows(field: Field): Promise<Sql>
  /** The values that it is about to write, which no row shows yet. */
  pending(field: Field): { value: string; handle: string }[]
}

/** A cell of a column that has no complete index, decrypted. */
export interface OpenCell {
  stored: string[]
  values: string[]
}

/**
 * Finds which values pass a test, for one attempt at a query. It answers with handles: refs, or for a column whose
 * index is not yet built, the stored text itself. Either stands for one value for ever.
 */
export class Matcher {
  readonly probe: TrackedIndexReads

  constructor(
    private readonly columns: EncryptedColumns,
    readonly control: ControlSnapshot,
    readonly caller: Caller,
  ) {
    this.probe = new TrackedIndexReads(columns.index)
  }

  async match(field: Field, test: ValueFilter): Promise<string[]> {
    const passes = predicateOf(test)
    const own = (): string[] => this.caller.pending(field).flatMap(({ value, handle }) => (passes(value) ? handle : []))
    if (!this.control.isIndexed(field)) {
      const handles = own()
      for await (const { stored, values } of this.cells(field))
        handles.push(...stored.filter((_, at) => passes(values[at]!)))
      return [...new Set(handles)]
    }
    if (field.mode === 'words') {
      const confirmed = await this.confirm(field, await wordCandidates(this.probe, field, test), passes)
      return [...new Set([...confirmed, ...own()])]
    }
    const found = await this.findValues(field, test)
    if (field.unique && !usesLower(field, test)) {
      return found.flatMap(({ chain }) => chain?.owner?.id ?? [])
    }
    return [...(await this.probe.refs(field, [found]))[0]!]
  }

  /** State's records of the whole values that pass the test. */
  findValues(field: Field, test: ValueFilter): Promise<KeywordRecord[]> {
    if ('oneOf' in test && (!test.insensitive || usesLower(field, test))) {
      return this.probe.find(
        field,
        test.oneOf.map((value) => (test.insensitive ? LOWER + lowerCase(value) : EXACT + value)),
      )
    }
    const passes = predicateOf(test)
    return this.probe.scan(field, (keyword) => keyword.startsWith(EXACT) && passes(keyword.slice(1)))
  }

  /** The ref that a unique value keeps. It holds for as long as any row does, so it needs no second look. */
  async uniqueRef(field: Field, value: string): Promise<string | undefined> {
    await this.adoptTwins(field, [value])
    const [found] = await this.columns.index.reader.find(field.index, [EXACT + value])
    return found?.chain?.owner?.id
  }

  /**
   * Gives their refs to the rows that hold these unique values in another library's ciphertext. Without that, such a
   * row and a new one of the same value would pass both constraints.
   */
  async adoptTwins(field: Field, values: string[]): Promise<void> {
    if (this.control.isIndexed(field) || this.control.holdsOnlyPlaintext(field)) return
    const wanted = new Set(values)
    const sql = await this.caller.rows(field)
    for await (const cell of this.cells(field, WITHOUT_REF)) {
      const value = cell.values[0]!
      if (!wanted.has(value)) continue
      const [ref] = await this.columns.sealer.addToIndex(this.control, [{ field, value }])
      await assignRef(sql, field.column, cell.stored[0]!, ref!)
    }
  }

  /** Reads and decrypts a whole column. */
  async *cells(field: Field, selection: CellCondition = WITH_VALUE): AsyncGenerator<OpenCell> {
    for await (const page of pagesOfCells(await this.caller.rows(field), field.column, selection)) {
      const cells = page.map(({ values }) => values.filter((stored) => stored !== null))
      const values = await this.columns.opener.openAll(cells.flat().map((stored) => ({ field, stored })))
      let taken = 0
      for (const stored of cells) yield { stored, values: values.slice(taken, (taken += stored.length)) }
    }
  }

  private async confirm(field: Field, candidates: string[], passes: (value: string) => boolean): Promise<string[]> {
    // The rows of one `updateMany` share a ref, so there may be far more rows than refs.
    const confirmed = new Set<string>()
    for (const refs of chunksOf(candidates.sort(), CONFIRM_REFS)) {
      const sql = await this.caller.rows(field)
      const rows = await valuesByRef(sql, field.column, refs)
      const values = await this.columns.opener.openAll(rows.map(({ stored }) => ({ field, stored })))
      for (const [at, { ref }] of rows.entries()) if (passes(values[at]!)) confirmed.add(ref)

      // A ref without a row may be that of a write under way, which moves nothing in State when it commits.
      const held = new Set(rows.map(({ ref }) => ref))
      const vacant = refs.filter((ref) => !held.has(ref))
      if (vacant.length > 0) this.probe.watch(async () => (await valuesByRef(sql, field.column, vacant)).length > 0)
    }
    return [...confirmed]
  }
}

function usesLower(field: Field, test: ValueFilter): boolean {
  return 'oneOf' in test && test.insensitive && field.mode === 'insensitive'
}
