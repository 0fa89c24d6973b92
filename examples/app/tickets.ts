import { Router } from 'express'
import { z } from 'zod'
import type { Db } from './db.js'
import { Id, IdParam, text } from './input.js'
import { pageArgs, pageOf, Paging } from './paging.js'

const Ticket = z.strictObject({ customerId: Id, text: text(2000), tags: z.array(text(40)).max(10).optional() })
const Listing = Paging.extend({ q: text(200).optional() })

const include = { customer: { select: { name: true, email: true } } } as const

export function tickets(db: Db): Router {
  const router = Router()

  router.get('/', async (request, response) => {
    const { q, ...paging } = Listing.parse(request.query)
    const args = { ...pageArgs(paging), include }
    const rows = await (q ? db.ticket.searchEncrypted(q, args) : db.ticket.findMany(args))
    response.json(pageOf(rows, paging))
  })

  router.post('/', async (request, response) => {
    const ticket = await db.ticket.create({ data: Ticket.parse(request.body), include })
    response.status(201).location(`${request.baseUrl}/${ticket.id}`).json(ticket)
  })

  router
    .route('/:id')
    .get(async (request, response) => {
      const id = IdParam.parse(request.params.id)
      response.json(await db.ticket.findUniqueOrThrow({ where: { id }, include }))
    })
    .patch(async (request, response) => {
      const id = IdParam.parse(request.params.id)
      response.json(await db.ticket.update({ where: { id }, data: Ticket.partial().parse(request.body), include }))
    })
    .delete(async (request, response) => {
      await db.ticket.delete({ where: { id: IdParam.parse(request.params.id) } })
      response.status(204).end()
    })

  return router
}
