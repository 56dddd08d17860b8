import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { loadBuilt } from './render.mjs'

const viteOf = (folder) => createRequire(path.join(folder, 'vite.config.js'))('vite')

export function settingsFor(root, plugin, warnings = []) {
  const record = (message) => warnings.push(message)
  const customLogger = { ...viteOf(root).createLogger('silent'), warn: record, warnOnce: record }
  const cacheDir = path.join(root, 'node_modules/.vite')
  return { root, cacheDir, configFile: false, logLevel: 'warn', customLogger, plugins: [plugin] }
}

/** Builds entry.js for the browser or the server, and loads it. */
export async function buildEntry(folder, plugin, { ssr = false, ...extra } = {}) {
  const warnings = []
  await viteOf(folder).build({
    ...settingsFor(folder, plugin, warnings),
    ...extra,
    build: {
      ssr,
      ssrEmitAssets: true,
      assetsInlineLimit: 0,
      modulePreload: false,
      rolldownOptions: {
        cwd: folder,
        // On a busy machine this check warns.
        checks: { pluginTimings: false },
        input: path.join(folder, 'entry.js'),
        external: [/^p?react/],
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: 'entry.mjs', assetFileNames: '[name][extname]' },
      },
    },
  })
  const read = (name) => fs.readFileSync(path.join(folder, 'dist', name), 'utf8')
  const exports = loadBuilt(path.join(folder, 'dist/entry.mjs'))
  return { exports, read, code: read('entry.mjs'), warnings: warnings.join('\n') }
}

/** Starts the dev server on a free port. */
export async function serve(folder, plugin, warnings, extra) {
  const server = await viteOf(folder).createServer({
    ...settingsFor(folder, plugin, warnings),
    optimizeDeps: { noDiscovery: true },
    build: { assetsInlineLimit: 0 },
    server: { host: '127.0.0.1', port: 0, ws: false, fs: { allow: [folder] } },
    ...extra,
  })
  await server.listen()
  const get = (url) => fetch(new URL(url, server.resolvedUrls.local[0]))
  return { server, get }
}
