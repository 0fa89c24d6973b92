import { isDeepStrictEqual } from 'node:util'
import { BambooError } from '../base/errors.js'
import type { Field } from '../fields/schema.js'
import { readControl, type Control, type Registration, type Stage } from '../sql/app/control.js'
import type { Sql } from '../sql/database.js'

/** An instance acts on a copy of `bamboo.control` for at most this long. Jobs add it to every grace. */
export const CONTROL_LIFETIME_MS = 250

export function notEncrypted({ label }: Field): BambooError {
  return new BambooError(
    'BAMBOO_VALUE_NOT_ENCRYPTED',
    `${label} holds values that are not encrypted. Add \`migrating\` to its tag, run \`prisma generate\`, then \`prisma-bamboo backfill\`.`,
  )
}

/** What is to be written at one moment: under which key and generation, and in which form for each field. */
export class ControlSnapshot {
  constructor(readonly control: Control) {}

  static async read(sql: Sql): Promise<ControlSnapshot> {
    const control = await readControl(sql)
    if (control) return new ControlSnapshot(control)
    throw new BambooError('BAMBOO_MIGRATION_NEEDED', 'bamboo.control is empty. Run `prisma-bamboo migrate`.')
  }

  registration({ identity }: Field): Registration | undefined {
    return this.control.fields.find((field) => field.identity === identity)
  }

  /** Only a tag can allow plaintext. Whoever can edit our tables must not be able to switch encryption off. */
  stage(field: Field): Stage {
    const stage = this.registration(field)?.stage ?? 'plain'
    if (stage !== 'sealed' && !field.migrating) throw notEncrypted(field)
    return stage
  }

  /** Whether a value prepared in this era would also do in the other. */
  isLike({ control }: ControlSnapshot): boolean {
    const { generation, fields } = this.control
    return control === this.control || (control.generation === generation && isDeepStrictEqual(control.fields, fields))
  }

  /** Whether a filter prepared in this era looks where it would in the other. */
  filtersLike({ control }: ControlSnapshot): boolean {
    const stages = ({ fields }: Control): string => fields.map(({ stage }) => stage).join()
    return control === this.control || stages(control) === stages(this.control)
  }

  hasRefs(field: Field): boolean {
    return this.stage(field) !== 'plain' && field.strategy !== null
  }

  writesEnvelopes(field: Field): boolean {
    return this.stage(field) === 'sealed' || this.registration(field)?.legacy === true
  }

  /** Whether every value has its index entries. */
  isIndexed(field: Field): boolean {
    return ['indexed', 'sealed'].includes(this.stage(field))
  }

  /** Whether the column holds nothing but plaintext, so that PostgreSQL itself can filter it. */
  isTransparent(field: Field): boolean {
    return !this.isIndexed(field) && !this.writesEnvelopes(field)
  }
}

/** The current era, read again when the copy is too old. */
export class ControlCache {
  private copy: { era: Promise<ControlSnapshot>; expires: number } | undefined

  constructor(private readonly sql: Sql) {}

  current(): Promise<ControlSnapshot> {
    return this.copy && performance.now() < this.copy.expires ? this.copy.era : this.fresh()
  }

  fresh(): Promise<ControlSnapshot> {
    const copy = { expires: performance.now() + CONTROL_LIFETIME_MS, era: ControlSnapshot.read(this.sql) }
    copy.era.catch(() => (copy.expires = 0))
    this.copy = copy
    return copy.era
  }
}
