/* Raw SQL cannot be rewritten, so this makes sure that it is not silently wrong. */
import { createHash } from 'node:crypto'
import { LRUCache } from 'lru-cache'
import { BambooError } from '../../base/errors.js'
import { warnAloud, type Logger } from '../../base/logger.js'
import { withViews, type Field, type Schema } from '../../fields/schema.js'
import { withoutConditions } from './condition-sql.js'
import type { Misuse } from './expressions.js'
import { findMisuses } from './misuses.js'
import type { KnownTables } from './names.js'
import { sqlParser } from './parser.js'

const REMEMBERED_STATEMENTS = 2000
const CODE = 'BAMBOO_QUERY_UNSUPPORTED'

/** The ways to reach a column without its name: `*`, a natural join, a whole row as JSON or text, and an escaped name. */
const IMPLICIT_COLUMNS =
  /(?<!\(\s{0,8})\*|\b(?:natural|table)\b|json\w{0,16}\s*\(|(?:::|\bas\s)\s*(?:text|varchar)\b|u&"/i

const IN_THE_APP = 'Select it, decrypt it with $bamboo.raw.open'
const WORDING: Record<Misuse, [does: string, remedy: string]> = {
  compares: ['compares', 'Use a condition from $bamboo.raw.where.'],
  joins: ['joins on', 'Join on an untagged column, and filter with $bamboo.raw.where.'],
  sorts: ['sorts by', `${IN_THE_APP} and sort in the app, or use Prisma's orderBy.`],
  groups: ['groups or removes duplicates by', `${IN_THE_APP} and group in the app, or use Prisma's groupBy.`],
  conflicts: ['looks for conflicts in', 'Name its ref column in ON CONFLICT, and write what $bamboo.raw.seal returns.'],
  computes: ['computes on', `${IN_THE_APP} and compute in the app. To filter by it, use $bamboo.raw.where.`],
  copies: ['fills another column from', `${IN_THE_APP}, and write what $bamboo.raw.seal returns.`],
}

/** What is wrong with a statement. It holds none of the statement's literals. */
interface Objection {
  message: string
  details: Record<string, unknown>
}

const NO_PARSER: Objection = {
  message:
    'Raw SQL on tagged columns cannot be checked, because the package libpg-query did not load. Keep it out of your ' +
    "bundle so that it finds its .wasm file, or set rawSql: 'off'.",
  details: {},
}

const TOO_COMPLEX: Objection = {
  message:
    "A raw statement on a table with tagged columns is too large or too deeply nested to be checked. Split it, or set rawSql: 'off'.",
  details: {},
}

/** Matches any of these names as a whole word, quoted or not. */
function anyOf(names: string[]): RegExp {
  const escaped = [...new Set(names)].map((name) => name.replaceAll('"', '""').replace(/\W/g, '\\$&'))
  return new RegExp(`(?<!\\w)(?:${escaped.join('|') || '(?!)'})(?!\\w)|u&"`, 'i')
}

/** Each misuse, with its words for what is done to which fields. */
function describe(misuses: Map<Field, Misuse>): [Misuse, string][] {
  return [...new Set(misuses.values())].map((misuse) => {
    const labels = [...misuses].filter(([, own]) => own === misuse).map(([{ label }]) => label)
    return [misuse, `${WORDING[misuse][0]} ${labels.join(' and ')}, of which PostgreSQL sees only ciphertext.`]
  })
}

const detailsOf = (misuses: Map<Field, Misuse>): Objection['details'] => ({
  fields: [...misuses.keys()].map(({ label }) => label),
})

function objectionTo(misuses: Map<Field, Misuse>, statement: string): Objection {
  const sentences = describe(misuses).map(([misuse, fault]) => `Raw SQL ${fault} ${WORDING[misuse][1]}`)
  return { message: `${sentences.join(' ')} The statement, in outline: ${statement}`, details: detailsOf(misuses) }
}

function objectionToView(misuses: Map<Field, Misuse>, view: string): Objection {
  const sentences = describe(misuses).map(([, fault]) => `The view ${view} ${fault}`)
  const remedy = "Have it select the column unchanged, tag the view's field, and do the rest in Prisma or in the app."
  return { message: `${sentences.join(' ')} ${remedy}`, details: detailsOf(misuses) }
}

/** Warns of, or refuses, the raw statements that would give another answer on ciphertext. */
export class RawSqlGuard {
  private readonly taggedTable: RegExp
  private readonly taggedColumn: RegExp
  /** By a hash of the text, which may be long and may hold values. */
  private readonly verdicts = new LRUCache<string, Promise<Objection | null>>({ max: REMEMBERED_STATEMENTS })
  private readonly reported = new WeakSet<Objection>()

  constructor(
    { models, fields }: Schema,
    private readonly tables: () => KnownTables,
    private readonly mode: 'warn' | 'error',
    private readonly logger: Logger,
  ) {
    this.taggedTable = anyOf([...models.values()].flatMap(({ table, fields }) => (fields.size > 0 ? table.name : [])))
    this.taggedColumn = anyOf(withViews(fields).map(({ column }) => column.name))
  }

  /** Settles once the statement may be sent. It is `undefined` for one that cannot touch a tagged column. */
  check(given: string): Promise<void> | undefined {
    return this.verdictOn(given)?.then((objection) => {
      // A missing file says nothing against the statement, and must not stop an app that passed its tests unbundled.
      if (objection && this.mode === 'error' && objection !== NO_PARSER) throw new BambooError(CODE, objection.message)
      this.warnOnce(objection)
    })
  }

  /** A view's own SQL is only warned of, because its other columns may be right. */
  async checkView(name: string, definition: string): Promise<void> {
    this.warnOnce(await this.verdictOn(definition, name))
  }

  private verdictOn(given: string, view?: string): Promise<Objection | null> | undefined {
    if (!this.taggedTable.test(given)) return undefined
    const text = withoutConditions(given)
    if (!this.taggedColumn.test(text) && !IMPLICIT_COLUMNS.test(text)) return undefined

    const key = createHash('sha256').update(text).digest('base64') + (view ?? '')
    const verdict = this.verdicts.get(key) ?? this.judge(text, view)
    this.verdicts.set(key, verdict)
    return verdict
  }

  private async judge(text: string, view: string | undefined): Promise<Objection | null> {
    const parser = await sqlParser()
    if (!parser) return NO_PARSER
    const tables = this.tables()
    try {
      // PostgreSQL gives the better error for a statement that does not parse.
      const misuses = findMisuses((await parser.parse(text)) ?? [], tables)
      if (misuses.size === 0) return null
      return view ? objectionToView(misuses, view) : objectionTo(misuses, await parser.outline(text, tables.names))
    } catch {
      return TOO_COMPLEX
    }
  }

  private warnOnce(objection: Objection | null | undefined): void {
    if (!objection || this.reported.has(objection)) return
    this.reported.add(objection)
    warnAloud(this.logger, CODE, objection.details, objection.message)
  }
}
