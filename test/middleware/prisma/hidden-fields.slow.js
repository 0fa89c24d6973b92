import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ROOT } from '#dev/paths.js'
import { completeSchema } from '#src/generator/complete/complete-schema.js'

/** Inside the checkout, so that the copy resolves the same packages. */
const COPY = join(ROOT, 'test/middleware/prisma/hidden/generated/differential')
const TRIAL = 'middleware/prisma/differential'

afterAll(() => rmSync(COPY, { recursive: true, force: true }))

test('random operations give the results of plain Prisma after init has hidden the ref fields', async () => {
  for (const folder of ['support', TRIAL]) {
    const filter = (path) => basename(path) !== 'generated'
    cpSync(join(ROOT, 'test', folder), join(COPY, folder), { recursive: true, filter })
  }
  const path = join(COPY, 'support/app/schema.prisma')
  writeFileSync(path, completeSchema([{ path, text: readFileSync(path, 'utf8') }])[0].text)

  const { runTrial } = await import(pathToFileURL(join(COPY, TRIAL, 'thread.js')).href)
  const trial = await runTrial({ collation: 'C.UTF-8', plan: 'auto', seed: 4, count: 600 })
  expect(readFileSync(join(COPY, 'support/app/generated/client/index.d.ts'), 'utf8')).not.toMatch(/emailRef|slugRef/)
  expect(trial.tally.readsWithRows).toBeGreaterThan(120)
  expect(trial.tally.writesWithRows).toBeGreaterThan(60)
  expect(trial.inTables).toEqual([])
  expect(trial.inLog).toEqual(trial.control)
}, 1_200_000)
