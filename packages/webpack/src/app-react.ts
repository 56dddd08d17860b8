import { existsSync } from 'node:fs'
import path from 'node:path'
import { isInside } from '@svgcast/core/internal'
import type { LoaderContext } from './host.js'

const libraryImport =
  /^(import (?:([\w$]+)\b)?.*?from )["']((p?react(?:-native-svg)?)(?:\/[\w-]+)?)["']/gm

/**
 * Under pnpm, a package that holds only SVG files has no React within reach, so it gets the app's.
 * It asks through a module in the app's folder, so that aliases, externals and conditions apply.
 */
export function withAppReact(code: string, context: LoaderContext): string {
  const { context: folder, rootContext: app } = context
  if (!context._compiler || isInside(app, folder)) return code
  return code.replace(
    libraryImport,
    (statement, start: string, defaultName: string | undefined, source: string, name: string) => {
      const manifest = findUp('package.json', app)
      // Node's own search would also look in NODE_PATH, which pnpm sets and bundlers ignore.
      if (!manifest || findUp(`node_modules/${name}`, folder)) return statement
      const query = `source=${source}${defaultName ? '&default' : ''}`
      const chain = `${path.join(__dirname, 're-export.cjs')}?${query}!${manifest}`
      const request = `svgcast.webpack[javascript/auto]!=!${context.utils.contextify(folder, chain)}`
      return start + JSON.stringify(request)
    },
  )
}

function findUp(name: string, folder: string): string | undefined {
  const file = path.join(folder, name)
  if (existsSync(file)) return file
  const parent = path.dirname(folder)
  return parent === folder ? undefined : findUp(name, parent)
}
