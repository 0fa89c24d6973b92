import { WorkerPool } from '#src/compute/pool.js'

const ECHO = `
  import { parentPort } from 'node:worker_threads'
  parentPort.on('message', (message) => {
    if (message === 'throw') throw new Error('out of order')
    if (message === 'exit') process.exit()
    while (message === 'hang');
    parentPort.postMessage(message)
  })`
const poolOf = (size, silenceMs) =>
  new WorkerPool(new URL(`data:text/javascript,${encodeURIComponent(ECHO)}`), size, null, silenceMs)

test('each task gets its own answer', async () => {
  const pool = poolOf(2)
  const messages = Array.from({ length: 50 }, (_, at) => at)
  expect(await Promise.all(messages.map((message) => pool.run(message, message % 7)))).toEqual(messages)
})

test('an urgent task overtakes those that wait', async () => {
  const pool = poolOf(1)
  const order = []
  const tasks = [...['a', 'b', 'c', 'd'].map((name) => pool.run(name, 100)), pool.run('urgent', 1)]
  await Promise.all(tasks.map((task) => task.then((name) => order.push(name))))
  expect(order).toEqual(['a', 'b', 'urgent', 'c', 'd'])
})

test.each(['throw', 'exit', 'hang'])('a thread told to %s fails every task, and is replaced', async (fault) => {
  const pool = poolOf(1, fault === 'hang' ? 1000 : undefined)
  const outcomes = await Promise.allSettled([fault, 'sent', 'queued'].map((message) => pool.run(message, 0)))
  expect(outcomes.map(({ reason }) => reason?.code)).toEqual(Array(3).fill('BAMBOO_BACKEND_FAILED'))
  expect(await pool.run('again', 0)).toBe('again')
})
