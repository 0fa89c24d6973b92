// `npm run soak:large`
import { describeLargeResults } from '../middleware/prisma/large-cases.js'

describe('100,000 matches in 200,000 rows', () => {
  describeLargeResults({ rows: 200_000, matches: 100_000, labelled: 32_000 })
})
