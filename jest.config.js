import { availableParallelism } from 'node:os'

// Tests are plain ES modules that import the build, so nothing is transformed. Run them with `npm test`, or with
// `npm run jest -- PATTERN` to skip the build. `npm test` should take under three minutes on two cores, so the slowest
// files are named `.slow.js` and run with `npm run test:slow`.
export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  modulePathIgnorePatterns: ['/generated/.*package\\.json$'],
  transform: {},
  testEnvironment: './test/support/environment.js',
  globalSetup: './test/support/global-setup.js',
  globalTeardown: './test/support/global-teardown.js',
  testTimeout: 120_000,
  // The default spares a core, but a test spends much of its time waiting for PostgreSQL.
  maxWorkers: Math.min(availableParallelism() + 1, 6),
  // On a busy machine, freeing a worker's heap takes longer than the default. A pool left open is still reported,
  // since its connections idle for ten seconds.
  workerGracefulExitTimeout: 5000,
}
