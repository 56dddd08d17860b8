// Writes the playground as static files: to the folder given, or to packages/playground/dist.
import path from 'node:path'
import { build } from 'esbuild'
import { writeManual } from './manual.mjs'
import { settings } from './settings.mjs'

const [folder] = process.argv.slice(2)
const site = settings(folder && path.resolve(folder))
await build(site)
writeManual(site.outdir)
console.log(`The playground is in ${site.outdir}`)
