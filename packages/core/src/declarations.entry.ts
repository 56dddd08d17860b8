// The declarations beside SVG files. It is a bundle of its own, which only the option `types` loads.
export { type Log, keepTypes, writeTypes } from './declarations/hosts.js'
export type { PlainImport, TypesRequest } from './declarations/request.js'
export { updateTypes, watchTypes } from './declarations/run.js'
export type { Outcome, Result } from './declarations/update.js'
