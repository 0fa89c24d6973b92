import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '#dev/paths.js'
import { runPrisma } from '#dev/prisma.js'
import { generate } from '#src/generator/generate.js'
import { loadSpec } from '#src/generator/locate.js'
import { DATASOURCE, GENERATOR, project, writeFiles } from './project.js'

const MODELS = `
model Patient {
  id       Int     @id @default(autoincrement())
  /// @searchable(insensitive)
  email    String  @unique @map("e_mail")
  emailRef String? @unique @map("e_mail_ref")
  notes    String? /// @searchable(words, migrating)
  notesRef String?
  /** @encrypted(name: "Person.ssn") */
  ssn      String?
  visits   Visit[]

  @@map("patients")
  @@schema("clinic")
}

model Visit {
  id        BigInt   @default(autoincrement()) @map("visit_id")
  day       Int
  /// @searchable(ref: "handle")
  code      String
  handle    String?
  patientId Int
  patient   Patient  @relation(fields: [patientId], references: [id])

  @@id([id, day])
  @@unique([day, code], name: "slot")
  @@unique([day, handle])
  @@index([handle])
  @@schema("public")
}

model Vault {
  serial String   @unique @db.Uuid
  /// @encrypted
  pins   String[]

  @@schema("public")
}

model Legacy {
  value Int

  @@ignore
  @@schema("public")
}
`

const column = (field, name = field) => ({ field, column: name })
const tagged = (identity, name, mode, rest) => ({
  identity,
  column: name,
  list: false,
  mode,
  unique: false,
  migrating: false,
  ref: null,
  ...rest,
})
const SPEC = {
  version: 1,
  models: {
    Patient: {
      schema: 'clinic',
      table: 'patients',
      key: [column('id')],
      relations: { visits: 'Visit' },
      fields: {
        email: tagged('Patient.email', 'e_mail', 'insensitive', {
          unique: true,
          ref: column('emailRef', 'e_mail_ref'),
        }),
        notes: tagged('Patient.notes', 'notes', 'words', { migrating: true, ref: column('notesRef') }),
        ssn: tagged('Person.ssn', 'ssn', 'encrypted'),
      },
      compounds: {},
    },
    Visit: {
      schema: 'public',
      table: 'Visit',
      key: [column('id', 'visit_id'), column('day')],
      relations: { patient: 'Patient' },
      fields: { code: tagged('Visit.code', 'code', 'exact', { unique: true, ref: column('handle') }) },
      compounds: { slot: 'day_handle' },
    },
    Vault: {
      schema: 'public',
      table: 'Vault',
      key: [column('serial')],
      relations: {},
      fields: { pins: tagged('Vault.pins', 'pins', 'encrypted', { list: true }) },
      compounds: {},
    },
  },
}

const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })

/** Runs the generator as Prisma would, without its seconds of start-up. */
function generateInto(folder, { config = {}, otherGenerators = [], models = [] } = {}) {
  const generator = { name: 'bamboo', config, output: { value: join(folder, 'generated/bamboo') } }
  return generate({ generator, otherGenerators, schemaPath: '', datamodel: MODELS, dmmf: { datamodel: { models } } })
}

describe('prisma generate', () => {
  let app, output
  beforeAll(async () => {
    const usage = readFileSync(new URL('usage.ts.txt', import.meta.url))
    const compilerOptions = { module: 'nodenext', strict: true, skipLibCheck: true, noEmit: true, types: [] }
    app = project(
      {
        'prisma/schema.prisma': `
          generator modern {
            provider = "prisma-client"
            output   = "../esm/generated/client"
          }
          generator classic {
            provider = "prisma-client-js"
            output   = "../cjs/generated/client"
          }
          ${GENERATOR.replace('../', '../esm/')}
          ${DATASOURCE.replace('}', 'schemas = ["public", "clinic"]\n}')}`,
        'prisma/models/clinic.prisma': MODELS,
        'tsconfig.json': JSON.stringify({ compilerOptions, files: ['esm/usage.ts', 'cjs/usage.ts'] }),
        'esm/package.json': '{ "type": "module" }',
        'esm/client.ts': "export * from './generated/client/client.js'",
        'esm/usage.ts': usage,
        'cjs/package.json': '{}',
        'cjs/client.ts': "export * from './generated/client/index.js'",
        'cjs/usage.ts': usage,
      },
      ['prisma', '@prisma/client', '@prisma/client-runtime-utils', 'prisma-bamboo'],
    )
    output = await runPrisma(['generate', '--schema', 'prisma'], app)
  })

  test('writes the spec of a schema in several files, where the CLI finds it', async () => {
    expect(await loadSpec(join(app, 'prisma'))).toEqual(SPEC)
  })

  test('warns of a missing index', () => {
    expect(output.match(/warning: .*/g)).toEqual([expect.stringMatching(/Patient\.notes.*@@index\(\[notesRef\]\)/)])
  })

  test('writes types that fit both client generators, in ESM and CommonJS', async () => {
    const classic = {
      provider: { value: 'prisma-client-js' },
      isCustomOutput: true,
      config: {},
      output: { value: join(app, 'cjs/generated/client') },
    }
    await generateInto(join(app, 'cjs'), { otherGenerators: [classic] })
    expect(node(app, join(ROOT, 'node_modules/typescript/bin/tsc'))).toMatchObject({ stdout: '', status: 0 })
  })

  test('fails with all problems at once', async () => {
    const models = 'model A {\n  id Int @id\n  // @encrypted\n  x String\n  /// @searchable\n  y String\n}'
    const folder = project({ 'prisma/schema.prisma': DATASOURCE + GENERATOR + models })
    await expect(runPrisma(['generate'], folder)).rejects.toThrow(/BAMBOO_SCHEMA_INVALID.*\n.*A\.x: .*\n.*A\.y: .*yRef/)
  })
})

