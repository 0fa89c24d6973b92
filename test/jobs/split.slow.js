import { startIndexServer } from '#dev/index-server.js'
import { freshDatabase, runSql } from '../support/database.js'
import { coded, countOf, idsOf, instanceOf, MIGRATING, startApp, unextended } from '../support/jobs.js'

test('the jobs work with State and the EDB in databases of their own, behind an index server', async () => {
  const [stateUrl, edbUrl] = [await freshDatabase(), await freshDatabase()]
  const server = await startIndexServer({ databaseUrl: edbUrl })
  try {
    const app = await startApp({ stateUrl, serverUrl: server.url, serverToken: server.token, padding: 'bucket' })
    await unextended(app).note.createMany({ data: Array.from({ length: 40 }, () => ({ kind: 'a' })) })
    const { note, $bamboo } = instanceOf(app, MIGRATING)
    await $bamboo.backfill()
    await note.deleteMany({ where: { id: { gt: 4 } } })
    expect(await $bamboo.vacuum()).toMatchObject({ entriesBefore: 40, entriesAfter: 4 })

    for (const url of [stateUrl, edbUrl]) await runSql(url, 'DROP SCHEMA bamboo CASCADE')
    await expect(idsOf(instanceOf(app).note, { kind: 'a' })).rejects.toMatchObject(coded('BAMBOO_INDEX_STALE'))
    await $bamboo.reindex()
    expect(await idsOf(note, { kind: 'a' })).toEqual([1, 2, 3, 4])
    expect(await $bamboo.verify()).toMatchObject({ ok: true })

    expect(await $bamboo.decrypt()).toMatchObject({ 'Note.kind': 4 })
    expect(await countOf(edbUrl, 'bamboo.edb')).toBe(0)
  } finally {
    await server.stop()
  }
})
