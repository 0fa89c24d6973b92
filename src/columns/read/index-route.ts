/* Answers one tagged condition from the index, in steps whose cost is known beforehand. */
import { hasCode } from '../../base/errors.js'
import type { Field } from '../../fields/schema.js'
import { membershipOf, type KeywordQuery, type KeywordSet } from '../../fields/strategies/strategy.js'
import type { IndexReader, KeywordRecord } from '../../index/search/reader.js'
import type { Vocabulary } from '../../index/search/vocabulary.js'
import { sortedBy } from '../../query/evaluate/sorted-rows.js'
import { keywordQueryOf } from '../../query/plan/keyword-query.js'
import { FIRST_BUDGET, OverBudget, type IndexRoute } from '../../query/plan/planner.js'
import { and, sqlFilter, type Filter, type TaggedColumn, type TaggedCondition } from '../../query/tree/filter.js'
import { holdsRefSql } from '../../sql/app/refs.js'
import type { AppConnection } from './connection.js'
import type { StepRecorder } from './explain.js'

/** What the index costs, in the planner's unit: the time to scan one row. */
const COST = { record: 3, cachedKeyword: 0.1, entry: 50, cachedEntry: 1 }
/** PostgreSQL counts State's records this many times faster than the app scans rows. */
const COUNTING_SPEED = 16

/** The parts of the index that a route reads. */
export interface IndexAccess {
  reader: IndexReader
  vocabulary: Vocabulary
  /** With `index`, every route is taken whatever it costs, and an index that cannot answer is an error. */
  plan: 'auto' | 'index'
}

const isNamed = (set: KeywordSet): set is KeywordSet & { named: string[] } => 'named' in set

const entriesOf = (records: KeywordRecord[]): number => records.reduce((sum, { chain }) => sum + (chain?.count ?? 0), 0)

/** A unique value has an owner and no entries, yet it is there. */
const sizeOf = (records: KeywordRecord[]): number =>
  entriesOf(records) + records.filter(({ chain }) => chain?.owner).length

function isSameRecord({ keyword, chain }: KeywordRecord, other: KeywordRecord | undefined): boolean {
  const [a, b] = [chain, other?.chain]
  return (
    keyword === other?.keyword && a?.count === b?.count && a?.owner?.id === b?.owner?.id && (!a || a.id.equals(b!.id))
  )
}

/** In the index's own order, neighbouring refs would share a value. So PostgreSQL gets them sorted. */
async function sortedList(refs: Iterable<string>): Promise<string> {
  return (await sortedBy([...refs], (ref) => ref)).join()
}

/** The way to the index for one condition: count the keywords' entries, then walk the rarest. */
export class ConditionRoute implements IndexRoute {
  private readonly field: Field
  private readonly query: KeywordQuery | null
  /** The query's alternatives, without the sets that would need the vocabulary where named ones will do. */
  private readonly alternatives: KeywordSet[][]
  private readonly isForced: boolean
  private nextCost: number
  /** The keywords to walk, once they have been counted. */
  private records: KeywordRecord[] | undefined
  /** What the walk found, and the same as a parameter. */
  private found: { refs: Set<string>; parameter: string } | undefined

  constructor(
    private readonly condition: TaggedCondition & { left: TaggedColumn },
    /** A setting of PostgreSQL that no other route of the statement uses. */
    private readonly setting: string,
    private readonly index: IndexAccess,
    private readonly connection: AppConnection,
    private readonly beginStep: StepRecorder,
  ) {
    this.field = condition.left.field
    this.query = keywordQueryOf(condition)
    this.alternatives = this.query?.alternatives.map((sets) => (sets.some(isNamed) ? sets.filter(isNamed) : sets)) ?? []
    this.isForced = index.plan === 'index' || (condition.kind === 'search' && condition.alwaysIndex)
    const names = this.alternatives.flat().reduce((sum, set) => sum + (isNamed(set) ? set.named.length : 0), 0)
    // Nothing is known yet of the vocabulary's size, and finding out is worth it only if the first scan is not enough.
    this.nextCost = !this.query
      ? Infinity
      : this.needsVocabulary
        ? FIRST_BUDGET + 1
        : Math.max(0, names - 32) * COST.record
  }

  get cost(): number {
    return this.isForced && this.nextCost < Infinity ? 0 : this.nextCost
  }

  /** Whether the index has answered. */
  get isTaken(): boolean {
    return this.found !== undefined
  }

  async advance(allowance: number): Promise<void> {
    await this.unlessStale(async () => {
      if (this.records) {
        const refs = await this.walk(this.records)
        this.found = { refs, parameter: this.connection.parameter(await sortedList(refs)) }
        this.nextCost = Infinity
      } else if (
        this.isForced ||
        !this.needsVocabulary ||
        (this.nextCost = await this.vocabularyCost(allowance)) <= allowance
      ) {
        const endStep = this.beginStep()
        const records = (this.records = await this.rarestRecords())
        const [entries, uncached] = [entriesOf(records), this.index.reader.uncachedEntries(records)]
        this.nextCost = uncached * COST.entry + (entries - uncached) * COST.cachedEntry
        endStep({ kind: 'count', field: this.field.label, rows: 0, entries })
      }
    })
  }

