import { availableParallelism } from 'node:os'

// Tests are plain ES modules that import the build, so nothing is transformed. Run them with `npm test`, or with
// `npm run jest -- PATTERN` to skip the build.
export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  modulePathIgnorePatterns: ['/generated/.*package\\.json$'],
  transform: {},
  globalSetup: './test/support/global-setup.js',
  globalTeardown: './test/support/global-teardown.js',
  testTimeout: 120_000,
  // The default spares a core, but a test spends much of its time waiting for PostgreSQL.
  maxWorkers: Math.min(availableParallelism() + 1, 6),
}
