import { paragraphs } from '#dev/corpus.js'
import { extendedClient } from '../../support/app.js'
import { dumpTables, leaksIn } from '../../support/database.js'
import { openApp } from '../../support/open.js'
import { Random } from './differential/random.js'
import { bambooError, PLANS } from './twins.js'

let app, prisma, clients

beforeAll(async () => {
  app = await openApp({ plan: 'index' })
  prisma = app.prisma
  clients = { index: prisma, auto: extendedClient({ ...app.options, plan: 'auto' }) }
})
afterAll(() => clients.auto.$disconnect().then(app.close))

const idsOf = (rows) => rows.map((row) => row.id).sort((a, b) => a - b)

describe('on real text', () => {
  // In plain ASCII without apostrophes or digits, a word is a run of letters under any rule.
  const texts = paragraphs(1500)
    .map(({ text }) => text)
    .filter((text) => /^[A-Za-z .,;:?!-]*$/.test(text))
    .slice(0, 120)
  const rows = texts.map((text, index) => ({
    id: index + 1,
    text,
    rank: index % 7,
    words: text.toLowerCase().match(/[a-z]+/g),
  }))
  const vocabulary = rows.flatMap((row) => row.words)

  function scan({ all = [], any = [], none = [] }) {
    const matches = ({ words }) => {
      const has = (term) =>
        words.some((word) => (term.endsWith('*') ? word.startsWith(term.slice(0, -1)) : word === term))
      return all.every(has) && (any.length === 0 || any.some(has)) && !none.some(has)
    }
    return idsOf(rows.filter(matches))
  }

  // The names of our own tables and columns are English too.
  let ownWords
  beforeAll(async () => {
    await prisma.note.create({ data: { id: 0, text: '0' } })
    await prisma.note.deleteMany()
    ownWords = await dumpTables(app.url)
    await prisma.note.createMany({ data: rows.map(({ words, ...row }) => row) })
  })

  test.each(PLANS)('random queries of all, any, none and prefixes equal a brute-force scan (%s)', async (plan) => {
    const random = new Random('search')
    const term = () => {
      const word = random.pick(vocabulary)
      return random.weighted([8, () => word], [3, () => `${word.slice(0, 4)}*`], [1, () => `${word}qq`])
    }
    let answered = 0
    for (let round = 0; round < 120; round++) {
      const query = Object.fromEntries(
        random.times(1, 3, () => [random.pick(['all', 'any', 'none']), random.times(1, 2, term)]),
      )
      const expected = scan(query)
      // Without `take` or `where`, a search asks the index under either plan.
      const found = await clients[plan].note.searchEncrypted(query, { take: rows.length })
      expect({ query, ids: idsOf(found) }).toEqual({ query, ids: expected })
      if (expected.length > 0 && expected.length < rows.length) answered++
    }
    expect(answered).toBeGreaterThan(60)
  })

  test('a string means all of its words, in any case and order', async () => {
    const expected = scan({ all: ['american', 'people'] })
    expect(expected.length).toBeGreaterThan(0)
    expect(idsOf(await prisma.note.searchEncrypted('People, AMERICAN!', { field: 'text' }))).toEqual(expected)
  })

  test.each(PLANS)("findMany's arguments apply to the matches (%s)", async (plan) => {
    const args = { orderBy: [{ rank: 'desc' }, { id: 'asc' }], skip: 1, take: 4, select: { id: true, text: true } }
    const where = { rank: { lt: 5 }, text: { contains: 'the' } }
    const expected = await prisma.note.findMany({ ...args, where: { ...where, id: { in: scan({ all: ['world'] }) } } })
    expect(expected).toHaveLength(4)
    expect(await clients[plan].note.searchEncrypted('world', { ...args, where })).toEqual(expected)
  })

  test.each(PLANS)('string filters equal a brute-force scan, across word boundaries (%s)', async (plan) => {
    const random = new Random('contains')
    for (let round = 0; round < 25; round++) {
      const from = random.below(250)
      const part = random.pick(texts).slice(from, from + 5 + random.below(20))
      const found = await clients[plan].note.findMany({ where: { text: { contains: part } } })
      expect({ part, ids: idsOf(found) }).toEqual({ part, ids: idsOf(rows.filter((row) => row.text.includes(part))) })
    }
  })

  test('no table holds a value or a keyword', async () => {
    const dump = await dumpTables(app.url)
    const keywords = new Set(vocabulary.filter((word) => word.length >= 8 && !ownWords.includes(word)))
    expect(keywords.size).toBeGreaterThan(300)
    expect(leaksIn(dump, [...keywords, ...texts])).toEqual([])
  })
})

