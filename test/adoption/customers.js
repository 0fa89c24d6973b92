// The data of the app in lifecycle.slow.js. Rows whose id is 0 or 1 modulo 4 belong to the writer of that lane.
export const ROWS = 20_000

/** A row as it is before any write. Rows that are 2 modulo 20 share a city with those 2,000 ids apart. */
export function customer(id) {
  return {
    id,
    email: `customer${id}@example.org`,
    city: id % 20 === 2 ? `Cité ${id % 2000}` : id % 100 < 2 ? 'Lanetown' : null,
    notes: id % 100 === 3 ? `Prefers "post", not 電話\n#${id}` : null,
    ssn: id % 7 === 0 ? `ssn-${id}-secret` : id % 70 === 1 ? '' : null,
    updatedAt: new Date(Date.UTC(2020, 0, 1) + id * 1001).toISOString(),
  }
}
