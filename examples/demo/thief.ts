// What somebody gets who reads the databases directly, and checks no key's epoch before he tries it.
import { runSql } from '#dev/postgres.js'
import { openEnvelope, parseEnvelope } from '#src/fields/envelope.js'
import { parseKeyring } from '#src/keys/keyring-text.js'

/** Those of `secrets` that some table of these databases holds, as text or as bytes. */
export async function secretsIn(urls: string[], secrets: string[]): Promise<string[]> {
  let dump = ''
  for (const url of urls) {
    const tables = await runSql<{ name: string }>(
      url,
      `SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables WHERE schemaname IN ('public', 'bamboo')`,
    )
    for (const { name } of tables) {
      const rows = await runSql<{ line: string }>(url, `SELECT t::text AS line FROM ${name} t`)
      dump += rows.map(({ line }) => line).join('\n')
    }
  }
  return secrets.filter((secret) => dump.includes(secret) || dump.includes(Buffer.from(secret).toString('hex')))
}

/** How many of the stored texts the keyring's first key decrypts. */
export async function textsOpenedBy(keyring: string, url: string): Promise<number> {
  const [key] = parseKeyring(keyring)
  const rows = await runSql<{ text: string }>(url, 'SELECT text FROM "Paragraph"')
  return rows.filter(({ text }) => openEnvelope(key!, 'Paragraph.text', parseEnvelope(text)!) !== null).length
}

/** The label of every entry in the index server's database. */
export async function labelsIn(url: string): Promise<Set<string>> {
  const rows = await runSql<{ label: string }>(url, `SELECT encode(label, 'hex') AS label FROM bamboo.edb`)
  return new Set(rows.map(({ label }) => label))
}
