/** Stops the experiment, so that a wrong answer never gets a time. */
export function check(condition: boolean, what: string): asserts condition {
  if (!condition) throw new Error(`Wrong answer: ${what}.`)
}

/** Checks that `found` has the members of `expected`, which are distinct, once each and in any order. */
export function checkSame<Item>(found: readonly Item[], expected: readonly Item[], what: string): void {
  const members = new Set(found)
  check(
    found.length === expected.length && expected.every((item) => members.has(item)),
    `${what} gave ${found.length} results that are not the ${expected.length} expected`,
  )
}
