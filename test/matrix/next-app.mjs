// One app holds every case, in both routers, so that a cell of the matrix builds it only once.
import fs from 'node:fs'
import path from 'node:path'
import { afterAll } from 'vitest'
import { buildNext, bundlerFlags, serveNext } from '../hosts/next-run.mjs'
import { writeFiles } from '../hosts/project.mjs'
import { useInstalledProjects } from '../install/shared.mjs'

export const routes = {
  'a Server Component': '/server',
  'a Client Component': '/client',
  'the Pages Router': '/classic',
}

/** The pages that render `entry.js`. */
export function appFiles(options) {
  return {
    'next.config.js': `module.exports = require('svgcast/next').withSvgcast({}, ${JSON.stringify(options)})`,
    'public/favicon.ico': '',
    'app/layout.js': `export default function Layout({ children }) {
      return <html lang="en"><body>{children}</body></html>
    }`,
    'app/server/page.js': `export { default } from '../../entry.js'`,
    'app/client/shown.js': `'use client'\nimport Page from '../../entry.js'\nexport default () => <Page />`,
    'app/client/page.js': `import Shown from './shown.js'\nexport default () => <Shown />`,
    'pages/classic.js': `export { default } from '../entry.js'`,
  }
}

/**
 * Gives `serve(key, prepare)`, which runs the app that `prepare(makeProject)` writes, once for each
 * key. It gives `{ folder, origin, log, textAt }`.
 */
export function useServers(packages, bundler, mode) {
  const makeProject = useInstalledProjects(packages)
  const started = new Map()
  afterAll(() => Promise.allSettled([...started.values()].map(async (each) => (await each).stop())))

  async function start(folder) {
    const built = mode === 'build' ? await buildNext(folder, bundler) : ''
    const words = mode === 'build' ? ['start'] : ['dev', ...bundlerFlags(folder, bundler)]
    const { origin, log, stop } = await serveNext(folder, ...words)
    const textAt = async (url) => {
      const response = await fetch(new URL(url, origin))
      const text = await response.text()
      if (!response.ok) throw new Error(`${url}: ${response.status}\n${log()}\n${text}`)
      return text
    }
    return { folder, origin, stop, textAt, log: () => built + log() }
  }
  return (key, prepare) => {
    if (!started.has(key)) started.set(key, start(prepare(makeProject)))
    return started.get(key)
  }
}

/** What the shared suite asks of a build, for one of the `routes`. */
export async function outcomeAt(route, { folder, log, textAt }, mode) {
  const html = await textAt(route)
  const linked = async (pattern) => {
    const names = new Set(html.match(pattern))
    return Promise.all([...names].map(async (name) => [name, await textAt(`/_next/${name}`)]))
  }
  const scripts = await linked(/static\/chunks\/[^"\\]+\.js(?=["\\?])/g)
  // In development, the Pages Router's styles come in scripts under webpack.
  const sheetsOf = async (page) =>
    (await textAt(page)).match(/\/_next\/static\/[^"\\]+\.css/g) ?? []
  const sheets = [...new Set(await sheetsOf(mode === 'build' ? route : '/server'))]
  const css = await Promise.all(sheets.map(textAt))

  // Each router has its own React, so only the scripts of this page count.
  const published = path.join(folder, '.published', route)
  writeFiles(published, Object.fromEntries(scripts))
  if (mode === 'build') {
    const media = path.join(folder, '.next/static/media')
    if (fs.existsSync(media)) fs.cpSync(media, published, { recursive: true })
  }

  return {
    html,
    published,
    get warnings() {
      return log()
    },
    css: css.join('\n').replace(/\/\*.*?\*\//gs, ''),
    // Next.js writes the project's path into its own modules.
    code: serverCode(folder)
      .match(/.{0,200}#123456.{0,100}/g)
      ?.join('\n'),
    readAsset: (value) =>
      textAt(new URL(value.src ?? value, `http://a${sheets[0] ?? ''}`).pathname),
  }
}

function serverCode(folder) {
  const output = path.join(folder, '.next')
  return fs
    .readdirSync(output, { recursive: true })
    .filter((name) => /^(?:dev[\\/])?server[\\/].*\.js$/.test(name))
    .map((name) => fs.readFileSync(path.join(output, name), 'utf8'))
    .filter((code) => code.includes('#123456'))
    .join('\n')
}
