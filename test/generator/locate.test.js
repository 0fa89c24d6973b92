import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { ROOT } from '#dev/paths.js'
import { buildSpec } from '#src/generator/write/build-spec.js'
import { findSchema, loadSpec } from '#src/generator/locate.js'
import { readSchema } from '#src/generator/read/schema.js'
import { GENERATOR, project, writeFiles } from './project.js'

const MODEL = 'model A {\n  id Int @id\n  /// @encrypted\n  x String\n  y String\n}\n'
const SPEC = buildSpec(readSchema([{ path: '', text: MODEL }]))

describe('findSchema', () => {
  const pathsIn = async (folder, given) => {
    process.chdir(folder)
    return (await findSchema(given)).map(({ path }) => path)
  }
  afterEach(() => process.chdir(ROOT))

  test.each([
    ['the default place', {}, undefined, ['prisma/schema.prisma']],
    ['a given folder', { 'prisma.config.ts': 'schema: "x",' }, 'db', ['db/a.prisma', 'db/more/b.prisma']],
    [
      'a path in the config file, without running it',
      {
        'prisma.config.ts':
          "export default defineConfig({\n  // schema: 'old',\n  schema: 'db/more',\n  url: env('X') })",
      },
      undefined,
      ['db/more/b.prisma'],
    ],
    [
      'a path relative to a config file in .config',
      { '.config/prisma.js': 'module.exports = { "schema": "../db/a.prisma" }' },
      undefined,
      ['db/a.prisma'],
    ],
  ])('takes %s', async (_, files, given, expected) => {
    const folder = project({ 'prisma/schema.prisma': '', 'db/a.prisma': '', 'db/more/b.prisma': '', ...files })
    expect(await pathsIn(folder, given)).toEqual(expected.map((path) => join(folder, path)))
  })

  test("runs a config file that computes its path, with the app's Prisma", () => {
    const config = "const folder: string = 'db'\nexport default { schema: folder + '/a.prisma' }"
    const folder = project({ 'prisma.config.ts': config, 'db/a.prisma': '' }, ['prisma'])
    const module = JSON.stringify(new URL('../../dist/src/generator/locate.js', import.meta.url))
    const script = `import(${module}).then((m) => m.findSchema()).then(([file]) => console.log(file.path))`
    const output = execFileSync(process.execPath, ['-e', script], { cwd: folder, encoding: 'utf8' })
    expect(output.trim()).toBe(join(folder, 'db/a.prisma'))
  })

  test.each([
    ['no schema', {}, '--schema'],
    ['a config file that cannot be run', { 'prisma.config.ts': 'export default { schema: path() }' }, '--schema'],
    ['UTF-16', { 'schema.prisma': Buffer.from(MODEL, 'utf16le') }, 'Save it as UTF-8'],
    ['Latin-1', { 'schema.prisma': Buffer.from(`// é\n${MODEL}`, 'latin1') }, 'Save it as UTF-8'],
  ])('explains %s', async (_, files, remedy) => {
    await expect(pathsIn(project(files))).rejects.toThrow(remedy)
  })
})

describe('loadSpec', () => {
  function loadWith(files) {
    const folder = project({
      'prisma/base/generator.prisma': GENERATOR,
      'prisma/a.prisma': MODEL,
      'prisma/generated/bamboo/spec.json': JSON.stringify(SPEC),
    })
    writeFiles(join(folder, 'prisma'), files)
    return loadSpec(join(folder, 'prisma'))
  }

  test('reads the output of the generator block, also after changes that touch no tag', async () => {
    expect(await loadWith({ 'b.prisma': 'model B {\n  id Int @id\n}' })).toEqual(SPEC)
  })

  test.each([
    ['a new tag', { 'a.prisma': MODEL.replace('y String', 'y String /// @encrypted') }, 'A changed'],
    ['a removed tag', { 'a.prisma': MODEL.replace('@encrypted', '') }, 'A changed'],
    ['a changed argument', { 'a.prisma': MODEL.replace('@encrypted', '@encrypted(migrating)') }, 'A changed'],
    ['a renamed column', { 'a.prisma': MODEL.replace('x String', 'x String @map("z")') }, 'A changed'],
    ['a misspelt tag', { 'a.prisma': MODEL.replace('y String', 'y String /// @encrypt') }, 'A.y'],
    ['no output', { 'base/generator.prisma': GENERATOR.replace('../', '') }, 'Run `prisma generate`'],
    ['a later format', { 'generated/bamboo/spec.json': '{"version":2}' }, 'another version'],
    ['no generator', { 'base/generator.prisma': '' }, 'prisma-bamboo init'],
  ])('refuses %s', async (_, files, part) => {
    await expect(loadWith(files)).rejects.toMatchObject({
      code: 'BAMBOO_SCHEMA_INVALID',
      message: expect.stringContaining(part),
    })
  })
})
