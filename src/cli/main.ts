#!/usr/bin/env node
// One binary is both the generator and the CLI. Each loads only its own code.
if (process.env.PRISMA_GENERATOR_INVOCATION) {
  const { runGenerator } = await import('../generator/index.js')
  runGenerator()
} else {
  const { runCli } = await import('./program.js')
  await runCli(process.argv)
}
