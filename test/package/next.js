import { install, PRISMA, searchOverHttp, setUp } from './app.js'
import { recipe } from './manual.js'

const NEXT = 'next@16 react@19 react-dom@19 typescript@5 @types/node@20 @types/react@19'

export async function checkNext(t, { bench, tarball }) {
  const project = await bench.project('next')
  project.write({ 'package.json': {}, ...recipe('Next.js') })
  project.copyFixture('next')
  await install(project, `"${tarball}" ${PRISMA} ${NEXT}`)
  t.diagnostic(project.versionsOf('next'))
  await setUp(project)

  await project.sh('npx next build', { DATABASE_URL: '', BAMBOO_KEYS_FILE: '' })
  await project.serving('node_modules/.bin/next start --hostname 127.0.0.1', searchOverHttp)
}
