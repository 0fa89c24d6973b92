import { hasCode } from '../../base/errors.js'
import { parseEnvelope } from '../../fields/envelope.js'
import type { Field } from '../../fields/schema.js'
import type { Keyring } from '../../keys/keyring.js'
import { both, sampleCell, WITH_ENVELOPE, WITH_REF } from '../../sql/app/cells.js'
import { catchUpWithFloor, createControl, readControl, register, unregister } from '../../sql/app/control.js'
import { sightColumns } from '../../sql/app/origins.js'
import { isGuarded, triggerChanges } from '../../sql/app/triggers.js'
import type { Database } from '../../sql/database.js'
import { migrationNeeded, prepareSchema } from '../../sql/migrate.js'
import { ControlSnapshot } from '../control-snapshot.js'
import { editRegistry } from './field-registry.js'
import { listIndexes, unlistOutdatedIndexes } from './index-header.js'
import type { Ownership, Past, Standing } from './ownership.js'
import { registryChanges, requireTagsAsRegistered } from './registration.js'
import { noticeLoads, noticeRestores, type RestoreDependencies } from './restores.js'

/** How often an instance that is in use looks at a separate State, whose changes the app's database does not show. */
const STATE_REVIEW_MS = 5000

interface InstallationDependencies extends RestoreDependencies {
  database: Database
  keyring: Keyring
  ownership: Ownership
}

export interface InstallOptions {
  /** If false, a missing table or trigger is an error. */
  mayMigrate: boolean
  /** Whether the configured State may replace the one on record. */
  switchState?: boolean
  /** Whether to refuse a field that is registered with another column or tag, rather than register it anew. */
  keepTags?: boolean
}

/**
 * Keeps the app's database in line with the tagged fields: our tables, the registrations, the triggers and State's
 * header. If nothing needs to change, it takes no lock and writes nothing.
 */
export class Installation {
  /** How things stood when they were last found in order. */
  private reviewed: { landmarks: string; expires: number } | undefined
  /** Reviews share one attempt to put triggers back, since it may have to wait for a lock. */
  private guarding: Promise<void> | undefined

  constructor(
    private readonly dependencies: InstallationDependencies,
    private readonly fields: Field[],
    private readonly autoMigrate: boolean,
  ) {}

  /** Runs at first use and in `migrate`, once the keyring is loaded and State's own tables exist. */
  async install({ mayMigrate, switchState, keepTags }: InstallOptions): Promise<void> {
    const { dependencies, fields } = this
    const { database, keyring, ownership } = dependencies
    await prepareSchema(database, 'app', mayMigrate)
    const before = await readControl(database)
    if (before) await keyring.require(before.epoch, before.fingerprint)
    const standing = await ownership.check(() => this.past(), { switchState })
    if (!before) await this.chooseFirstKey()

    const control = await ControlSnapshot.read(database)
    await keyring.require(control.epoch, control.fingerprint)
    if (keepTags) requireTagsAsRegistered(control, fields)
    const changes = await registryChanges(database, control, fields)
    await unlessDamaged(unlistOutdatedIndexes(dependencies, control, fields))
    if (changes.size > 0 || (await triggerChanges(database, control.registrations)).length > 0)
      await this.guard(mayMigrate, () => fields)
    await unlessDamaged(listIndexes(dependencies, fields))
    const settled = await this.settle(standing)
    await noticeLoads(dependencies, settled, this.registered(settled))
  }

  /** Reads the control tables. If they show that the database has changed under a running app, reviews it first. */
  async readControl(): Promise<ControlSnapshot> {
    const { database } = this.dependencies
    const control = await ControlSnapshot.read(database)
    const isInOrder = (): boolean => control.landmarks === this.reviewed!.landmarks
    if (!this.reviewed || (isInOrder() && performance.now() < this.reviewed.expires)) return control
    await this.review().catch((error: unknown) => {
      // Calls that need no index go on without State, and the others will meet the failure themselves.
      if (!isInOrder() || !hasCode(error, 'BAMBOO_DATABASE_UNAVAILABLE', 'BAMBOO_MIGRATION_NEEDED')) throw error
      this.reviewed!.expires = performance.now() + STATE_REVIEW_MS
    })
    return ControlSnapshot.read(database)
  }

