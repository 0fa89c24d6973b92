// One instance of the app in the working folder. It writes and checks in a loop until its input ends, and prints each
// acknowledged write. Arguments: `plain` or `extended`, its lane, and the number of its first step.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { PrismaPg } from '@prisma/adapter-pg'
import { customer, ROWS } from './customers.js'

const [lane, first] = process.argv.slice(3).map(Number)
const { PrismaClient } = createRequire(import.meta.url)(resolve('generated/client/index.js'))
let prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }) })
if (process.argv[2] === 'extended') {
  const { bamboo } = await import(pathToFileURL('generated/bamboo/index.js'))
  prisma = prisma.$extends(bamboo({ plan: 'index' }))
}

async function write(step, id) {
  const fresh = { email: `new${lane}.${step}@example.org`, city: 'Newtown', notes: `step ${step}`, ssn: `new-${step}` }
  const where = { email: customer(id).email }
  if (step % 4 === 3) return { id: (await prisma.customer.delete({ where })).id, data: null }
  const data = step % 4 === 1 ? { city: 'Lanetown', ssn: null } : fresh
  const row = await (step % 4 === 0
    ? prisma.customer.create({ data: { id: ROWS + id, ...data } })
    : prisma.customer.update({ where, data }))
  return { id: row.id, data: { ...data, updatedAt: row.updatedAt } }
}

async function check(id) {
  const { email, city, ssn } = customer(id)
  assert.equal((await prisma.customer.findUniqueOrThrow({ where: { email } })).ssn, ssn)
  assert.equal(await prisma.customer.count({ where: { city } }), ROWS / 2000)
  await assert.rejects(prisma.customer.create({ data: { id: -id, email } }), { code: 'P2002' })
}

let running = true
process.stdin.on('end', () => (running = false)).resume()
for (let step = first; running; step++) {
  const began = performance.now()
  // A prime stride visits each group of four rows once, all over the table.
  const group = 4 * ((step * 7919) % (ROWS / 4))
  if (step < ROWS / 4) console.log(JSON.stringify(await write(step, group + lane)))
  await check(group - (group % 20) + 2)
  // On a busy machine it slows down, so as not to starve the job that it runs beside.
  await setTimeout(Math.min(250 + 5 * (performance.now() - began), 1500))
}
await prisma.$disconnect()
