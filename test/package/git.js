import { pathToFileURL } from 'node:url'
import { install, runMainJob, typeCheck } from './app.js'
import { checkTwins } from './twins.js'

/** Installs from git, beside the oldest Prisma 7 that the peer dependency admits. */
export async function checkGit(t, { bench }) {
  const [oldest] = /7\.\d+\.\d+/.exec(JSON.parse(bench.clone.read('package.json')).peerDependencies['@prisma/client'])
  const prisma = ['prisma', '@prisma/client', '@prisma/adapter-pg']
  const project = await bench.project('git')
  project.write({ 'package.json': { type: 'commonjs' } })
  const pinned = prisma.map((name) => `${name}@${oldest}`).join(' ')
  await install(project, `--save-exact "git+${pathToFileURL(bench.clone.folder)}" ${pinned} tsx`)
  t.diagnostic(project.versionsOf(...prisma))

  await runMainJob(project, { type: 'commonjs', provider: 'prisma-client-js' })
  await typeCheck(project, ['types.ts', 'db.ts'], 'node16')

  const app = await bench.projectIn(project, 'module', { type: 'module' })
  await runMainJob(app, { type: 'module', provider: 'prisma-client' })
  await t.test('types and answers are those of plain Prisma', () => checkTwins(bench, project))
}
