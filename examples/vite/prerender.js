// Renders the app into dist/index.html, for the browser to hydrate.
import { readFileSync, writeFileSync } from 'node:fs'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { build } from 'vite'

await build({ build: { ssr: 'src/App.jsx', outDir: 'out' } })
const { default: App } = await import('./out/App.js')

const page = readFileSync('dist/index.html', 'utf8')
const app = renderToString(createElement(App))
writeFileSync(
  'dist/index.html',
  page.replace('<div id="root">', (tag) => tag + app),
)
