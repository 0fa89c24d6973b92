import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { buildSpec } from '#src/generator/write/build-spec.js'
import { completeSchema } from '#src/generator/complete/complete-schema.js'
import { readSchema } from '#src/generator/read/schema.js'
import { assertValid, warningsOf } from '#src/generator/check/validate.js'

const schemaOf = (text) => readSchema([{ path: 'schema.prisma', text }])
/** A model `A` with an id; `;` stands for a line end. */
const model = (body) => `model A {\n  id Int @id\n  ${body.replaceAll('; ', '\n  ')}\n}\n`

function problemsIn(text) {
  try {
    assertValid(schemaOf(text))
    return []
  } catch (error) {
    expect(error.code).toBe('BAMBOO_SCHEMA_INVALID')
    return error.message.match(/(?<=^ {2}- ).*/gm)
  }
}

test.each([
  ['/// @encrypt; x String', 'Write @encrypted'],
  ['// @encrypted; x String', 'Start the comment with `///`'],
  ['x String // secret: @searchable', 'Start the comment with `///`'],
  ['/// @encrypted; x String /// @searchable', 'Keep one tag'],
  ['/// @searchable; x Int', 'it is Int'],
  ['/// @encrypted; x String @default("")', 'Remove @default'],
  ['/// @encrypted; x String[] @default(["a"])', 'Remove @default'],
  ['/// @encrypted; x String @db.VarChar(40)', 'Remove @db.VarChar'],
  ['/// @encrypted; x String @pg.Uuid', 'Remove @pg.Uuid'],
  ['/// @encrypted; x String @db.Citext', '@searchable(insensitive)'],
  ['/// @encrypted; x String @ignore', 'Remove the tag, or @ignore'],
  ['/// @encrypted; x String; @@ignore', 'Remove the tag, or @@ignore'],
  ['/// @encrypted; x String; b B @relation(fields: [x], references: [id])', 'key of the relation A.b'],
  [
    '/// @encrypted; x String; y String; a A @relation("r", fields: y, references: x)',
    'referenced by the relation A.a',
  ],
  ['/// @encrypted; x String @unique', 'Change the tag to `/// @searchable`'],
  ['/// @searchable(words); x String; xRef String?; @@unique([id, x])', 'no effect on @searchable(words)'],
  ['/// @searchable; x String[] @unique; xRef String[]', 'list cannot be unique'],
  ['/// @encrypted; x String; @@index([id], where: { x: "a" })', 'partial index'],
  ['/// @encrypted; x String @map("y"); @@index([id], where: raw("y <> \'\'"))', 'partial index'],
  ['/// @searchable; x String', 'Add `xRef String? @ignore`'],
  ['/// @searchable(ref: "r"); x String[] @default([])', 'Add `r String[] @default([]) @ignore`'],
  ['/// @searchable; x String @unique @map("the_x")', 'Add `xRef String? @unique @map("the_x_ref") @ignore`'],
  ['/// @searchable; x String; xRef String', 'Change it to `xRef String?`'],
  ['/// @searchable; x String; xRef Int?', 'Change it to `xRef String?`'],
  ['/// @searchable; x String[]; xRef String?', 'Change it to `xRef String[]`'],
  ['/// @searchable; x String; /// @encrypted; xRef String?', 'tagged itself'],
  ['/// @searchable(ref: "x"); x String?', 'tagged itself'],
  ['/// @searchable(ref: "id"); x String', 'part of the id'],
  ['/// @searchable; x String; xRef String? @default("")', 'cannot have @default'],
  ['/// @searchable; x String[]; xRef String[] @default([])', 'cannot have @default'],
  ['/// @searchable; x String[] @default([]); xRef String[]', 'Add `@default([])` to xRef'],
  ['/// @searchable; x String; xRef String? @db.Char(4)', 'cannot have @db.Char'],
  ['/// @searchable; x String @unique; xRef String?', 'Add `@unique` to xRef'],
  ['/// @searchable; x String; xRef String? @unique', 'add @unique to x'],
  ['/// @searchable; x String; xRef String?; @@unique([id, x], name: "n")', 'Add `@@unique([id, xRef])`'],
  ['/// @searchable; x String; xRef String?; @@unique([x], name: "n")', 'Add `@@unique([xRef], name: "nRef")`'],
  ['/// @searchable; x String; xRef String?; @@unique([id, xRef])', 'add `@@unique([id, x])`'],
  ['/// @searchable; x String @unique(where: { id: 1 }); xRef String?', 'Add `@unique(where: { id: 1 })` to xRef'],
  ['/// @encrypted; y String; /// @encrypted(name: "A.y"); x String', 'A.y has the same identity'],
])('refuses %s', (body, remedy) => {
  const problems = problemsIn(model(body))
  expect(problems).toEqual([expect.stringContaining(remedy)])
  expect(problems[0]).toMatch(/^A\.x: /)
})