  /**
   * Checks an installed database again, and puts back missing triggers. Unlike `install` it creates no table and
   * registers no new field, so that a running app undoes neither a `decrypt` nor the first steps of a restore.
   */
  async review(): Promise<Standing> {
    const { database, ownership } = this.dependencies
    const control = await ControlSnapshot.read(database)
    const standing = await ownership.check(() => this.past())
    const unguarded = await this.unguarded(control)
    if (unguarded.length > 0) {
      const stillRegistered = (locked: ControlSnapshot): Field[] =>
        unguarded.filter((field) => locked.registration(field))
      await (this.guarding ??= this.guard(this.autoMigrate, stillRegistered).finally(() => (this.guarding = undefined)))
    }
    await this.settle(standing, control)
    return standing
  }

  /** Mends what a restore has left, and remembers the database as it was `seen` before the checks began. */
  private async settle(standing: Standing, seen?: ControlSnapshot): Promise<ControlSnapshot> {
    const { database } = this.dependencies
    if (!standing.isStandby) await catchUpWithFloor(database)
    const control = await ControlSnapshot.read(database)
    await noticeRestores(this.dependencies, control, this.registered(control), standing)
    const expires = standing.hasLocalState ? Infinity : performance.now() + STATE_REVIEW_MS
    this.reviewed = { landmarks: (seen ?? control).landmarks, expires }
    return control
  }

  private registered(control: ControlSnapshot): Field[] {
    return this.fields.filter((field) => control.registration(field))
  }

  /** The fields whose column exists, and should have a trigger but has none. */
  private async unguarded(control: ControlSnapshot): Promise<Field[]> {
    const { database } = this.dependencies
    const fields = this.registered(control).filter((field) => control.registration(field)!.stage !== 'plain')
    const sightings = await sightColumns(
      database,
      fields.map(({ column }) => column),
    )
    const present = fields.filter((_, at) => sightings[at])
    const bare = new Set<string>()
    for (const relation of new Set(present.map(({ column }) => column.relation))) {
      if (!(await isGuarded(database, relation))) bare.add(relation)
    }
    return present.filter(({ column }) => bare.has(column.relation))
  }

  /** Registers the chosen fields and installs the triggers. Another instance may be at it too, hence the lock. */
  private async guard(mayMigrate: boolean, choose: (locked: ControlSnapshot) => Field[]): Promise<void> {
    if (!mayMigrate) throw migrationNeeded('The triggers do not match the tagged fields')
    await editRegistry(this.dependencies.database, async (sql, locked) => {
      for (const [identity, registration] of await registryChanges(sql, locked, this.fields, choose(locked))) {
        await (registration ? register(sql, registration) : unregister(sql, identity))
      }
    })
  }

  /** Fails if the columns hold envelopes whose key is not in the keyring, which is then that of another database. */
  private async past(): Promise<Past> {
    const { database, keyring } = this.dependencies
    if (await readControl(database)) return { firstEpoch: 1, isRestored: false }
    const isRestored = await this.holdsEnvelopes()
    return { firstEpoch: isRestored ? 1 : keyring.newest().epoch, isRestored }
  }

  /** Creates the row of `bamboo.control`, with State's key or else the newest one. */
  private async chooseFirstKey(): Promise<void> {
    const { database, keyring, state } = this.dependencies
    await this.holdsEnvelopes()
    const { epoch, fingerprint } = (await state.readableHeader())?.key ?? keyring.newest()
    await createControl(database, epoch, fingerprint)
  }

  private async holdsEnvelopes(): Promise<boolean> {
    const { database, keyring } = this.dependencies
    let found = false
    for (const { column, migrating } of this.fields) {
      // In a column that may hold plaintext, only a ref tells a real envelope from text that looks like one.
      const sample = await sampleCell(database, column, migrating ? both(WITH_ENVELOPE, WITH_REF) : WITH_ENVELOPE)
      const envelope = sample?.map((stored) => parseEnvelope(stored ?? '')).find(Boolean)
      if (envelope) await keyring.require(envelope.epoch, envelope.fingerprint)
      found ||= !!envelope
    }
    return found
  }
}

/** A damaged header must not stop the app from starting. Queries scan in its place, and a reindex replaces it. */
async function unlessDamaged(step: Promise<void>): Promise<void> {
  await step.catch((error: unknown) => {
    if (!hasCode(error, 'BAMBOO_INDEX_CORRUPT')) throw error
  })
}
