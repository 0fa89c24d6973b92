/*
 * The rows of Contact. One searchable column serves every query, since each costs an index entry per row to load. The
 * table grows by blocks with tenants and companies of their own, so that a larger table only has more of the same.
 */
import { email } from '../harness/text.js'

export const ROWS_PER_TENANT = 200
/** The company of a quarter of each tenant's rows. */
export const COMMON = 'Self-employed'

export interface Contact {
  id: number
  tenantId: number
  company: string
}

/** The tenants of a block take turns, so a tenant's rows are spread over the block's pages. */
export function contact(id: number, tenantsPerBlock: number): Contact {
  const block = Math.floor(id / (tenantsPerBlock * ROWS_PER_TENANT))
  const tenantId = block * tenantsPerBlock + (id % tenantsPerBlock)
  const place = Math.floor(id / tenantsPerBlock) % ROWS_PER_TENANT
  const quarter = (place + tenantId) % 4
  if (quarter === 0) return { id, tenantId, company: COMMON }
  if (quarter === 1 && place < 8) return { id, tenantId, company: rareCompany(tenantId) }
  // About ten rows have each of the others.
  const companies = 15 * tenantsPerBlock
  return { id, tenantId, company: words(block * companies + ((Math.imul(id, 0x9e3779b1) >>> 8) % companies)) }
}

/** A company that exactly two rows have. */
export function rareCompany(tenantId: number): string {
  return `${words(tenantId)} and partners`
}

function words(number: number): string {
  return email(number).split('@')[0]!.replace('.', ' ')
}
