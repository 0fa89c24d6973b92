import { setTimeout as sleep } from 'node:timers/promises'
import { startIndexServer } from '#dev/index-server.js'
import { Random } from '../../middleware/prisma/differential/random.js'
import { appDatabase, extendedClient } from '../../support/app.js'
import { freshDatabase, runSql } from '../../support/database.js'
import { openApp } from '../../support/open.js'
import { startScript } from '../../support/script.js'
import { Ledger } from './ledger.js'
import { traffic } from './traffic.js'
import { userOf } from './user.js'

const PHASES = ['index', 'state', 'grace', 'values', 'queue']
const VICTIMS = ['rotating app', 'server', 'postgres', 'other app']
const ANCHORS = 10
/** How long nothing may happen before the run counts as stuck. */
const PATIENCE_MS = 100_000

/** How a request may fail while something is down. Anything else is a fault even then. */
const OUTAGE_CODES = /^(BAMBOO_((SERVER|DATABASE)_UNAVAILABLE|DATABASE_BUSY|WRITE_FENCED)|P1001|P1017|ECONN\w+|EPIPE)$/
const OUTAGE_MESSAGES = /Connection terminated|not queryable|database system is|reach database|closed the connection/

/** Two app processes under `traffic`, and what they last said of the rotation. */
class Fleet {
  apps = []
  idleAt = 0
  phase = null
  rotator = 0
  peakRss = 0
  #started = 0
  #advanced = 0

  constructor(options, input, ledger) {
    Object.assign(this, { options, input, ledger })
  }

