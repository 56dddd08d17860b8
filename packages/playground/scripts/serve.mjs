// Serves the playground on this machine. Reloading the page rebuilds what was edited.
import { parseArgs } from 'node:util'
import { context } from 'esbuild'
import { settings } from './settings.mjs'

const { values } = parseArgs({ options: { port: { type: 'string' } } })
const site = await context({ ...settings(), write: false })
await site.rebuild()
const host = '127.0.0.1'
const { port } = await site.serve({ host, ...(values.port && { port: Number(values.port) }) })
console.log(`The playground is at http://${host}:${port}/`)
