// The process that `experiment` starts. It makes one call, and ends when its parent lets go of it or dies.
import { once } from 'node:events'
import type { Call } from './child.js'

process.on('disconnect', () => process.exit())
process.send!('ready')
const [{ file, name, args }] = (await once(process, 'message')) as [Call]
const module = (await import(`../experiments/${file}.ts`)) as Record<string, (...args: unknown[]) => Promise<unknown>>
process.send!({ result: await module[name]!(...args) })
