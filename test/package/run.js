// Installs the package outside the checkout and uses it as the manual says. PACKAGE_CHECK_KEEP names a new folder to
// work in and keep, and PACKAGE_CHECK_NO_ENGINE acts as if Prisma's schema engine were absent.
import { after, before, describe, test } from 'node:test'
import { checkAdoption } from './adoption.js'
import { checkExistingApp } from './existing-app.js'
import { checkGit } from './git.js'
import { checkNest } from './nest.js'
import { checkNext } from './next.js'
import { checkPrisma6 } from './prisma6.js'
import { checkQuickStart, installAsInReadme } from './quick-start.js'
import { checkTarball } from './tarball.js'
import { Workbench } from './workbench.js'

describe('the installed package', { concurrency: 2 }, () => {
  const bench = new Workbench()
  before(() => bench.start())
  after(() => bench.stop())

  let installed
  const withTarball = (check) => async (t) => check(t, { bench, ...(await (installed ??= installAsInReadme(bench))) })

  test("the README's quick start", withTarball(checkQuickStart))
  test('from a git URL, with the oldest Prisma 7', (t) => checkGit(t, { bench }))
  test('in an existing app', withTarball(checkExistingApp))
  test('in a monorepo that follows the adoption guide', withTarball(checkAdoption))
  test('with Prisma 6.19', withTarball(checkPrisma6))
  test('in NestJS', withTarball(checkNest))
  test('in a Next.js production build', withTarball(checkNext))
  test('the tarball', withTarball(checkTarball))
})
