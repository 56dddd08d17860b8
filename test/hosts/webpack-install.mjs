import { createRequire } from 'node:module'
import path from 'node:path'
import { sharedInstall } from '../install/shared.mjs'

/** What the tests of the newest webpack and Rspack install. */
export const packages = [
  'webpack',
  '@rspack/core',
  'css-loader',
  'file-loader',
  'html-loader',
  'url-loader',
  'mini-css-extract-plugin',
  'esbuild',
  'react',
  'react-dom',
]

/** `require`, as a config file of those projects has it. */
export const installed = createRequire(path.join(await sharedInstall(packages), 'config.js'))

export const { SvgcastPlugin } = installed('svgcast/webpack')
