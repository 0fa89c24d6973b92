export { extendBelowHooks, requireCurrentSpec } from './internals.js'
