import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { SvgcastError, transform } from '@svgcast/core'
import { buildSync, transformSync } from 'esbuild'

const require = createRequire(import.meta.url)

function run(script) {
  const module = { exports: {} }
  new Function('module', 'exports', 'require', script)(module, module.exports, require)
  return module.exports
}

// The reader and the CSS parser are not exported, so they are built from the source.
export const { read, parseStylesheet, printItems, tokenize } = run(
  buildSync({
    stdin: {
      contents: ['read/index', 'css/rules', 'css/tokens']
        .map((file) => `export * from './${file}.js'`)
        .join('\n'),
      resolveDir: fileURLToPath(new URL('../../packages/core/src', import.meta.url)),
    },
    bundle: true,
    platform: 'node',
    packages: 'external',
    write: false,
  }).outputFiles[0].text,
)

/** The component of a file. An optimiser step that throws is not passed over here. */
export function componentOf(source, options) {
  const onWarning = ({ code, message }) => {
    if (code === 'not-optimized') throw new Error(message)
  }
  const settings = { prettier: false, runtimeConfig: false, onWarning, ...options }
  const code = transform.sync(source, settings, { filePath: 'fuzz.svg' })
  return run(transformSync(code, { loader: 'jsx', format: 'cjs' }).code).default
}

const hangsAfter = 60_000

/** Gives `{ value }`, `{ refusal }` for one of svgcast's own errors, or `{ crash }`. */
export function attempt(action) {
  try {
    return { value: runInNewContext('action()', { action }, { timeout: hangsAfter }) }
  } catch (error) {
    return error.name === SvgcastError.name ? { refusal: error } : { crash: error }
  }
}
