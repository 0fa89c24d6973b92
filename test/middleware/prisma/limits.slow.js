// The default limits at their real sizes, in a process with little memory.
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { extendedClient } from '../../support/app.js'
import { useTwins } from './twins.js'

const twins = useTwins({ keepRows: true })

/** Runs in the other process. Each case builds its input, and returns the call to measure. */
async function attempt(prisma, casesOf) {
  const times = (count, make) => Array.from({ length: count }, (_, at) => make(at))
  const tools = {
    prisma,
    times,
    MiB: 2 ** 20,
    write: (data) => () => prisma.note.create({ data, select: { rank: true } }),
    count: (where) => () => prisma.note.count({ where }),
    nest: (levels, wrap, inner) => times(levels, () => wrap).reduce((within) => wrap(within), inner),
    cycle: (close, object = {}) => Object.assign(object, close(object)),
  }
  await prisma.note.count({ where: { kind: 'warm' } })
  const outcomes = {}
  for (const [name, prepare] of Object.entries(casesOf(tools))) {
    const call = prepare()
    globalThis.gc()
    const before = process.cpuUsage()
    const outcome = await call().catch((error) => error.code ?? error.name)
    const { user, system } = process.cpuUsage(before)
    outcomes[name] = { outcome, cpuMs: (user + system) / 1000 }
  }
  await prisma.$disconnect()
  return outcomes
}

async function outcomesOf(casesOf) {
  const source = `
    import { extendedClient } from ${JSON.stringify(new URL('../../support/app.js', import.meta.url).href)}
    console.log(JSON.stringify(await (${attempt})(extendedClient(${JSON.stringify(twins.options)}), ${casesOf})))`
  const script = `data:text/javascript,${encodeURIComponent(source)}`
  const args = ['--max-old-space-size=400', '--expose-gc', '--import', script, '-e', '']
  return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout)
}

beforeAll(() => twins.prisma.note.create({ data: { secret: 'a'.repeat(200_000), text: 'one two' } }))

