/*
 * A field's identity names it in `bamboo.fields`, in the queue and in State. It starts with the name that the field's
 * values are encrypted under. Where a database may hold the field once for each tenant, the tenant's PostgreSQL schema
 * follows: `User.email@"acme"`. No tag's name contains a quotation mark, so the two parts can be told apart.
 */
import { hash } from 'node:crypto'

/** The identity of a field's copy in one PostgreSQL schema. `attempt` above 1 gives another, for when that is taken. */
export function qualifiedIdentity(cipherName: string, schema: string, attempt = 1): string {
  return `${cipherName}@${JSON.stringify(schema)}${attempt > 1 ? attempt : ''}`
}

/** The name that the values of the field with this identity are encrypted under. */
export function cipherNameOf(identity: string): string {
  return identity.split('@"')[0]!
}

/** What the refs of every field with a qualified identity begin with. A random ref rarely does. */
export const TENANT_MARK = '--'

/**
 * What a new ref of the field with this identity begins with, which leaves 92 of its bits random. It is a hint that lets
 * the trigger pass the field's own values without looking for them in other tenants' tables.
 */
export function refMarkOf(identity: string): string {
  return identity.includes('@"') ? TENANT_MARK + hash('sha256', identity, 'base64url').slice(0, 4) : ''
}
