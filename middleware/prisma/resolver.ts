/* Fills a plan's look-ups from the index. */
import { isDeepStrictEqual } from 'node:util'
import { BambooError } from '../../src/base/errors.js'
import { NO_REF } from '../../src/fields/envelope.js'
import type { Field } from '../../src/fields/schema.js'
import { hidesRows, rowsHolding } from '../../src/store/refs.js'
import type { Sql } from '../../src/store/database.js'
import type { Era } from '../../src/vault/era.js'
import { Matcher } from '../../src/vault/match.js'
import { holds, searchField, type Formula } from '../../src/vault/search.js'
import type { Vault } from '../../src/vault/vault.js'
import { unsupported, type Args } from './args.js'
import type { Member, Written } from './batch.js'
import type { Engine } from './internals.js'
import { Leaf } from './leaf.js'
import type { Condition, Place, Plan, Search, Selector } from './plan.js'
import { isOversized } from './split.js'

/** Each doubles the lists that a cell could be. */
const MAX_PUSHES = 8

/** One attempt at a call's look-ups. */
export class Resolver {
  readonly leaves: Leaf[] = []
  readonly matcher: Matcher
  /** What the call itself writes. */
  written: Written[] = []
  /** The members before it, in a batch. */
  earlier: () => Member[] = () => []

  constructor(
    vault: Vault,
    private readonly era: Era,
    private readonly engine: Engine,
    private readonly plan: Plan,
  ) {
    this.matcher = new Matcher(vault, era, {
      rows: (field) => this.rows(field),
      pending: (field) =>
        this.pending(field).flatMap(({ values, stored, refs }) =>
          values.map((value, at) => ({ value, handle: (era.isIndexed(field) ? refs! : stored)[at]! })),
        ),
    })
  }

  async resolve(): Promise<void> {
    const { selectors, conditions, searches, isWrite } = this.plan
    const isCautious = ({ field, place }: Condition): boolean =>
      isWrite && place.negated && place.role !== 'result' && !this.era.isTransparent(field)
    const cautious = conditions.filter(isCautious)
    await Promise.all([
      ...selectors.map((selector) => this.select(selector)),
      ...conditions.filter((condition) => !isCautious(condition)).map((condition) => this.include(condition)),
      ...searches.map((search) => this.search(search)),
    ])
    if (cautious.length === 0) return

    // A write must not hit a row just because the look-up has not seen its ref. So the cells are read first, and
    // the filter becomes "none of those cells that are known not to match".
    for (const { field, hole } of cautious) fill(hole, nothing(field))
    const cells = await Promise.all(cautious.map((condition) => this.candidates(condition)))
    await Promise.all(cautious.map((condition, at) => this.exclude(condition, cells[at]!)))
  }

  private async select(selector: Selector): Promise<void> {
    const { parts } = selector
    const [transparent] = parts.filter(({ field }) => this.era.isTransparent(field))
    if (transparent && !parts.every(({ field }) => this.era.isTransparent(field))) {
      throw unsupported(
        transparent.field,
        'a unique that it shares with a finished field needs it finished too',
        'Run `prisma-bamboo backfill`.',
      )
    }
    const refs = transparent
      ? null
      : await Promise.all(parts.map(({ field, value }) => this.matcher.uniqueRef(field, value)))
    selector.fill(refs?.map((ref) => ref ?? NO_REF) ?? null)
  }

  private async include(condition: Condition): Promise<void> {
    const { field, place, ask, plain, hole } = condition
    if (this.era.isTransparent(field)) {
      fill(hole, { [field.name]: plain })
    } else if ('some' in ask) {
      const [handles] = await this.matches(condition)
      fill(hole, this.leaf(field, place, field.list ? 'hasSome' : 'in', singly(handles!)))
    } else {
      const matches = await this.matches(condition)
      const needle = { column: field.column, name: field.column.ref!, items: [...matches[0]!] }
      const read = async (): Promise<string[][]> =>
        (await rowsHolding(await this.rows(field), [needle])).map(({ n0 }) => n0 as string[])
      const stored = await read()
      this.matcher.probe.watch(async () => !isDeepStrictEqual(await read(), stored))
      const cells = this.withPending(condition, stored)
      fill(
        hole,
        this.leaf(
          field,
          place,
          'equals',
          cells.filter((cell) => passes(ask, matches, cell)),
        ),
      )
    }
  }

  private async exclude(condition: Condition, cells: string[][]): Promise<void> {
    const { field, place, ask, hole } = condition
    const matches = await this.matches(condition)
    const others = cells.filter((cell) => !passes(ask, matches, cell))
    fill(hole, { NOT: this.leaf(field, place, field.list ? 'equals' : 'in', others) })
  }

  /** The handles that pass the condition's test, or for a whole list those of each of its values. */
  private matches({ field, ask }: Condition): Promise<Set<string>[]> {
    if (field.mode === 'words' && this.earlier().some(({ written }) => written.some((cell) => cell.field === field))) {
      throw unsupported(
        field,
        'a string filter on it reads rows before the batch runs, and an earlier member writes it',
        'Use an interactive transaction.',
      )
    }
    const tests = 'some' in ask ? [ask.some] : ask.equals.map((value) => ({ oneOf: [value], insensitive: false }))
    return Promise.all(tests.map(async (test) => new Set(await this.matcher.match(field, test))))
  }

