import { install, runMainJob, typeCheck } from './app.js'
import { checkTwins } from './twins.js'

/** Prisma 6.19 with the engine that Prisma 7 always has, which a schema has to ask for. */
export async function checkPrisma6(t, { bench, tarball }) {
  const prisma = ['prisma', '@prisma/client', '@prisma/adapter-pg']
  const project = await bench.project('prisma6')
  project.write({ 'package.json': {} })
  await install(project, `"${tarball}" ${prisma.map((name) => `${name}@6.19`).join(' ')} tsx`)
  t.diagnostic(project.versionsOf(...prisma))

  const edit = (schema) =>
    schema
      .replace('"postgresql"', '$&\n  url = env("DATABASE_URL")')
      .replace(/"prisma-client(-js)?"/g, '$&\n  engineType = "client"')
  for (const [type, provider] of [
    ['module', 'prisma-client'],
    ['commonjs', 'prisma-client-js'],
  ]) {
    await t.test(`the main job runs and compiles with ${provider}, as ${type}`, async () => {
      const app = await bench.projectIn(project, type, { type })
      await runMainJob(app, { type, provider, edit })
      await typeCheck(app, ['types.ts', 'db.ts'], 'node16')
    })
  }
  await t.test('types and answers are those of plain Prisma', () => checkTwins(bench, project, edit))
}
