import assert from 'node:assert/strict'
import { runSql } from '#dev/postgres.js'
import { typesOf, untagged } from '../generator/client-types.js'
import { setUp } from './app.js'

/**
 * Compares an app that has adopted the library with the same app without tags, on the Prisma that `parent` has installed.
 * `edit` adapts the schema to that version.
 */
export async function checkTwins(bench, parent, edit = (schema) => schema) {
  const [tagged, plain] = [await bench.projectIn(parent, 'tagged'), await bench.projectIn(parent, 'plain')]
  tagged.copyFixture('twins')
  const [schema, sql] = [edit(tagged.read('schema.prisma')), tagged.read('schema.sql')]
  tagged.write({ 'schema.prisma': schema })
  plain.write({ 'schema.prisma': untagged(schema) })
  await setUp(tagged, sql)
  await plain.sh('npx prisma generate')
  await runSql(plain.env.DATABASE_URL, sql)
  assert.deepEqual(typesOf(tagged), typesOf(plain))

  await tagged.cli('migrate')
  const output = await tagged.sh('node --env-file=.env main.cjs', { PLAIN_URL: plain.env.DATABASE_URL })
  assert.equal(output, 'All answers agree.\n')
}
