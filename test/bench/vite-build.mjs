import { pathToFileURL } from 'node:url'
import { build } from 'vite'
import measured from './measured.cjs'

const [tool, root] = process.argv.slice(2)
// vite-plugin-svgr does not run SVGO, so neither does svgcast here.
const plugin =
  tool === 'svgr'
    ? (await import('vite-plugin-svgr')).default()
    : (await import(pathToFileURL(measured('/vite').replace(/cjs$/, 'mjs')))).default({
        svgo: false,
      })

await build({
  root,
  configFile: false,
  logLevel: 'error',
  plugins: [plugin],
  build: {
    lib: { entry: 'entry.js', formats: ['es'], fileName: 'icons' },
    rollupOptions: { external: /^react/ },
  },
})
