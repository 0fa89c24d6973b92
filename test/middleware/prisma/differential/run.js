import { inspect, isDeepStrictEqual } from 'node:util'
import { runSql } from '../../../support/database.js'
import { newTally, record } from './coverage.js'
import { execute, WRITE_CONFLICT } from './execute.js'
import { MODELS } from './models.js'
import { Operations } from './operations.js'
import { Random } from './random.js'
import { withoutSaves } from './saver.js'
import { World } from './world.js'

/** The generators only aim with the rows, so these may be a little out of date. */
const STEPS_PER_REFRESH = 5
const STEPS_PER_COMPARISON = 25
const MAINTENANCE = ['drain', 'vacuum', 'drain', 'rotateKeys']

const TABLES = Object.keys(MODELS).map((model) => ({
  model,
  method: 'findMany',
  args: {
    orderBy: { id: 'asc' },
    ...(model === 'team' && { include: { members: { select: { id: true }, orderBy: { id: 'asc' } } } }),
  },
}))

/**
 * Makes at least `count` random calls on both twins, and throws at the first difference in a result, an error code or
 * a table. Returns what was covered, and every value and search term that was used.
 */
export async function runDifferential(twins, { seed, count, vocabulary, stepsPerMaintenance, onProgress }) {
  const world = new World(new Random(seed), vocabulary)
  const operations = new Operations(world)
  const tally = newTally()

  async function compare(step, operation) {
    const [expected, actual] = await executeOnBoth(twins, operation, tally)
    const at = expected.findIndex((outcome, index) => !isSame(outcome, actual[index]))
    if (at < 0 && expected.length === actual.length) return expected
    const show = ({ call, ...outcome } = {}) => inspect(outcome, { depth: null, breakLength: 160 })
    throw new Error(
      `Seed ${seed}, step ${step}: ${JSON.stringify(operation)}\nAt call ${at}, plain Prisma gives ${show(expected[at])}\n` +
        `and the extended client ${show(actual[at])}`,
    )
  }

  await world.refresh(twins.plain)
  for (let step = 1; tally.calls < count; step++) {
    const operation = operations.next()
    for (const outcome of await compare(step, operation)) record(tally, outcome, operation, world.tables)
    if (step % STEPS_PER_REFRESH === 0) await world.refresh(twins.plain)
    if (step % stepsPerMaintenance === 0) {
      await twins.prisma.$bamboo[MAINTENANCE[tally.maintenance++ % MAINTENANCE.length]]()
    }
    if (step % STEPS_PER_COMPARISON === 0 || tally.calls >= count) {
      await compare(step, { together: TABLES })
      await onProgress?.(tally)
    }
  }
  return { tally, secrets: [...world.secrets].filter((secret) => Buffer.byteLength(secret) >= 8) }
}

/**
 * Above Read Committed, PostgreSQL rightly fails a write to a row that the other process has saved since the snapshot.
 * Such a transaction is repeated while that process pauses. A transaction that only reads has no such excuse.
 */
async function executeOnBoth({ prisma, plain, url, plainUrl }, operation, tally) {
  if (!['RepeatableRead', 'Serializable'].includes(operation.isolationLevel) || !writes(operation)) {
    return Promise.all([execute(plain, operation), execute(prisma, operation)])
  }
  let actual = await execute(prisma, operation)
  const { call, error } = actual.at(-1)
  if (error === WRITE_CONFLICT && writes(call)) {
    tally.conflicts++
    await copySequences(plainUrl, url)
    actual = await withoutSaves(url, () => execute(prisma, operation))
  }
  return [await execute(plain, operation), actual]
}

function writes(operation) {
  return operation.writes ?? (operation.transaction ?? operation.batch).some(writes)
}

/** A rollback does not give back the ids that its transaction drew. */
async function copySequences(from, to) {
  const statements = await runSql(
    from,
    `SELECT format('SELECT setval(%L, %s, %L);', quote_ident(sequencename), coalesce(last_value, 1), last_value IS NOT NULL)
     FROM pg_sequences`,
  )
  await runSql(to, statements.map(({ format }) => format).join(''))
}

function isSame(expected, actual) {
  return expected.error === actual?.error && isDeepStrictEqual(expected.value, actual?.value)
}
