import { setTimeout } from 'node:timers/promises'
import type { BambooAdmin } from '../../src/jobs/admin.js'
import { failureOf } from '../../src/jobs/steps/rotation-progress.js'
import type { RotationStatus } from '../../src/jobs/status.js'

/** How long `start` waits to learn whether the rotation can begin. It outlasts the retries on an unreachable server. */
const START_WAIT_MS = 6000

interface Launch {
  /** The epoch that it leads to. */
  epoch: number
  /** Settles when it has begun, or is waiting behind another job. */
  begun: Promise<unknown>
  ended: boolean
  error: RotationStatus['error']
}

/** Runs rotations in the background. The database knows of one only once it has begun; until then, this does. */
export class Launcher {
  private latest: Launch | undefined

  constructor(private readonly admin: BambooAdmin) {}

  async start(): Promise<void> {
    const { state, epoch: current } = await this.admin.rotationStatus()
    const epoch = state === 'idle' ? current + 1 : current
    // A call outlives its rotation by a moment, so it counts only if it leads to the epoch wanted now.
    if (this.latest?.epoch !== epoch || this.latest.ended) this.latest = this.launch(epoch)
    await Promise.race([this.latest.begun, setTimeout(START_WAIT_MS, undefined, { ref: false })])
  }

  async status(): Promise<RotationStatus> {
    const { epoch = 0, ended, error = null } = { ...this.latest }
    const status = await this.admin.rotationStatus()
    if (epoch <= status.epoch) return status
    return ended ? { ...status, error } : { ...status, state: 'running', phase: 'waiting' }
  }

  private launch(epoch: number): Launch {
    const launch: Launch = { epoch, begun: Promise.resolve(), ended: false, error: null }
    launch.begun = new Promise((resolve, reject) => {
      const rotation = this.admin.rotateKeys({ onProgress: resolve })
      rotation.then(resolve, reject)
      void rotation.catch((error: unknown) => (launch.error = failureOf(error))).finally(() => (launch.ended = true))
    })
    return launch
  }
}
