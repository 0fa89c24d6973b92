export { BambooError, type ErrorCode } from '../base/errors.js'
export type { Logger } from '../base/logger.js'
export { createIndexServer, type IndexServerApp, type IndexServerOptions } from './http/app.js'
export { serve, type RunningServer, type ServeOptions } from './http/listen.js'
