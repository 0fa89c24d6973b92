import { PLANS, useTwins } from './twins.js'

describe.each(PLANS)('under the plan %s', (plan) => {
  const { same, ids } = useTwins({ plan })

  /** Users 1, 2, ... with these values in one field. */
  function usersWith(field, values) {
    const data = values.map((value, index) => ({
      email: `user${index}`,
      ...(value !== undefined && { [field]: value }),
    }))
    return same((db) => db.user.createMany({ data }))
  }

  describe.each(['name', 'bio'])("SQL's null rules on User.%s", (field) => {
    test('a value without hits admits no NULL row under NOT, while an empty `in` admits all', async () => {
      await usersWith(field, ['ada', null])
      expect(await ids('user', { NOT: { [field]: 'missing' } })).toEqual([1])
      expect(await ids('user', { NOT: { [field]: { in: ['missing'] } } })).toEqual([1])
      expect(await ids('user', { NOT: { [field]: { contains: 'missing' } } })).toEqual([1])
      expect(await ids('user', { NOT: { [field]: { in: [] } } })).toEqual([1, 2])
      expect(await ids('user', { [field]: { notIn: [] } })).toEqual([1, 2])
    })

    test('writes follow the same rules', async () => {
      await usersWith(field, ['ada', null, 'bob'])
      const count = async (where) => (await same((db) => db.user.updateMany({ where, data: { age: 1 } }))).count
      expect(await count({ NOT: { [field]: 'missing' } })).toBe(2)
      expect(await count({ NOT: { [field]: { in: [] } } })).toBe(3)
      expect(await count({ NOT: { [field]: { not: 'ada' } } })).toBe(1)
      expect(await count({ NOT: { OR: [{ [field]: 'ada' }, { age: 7 }] } })).toBe(1)
    })

    test('null and the empty string stay apart', async () => {
      await usersWith(field, ['ada', '', null])
      expect(await ids('user', { [field]: '' })).toEqual([2])
      expect(await ids('user', { [field]: null })).toEqual([3])
      expect(await ids('user', { [field]: { not: '' } })).toEqual([1])
      expect(await ids('user', { [field]: { not: null } })).toEqual([1, 2])
      expect(await ids('user', { [field]: { contains: '' } })).toEqual([1, 2])
      expect(await ids('user', { OR: [{ [field]: { notIn: ['ada'] } }, { [field]: null }] })).toEqual([2, 3])
    })

    test('a value that was set to null is no longer found', async () => {
      await usersWith(field, ['ada'])
      await same((db) => db.user.update({ where: { id: 1 }, data: { [field]: null } }))
      expect(await ids('user', { [field]: 'ada' })).toEqual([])
      expect(await ids('user', { [field]: { contains: 'ad' } })).toEqual([])
    })
  })

  describe.each(['name', 'bio', 'email'])('patterns on User.%s', (field) => {
    test("%, _ and \\ are LIKE's syntax, except in a case-sensitive `equals`", async () => {
      await usersWith(field, ['a%b', 'a_b', 'axb', 'a\\b', 'AXXB', 'a\nb', 'a🎋b'])
      expect(await ids('user', { [field]: { contains: 'a%b' } })).toEqual([1, 2, 3, 4, 6, 7])
      expect(await ids('user', { [field]: { contains: 'a\\%b' } })).toEqual([1])
      expect(await ids('user', { [field]: { startsWith: 'a\\_' } })).toEqual([2])
      expect(await ids('user', { [field]: { endsWith: '\\\\b' } })).toEqual([4])
      expect(await ids('user', { [field]: { equals: 'a__b', mode: 'insensitive' } })).toEqual([5])
      expect(await ids('user', { [field]: { equals: 'a_b' } })).toEqual([2])
      expect(await ids('user', { [field]: { in: ['A_B'], mode: 'insensitive' } })).toEqual([2])
    })

    test('one or two characters match only the rows that hold them, also in deleteMany', async () => {
      await usersWith(field, ['quartz', 'lynx', 'Zoë'])
      expect(await ids('user', { [field]: { contains: 'z' } })).toEqual([1])
      expect(await ids('user', { [field]: { contains: 'OË', mode: 'insensitive' } })).toEqual([3])
      expect(await same((db) => db.user.deleteMany({ where: { [field]: { contains: 'yn' } } }))).toEqual({ count: 1 })
      expect(await ids('user', {})).toEqual([1, 3])
    })

    test('each operator inside `not` is negated on its own, and `mode` reaches into it', async () => {
      await usersWith(field, ['ab', 'Ax', 'xb', 'xx'])
      expect(await ids('user', { [field]: { not: { startsWith: 'a', endsWith: 'b' } } })).toEqual([2, 4])
      expect(await ids('user', { [field]: { not: { startsWith: 'a', endsWith: 'b' }, mode: 'insensitive' } })).toEqual([
        4,
      ])
    })

    test('a `not` of a bare value stays a `not` inside another, and a lone % keeps its mode', async () => {
      await usersWith(field, ['ab', 'xx'])
      expect(await ids('user', { [field]: { not: { not: 'ab' } } })).toEqual([2])
      expect(await ids('user', { [field]: { not: { not: { equals: 'ab' } } } })).toEqual([1])
      expect(await ids('user', { [field]: { not: '%', mode: 'insensitive' } })).toEqual([])
    })

    test('a pattern with many wildcards does not backtrack without end', async () => {
      await usersWith(field, ['a'.repeat(60), `${'a'.repeat(60)}b`])
      expect(await ids('user', { [field]: { contains: `${'a%'.repeat(25)}b` } })).toEqual([2])
    })
  })

  test.each(['tags', 'aliases', 'quotes'])('User.%s tells an unset list from an empty one', async (field) => {
    await usersWith(field, [['a', 'b'], ['b'], [], undefined])
    expect(await ids('user', { [field]: { has: 'a' } })).toEqual([1])
    expect(await ids('user', { [field]: { hasSome: ['a', 'b'] } })).toEqual([1, 2])
    expect(await ids('user', { [field]: { hasEvery: ['a', 'b'] } })).toEqual([1])
    for (const filter of [{ has: 'x' }, { hasSome: [] }, { hasEvery: [] }, { isEmpty: true }, { isEmpty: false }]) {
      await ids('user', { [field]: filter })
      await ids('user', { NOT: { [field]: filter } })
    }
  })

  test('filters reach through some, every, none, is and isNot', async () => {
    for (const [email, titles] of Object.entries({ all: ['x', 'x'], mixed: ['x', 'y'], unknown: [null], none: [] })) {
      const create = titles.map((title, index) => ({ title, slug: `${index}`, body: '' }))
      await same((db) => db.user.create({ data: { email, posts: { create } } }))
    }
    expect(await ids('user', { posts: { some: { title: { not: 'x' } } } })).toEqual([2])
    expect(await ids('user', { posts: { every: { title: 'x' } } })).toEqual([1, 3, 4])
    expect(await ids('user', { posts: { none: { title: { in: ['y', ''] } } } })).toEqual([1, 3, 4])
    expect(await ids('post', { author: { is: { email: 'mixed' } } })).toEqual([3, 4])
    expect(await ids('post', { author: { isNot: { email: { notIn: ['unknown'] } } } })).toEqual([5])
  })

  test('an @encrypted field takes null filters', async () => {
    await usersWith('ssn', ['078-05-1120', null])
    expect(await ids('user', { ssn: null })).toEqual([2])
    expect(await ids('user', { ssn: { not: null } })).toEqual([1])
  })

  test('an undefined filter or operator is no condition', async () => {
    await usersWith('name', ['ada', null])
    const where = { name: { equals: undefined, mode: undefined }, bio: undefined, ssn: undefined, OR: undefined }
    expect(await ids('user', where)).toEqual([1, 2])
  })

  test('a filter in a nested write sees the rows that the same call wrote before it', async () => {
    await usersWith('name', ['ada'])
    const create = ['keep', 'drop', 'other'].map((word) => ({ slug: word, title: word, body: `${word} this` }))
    for (const deleteMany of [{ title: 'drop' }, { title: { not: 'keep' } }, { slug: { startsWith: 'dr' } }]) {
      const data = { posts: { create, deleteMany } }
      const { posts } = await same((db) =>
        db.user.update({ where: { id: 1 }, data, select: { posts: { orderBy: { id: 'asc' } } } }),
      )
      expect(posts.map((post) => post.slug)).not.toContain('drop')
      await same((db) => db.post.deleteMany())
    }
  })

  test.each([
    { manager: { isNot: { name: 'x' } }, email: { not: 'other' } },
    { NOT: { manager: { name: 'x' } }, email: { notIn: ['other'] } },
    { OR: [{ manager: { isNot: { name: 'x', email: { not: 'other' } } } }] },
    { manager: { isNot: { manager: { isNot: { bio: { endsWith: 'x' }, email: { not: 'other' } } } } } },
  ])('a write that negates a to-one relation hits the rows whose related value is NULL: %j', async (where) => {
    const data = [{ email: 'top' }, { email: 'middle', managerId: 1 }, { email: 'bottom', managerId: 2 }]
    await same((db) => db.user.createMany({ data }))
    expect((await same((db) => db.user.updateMany({ where, data: { age: 1 } }))).count).toBeGreaterThan(1)
    expect((await same((db) => db.user.deleteMany({ where }))).count).toBeGreaterThan(1)
  })

  test('a to-one upsert on a self-relation links what it creates, under a negated filter too', async () => {
    await usersWith('name', ['ada'])
    const upsert = { where: { name: { not: 'x' } }, create: { email: 'boss' }, update: {} }
    const user = await same((db) => db.user.update({ where: { id: 1 }, data: { manager: { upsert } } }))
    expect(user.managerId).toBe(2)
  })
})