describe('over several fields', () => {
  const search = async (query, args) => idsOf(await prisma.user.searchEncrypted(query, args))

  beforeAll(() =>
    prisma.user.createMany({
      data: [
        { email: 'One@example.org', bio: 'Smith-Jones', tags: ['vip', 'new'] },
        { email: 'two@example.org', bio: 'JONES, of Zürich', tags: ['vip'], quotes: ['carpe diem', 'memento mori'] },
        { email: 'three@example.org', bio: 'Jonesy', name: 'Ada Lovelace', ssn: 'jones' },
        { email: 'four@example.org' },
      ],
    }),
  )

  test('a word matches whatever its case, accents and neighbours, but not inside another word', async () => {
    expect(await search('jones')).toEqual([1, 2])
    expect(await search('jones*')).toEqual([1, 2, 3])
    expect(await search('zurich')).toEqual([2])
  })

  test('other fields match by whole value, in any case if they are insensitive', async () => {
    expect(await search('Ada Lovelace')).toEqual([3])
    expect(await search('Ada')).toEqual([])
    expect(await search('Ada*')).toEqual([3])
    expect(await search('VIP')).toEqual([])
    expect(await search('one@EXAMPLE.org')).toEqual([1])
  })

  test("a list's keywords are those of all its elements", async () => {
    expect(await search({ all: ['vip', 'new'] })).toEqual([1])
    expect(await search({ all: ['vip'], none: ['new'] })).toEqual([2])
    expect(await search('carpe mori')).toEqual([2])
    expect(await search({ all: ['carpe'], none: ['mori'] })).toEqual([])
  })

  test('one field must satisfy the whole query', async () => {
    expect(await search({ all: ['jones', 'vip'] })).toEqual([])
    expect(await search({ all: ['jones'], none: ['vip'] })).toEqual([1, 2])
    expect(await search('vip', { field: 'bio' })).toEqual([])
  })

  test('a query of only `none` gives the rows where no field has a term, unset fields included', async () => {
    expect(await search({ none: ['smith', 'carpe'] })).toEqual([3, 4])
  })

  test('a query without a word matches no row', async () => {
    for (const query of ['', '?!', { all: [] }]) expect(await search(query)).toEqual([])
  })

  test('the client searches every model that has a searchable field', async () => {
    const team = await prisma.team.create({ data: { code: 'vip' } })
    const found = await prisma.searchEncrypted('vip')
    expect({ ...found, user: idsOf(found.user) }).toEqual({
      user: [1, 2],
      team: [team],
      profile: [],
      post: [],
      note: [],
    })
  })

  test.each([
    ['an @encrypted field', 'jones', { field: 'ssn' }, 'User.ssn'],
    ['an untagged field', 'jones', { field: 'age' }, 'User.age'],
    ['an empty object', {}, {}, ''],
    ['a term that is no string', { all: [42] }, {}, ''],
    ['a misspelt clause', { all: ['jones'], not: ['smith'] }, {}, ''],
  ])('%s is an error', async (_, query, args, text) => {
    await expect(search(query, args)).rejects.toMatchObject(bambooError('BAMBOO_ARGUMENT_INVALID', text))
  })
})
