// Serves the playground on this machine. A reload rebuilds what was edited, apart from the manual.
import { parseArgs } from 'node:util'
import { context } from 'esbuild'
import { writeManual } from './manual.mjs'
import { settings } from './settings.mjs'

const { values } = parseArgs({ options: { port: { type: 'string' } } })
const { outdir: servedir } = settings()
writeManual(servedir)
const site = await context({ ...settings(), write: false })
await site.rebuild()
const host = '127.0.0.1'
const { port } = await site.serve({
  host,
  servedir,
  ...(values.port && { port: Number(values.port) }),
})
console.log(`The playground is at http://${host}:${port}/`)
