import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { attempt, run } from './install.mjs'
import { useInstalledProjects } from './shared.mjs'

// Yarn 1 installs no peers, and so spares all of React Native.
const makeProject = useInstalledProjects(
  [
    'react@17',
    'react-dom@17',
    'react-native-web@0.17',
    'react-native-svg@12.3.0',
    '@babel/runtime@7',
  ],
  { manager: 'yarn1' },
)

const files = {
  'in/a.svg': `<svg viewBox="0 0 8 8"><filter id="f"><feGaussianBlur stdDeviation=".5"/></filter>
    <path filter="url(#f)" d="M1 1h6v6z"/></svg>`,
  'main.cjs': `const icon = require('react').createElement(require('./out/A.cjs').default)
    console.log(require('react-dom/server').renderToStaticMarkup(icon))`,
}

function renderOnWeb(folder) {
  buildSync({
    absWorkingDir: folder,
    entryPoints: ['main.cjs'],
    outfile: 'bundle.cjs',
    bundle: true,
    platform: 'node',
    alias: { 'react-native': 'react-native-web' },
    resolveExtensions: ['.web.js', '.js'],
    logLevel: 'error',
  })
  return attempt(folder, [process.execPath, 'bundle.cjs'])
}

test('under react-native-svg 12, a blurred icon renders without its filter', async () => {
  const folder = makeProject(files)
  const bin = '../node_modules/svgcast/dist/cli/bin/svgr.cjs'
  const svgr = [process.execPath, bin, ...'--native --library --ext cjs -d out in'.split(' ')]

  expect((await attempt(folder, svgr)).stderr).toMatch(/12\.3\.0.*\(old-native-svg\)/)
  expect((await renderOnWeb(folder)).stdout).toMatch(/<svg.*<path d="M1 1h6v6z">/)

  await run(folder, ...svgr, '--native-svg-version', '15.16')
  expect((await renderOnWeb(folder)).stderr).toContain('Element type is invalid')
})
