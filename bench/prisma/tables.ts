/* The SQL of the three schemas. Prisma's schema engine, which would write it, is a download from outside npm. */

export const LIBRARIES = ['plain', 'field-encryption', 'bamboo'] as const
export type Library = (typeof LIBRARIES)[number]

const table = (name: string, columns: string): string => `CREATE TABLE "${name}" (id serial PRIMARY KEY, ${columns});`

const unique = (name: string, column: string): string =>
  table(name, `value text NOT NULL UNIQUE, "${column}" text UNIQUE`)

const indexed = (name: string, column: string): string =>
  `${table(name, `value text NOT NULL, "${column}" text`)} CREATE INDEX ON "${name}" ("${column}");`

const SHARED = [
  table('Visit', 'value text NOT NULL, "accountId" integer NOT NULL DEFAULT 1 REFERENCES "Account"'),
  table('Memo', 'value text NOT NULL'),
]

const OWN: Record<Library, string[]> = {
  plain: [
    table('Account', 'value text NOT NULL UNIQUE'),
    table('Ticket', 'value text NOT NULL'),
    'CREATE INDEX ON "Ticket" (value);',
    table('Note', 'value text NOT NULL'),
  ],
  'field-encryption': [unique('Account', 'valueHash'), indexed('Ticket', 'valueHash')],
  bamboo: [
    ...['Account', 'OldAccount'].map((name) => unique(name, 'valueRef')),
    ...['Ticket', 'Note', 'OldNote'].map((name) => indexed(name, 'valueRef')),
  ],
}

export function tablesOf(library: Library): string {
  return [...OWN[library], ...SHARED].join('\n')
}
