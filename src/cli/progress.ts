import { Presets, SingleBar } from 'cli-progress'
import type { Progress } from '../index/upkeep/progress.js'

const LINE_EVERY_MS = 2000

export interface ProgressDisplay {
  show: (progress: Progress) => void
  end(): void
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
  return process.stderr.isTTY ? bars() : lines()
}
