import { isDeepStrictEqual } from 'node:util'
import { BambooError } from 'prisma-bamboo'
import { paragraphs } from '#dev/corpus.js'
import { runSql } from '#dev/postgres.js'
import { rotate } from './rotation.js'
import { compare, SEARCHES, SPEAKER, type Row } from './searches.js'
import { withStack, type Stack } from './stack.js'
import { bar, claim, code, conclude, count, paint, pair, say, step } from './terminal.js'
import { labelsIn, secretsIn, textsOpenedBy } from './thief.js'

const PARAGRAPHS = 1000
const BATCH = 50

/** Spread over all years. They are short, because each distinct word is an index entry to write and to rotate. */
function chooseRows(): Row[] {
  const all = paragraphs(Infinity, 130)
    .filter(({ text }) => text.length <= 230)
    .reverse()
  return Array.from({ length: PARAGRAPHS }, (_, at) => ({
    id: at + 1,
    ...all[Math.floor((at * all.length) / PARAGRAPHS)]!,
  }))
}

async function describe({ prisma, databases, indexServer }: Stack): Promise<void> {
  const tablesIn = async (url: string): Promise<string> => {
    const sql = `SELECT tablename FROM pg_tables WHERE tablename IN ('Paragraph', 'state', 'edb')`
    return (await runSql<{ tablename: string }>(url, sql)).map(({ tablename }) => tablename).join()
  }
  const { backend } = await prisma.$bamboo.status()
  const health = await fetch(`${indexServer.url}/healthz`)
  claim(health.ok, `The index server is process ${indexServer.pid}, at ${indexServer.url}.`)
  claim(
    isDeepStrictEqual(await Promise.all(Object.values(databases).map(tablesIn)), ['Paragraph', 'state', 'edb']),
    'The rows, the private State and the index each have their own database.',
  )
  say(paint('dim', `  Curve arithmetic: libsodium, ${backend === 'native' ? 'native' : 'WebAssembly'}.`))
}

async function load({ prisma }: Stack, rows: Row[]): Promise<void> {
  step(
    `Load ${count(rows.length)} paragraphs of State of the Union addresses, ${rows[0]!.year} to ${rows.at(-1)!.year}`,
  )
  code('prisma.paragraph.createMany({ data })')
  const progress = bar('{value} paragraphs')
  try {
    for (let done = 0; done < rows.length; done += BATCH) {
      await prisma.paragraph.createMany({ data: rows.slice(done, done + BATCH) })
      progress.update(done + BATCH, rows.length)
    }
  } finally {
    progress.stop()
  }
  const { entries } = (await prisma.$bamboo.status()).index
  const stored = await prisma.paragraph.findMany({ orderBy: { id: 'asc' } })
  claim(isDeepStrictEqual(stored, rows), `All read back as written. The index has ${count(entries)} entries.`)
}

async function showRow({ prisma, databases }: Stack, rows: Row[]): Promise<void> {
  step('One row, as the app sees it and as the database does')
  const { id } = rows.find(({ speaker }) => speaker === SPEAKER)!
  code(`prisma.paragraph.findUnique({ where: { id: ${id} } })`)
  const seen = await prisma.paragraph.findUnique({ where: { id } })
  for (const [name, value] of Object.entries(seen!)) pair(name, String(value))

  const sql = `SELECT * FROM "Paragraph" WHERE id = ${id}`
  code(sql)
  const [held] = await runSql(databases.app, sql)
  for (const [name, value] of Object.entries(held!)) pair(name, String(value))

  const speakers = [...new Set(rows.map(({ speaker }) => speaker))]
  const secrets = [...speakers, seen!.text.slice(0, 20), 'government', 'education', 'congress']
  const leaked = await secretsIn(Object.values(databases), secrets)
  claim(leaked.length === 0, "No table of any database holds a speaker's name, or 'government'.")
}

async function searchAll({ prisma }: Stack, rows: Row[]): Promise<void> {
  for (const search of SEARCHES) {
    const { found, agrees } = await compare(prisma, search, rows)
    claim(agrees, `${paint('cyan', search.call.padEnd(58))} ${String(found).padStart(3)} rows`)
  }
}

/** Returns the rows that are left. */
async function remove(stack: Stack, rows: Row[]): Promise<Row[]> {
  step('Delete by an encrypted field, and search again')
  code(`prisma.paragraph.deleteMany({ where: { speaker: '${SPEAKER}' } })`)
  const deleted = await stack.prisma.paragraph.deleteMany({ where: { speaker: SPEAKER } })
  const left = rows.filter(({ speaker }) => speaker !== SPEAKER)
  claim(deleted.count > 0 && deleted.count === rows.length - left.length, `${deleted.count} rows deleted.`)
  await stack.prisma.$bamboo.drain()
  await searchAll(stack, left)
  return left
}

async function replaceKeys(stack: Stack, rows: Row[]): Promise<void> {
  const { prisma, databases, firstKeys } = stack
  step('Suppose that the key has leaked: rotate, while searching')
  const readable = await textsOpenedBy(firstKeys, databases.app)
  claim(readable === rows.length, `For now, the leaked key decrypts all ${count(readable)} texts.`)
  const oldLabels = await labelsIn(databases.index)

  const answers: boolean[] = []
  const { state, epoch } = await rotate(stack.admin, async () => {
    answers.push((await compare(prisma, SEARCHES[answers.length % SEARCHES.length]!, rows)).agrees)
  })
  claim(state === 'idle' && epoch === 2, 'Finished: the keys are those of epoch 2.')
  claim(answers.length > 0 && answers.every(Boolean), `All ${answers.length} searches made meanwhile were right.`)
  const labels = [...(await labelsIn(databases.index))]
  claim(
    labels.length === oldLabels.size && !labels.some((label) => oldLabels.has(label)),
    `Each of the ${count(labels.length)} index entries has a new label.`,
  )
}

async function tryOldKey({ databases, firstKeys, connect }: Stack, rows: Row[]): Promise<void> {
  step('The old key now fails')
  const readable = await textsOpenedBy(firstKeys, databases.app)
  claim(readable === 0, `It decrypts ${readable} of the ${count(rows.length)} texts.`)
  const outcome: unknown = await connect(firstKeys)
    .paragraph.searchEncrypted('peace')
    .catch((error: unknown) => error)
  const refused = outcome instanceof BambooError && outcome.code === 'BAMBOO_KEY_MISSING'
  claim(refused, 'A search by an app that has only this key fails: BAMBOO_KEY_MISSING.')
}

async function checkStopped({ databases, indexServer }: Stack): Promise<void> {
  const probes = await Promise.allSettled([runSql(databases.app, 'SELECT'), fetch(`${indexServer.url}/healthz`)])
  const stopped = probes.every(({ status }) => status === 'rejected')
  claim(stopped, 'PostgreSQL and the index server have stopped.')
}

/** Throws at the first claim that does not hold. */
export async function tour(): Promise<void> {
  console.log(`${paint('bold', 'prisma-bamboo')}: encrypted fields that stay searchable. Each ✓ is checked as it runs.`)
  step('Start PostgreSQL and the index server')
  const stopped = await withStack(async (stack) => {
    const rows = chooseRows()
    await describe(stack)
    await load(stack, rows)
    await showRow(stack, rows)
    step('Search, and compare each result with a scan of the plaintext')
    await searchAll(stack, rows)
    const left = await remove(stack, rows)
    await replaceKeys(stack, left)
    step('The same searches find the same rows')
    await searchAll(stack, left)
    await tryOldKey(stack, left)
    step('Clean up')
  })
  await checkStopped(stopped)
  conclude()
}
