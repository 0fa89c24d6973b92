import { Command, InvalidArgumentError, Option } from 'commander'
import type { Logger } from '../../base/logger.js'

const SIGNALS = ['SIGTERM', 'SIGINT'] as const

const jsonLogger: Logger = {
  info: (details, message) => logLine('info', details, message),
  warn: (details, message) => logLine('warn', details, message),
}

/** `prisma-bamboo serve`: runs the index server until a signal stops it. */
export function serveCommand(): Command {
  return new Command('serve')
    .description('run the index server on DATABASE_URL, for apps that share its BAMBOO_SERVER_TOKEN')
    .addOption(
      new Option('--port <number>', 'port to listen on; 0 picks a free one')
        .env('PORT')
        .default(7700)
        .argParser(parsePort),
    )
    .option('--host <address>', 'address to listen on; 0.0.0.0 admits other machines', '127.0.0.1')
    .action(async ({ port, host }: { port: number; host: string }) => {
      // Imported here, so that the other commands and `prisma generate` do not load Express.
      const { serve } = await import('../../server/http/listen.js')
      const server = await serve({ port, host, logger: jsonLogger })
      const signal = nextSignal()
      jsonLogger.info({ url: server.url }, 'listening')
      jsonLogger.info({ signal: await signal }, 'stopping')
      await server.close()
      jsonLogger.info({}, 'stopped')
    })
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.')
  return Number(text)
}

/** Resolves at the next signal and then stops listening, so that a second signal ends the process at once. */
function nextSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    const onSignal = (signal: NodeJS.Signals): void => {
      for (const name of SIGNALS) process.off(name, onSignal)
      resolve(signal)
    }
    for (const name of SIGNALS) process.on(name, onSignal)
  })
}

function logLine(level: keyof Logger, details: Record<string, unknown>, message: string): void {
  console.log(JSON.stringify({ time: new Date().toISOString(), level, message, ...details }))
}
