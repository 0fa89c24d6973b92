import type { SchemaSpec } from '../fields/spec.js'
import { registeredSchema } from '../sql/app/control.js'
import { Database } from '../sql/database.js'

/**
 * The PostgreSQL schema of models without `@@schema`. The app gives it to Prisma's adapter, which a command cannot see.
 * So this goes by the tables that the app has registered, and only before its first start by the URL's `?schema=`.
 */
export async function tableSchema({ models }: SchemaSpec, url: string): Promise<string> {
  const identities = Object.values(models)
    .filter(({ schema }) => schema === null)
    .flatMap(({ fields }) => Object.values(fields).map(({ identity }) => identity))
  const database = new Database(url)
  const registered = await registeredSchema(database, identities).finally(() => database.close())
  return registered ?? new URLSearchParams(url.split('?')[1]).get('schema') ?? 'public'
}
