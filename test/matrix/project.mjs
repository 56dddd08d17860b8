import fs from 'node:fs'
import path from 'node:path'
import { writeFiles } from '../hosts/project.mjs'
import { attempt } from '../install/install.mjs'

/** Runs code as a module of the project, and gives all that it printed, or rejects with that. */
export async function runScript(folder, code, node = process.execPath) {
  writeFiles(folder, {
    'script.mjs': `import fs from 'node:fs'
      import { createRequire } from 'node:module'
      const require = createRequire(import.meta.url)
      ${code}`,
  })
  const { status, output } = await attempt(folder, [node, 'script.mjs'], { NO_COLOR: '1' })
  if (status !== 0) throw new Error(output)
  return output
}

/** Runs code that declares `Page`, and renders that with the project's React. */
export async function printPage(folder, code) {
  const output = await runScript(
    folder,
    `${code}
    const page = require('react').createElement(Page)
    fs.writeFileSync('page.html', require('react-dom/server').renderToStaticMarkup(page))`,
  )
  return { output, html: fs.readFileSync(path.join(folder, 'page.html'), 'utf8') }
}

/** The code of a plugin for Vite or Rollup. Placed after svgcast, it records what svgcast gives. */
export const recorder = `{
  name: 'recorder',
  enforce: 'pre',
  transform(code, id) {
    if (/\\.svgz?(\\?|$)/.test(id)) fs.appendFileSync('modules.jsonl', JSON.stringify(code) + '\\n')
  },
}`

export function recordedModules(folder) {
  const lines = fs.readFileSync(path.join(folder, 'modules.jsonl'), 'utf8').trim().split('\n')
  return lines.map((line) => JSON.parse(line))
}

/** The project's own `tsc`, in strict mode. It gives the complaints, or an empty string. */
export async function typeErrorsIn(folder, files, options) {
  const compilerOptions = { strict: true, noEmit: true, target: 'es2020', types: [], ...options }
  writeFiles(folder, { 'tsconfig.json': JSON.stringify({ compilerOptions, files }) })
  const tsc = path.join(folder, '../node_modules/typescript/bin/tsc')
  const { status, output } = await attempt(folder, [process.execPath, tsc])
  return status === 0 ? '' : output || `tsc ended with ${status}`
}

export function reactAt(version) {
  return [`react@${version}`, `react-dom@${version}`]
}
