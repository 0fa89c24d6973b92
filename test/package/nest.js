import assert from 'node:assert/strict'
import { install, PRISMA, searchOverHttp, setUp } from './app.js'
import { recipe } from './manual.js'

/** Version 11 is the last whose own packages are CommonJS. */
const NEST = ['common', 'core', 'platform-express', 'testing'].map((name) => `@nestjs/${name}@11`).join(' ')
const TOOLS = 'reflect-metadata rxjs typescript@5 jest@30 ts-jest@29 @types/jest@30 @types/node@20'

/** Those of a new NestJS project that bear on modules and decorators. */
const compilerOptions = {
  module: 'nodenext',
  target: 'es2023',
  outDir: 'dist',
  declaration: true,
  emitDecoratorMetadata: true,
  experimentalDecorators: true,
  esModuleInterop: true,
  isolatedModules: true,
  skipLibCheck: true,
  strict: true,
}

export async function checkNest(t, { bench, tarball }) {
  const project = await bench.project('nest')
  project.write({ 'package.json': {}, 'tsconfig.json': { compilerOptions, include: ['src'] } })
  project.write({ ...recipe('NestJS'), ...recipe('CommonJS and Jest') })
  project.copyFixture('nest')
  await install(project, `"${tarball}" ${PRISMA} ${NEST} ${TOOLS}`)
  t.diagnostic(project.versionsOf('@nestjs/core', 'typescript', 'jest', 'ts-jest'))
  await setUp(project)

  await t.test('compiles to CommonJS and serves a search', async () => {
    await project.sh('npx tsc')
    await project.serving('node --env-file=.env dist/main.js', searchOverHttp)
  })

  for (const backend of ['', 'wasm']) {
    await t.test(`runs under Jest in CommonJS mode, on ${backend || 'the default backend'}`, async () => {
      const report = await project.sh('npx jest --json', { BAMBOO_KEYS_FILE: '.bamboo/keys', BAMBOO_BACKEND: backend })
      assert.equal(JSON.parse(report).numPassedTests, 2)
    })
  }
}
