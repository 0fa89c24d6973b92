const ROLLBACK = new Error('Rolled back on purpose')

/**
 * Runs an operation and returns what an app could observe of it: one `{ call, value }` or `{ call, error, message }`
 * for each call that ran.
 */
export async function execute(client, operation) {
  if (operation.transaction) return transact(client, operation)
  if (operation.together) return (await Promise.all(operation.together.map((call) => execute(client, call)))).flat()
  const calls = operation.batch ?? [operation]
  try {
    const started = calls.map((call) => start(client, call))
    const values = operation.batch ? await client.$transaction(started) : [await started[0]]
    return calls.map((call, index) => ({ call, value: call.unordered ? sorted(values[index]) : values[index] }))
  } catch (error) {
    return [{ call: operation, error: error.code ?? error.name, message: error.message }]
  }
}

function start(client, { model, method, args, fluent = [] }) {
  return fluent.reduce((parent, [relation, shape]) => parent[relation](shape), client[model][method](args))
}

async function transact(client, { transaction, rollback }) {
  const outcomes = []
  const work = async (tx) => {
    for (const step of transaction) {
      outcomes.push(...(await execute(tx, step)))
      // A missing row leaves PostgreSQL's transaction usable, and so does any failure behind a savepoint.
      const { error = 'P2025' } = outcomes.at(-1)
      if (!step.transaction && error !== 'P2025') throw ROLLBACK
    }
    if (rollback) throw ROLLBACK
  }
  await client.$transaction(work, { maxWait: 120_000, timeout: 120_000 }).catch((error) => {
    if (error !== ROLLBACK) throw error
  })
  return outcomes
}

/** Sorts lists of rows by id at any depth. Lists of strings keep their order. */
function sorted(value) {
  if (Array.isArray(value)) return value[0]?.id ? value.map(sorted).sort((a, b) => a.id - b.id) : value
  if (value === null || typeof value !== 'object') return value
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, sorted(inner)]))
}
