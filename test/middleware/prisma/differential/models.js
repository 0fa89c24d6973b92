// The test schema as the generators see it. It is written out, so that it owes nothing to the code under test.

export const MODELS = {
  user: {
    table: 'User',
    strings: {
      email: { mode: 'insensitive', required: true, unique: true },
      name: { mode: 'exact' },
      bio: { mode: 'words' },
      ssn: { mode: 'encrypted' },
      tags: { mode: 'exact', list: true },
      aliases: { mode: 'insensitive', list: true },
      quotes: { mode: 'words', list: true },
      secrets: { mode: 'encrypted', list: true },
    },
    number: 'age',
    relations: {
      manager: { to: 'user', back: 'reports', key: 'managerId' },
      reports: { to: 'user', back: 'manager', list: true },
      profile: { to: 'profile', back: 'user' },
      posts: { to: 'post', back: 'author', list: true },
      teams: { to: 'team', back: 'members', list: true },
    },
  },
  profile: {
    table: 'profiles',
    strings: { handle: { mode: 'exact', unique: true }, name: { mode: 'untagged' } },
    relations: { user: { to: 'user', back: 'profile', key: 'userId' } },
  },
  post: {
    table: 'Post',
    strings: {
      slug: { mode: 'exact', required: true },
      title: { mode: 'insensitive' },
      body: { mode: 'words', required: true },
    },
    number: 'views',
    compound: ['authorId', 'slug'],
    relations: {
      author: { to: 'user', back: 'posts', key: 'authorId', required: true },
      comments: { to: 'comment', back: 'post', list: true },
    },
  },
  team: {
    table: 'Team',
    strings: { code: { mode: 'exact', required: true, unique: true }, motto: { mode: 'encrypted' } },
    number: 'size',
    relations: { members: { to: 'user', back: 'teams', list: true } },
  },
  comment: {
    table: 'Comment',
    strings: { body: { mode: 'untagged', required: true } },
    relations: { post: { to: 'post', back: 'comments', key: 'postId', required: true } },
  },
}

export function isManyToMany(relation) {
  return Boolean(relation.list && MODELS[relation.to].relations[relation.back].list)
}

/** The names of a model's String fields that are not lists. */
export function scalarStrings(model) {
  const { strings } = MODELS[model]
  return Object.keys(strings).filter((name) => !strings[name].list)
}

export function hasUntaggedString(model) {
  return Object.values(MODELS[model].strings).some(({ mode }) => mode === 'untagged')
}
