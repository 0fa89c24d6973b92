import { Counter, Gauge, Histogram, Registry } from 'prom-client'
import type { ErrorCode } from '../../base/errors.js'
import type { Operation } from '../../channel/wire.js'

/** Why a request never reached the index. */
export type Refusal = 'unauthorized' | 'unknown_key' | 'replayed' | 'too_large' | 'malformed' | 'overloaded'

/**
 * One server's Prometheus metrics. Anyone who reaches the port can read them, so none may depend on how many results a
 * search has. That rules out the duration of searches and CPU time, as well as counts of entries.
 */
export class Metrics {
  readonly registry = new Registry()

  private readonly requests = new Counter({
    name: 'bamboo_requests_total',
    help: 'Requests carried out, by operation and by outcome: ok or an error code.',
    labelNames: ['operation', 'outcome'],
    registers: [this.registry],
  })

  private readonly refusals = new Counter({
    name: 'bamboo_refusals_total',
    help: 'Requests that never reached the index. unknown_key is routine: it is how an app learns the server key.',
    labelNames: ['reason'],
    registers: [this.registry],
  })

  private readonly durations = new Histogram({
    name: 'bamboo_request_duration_seconds',
    help: 'Time to carry out a request, other than a search or an erase.',
    labelNames: ['operation'],
    registers: [this.registry],
  })

  readonly inFlight = new Gauge({
    name: 'bamboo_requests_in_flight',
    help: 'Requests that are waiting or running.',
    registers: [this.registry],
  })

  served(operation: Operation, outcome: 'ok' | ErrorCode, seconds: number): void {
    this.requests.inc({ operation, outcome })
    if (operation !== 'search' && operation !== 'erase') this.durations.observe({ operation }, seconds)
  }

  refused(reason: Refusal): void {
    this.refusals.inc({ reason })
  }
}
