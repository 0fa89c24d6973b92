import type { EdbCursor, EdbStatus, InsertRequest, KeyTag, OwnerClaim } from '../../channel/protocol.js'
import type { Element } from '../../group/group.js'
import type { Entry } from '../../scheme/algorithms.js'

/** The key that the EDB is bound to. Inserts under any other key are refused. */
export interface BoundKey extends KeyTag {
  /** The check value of the previous key. It is set only while a KeyUpdate is unfinished. */
  previousCheck: Element | null
}

/** A part of the EDB that KeyUpdate handles in one step. Several batches may be in progress at once. */
export interface KeyUpdateBatch {
  /** Where a later call resumes in order to start with this batch. */
  cursor: EdbCursor
  /** The batch's entries that are still under the old key. Leaves out those that have the wrong size. */
  read(): Promise<Entry[]>
  /**
   * Inserts the updated entries and removes the old ones (KeyUpdate, steps 9 and 10). An entry must never be missing
   * under both of its labels, not even after a crash, and repeating the call must be harmless.
   */
  replace(oldLabels: Element[], updated: InsertRequest): Promise<void>
}

/**
 * Storage for the paper's encrypted database, the map EDB[L] = (D, C). A store does no cryptography and never sees a
 * key or Δ. Every method is safe to repeat, and a write is durable by the time it resolves.
 */
export interface EdbStore {
  /** The cursor at which a pass of KeyUpdate starts. */
  readonly firstCursor: EdbCursor

  /** Installs or upgrades the storage. With `install` false, it only checks that this has been done. */
  prepare(install: boolean): Promise<void>
  /** `undefined` until the first insert binds the EDB to a key. */
  boundKey(): Promise<BoundKey | undefined>
  status(): Promise<EdbStatus>
  /** The place of the app's database that the EDB serves, or `null` if none has claimed it. */
  owner(): Promise<string | null>
  claim(claim: OwnerClaim): Promise<void>

  /**
   * Stores entries (DataUpdate, step 12). Where a label is taken, the existing entry stays. Binds a new EDB to the
   * request's key, and fails with `BAMBOO_EPOCH_MISMATCH` if the EDB is bound to another.
   */
  insert(request: InsertRequest): Promise<void>
  /**
   * The entries under any of these labels, in no particular order (Search, steps 8 and 13). During a KeyUpdate,
   * `oldLabels` are the same labels under the previous key, and an entry that is being replaced at that moment must be
   * found under at least one of the two.
   */
  find(labels: Element[], oldLabels?: Element[]): Promise<Entry[]>
  remove(labels: Element[]): Promise<void>
  /** Removes every entry and binds the EDB to `key`. */
  reset(key: KeyTag): Promise<void>

  /** Binds the EDB to `next` if it is still bound to `current`. Waits for running inserts under `current` to end. */
  beginKeyUpdate(current: KeyTag, next: KeyTag): Promise<void>
  /** The batches from `cursor` to the end of the EDB, for the KeyUpdate to `epoch`. */
  keyUpdateBatches(epoch: number, cursor: EdbCursor): Promise<Iterable<KeyUpdateBatch>>
  /**
   * Ends the KeyUpdate to `epoch` and removes the old entries that `read` left out. Returns `false`, and changes
   * nothing, if a readable entry is still under the old key.
   */
  finishKeyUpdate(epoch: number): Promise<boolean>
}
