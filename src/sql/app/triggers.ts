import pg from 'pg'
import type { Registration } from './control.js'
import type { Sql } from '../database.js'

const TRIGGER = 'bamboo_guard'

/**
 * The statements that bring each table's trigger in line with `fields`. The installed triggers are read every time,
 * because `prisma migrate reset` drops them.
 */
export async function triggerChanges(sql: Sql, fields: Registration[]): Promise<string[]> {
  const guarded = fields.filter(({ stage }) => stage !== 'plain')
  const tables = await sql.query<{ relation: string | null; name: string; argument: Buffer | null; off: boolean }>(
    `SELECT relation, coalesce(to_regclass(relation), tgrelid::regclass)::text AS name,
            tgargs AS argument, tgenabled IN ('D', 'R') AS off
     FROM (SELECT DISTINCT relation FROM unnest($1::text[]) AS relation WHERE to_regclass(relation) IS NOT NULL) wanted
     FULL JOIN (SELECT * FROM pg_trigger WHERE tgname = '${TRIGGER}' AND tgparentid = 0) installed
       ON tgrelid = to_regclass(relation)::oid
     ORDER BY 2`,
    [guarded.map(({ relation }) => relation)],
  )
  return tables.flatMap(({ relation, name, argument, off }) => {
    if (relation === null) return `DROP TRIGGER ${TRIGGER} ON ${name}`
    const wanted = JSON.stringify(
      guarded
        .filter((field) => field.relation === relation)
        .map(({ identity, column, ref, guard }) => ({ identity, column, ref, guard })),
    )
    if (!off && argument?.toString() === `${wanted}\0`) return []
    return `CREATE OR REPLACE TRIGGER ${TRIGGER} AFTER INSERT OR UPDATE OR DELETE ON ${name}
            FOR EACH ROW EXECUTE FUNCTION bamboo.guard(${pg.escapeLiteral(wanted)})`
  })
}

/** Whether the table has the library's trigger, and it is enabled. */
export async function isGuarded(sql: Sql, relation: string): Promise<boolean> {
  const triggers = await sql.query(
    `SELECT FROM pg_trigger WHERE tgname = '${TRIGGER}' AND tgrelid = to_regclass($1) AND tgenabled IN ('O', 'A')`,
    [relation],
  )
  return triggers.length > 0
}
