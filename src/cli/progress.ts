import { Presets, SingleBar } from 'cli-progress'
import type { OpenTransaction, Progress } from '../index/upkeep/progress.js'

const LINE_EVERY_MS = 2000
/** How many open transactions are named. The rest are only counted. */
const MAX_NAMED = 5

export interface ProgressDisplay {
  show: (progress: Progress) => void
  end(): void
}

/** Quotes a name that another client chose. All but printable ASCII is escaped, so it cannot control the terminal. */
function quoted(name: string): string {
  return JSON.stringify(name).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

function describeTransaction({ pid, ageSeconds, application, preparedAs }: OpenTransaction): string {
  const name = pid === null ? `prepared transaction ${quoted(preparedAs ?? '')}` : `pid ${pid}`
  const age = ageSeconds === null ? 'age not visible to this role' : `open for ${ageSeconds} s`
  return `${name} (${age}${application === null ? '' : `, application ${quoted(application)}`})`
}

/** Names open transactions on one line, such as `pid 4711 (open for 95 s, application "psql")`. */
export function describeTransactions(transactions: OpenTransaction[]): string {
  const named = transactions.slice(0, MAX_NAMED).map(describeTransaction).join(', ')
  return transactions.length > MAX_NAMED ? `${named} and ${transactions.length - MAX_NAMED} more` : named
}

/** Adds to a display a line that names the transactions which the job waits for, whenever those change. */
function namingTransactions(display: ProgressDisplay): ProgressDisplay {
  let last = { ids: '', at: -Infinity }
  return {
    show(progress) {
      const { waitingFor } = progress
      if (!waitingFor) {
        last = { ids: '', at: -Infinity }
        display.show(progress)
        return
      }
      const ids = waitingFor.map(({ pid, preparedAs }) => pid ?? preparedAs).join()
      if (ids === last.ids || performance.now() - last.at < LINE_EVERY_MS) return
      last = { ids, at: performance.now() }
      display.show({ ...progress, total: null })
      process.stderr.write(`waiting for ${describeTransactions(waitingFor)}\n`)
    },
    end: () => {
      display.end()
    },
  }
}

function bars(): ProgressDisplay {
  let bar: SingleBar | undefined
  let current: string | undefined
  return {
    show({ phase, done, total }) {
      if (phase !== current || (bar === undefined && total)) {
        bar?.stop()
        bar = undefined
        current = phase
        if (total === null) process.stderr.write(`${phase}…\n`)
        if (!total) return
        bar = new SingleBar(
          { format: '{bar} {percentage}% {value}/{total}, {eta_formatted} left  {phase}' },
          Presets.shades_classic,
        )
        bar.start(total, done, { phase })
      }
      bar?.setTotal(total ?? done)
      bar?.update(done)
    },
    end: () => bar?.stop(),
  }
}

function lines(): ProgressDisplay {
  let last = { line: '', phase: '', at: 0 }
  return {
    show({ phase, done, total }) {
      const line = total === null ? phase : `${phase}: ${done}/${total}`
      const due = phase !== last.phase || done === total || performance.now() - last.at >= LINE_EVERY_MS
      if (!due || total === 0 || line === last.line) return
      last = { line, phase, at: performance.now() }
      process.stderr.write(`${line}\n`)
    },
    end: () => undefined,
  }
}

/**
 * Shows progress as bars on a terminal, and as plain lines elsewhere. It writes to standard error, so that standard
 * output holds only the result.
 */
export function progressDisplay(): ProgressDisplay {
  return namingTransactions(process.stderr.isTTY ? bars() : lines())
}
