/* Works out the GRANT that a refused statement lacks. PostgreSQL names the object only in the text of its message. */
import pg from 'pg'

/** The statement that failed, and the role that ran it, as far as they are known. */
export interface FailedAttempt {
  text?: string
  role?: string
}

const IDENTIFIER = String.raw`(?:"(?:[^"]|"")+"|[^\s".,()]+)`
const TRIGGER_TABLE = new RegExp(
  String.raw`\bTRIGGER ${IDENTIFIER}\s+(?:BEFORE|AFTER)\s.*?\sON (${IDENTIFIER}(?:\.${IDENTIFIER})?)`,
  's',
)
const QUALIFIED_NAMES = new RegExp(String.raw`${IDENTIFIER}\.(${IDENTIFIER})`, 'g')
const INSTALLS = /\b(CREATE|ALTER|DROP) (OR REPLACE|SCHEMA|TABLE|SEQUENCE|INDEX|FUNCTION|TRIGGER)\b/

const AS_OWNER =
  "Run `prisma-bamboo migrate` (with `--server` on an index server's database) as the role that owns the tables"

export function privilegeRemedy(message: string, { text = '', role }: FailedAttempt): string {
  if (message.includes('row-level security')) return 'Use a role that has BYPASSRLS.'
  const grant = missingPrivilege(message, text)
  const sql = grant && `GRANT ${grant} TO ${role === undefined ? '<role>' : pg.escapeIdentifier(role)};`
  if (INSTALLS.test(text)) return sql ? `${AS_OWNER}, or have an administrator run: ${sql}` : `${AS_OWNER}.`
  if (sql) return `Have an administrator run: ${sql}`
  // The message is in another language, or is about something that only an owner may do.
  return `${AS_OWNER}, and grant this role what "Privileges" in prisma-bamboo's deployment guide lists.`
}

function missingPrivilege(message: string, text: string): string | undefined {
  const [, kind, name = ''] = /^permission denied for (\w+) (.+)$/s.exec(message) ?? []
  const triggerTable = TRIGGER_TABLE.exec(text)?.[1]
  switch (kind) {
    case 'database':
      // At login, there is no statement, and the name comes in quotes.
      return text ? `CREATE ON DATABASE ${pg.escapeIdentifier(name)}` : `CONNECT ON DATABASE ${name}`
    case 'schema':
      return `USAGE${INSTALLS.test(text) && !triggerTable ? ', CREATE' : ''} ON SCHEMA ${pg.escapeIdentifier(name)}`
    case 'sequence':
      return 'USAGE, SELECT, UPDATE ON ALL SEQUENCES IN SCHEMA bamboo'
    case 'view':
      return `SELECT ON ${pg.escapeIdentifier(name)}`
    case 'function':
      if (name.startsWith('pg_')) return `EXECUTE ON FUNCTION ${pg.escapeIdentifier(name)}`
      return `EXECUTE ON FUNCTION bamboo.${pg.escapeIdentifier(name.replace(/^bamboo\./, ''))}`
    case 'table':
      return triggerTable ? `TRIGGER ON ${triggerTable}` : tablePrivilege(name, text)
    default:
      return undefined
  }
}

/** The message gives a table's name without its schema. Statements name the app's tables with theirs. */
function tablePrivilege(name: string, text: string): string | undefined {
  const spellings = [name, pg.escapeIdentifier(name)]
  const [table] = [...text.matchAll(QUALIFIED_NAMES)].find(([, last]) => spellings.includes(last!)) ?? []
  if (table && !table.startsWith('bamboo.')) return `SELECT, UPDATE ON ${table}`
  if (table || /\bbamboo\.\w+\(/.test(text)) {
    return 'SELECT, INSERT, UPDATE, DELETE, TRUNCATE ON ALL TABLES IN SCHEMA bamboo'
  }
  return `SELECT ON ${pg.escapeIdentifier(name)}`
}
