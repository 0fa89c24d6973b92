import { fork } from 'node:child_process'
import { once } from 'node:events'
import type { Backend } from '#src/group/group.js'

/** What the library fixes for a whole process. */
export interface Runtime {
  backend: Backend
  threads: number
  /** The folder for CPU profiles, if any are wanted. */
  profiles: string | undefined
}

export interface Call {
  file: string
  name: string
  args: unknown[]
}

type Remote<Module> = <Name extends keyof Module & string>(
  runtime: Runtime,
  name: Name,
  ...args: Module[Name] extends (...args: infer Args) => unknown ? Args : never
) => Module[Name] extends (...args: never[]) => infer Result ? Result : never

/** Calls the async functions of `experiments/<file>.ts`, each time in a new process with its own threads and memory. */
export function experiment<Module>(file: string): Remote<Module> {
  return ((runtime: Runtime, name: string, ...args: unknown[]) =>
    callInChild(runtime, { file, name, args })) as unknown as Remote<Module>
}

async function callInChild({ backend, threads, profiles }: Runtime, call: Call): Promise<unknown> {
  const profiling = profiles ? ['--cpu-prof', `--cpu-prof-dir=${profiles}/${call.file}-${call.name}-${backend}`] : []
  const child = fork(new URL('child-main.ts', import.meta.url), {
    execArgv: ['--import', import.meta.resolve('tsx'), ...profiling],
    env: { ...neutralEnvironment(), NODE_ENV: 'production', BAMBOO_BACKEND: backend, BAMBOO_THREADS: String(threads) },
    stdio: ['ignore', 2, 2, 'ipc'],
    serialization: 'advanced',
  })
  let reply: { result: unknown } | undefined
  child.on('message', (message: 'ready' | { result: unknown }) => {
    if (message === 'ready') child.send(call)
    else {
      reply = message
      child.disconnect()
    }
  })
  const [code, signal] = (await once(child, 'exit')) as [number | null, string | null]
  if (!reply) throw new Error(`The experiment ${call.file}.${call.name} failed (${signal ?? `exit code ${code!}`}).`)
  return reply.result
}

/** Without the settings of the user's own app, which would point an experiment at real servers and keys. */
function neutralEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(BAMBOO_|PRISMA_FIELD_|DATABASE_URL$)/.test(name)),
  )
}