  start(slot) {
    const script = startScript(this.options, traffic, { ...this.input, actor: this.#started++ })
    const app = (this.apps[slot] = { script, served: 0 })
    const listen = async () => {
      for (let message; (message = await script.next());) {
        this.ledger.record(message)
        if (message.served) app.served++
        if (message.done > 0) this.#advanced = performance.now()
        if (message.phase) Object.assign(this, { phase: message.phase, rotator: slot })
        this.idleAt = Math.max(this.idleAt, message.idleAt ?? 0)
        this.peakRss = Math.max(this.peakRss, message.rss ?? 0)
      }
    }
    app.ended = listen().catch((error) => app.killed || this.ledger.wrong.push({ what: 'crash', found: error.message }))
  }

  kill(slot) {
    const app = Object.assign(this.apps[slot], { killed: true })
    return app.script.kill().then(() => app.ended)
  }

  async until(what, condition) {
    const start = performance.now()
    while (!condition()) {
      const { wrong, failures } = this.ledger
      if (performance.now() > Math.max(start, this.#advanced) + PATIENCE_MS) {
        throw new Error(`Waited in vain for ${what}: ${JSON.stringify([wrong.slice(0, 3), failures.slice(-3)])}`)
      }
      await sleep(5)
    }
  }

  /** Resolves once each app has served some more requests. */
  serving() {
    const before = this.apps.map(({ served }) => served)
    return this.until('requests', () => this.apps.every(({ served }, slot) => served >= before[slot] + 8))
  }
}

/** Rows under another epoch than the active one, in every table that has any. */
async function leftovers(epoch, { databaseUrl, stateUrl = databaseUrl }, edbUrl) {
  const old = `'bmb1[.](?!${epoch}[.])'`
  const counts = await Promise.all([
    runSql(edbUrl, `SELECT FROM bamboo.edb WHERE epoch <> ${epoch}`),
    runSql(stateUrl, `SELECT FROM bamboo.state WHERE epoch <> ${epoch}`),
    ...['"User"', '"Team"', 'bamboo.queue'].map((table) =>
      runSql(databaseUrl, `SELECT FROM ${table} t WHERE t::text ~ ${old}`),
    ),
  ])
  return counts.flat().length
}

/**
 * Rotates under traffic from two app processes, and audits the outcome with nothing but the last key.
 *
 * @param {object} settings
 * @param {boolean} settings.split Whether State has its own database and the index server its own process.
 * @param {number} settings.users How many rows there are before the traffic starts.
 * @param {number} [settings.kills] `kill -9`s per rotation. They need `split` and `postgres`.
 * @param {object} [settings.postgres] A cluster of its own.
 * @param {(url: string) => string} [settings.through] Puts a pooler before each database.
 */
export async function runSoak(settings) {
  const { seed = 1, split, users, rotations, kills = 0, postgres, through = (url) => url } = settings
  const { graceMs = 2000, lanes = 1, pauseMs = 40, log = () => undefined } = settings
  const random = new Random(seed)
  const cluster = postgres?.url()
  const databaseUrl = through(await appDatabase({ cluster }))
  const edbUrl = split ? through(await freshDatabase({ cluster })) : databaseUrl
  let server = split && (await startIndexServer({ databaseUrl: edbUrl }))
  const remote = split && {
    stateUrl: through(await freshDatabase({ cluster })),
    serverUrl: server.url,
    serverToken: server.token,
  }
  const app = await openApp({ databaseUrl, graceMs, plan: 'index', ...remote })
  const ledger = new Ledger()
  const fleet = new Fleet(app.options, { lanes, pauseMs, anchors: ANCHORS, userSource: String(userOf) }, ledger)
  const killed = []

  async function kill(victim) {
    if (victim === 'server') {
      await server.kill()
      server = await startIndexServer({ databaseUrl: edbUrl, port: server.port, token: server.token })
    } else if (victim === 'postgres') {
      await postgres.kill()
      await postgres.restart()
    } else {
      const slot = victim === 'rotating app' ? fleet.rotator : 1 - fleet.rotator
      await fleet.kill(slot)
      fleet.start(slot)
    }
  }

  try {
    const names = Array.from({ length: users }, (_, at) => `a${Math.floor(at / ANCHORS)}n${at}`)
    await app.prisma.user.createMany({ data: names.map((name) => userOf(name, 0)) })
    await app.prisma.$disconnect()
    for (const name of names) ledger.versions.set(name, [0])
    await runSql(databaseUrl, 'CREATE TABLE soak_orders AS SELECT 1 AS epoch')
    for (const slot of [0, 1]) fleet.start(slot)

    for (let round = 0; round < rotations; round++) {
      await fleet.serving()
      const epoch = fleet.idleAt > 0 ? fleet.idleAt + 1 : 2
      fleet.phase = null
      await runSql(databaseUrl, 'UPDATE soak_orders SET epoch = $1', [epoch])
      const points = Array.from({ length: kills }, () => random.below(PHASES.length - 1)).sort()
      for (const point of points) {
        await fleet.until(PHASES[point], () => PHASES.indexOf(fleet.phase) >= point || fleet.idleAt >= epoch)
        await sleep(random.below(Math.min(users, 400)))
        const victim = VICTIMS[(seed + killed.length) % VICTIMS.length]
        killed.push({ victim, epoch, phase: fleet.idleAt >= epoch ? 'idle' : fleet.phase })
        log(`epoch ${epoch}: kill -9 of the ${victim} in phase ${killed.at(-1).phase}`)
        await kill(victim)
        fleet.phase = null
      }
      await fleet.until(`epoch ${epoch}`, () => fleet.idleAt >= epoch)
      const old = await leftovers(epoch, app.options, edbUrl)
      if (old > 0) ledger.wrong.push({ what: `rows left behind by epoch ${epoch}`, found: old })
      log(`epoch ${epoch}: done`)
    }
    await fleet.serving()
    await Promise.all(fleet.apps.map(({ script, ended }) => script.stop().then(() => ended)))

    await app.prisma.$bamboo.pruneKeys()
    const auditor = extendedClient(app.options)
    const rows = await ledger.audit(auditor).finally(() => auditor.$disconnect())
    const { epoch, keyring, index } = await app.prisma.$bamboo.status()
    const { wrong, failures, served, acknowledged } = ledger
    const isOutage = ({ code, message }) => kills > 0 && (OUTAGE_CODES.test(code) || OUTAGE_MESSAGES.test(message))
    const faults = [...wrong, ...failures.filter((failure) => !isOutage(failure))]
    const { peakRss } = fleet
    return { faults, failures, killed, epoch, keyring, served, acknowledged, rows, entries: index.entries, peakRss }
  } finally {
    await Promise.all(fleet.apps.map((_, slot) => fleet.kill(slot)))
    await app.close()
    if (server) await server.kill()
  }
}
