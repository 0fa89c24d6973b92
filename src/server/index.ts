export { BambooError, type ErrorCode } from '../base/errors.js'
export type { Logger } from '../base/logger.js'
export { createIndexServer, type IndexServerApp, type IndexServerOptions } from './app.js'
export { serve, type RunningServer, type ServeOptions } from './listen.js'