describe('the generated module', () => {
  test.each([
    ['an ESM app', { type: 'module' }, {}, 'export function'],
    ['a CommonJS app', {}, {}, 'exports.bamboo'],
    ['a Next.js app', { dependencies: { next: '*' } }, {}, 'export function'],
    ['an app that sets moduleFormat', { dependencies: { next: '*' } }, { moduleFormat: 'cjs' }, 'exports.bamboo'],
  ])('can be imported and required in %s', async (_, manifest, config, form) => {
    const folder = project({
      'package.json': JSON.stringify(manifest),
      'node_modules/prisma-bamboo/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/prisma-bamboo/index.js': 'export const createExtension = (...args) => args',
      'app.mjs': `
        import { createRequire } from 'node:module'
        import { bamboo } from './generated/bamboo/index.js'
        console.log(JSON.stringify([bamboo(1), createRequire(import.meta.url)('./generated/bamboo').bamboo(2)]))`,
    })
    await generateInto(folder, { config })
    expect(readFileSync(join(folder, 'generated/bamboo/index.js'), 'utf8')).toContain(form)
    expect(JSON.parse(node(folder, 'app.mjs').stdout)).toEqual([
      [SPEC, 1],
      [SPEC, 2],
    ])
  })

  test('comes as TypeScript too, for as long as the client does', async () => {
    const folder = project({})
    const modern = { provider: { value: 'prisma-client' }, config: {}, output: { value: join(folder, 'client') } }
    const files = () => readdirSync(join(folder, 'generated/bamboo')).sort()
    await generateInto(folder, { otherGenerators: [modern] })
    expect(files()).toEqual(['index.d.ts', 'index.js', 'index.ts', 'spec.json'])
    await generateInto(folder)
    expect(files()).toEqual(['index.d.ts', 'index.js', 'spec.json'])
  })

  test.each([
    [true, { 'tsconfig.json': '{ "compilerOptions": { "rootDir": "." } }', 'src/main.ts': '' }],
    [true, { 'tsconfig.json': '{}', 'main.ts': '' }],
    [false, { 'tsconfig.json': '{}', 'src/main.ts': '' }],
    [false, { 'tsconfig.json': '{}', 'prisma.config.ts': '', 'app/main.ts': '' }],
    [false, { 'main.ts': '' }],
  ])('comes as TypeScript (%s) only among the sources that tsc compiles: %j', async (expected, files) => {
    const folder = project({ 'package.json': '{}', ...files })
    await generateInto(folder)
    expect(readdirSync(join(folder, 'generated/bamboo')).includes('index.ts')).toBe(expected)
  })

  test("never replaces the app's own files", async () => {
    const folder = project({})
    writeFiles(folder, { 'generated/bamboo/index.ts': 'mine' })
    await expect(generateInto(folder)).rejects.toThrow('a folder of its own')
    expect(readFileSync(join(folder, 'generated/bamboo/index.ts'), 'utf8')).toBe('mine')
  })

  test('is not written if Prisma sees a tag that we do not', async () => {
    const models = [{ name: 'Vault', fields: [{ name: 'serial', kind: 'scalar', documentation: '@encrypted' }] }]
    await expect(generateInto(project({}), { models })).rejects.toMatchObject({ code: 'BAMBOO_PRISMA_UNSUPPORTED' })
  })
})
