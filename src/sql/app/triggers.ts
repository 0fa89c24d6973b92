import pg from 'pg'
import { quote, schemaOf } from './column.js'
import { isBlocked, type Registration } from './control.js'
import { tableFunction, type TableFunction } from './guard/table-function.js'
import type { Sql } from '../database.js'

const TRIGGER = 'bamboo_guard'

/** A table that needs the trigger or has it. */
interface Table {
  /** As it is registered. `null` if it needs no trigger. */
  relation: string | null
  name: string
  /** The name of the function that its trigger calls. `null` if it has no trigger, or that is off. */
  calls: string | null
}

/**
 * The statements that bring each table's trigger in line with `fields`, in these PostgreSQL schemas only. The installed
 * triggers are read every time, because `prisma migrate reset` drops them.
 */
export async function triggerChanges(sql: Sql, fields: Registration[], namespaces: Set<string>): Promise<string[]> {
  const ours = fields.filter(({ relation }) => namespaces.has(schemaOf(relation)))
  const guarded = ours.filter((field) => field.stage !== 'plain' || isBlocked(field))
  const tables = await sql.query<Table>(
    `SELECT relation, coalesce(to_regclass(relation), tgrelid::regclass)::text AS name,
            (SELECT proname FROM pg_proc WHERE oid = tgfoid AND tgenabled IN ('O', 'A')) AS calls
     FROM (SELECT DISTINCT relation FROM unnest($1::text[]) AS relation WHERE to_regclass(relation) IS NOT NULL) wanted
     FULL JOIN (SELECT * FROM pg_trigger WHERE tgname = '${TRIGGER}' AND tgparentid = 0 AND EXISTS (
       SELECT FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE c.oid = tgrelid AND nspname = ANY ($2)
     )) installed
       ON tgrelid = to_regclass(relation)::oid
     ORDER BY 2`,
    [guarded.map(({ relation }) => relation), [...namespaces]],
  )
  const needed = new Map<string, TableFunction>()
  const statements = tables.flatMap(({ relation, name, calls }) => {
    if (relation === null) return `DROP TRIGGER ${TRIGGER} ON ${name}`
    const own = guarded.filter((field) => field.relation === relation)
    const wanted = tableFunction(own)
    if (calls === wanted.name) return []
    needed.set(wanted.name, wanted)
    // The function ignores this argument. Release 0.1.0, which may still be running, replaces a trigger that lacks it.
    const argument = JSON.stringify(own.map(({ identity, column, ref, guard }) => ({ identity, column, ref, guard })))
    return `CREATE OR REPLACE TRIGGER ${TRIGGER} AFTER INSERT OR UPDATE OR DELETE ON ${name}
            FOR EACH ROW EXECUTE FUNCTION bamboo.${wanted.name}(${pg.escapeLiteral(argument)})`
  })
  return [...(await functionChanges(sql, [...needed.values()])), ...statements]
}

/**
 * The statements that create those of the functions that are missing. Where possible they go to the role that installed
 * the library, so that one `migrate` by an administrator neither lends them its rights nor locks that role out.
 */
async function functionChanges(sql: Sql, functions: TableFunction[]): Promise<string[]> {
  if (functions.length === 0) return []
  const installed = await sql.query<{ name: string; owner: string | null }>(
    `SELECT proname AS name, CASE WHEN pg_has_role(proowner, 'USAGE') THEN pg_get_userbyid(proowner) END AS owner
     FROM pg_proc WHERE pronamespace = 'bamboo'::regnamespace`,
  )
  const owner = installed.find(({ name }) => name === 'guard')?.owner
  return functions
    .filter((wanted) => !installed.some(({ name }) => name === wanted.name))
    .flatMap(({ name, definition }) => [
      definition,
      `REVOKE ALL ON FUNCTION bamboo.${name}() FROM PUBLIC`,
      ...(owner ? [`ALTER FUNCTION bamboo.${name}() OWNER TO ${quote(owner)}`] : []),
    ])
}

/** Whether the table has the library's trigger, and it is enabled. */
export async function isGuarded(sql: Sql, relation: string): Promise<boolean> {
  const triggers = await sql.query(
    `SELECT FROM pg_trigger WHERE tgname = '${TRIGGER}' AND tgrelid = to_regclass($1) AND tgenabled IN ('O', 'A')`,
    [relation],
  )
  return triggers.length > 0
}

/** Whether `decrypt` has ever run in this database. The functions that it gave to triggers are never dropped. */
export async function hasDecrypted(sql: Sql): Promise<boolean> {
  const functions = await sql.query(
    `SELECT FROM pg_proc WHERE pronamespace = 'bamboo'::regnamespace AND strpos(prosrc, '"guard":"decrypt"') > 0 LIMIT 1`,
  )
  return functions.length > 0
}
