import { entryOf } from '../../../src/base/memo.js'
import { markersIdOf } from '../statements/markers.js'

/**
 * Runs the `findUnique` requests that Prisma has gathered in groups with the same markers, since only those can be merged.
 * As from Prisma's engine, a request that fails has its error for a result.
 */
export async function runByMarkers(
  requests: unknown[],
  run: (group: unknown[]) => Promise<unknown[]>,
): Promise<unknown[]> {
  const groups = new Map<string | undefined, number[]>()
  requests.forEach((request, at) => entryOf(groups, markersIdOf(request), () => []).push(at))
  const results: unknown[] = []
  await Promise.all(
    [...groups.values()].map(async (positions) => {
      const outcomes = await run(positions.map((at) => requests[at])).catch((error: unknown) =>
        positions.map(() => error),
      )
      positions.forEach((at, index) => (results[at] = outcomes[index]))
    }),
  )
  return results
}