  async isOutdated(): Promise<boolean> {
    if (!this.found) return false
    const [before, now] = [this.records!, await this.unlessStale(() => this.rarestRecords())]
    return now?.length !== before.length || !now.every((record, at) => isSameRecord(record, before[at]))
  }

  /**
   * The condition, as far as the index has answered it. With `snapshotFirst`, it also passes the refs that `catchUp`
   * adds later.
   */
  filter(snapshotFirst: boolean): Filter {
    const { condition, found, query } = this
    if (!found) return condition
    const { left } = condition
    const known = { sql: `${found.parameter}::text`, count: found.refs.size }
    const holds = holdsRefSql(
      { ...left, ref: left.ref!, list: this.field.list },
      known,
      snapshotFirst ? this.setting : null,
    )
    if (query!.exact && query!.alternatives.every(({ length }) => length === 1)) return sqlFilter(holds)
    // Only the candidates are decrypted, also under a negation, where every row has to be read.
    return and([sqlFilter(holds), { ...condition, left: { ...left, sql: `CASE WHEN ${holds} THEN ${left.sql} END` } }])
  }

  /** Asks the index again, after the statement has taken its snapshot, and hands PostgreSQL the refs that are new. */
  async catchUp(connection: AppConnection): Promise<void> {
    const { found } = this
    if (!found) return
    const refs = await this.unlessStale(async () => this.walk(await this.rarestRecords()))
    if (!refs) throw new OverBudget()
    const added = connection.parameter(await sortedList([...refs].filter((ref) => !found.refs.has(ref))))
    await connection.query(`SELECT length(set_config('${this.setting}', ${added}, true))`)
  }

  /** If a scan has answered instead, sends the request that a walk would have, so that the wire does not show the choice. */
  async padUnlessTaken(): Promise<void> {
    if (!this.found && !this.readsOwners) await this.index.reader.pad(this.field.index, this.records ?? [])
  }

  private get needsVocabulary(): boolean {
    return !this.alternatives.flat().every(isNamed)
  }

  /** Whether State itself holds the refs, so that there is nothing to walk. */
  private get readsOwners(): boolean {
    return this.field.unique && this.query !== null && this.alternatives.flat().every(({ wholeValues }) => wholeValues)
  }

  private async vocabularyCost(allowance: number): Promise<number> {
    const { size, isCached } = await this.index.vocabulary.sizeUpTo(
      this.field.index.name,
      Math.ceil(allowance * COUNTING_SPEED),
    )
    return size * (isCached ? COST.cachedKeyword : COST.record)
  }

  /** For each alternative, the records of its rarest set. Decrypting their rows is cheaper than walking a second set. */
  private async rarestRecords(): Promise<KeywordRecord[]> {
    const { reader, vocabulary } = this.index
    const sets = [...new Set(this.alternatives.flat())]
    const tests = sets.filter((set) => !isNamed(set)).map(membershipOf)
    const matching =
      tests.length > 0
        ? await vocabulary.matching(this.field.index.name, (keyword) => tests.some((test) => test(keyword)))
        : []
    const keywordsOf = (set: KeywordSet): string[] => (isNamed(set) ? set.named : matching.filter(set.passes))
    const found = await reader.find(this.field.index, [...new Set(sets.flatMap(keywordsOf))])

    const byKeyword = new Map(found.map((record) => [record.keyword, record]))
    const recordsOf = new Map(sets.map((set) => [set, keywordsOf(set).map((keyword) => byKeyword.get(keyword)!)]))
    const rarest = this.alternatives.flatMap((choice) =>
      choice.map((set) => recordsOf.get(set)!).reduce((best, next) => (sizeOf(next) < sizeOf(best) ? next : best)),
    )
    return [...new Set(rarest)].filter(({ chain }) => chain).sort((a, b) => (a.keyword < b.keyword ? -1 : 1))
  }

  private async walk(records: KeywordRecord[]): Promise<Set<string>> {
    const endStep = this.beginStep()
    const refs = this.readsOwners
      ? records.flatMap(({ chain }) => chain?.owner?.id ?? [])
      : (await this.index.reader.ids(this.field.index, records)).flat()
    endStep({ kind: 'index', field: this.field.label, rows: 0, entries: entriesOf(records) })
    return new Set(refs)
  }

  /** An index that is missing or being rebuilt closes the route, and the planner scans in its place. */
  private async unlessStale<Result>(read: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await read()
    } catch (error) {
      if (this.index.plan === 'index' || !hasCode(error, 'BAMBOO_INDEX_STALE')) throw error
      this.found = undefined
      this.nextCost = Infinity
      return undefined
    }
  }
}
