import { inspect, isDeepStrictEqual } from 'node:util'
import { execute } from './execute.js'
import { MODELS } from './models.js'
import { Operations } from './operations.js'
import { Random } from './random.js'
import { World } from './world.js'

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
 * Makes at least `count` random calls on both clients, and throws at the first difference in a result, an error code
 * or a table. Returns what was covered, and every value and search term that was used.
 */
export async function runDifferential({ prisma, plain, seed, count, stepsPerMaintenance, onProgress }) {
  const world = new World(new Random(seed))
  const operations = new Operations(world)
  const tally = {
    calls: 0,
    reads: 0,
    readsWithRows: 0,
    writes: 0,
    writesWithRows: 0,
    maintenance: 0,
    errors: {},
    forms: new Set(),
  }

  async function compare(step, operation) {
    const [expected, actual] = await Promise.all([execute(plain, operation), execute(prisma, operation)])
    const at = expected.findIndex((outcome, index) => !isSame(outcome, actual[index]))
    if (at < 0 && expected.length === actual.length) return expected
    const show = ({ call, ...outcome } = {}) => inspect(outcome, { depth: null, breakLength: 160 })
    throw new Error(
      `Seed ${seed}, step ${step}: ${JSON.stringify(operation)}\nAt call ${at}, plain Prisma gives ${show(expected[at])}\n` +
        `and the extended client ${show(actual[at])}`,
    )
  }

  await world.refresh(plain)
  for (let step = 1; tally.calls < count; step++) {
    const operation = deepFreeze(operations.next())
    for (const outcome of await compare(step, operation)) record(tally, outcome)
    if (operation.writes !== false) await world.refresh(plain)
    if (step % stepsPerMaintenance === 0) await prisma.$bamboo[MAINTENANCE[tally.maintenance++ % MAINTENANCE.length]]()
    if (step % STEPS_PER_COMPARISON === 0 || tally.calls >= count) {
      await compare(step, { together: TABLES })
      await onProgress?.(tally)
    }
  }
  return { tally, secrets: [...world.secrets].filter((secret) => Buffer.byteLength(secret) >= 8) }
}

function isSame(expected, actual) {
  return expected.error === actual?.error && isDeepStrictEqual(expected.value, actual?.value)
}

/** Both clients get the same arguments, and neither may change them. */
function deepFreeze(value) {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

function record(tally, { call, value, error }) {
  const kind = call.writes || call.batch ? 'writes' : 'reads'
  tally.calls++
  tally[kind]++
  if (error) {
    tally.errors[error] = (tally.errors[error] ?? 0) + 1
  } else if (hasRows(value)) {
    tally[`${kind}WithRows`]++
    tally.forms.add(call.method)
    for (const [, key] of JSON.stringify(call.args).matchAll(/"(\w+)":/g)) tally.forms.add(key)
  }
}

function hasRows(value) {
  if (Array.isArray(value)) return value.length > 0
  if (value === null || typeof value !== 'object') return Boolean(value)
  return 'id' in value || hasRows(value.count ?? value._all ?? value._count)
}
