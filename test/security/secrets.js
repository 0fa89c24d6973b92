import { divideScalars } from '#src/group/scalar.js'

/** Every part of every key of a provider, and the Δ between each two. */
export function keySecrets(provider) {
  const keys = provider.keys()
  const deltas = keys.slice(1).map(({ k1 }, at) => divideScalars(k1, keys[at].k1))
  return [...keys.flatMap(({ k1, k2, dataKey, stateKey }) => [k1, k2, dataKey, stateKey]), ...deltas]
}
