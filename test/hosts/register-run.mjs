import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { env } from '../install/install.mjs'
import { forNode } from './packages.mjs'
import { writeFiles } from './project.mjs'
import { hostSuite } from './suite.mjs'

/** Runs a program, and gives what it printed. A failure rejects with both streams. */
export function runIn(folder, program, ...words) {
  const options = { cwd: folder, env: { ...env, NO_COLOR: '1', DO_NOT_TRACK: '1' } }
  return promisify(execFile)(program, words, options).catch((error) => {
    throw new Error(error.stdout + error.stderr || error.message)
  })
}

/** Code that prints the page of the shared suite. */
export const printingPage = `import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import Page from './entry.js'

const print = () => console.log(renderToStaticMarkup(createElement(Page)))
`

/** Runs the shared suite with `run(folder)`, which prints the page. Options go into a config file. */
export function registerSuite(name, run, { type = 'module', packages = forNode } = {}) {
  hostSuite(name, {
    packages,
    external: 'inline',
    lacks: { css: 'nothing reads stylesheets' },
    async build({ folder, options }) {
      writeFiles(folder, { 'package.json': JSON.stringify({ type, svgr: options }) })
      const { stdout, stderr } = await run(folder)
      const { load } = createRequire(`${folder}/`)(
        '../node_modules/svgcast/dist/register/dist/hooks.cjs',
      )
      const { source } = load(pathToFileURL(path.join(folder, 'icons/square.svg')).href, {})
      return { html: stdout, warnings: stderr, code: source }
    },
  })
}