  /** Every cell that the condition could be asked about, and perhaps more. */
  private async candidates(condition: Condition): Promise<string[][]> {
    const { field, place } = condition
    const handle = this.era.isIndexed(field) ? field.refName! : field.name
    const moving = this.earlier().some(({ mayWrite }) => mayWrite) || (place.role === 'nested' && this.plan.connects)
    const { model, unique, where } = place.scope
    await this.rows(field)

    let found: unknown
    if (moving || isOversized(this.leaves)) {
      const owner = place.path.reduce((from, relation) => from.relations.get(relation)!, model)
      // Earlier writes can change what passes the filter, but a key still names the same row.
      const key = place.path.length === 0 ? model.key.filter((name) => where && name in where) : []
      const named = Object.fromEntries(key.map((name) => [name, where![name]]))
      found = await this.engine.read(owner.name, 'findMany', { where: named, select: { [handle]: true } })
    } else {
      const select = place.path.reduceRight<Args>((inner, relation) => ({ [relation]: { select: inner } }), {
        [handle]: true,
      })
      found = await this.engine.read(model.name, unique ? 'findUnique' : 'findMany', { where: where ?? {}, select })
      for (const relation of place.path) found = rowsIn(found).flatMap((row) => row[relation])
    }
    const cells = rowsIn(found).flatMap((row) => (row[handle] === null ? [] : [[row[handle]].flat() as string[]]))
    return this.withPending(condition, cells)
  }

  /** Adds what the cells may have become by the time that the filter runs, and drops repeats. */
  private withPending({ field, place }: Condition, read: string[][]): string[][] {
    const own = place.role === 'target' && place.scope === this.plan.scope ? this.written : []
    const pending = this.pending(field).filter((cell) => !own.includes(cell))
    if (pending.filter(({ push }) => push).length > MAX_PUSHES) {
      throw new BambooError(
        'BAMBOO_LIMIT_EXCEEDED',
        `This filter on ${field.label} follows more than ${MAX_PUSHES} pushes to it. Use separate calls in an interactive transaction.`,
      )
    }
    let cells = field.list ? [[], ...read] : read
    for (const { push, stored, refs } of pending) {
      const handles = this.era.isIndexed(field) ? refs! : stored
      if (push) cells = cells.concat(cells.map((cell) => [...cell, ...handles]))
      else cells.push(handles)
    }
    return [...new Map(cells.map((cell) => [cell.join('\0'), cell])).values()]
  }

  private async search({ fields, terms, place, hole }: Search): Promise<void> {
    const onlyNone = terms.all.length + terms.any.length === 0 && terms.none.length > 0
    const asked = onlyNone ? { all: [], any: terms.none, none: [] } : terms
    const clauses = await Promise.all(
      fields.map(async (field): Promise<Args[]> => {
        if (onlyNone && !this.era.isIndexed(field)) {
          throw unsupported(
            field,
            '"none" alone needs its index',
            'Add "all" or "any", or run `prisma-bamboo backfill`.',
          )
        }
        const formula = await searchField(this.matcher, field, asked)
        if (!formula) return []
        const clause = this.formula(field, place, formula)
        return [onlyNone ? { OR: [{ [field.refName!]: { equals: null } }, { NOT: clause }] } : clause]
      }),
    )
    fill(hole, onlyNone ? { AND: clauses.flat() } : { OR: [nothing(fields[0]!), ...clauses.flat()] })
  }

  private formula(field: Field, place: Place, formula: Formula<Set<string>>): Args {
    const { all, any, none } = formula
    if (!field.list) {
      const pool = all[0] ?? new Set(any!.flatMap(([first]) => [...first!]))
      return this.leaf(
        field,
        place,
        'in',
        singly(pool).filter(([handle]) => holds(formula, (set) => set.has(handle!))),
      )
    }
    // Each element of a list has its own ref, so only the database can tell which belong to one row.
    const hasAll = (sets: Set<string>[]): Args => ({
      AND: sets.map((set) => this.leaf(field, place, 'hasSome', singly(set))),
    })
    return { ...hasAll(all), ...(any && { OR: any.map(hasAll) }), NOT: none.map(hasAll) }
  }

  private leaf(field: Field, place: Place, operator: Leaf['operator'], items: string[][]): Args {
    const splittable = place.role === 'target' && place.scope === this.plan.scope && place.path.length === 0
    const leaf = new Leaf(field, this.era.isIndexed(field), operator, items, splittable)
    this.leaves.push(leaf)
    return leaf.where
  }

  private pending(field: Field): Written[] {
    return [...this.earlier().flatMap(({ written }) => written), ...this.written].filter((cell) => cell.field === field)
  }

  private async rows(field: Field): Promise<Sql> {
    if (this.engine.transaction?.kind === 'batch' && (await hidesRows(this.engine.sql, field.column))) {
      throw unsupported(
        field,
        'this filter reads rows before the batch runs, where row-level security may hide them',
        'Use an interactive transaction.',
      )
    }
    return this.engine.sql
  }
}

function fill(hole: Args, where: Args): void {
  hole.AND = [where]
}

/** False for every row. Prisma drops an empty `OR` that is not at the top. */
const nothing = ({ name, list }: Field): Args => ({ [name]: list ? { hasSome: [] } : { in: [] } })

const singly = (handles: Iterable<string>): string[][] => Array.from(handles, (handle) => [handle])

const rowsIn = (found: unknown): Args[] => [found].flat().filter((row) => row !== null) as Args[]

function passes(ask: Condition['ask'], matches: Set<string>[], cell: string[]): boolean {
  if ('some' in ask) return cell.some((handle) => matches[0]!.has(handle))
  return cell.length === matches.length && cell.every((handle, at) => matches[at]!.has(handle))
}