test.each([
  ['datasource db {\n provider = "mysql"\n}', ['provider = "postgresql"']],
  ['view V {\n /// @encrypted\n x String\n}', ['V.x: it is in a view']],
  ['/// @encrypted\nmodel A {\n id Int @id\n}', ['A: @encrypted is not above a field']],
  [model('x String; /// @encrypted'), ['A: @encrypted is not above a field']],
  [model('x String; /// @encrypted; @@map("a")'), ['A: @encrypted is not above a field']],
  ['model A {\n /// @encrypted\n x String @id\n}', ['A.x: it is part of the id', 'A has none']],
  ['model A {\n y Int @unique\n /// @encrypted\n x String\n @@id([y, x])\n}', ['A.x: it is part of the id']],
  [
    'model A {\n /// @searchable\n x String @unique\n xRef String? @unique\n y Int? @unique\n}',
    ['A has none. Add `bambooRowId BigInt @id'],
  ],
  [
    model('/// @searchable; x String; /// @searchable(ref: "xRef"); y String; xRef String?'),
    ['A.x: its ref column xRef is also that of y', 'A.y: its ref column xRef is also that of x'],
  ],
])('refuses %j', (text, expected) => {
  expect(problemsIn(text)).toEqual(expected.map((part) => expect.stringContaining(part)))
})

test.each([
  '/// @zod.string.email(); x String @default("// @encrypted }")',
  '// /// @encrypted; // old String; x String',
  '// @encrypted is not enough here; /// @searchable; x String; xRef String?',
  '/// @encrypted; x String @db.Text; /// @encrypted; y String @db.VarChar',
  '/// @searchable; x String[] @default([]); xRef String[] @default([])',
  '/// @searchable; x String @unique; xRef String?; @@unique([xRef])',
  '/// @searchable; x String @unique; xRef String? @unique @ignore',
  '/// @searchable; x String; xRef String?; @@unique(fields: [id, x(sort: Desc)]); @@unique([xRef, id], map: "m")',
  '/// @encrypted; x String?; @@index([id], where: { x: { not: null } }); @@index([id], where: raw("\\"x\\" IS NULL"))',
])('accepts %s', (body) => {
  expect(problemsIn(model(body))).toEqual([])
})

test.each([
  ['/// @searchable; x String; xRef String?', '@@index([xRef])'],
  ['/// @searchable; x String; xRef String?; @@index([id, xRef])', '@@index([xRef])'],
  ['/// @searchable; x String[]; xRef String[]; @@index([xRef])', '@@index([xRef], type: Gin)'],
  ['/// @encrypted; x String; @@index([x])', 'serves no query'],
  ['/// @zod.string.email(); /// @encrypted; x String', 'puts the tag first'],
])('only warns of %s', (body, advice) => {
  expect(problemsIn(model(body))).toEqual([])
  expect(warningsOf(schemaOf(model(body)))).toEqual([expect.stringContaining(advice)])
})

describe('a view', () => {
  const TABLE = model('/// @searchable; x String @unique; xRef String? @unique; /// @encrypted; y String @map("why")')
  const withView = (body) => `${TABLE}view V {\n  ${body.replaceAll('; ', '\n  ')}\n}\n`

  test.each([
    ['/// @searchable; x String', '`/// @encrypted(name: "A.x")`'],
    ['/// @encrypted(name: "A.id"); z String', 'must name the tagged field'],
    ['/// @encrypted(name: "A.x"); z String[]', 'the type of A.x'],
    ['/// @encrypted(name: "A.y"); z String @unique', 'only if A.y is'],
    ['/// @searchable(name: "A.x"); z String @unique', 'add `zRef String?`'],
    ['/// @searchable(name: "A.x"); z String @unique; zRef String?', 'Add `@unique` to zRef'],
  ])('with %s is refused', (body, advice) => {
    expect(problemsIn(withView(body))).toEqual([expect.stringContaining(advice)])
  })

  test('is warned of for each untagged field that is named like a tagged one', () => {
    expect(warningsOf(schemaOf(withView('id Int; x String; why String?; y Int; z String')))).toEqual([
      expect.stringMatching(/^V\.x: .*name: "A\.x"/),
      expect.stringMatching(/^V\.why: .*name: "A\.y"/),
    ])
  })

  test('gets from init no field that its SQL lacks', () => {
    const text = withView('/// @searchable(name: "A.x"); z String')
    const [completed] = completeSchema([{ path: 'schema.prisma', text }])
    expect(completed.additions.filter((line) => line.startsWith('V'))).toEqual([])
    expect(warningsOf(readSchema([completed]))).toEqual([])
  })
})

test('does not warn of the index of a migrating field', () => {
  expect(warningsOf(schemaOf(model('/// @encrypted(migrating); x String; @@index([x])')))).toEqual([])
})

test('names the line from which a file cannot be read', () => {
  expect(() => schemaOf('\nmodel A {\n  id Int @default(1\n}\n')).toThrow(/schema\.prisma .* line 2/)
})

test('a damaged schema gives a spec or a coded error', () => {
  const sound = readFileSync(new URL('../support/app/schema.prisma', import.meta.url), 'utf8')
  const place = fc.nat(sound.length)
  const damage = fc.tuple(place, fc.nat(12), fc.constantFrom('', ...'{}()[]"@,:\n', '/*', '//', '@unique', '@@id'))
  const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (cuts) => {
    const text = cuts.reduce((text, [at, length, put]) => text.slice(0, at) + put + text.slice(at + length), sound)
    let outcome
    try {
      outcome = buildSpec(readSchema(completeSchema([{ path: 'schema.prisma', text }]))).version
    } catch (error) {
      outcome = error.code ?? error
    }
    expect([1, 'BAMBOO_SCHEMA_INVALID']).toContain(outcome)
  })
  fc.assert(property, { seed: 1, numRuns: 100 })
})
