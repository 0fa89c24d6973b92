import { useTwins } from './twins.js'

const twins = useTwins({ plan: 'index' })

test('a 10 MB value is stored, found and read back', async () => {
  const big = 'Lorem ipsum dolor sit amet. '.repeat(375_000)
  await twins.prisma.note.create({ data: { kind: big, text: `${big} needle`, secret: big } })
  const note = await twins.prisma.note.findFirst({ where: { kind: big, text: { endsWith: 'needle' } } })
  expect([note.kind === big, note.text === `${big} needle`, note.secret === big]).toEqual([true, true, true])
})
