import { describeLargeResults } from './large-cases.js'

describe('just over the 30,000 refs that one statement takes', () => {
  // Ten conditions on 3,010 rows are split as one on 30,100 would be, for a tenth of the curve arithmetic.
  describeLargeResults({ rows: 3500, matches: 3010, labelled: 2100, repeats: 10 })
})
