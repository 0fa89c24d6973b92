/* An upgrade may be run by an administrator. What it adds must serve the same roles as what was there before. */
import type { Sql } from './database.js'

/** For the rest of the transaction, takes the role that installed the library, if that is possible and of use. */
export async function actAsOwner(sql: Sql): Promise<void> {
  await sql.query(
    `SELECT set_config('role', pg_get_userbyid(relowner), true) FROM pg_class
     WHERE oid = 'bamboo.migrations'::regclass AND pg_get_userbyid(relowner) <> current_user
       AND pg_has_role(session_user, relowner, CASE WHEN current_setting('server_version_num')::integer < 160000 THEN 'MEMBER' ELSE 'SET' END)
       AND has_schema_privilege(relowner, relnamespace, 'CREATE')`,
  )
}

/** Gives every role the privileges on some of the library's tables that it has on the table `model`. */
export async function copyGrants(sql: Sql, model: string, tables: string[]): Promise<void> {
  const grants = await sql.query<{ statement: string }>(
    `SELECT format('GRANT %s ON bamboo.%I TO %s', string_agg(privilege_type, ', '), name,
                   coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC')) AS statement
     FROM pg_class, aclexplode(relacl), unnest($2::text[]) AS name
     WHERE oid = format('bamboo.%I', $1::text)::regclass AND grantee <> relowner GROUP BY name, grantee`,
    [model, tables],
  )
  for (const { statement } of grants) await sql.query(statement)
}
