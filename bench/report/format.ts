import { inM, type Timing } from '../harness/clock.js'

/** Three significant digits, or the whole number if that has more. */
export function figure(value: number): string {
  return value.toLocaleString('en-US', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 })
}

export function duration(ms: number): string {
  if (ms < 1) return `${figure(ms * 1000)} µs`
  return ms < 1000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`
}

/** In decimal units. */
export function size(bytes: number): string {
  return bytes < 1e6 ? `${figure(bytes / 1e3)} kB` : `${figure(bytes / 1e6)} MB`
}

export function factor(ratio: number): string {
  return `${figure(ratio)}×`
}

/** As "3.9 M (180 µs)". */
export function cost(timing: Timing): string {
  return `${figure(inM(timing))} M (${duration(timing.ms)})`
}

/** The range of M over these timings. */
export function spanOfM(timings: Timing[]): string {
  const values = timings.map(({ m }) => m * 1000)
  return `${[...new Set([Math.min(...values), Math.max(...values)].map(figure))].join(' to ')} µs`
}
