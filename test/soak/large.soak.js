// `npm run soak:large`
import { describeLargeResults } from '../middleware/prisma/large-cases.js'
import { PLANS } from '../middleware/prisma/twins.js'

describe.each(PLANS)('100,000 matches in 200,000 rows, under the plan %s', (plan) => {
  describeLargeResults({ plan, rows: 200_000, matches: 100_000, labelled: 32_000 })
})
