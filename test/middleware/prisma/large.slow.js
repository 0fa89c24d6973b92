import { describeLargeResults } from './large-cases.js'
import { PLANS } from './twins.js'

describe.each(PLANS)('over 30,000 refs in one statement, under the plan %s', (plan) => {
  // Ten conditions on 3,010 rows have as many refs as one on 30,100, for a tenth of the curve arithmetic.
  describeLargeResults({ plan, rows: 3500, matches: 3010, labelled: 2100, repeats: 10 })
})