test('whatever is past a limit is refused at once', async () => {
  const outcomes = await outcomesOf(({ prisma, times, MiB, write, count, nest, cycle }) => ({
    'a long string': () => write({ secret: 'a'.repeat(64 * MiB + 1) }),
    'a string that is long in UTF-8': () => write({ kind: 'é'.repeat(33 * MiB) }),
    'one enormous word': () => write({ text: 'a'.repeat(65 * MiB) }),
    '20 MB of distinct words': () => write({ text: times(2_400_000, (at) => `word${at.toString(36)}`).join(' ') }),
    'distinct pairs of Chinese characters': () => {
      const character = (at) => String.fromCharCode(0x4e00 + (at % 2 ? at % 997 : Math.floor(at / 997)))
      return write({ text: times(500_000, character).join('').repeat(20) })
    },
    'text that folding expands': () => write({ text: '\ufdfa'.repeat(20 * MiB) }),
    'many elements': () => write({ labels: Array(5_000_000).fill('') }),
    'long elements': () => write({ labels: Array(1000).fill('a'.repeat(32 * MiB)) }),
    'a long operand': () => count({ text: { contains: 'a b '.repeat(17 * MiB) } }),
    'a long unique value': () => () => prisma.user.findUnique({ where: { email: 'a'.repeat(65 * MiB) } }),
    'long operands': () => count({ kind: { in: Array(1000).fill('a'.repeat(MiB)) } }),
    'many %': () => count({ text: { startsWith: 'a%'.repeat(10 * MiB) } }),
    'many _ in an insensitive equality': () => count({ kind: { not: '_'.repeat(10 * MiB), mode: 'insensitive' } }),
    'a pattern that nearly matches everywhere': () => count({ secret: { contains: `${'a_'.repeat(5000)}b` } }),
    'a long search': () => () => prisma.note.searchEncrypted('東京'.repeat(10 * MiB)),
    'a search for many words': () => () => prisma.note.searchEncrypted(times(1001, String).join(' ')),
    'a search for many terms': () => () => prisma.note.searchEncrypted({ any: Array(5_000_000).fill('a') }),
    'a long list': () => count({ kind: { in: times(250_001, String) } }),
    'many lists': () => count({ OR: times(30, (list) => ({ kind: { in: times(10_000, (at) => `${list} ${at}`) } })) }),
    'a wide OR': () => count({ OR: times(500_000, (at) => ({ kind: `${at}` })) }),
    'a filter that doubles at each level': () => count(nest(50, (inner) => ({ OR: [inner, inner] }), {})),
    'a deep filter': () => count(nest(100_000, (NOT) => ({ NOT }), { kind: 'a' })),
    'a deep operator': () => count({ kind: nest(100_000, (not) => ({ not }), 'a') }),
    'a deep list': () => count({ AND: nest(100_000, (inner) => [inner], {}) }),
    'a cyclic filter': () => count(cycle((self) => ({ AND: [self, self] }))),
    'a cyclic untagged operator': () => count({ rank: cycle((not) => ({ not })) }),
    'a cyclic filter on an untagged model': () => () => prisma.comment.count({ where: cycle((NOT) => ({ NOT })) }),
    'a cyclic order': () => () => prisma.user.findMany({ orderBy: cycle((manager) => ({ manager })) }),
    'a cyclic include': () => () => prisma.user.findMany(cycle((manager) => ({ include: { manager } }))),
    'cyclic data': () => () => prisma.user.create({ data: cycle((create) => ({ manager: { create } })) }),
  }))
  // On an idle machine each takes less than half a second.
  const wrong = Object.entries(outcomes).filter(
    ([, { outcome, cpuMs }]) => outcome !== 'BAMBOO_LIMIT_EXCEEDED' || cpuMs > 2000,
  )
  expect(wrong).toEqual([])
})

test('what is just below a limit is answered', async () => {
  const outcomes = await outcomesOf(({ times, MiB, write, count, nest }) => ({
    list: () => count({ text: { not: null }, labels: { hasSome: times(250_000, String) } }),
    depth: () => count(nest(110, (NOT) => ({ NOT }), { text: 'one two' })),
    wildcards: () => count({ secret: { contains: 'a%'.repeat(100_000) } }),
    ending: () => count({ secret: { endsWith: '_'.repeat(100_000) } }),
    operand: () => count({ text: { contains: 'a b '.repeat(16 * MiB) } }),
    expanding: () => write({ text: '\ufdfa'.repeat(3_700_000), rank: 1 }),
  }))
  expect(Object.values(outcomes).map(({ outcome }) => outcome)).toEqual([0, 1, 1, 1, 0, { rank: 1 }])
})

test("a Json value is not held to the depth of a call's arguments", async () => {
  const settings = Array.from({ length: 200 }).reduce((inner) => ({ inner }), 1)
  await twins.same((db) => db.profile.create({ data: { handle: 'deep', settings } }))
  expect(await twins.ids('profile', { settings: { equals: settings } })).toEqual([1])
})

test('a long text is found by the words of its beginning, wherever that is cut', async () => {
  const texts = [4093, 4095, 4096].flatMap((length) =>
    ['word 𠀀𠀁 end', '𠀀𠀁', ' '].map((rest) => '-'.repeat(length) + rest + ' tail'),
  )
  await twins.same((db) => db.user.createMany({ data: texts.map((bio, at) => ({ email: `${at}`, bio })) }))
  const indexed = extendedClient({ ...twins.options, plan: 'index' })
  try {
    for (const bio of texts) expect(await indexed.user.findMany({ where: { bio } })).toMatchObject([{ bio }])
    expect(await indexed.user.searchEncrypted('word 𠀀𠀁')).toHaveLength(3)
  } finally {
    await indexed.$disconnect()
  }
})
