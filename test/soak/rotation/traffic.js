/**
 * One app process, for `startScript`. Its lanes write, read and search without a break, and it rotates when
 * `soak_orders` says so. It reports each write before (`intent`) and after (`ack`), each `failure` and each `wrong`
 * answer. A lane's users are named `<lane>n<number>`, and share the word `<lane>`.
 */
export async function traffic(prisma, { actor, lanes, pauseMs, anchors, userSource }, parent) {
  const { isDeepStrictEqual } = await import('node:util')
  const { setTimeout: sleep } = await import('node:timers/promises')
  const userOf = new Function(`return ${userSource}`)()
  const select = Object.fromEntries(Object.keys(userOf('', 0)).map((field) => [field, true]))

  function check(what, found, wanted) {
    if (!isDeepStrictEqual(found, wanted)) parent.send({ wrong: { what, found, wanted } })
  }
  const report = (doing, error) =>
    parent.send({ failure: { doing, code: error.code, message: error.message.trim().split('\n').at(-1) } })

  async function lookUp(db, name, version) {
    const user = userOf(name, version)
    check('by unique value', await db.user.findUnique({ where: { email: user.email }, select }), user)
    check('by value', await db.user.findMany({ where: { name: user.name }, select }), [user])
    check('by word', await db.user.searchEncrypted(`${name}v${version}`, { field: 'bio', select }), [user])
  }

  async function lane(prefix) {
    /** Versions by name. A user whose write failed is in doubt, and is left alone from then on. */
    const settled = new Map()
    const anyone = (turn) => [...settled][turn % settled.size]
    async function write(name, version, work) {
      settled.delete(name)
      parent.send({ intent: { name, version } })
      await work({ email: userOf(name, 0).email }, version === null ? null : userOf(name, version))
      parent.send({ ack: { name, version } })
      if (version !== null) settled.set(name, version)
    }

    const create = (turn) => write(`${prefix}n${turn}`, 0, (_, data) => prisma.user.create({ data }))
    const steps = {
      create,
      async update(turn) {
        const [name, version] = anyone(turn)
        await write(name, version + 1, (where, data) => prisma.user.update({ where, data }))
      },
      lookUp: (turn) => lookUp(prisma, ...anyone(turn)),
      async transaction(turn) {
        const [name, version] = anyone(turn)
        const work = (where, data) => async (tx) => {
          await tx.user.update({ where, data })
          await lookUp(tx, name, version + 1)
        }
        const patient = { maxWait: 60_000, timeout: 60_000 }
        await write(name, version + 1, (where, data) => prisma.$transaction(work(where, data), patient))
      },
      async contend() {
        // Every lane of every process goes for the same few values at about the same time.
        const code = `team ${Math.floor(Date.now() / 300)}`
        await prisma.team.create({ data: { code } }).catch((error) => {
          if (error.code !== 'P2002') throw error
        })
        parent.send({ team: code })
        check('teams of one code', await prisma.team.count({ where: { code } }), 1)
      },
      async batch(turn) {
        const members = (where, data) => [prisma.user.create({ data }), prisma.user.count({ where })]
        await write(`${prefix}n${turn}`, 0, async (where, data) =>
          check('in a batch', (await prisma.$transaction(members(where, data)))[1], 1),
        )
      },
      async search() {
        const rows = await prisma.user.searchEncrypted(prefix, { field: 'bio', select: { name: true } })
        const found = new Set(rows.map(({ name }) => name))
        const missed = [...settled].filter(([name, version]) => !found.has(userOf(name, version).name))
        check('missed by a shared word', missed, [])
        check('anchors', await prisma.user.count({ where: { name: { startsWith: 'a0n' } } }), anchors)
      },
      remove: (turn) => write(anyone(turn)[0], null, (where) => prisma.user.delete({ where })),
    }

    const names = Object.keys(steps)
    for (let turn = 0; !parent.stopped; turn++) {
      const doing = settled.size > 0 ? names[turn % names.length] : 'create'
      try {
        // The number of steps would otherwise always pick the same user.
        await steps[doing](turn + Math.floor(turn / names.length) * 1000)
        parent.send({ served: doing })
      } catch (error) {
        report(doing, error)
        await sleep(100)
      }
      await sleep(pauseMs)
    }
  }

  async function operator() {
    while (!parent.stopped) {
      try {
        const [{ epoch: ordered }] = await prisma.$queryRaw`SELECT epoch FROM soak_orders`
        const { epoch, state } = await prisma.$bamboo.rotationStatus()
        if (epoch < ordered || state === 'interrupted') {
          const onProgress = ({ phase, done }) => parent.send({ phase: phase.split(' ')[0], done })
          await prisma.$bamboo.rotateKeys({ onProgress })
        } else if (state === 'idle') parent.send({ idleAt: epoch, rss: process.memoryUsage.rss() })
      } catch (error) {
        report('rotate', error)
      }
      await sleep(100)
    }
  }

  await Promise.all([operator(), ...Array.from({ length: lanes }, (_, at) => lane(`p${actor}l${at}`))])
}
