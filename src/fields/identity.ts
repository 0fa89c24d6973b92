/*
 * A field's identity names it in `bamboo.fields`, in the queue and in State. It starts with the name that the field's
 * values are encrypted under. Where a database may hold the field once for each tenant, the tenant's PostgreSQL schema
 * follows: `User.email@"acme"`. No tag's name contains a quotation mark, so the two parts can be told apart.
 */

/** The identity of a field's copy in one PostgreSQL schema. `attempt` above 1 gives another, for when that is taken. */
export function qualifiedIdentity(cipherName: string, schema: string, attempt = 1): string {
  return `${cipherName}@${JSON.stringify(schema)}${attempt > 1 ? attempt : ''}`
}

/** The name that the values of the field with this identity are encrypted under. */
export function cipherNameOf(identity: string): string {
  return identity.split('@"')[0]!
}
