import path from 'node:path'
import { promisify } from 'node:util'
import { build } from 'vite'
import { beforeAll, describe, expect, test } from 'vitest'
import webpack from 'webpack'
import { bin, checkout, render, svg, useCli } from './project.mjs'

const makeProject = useCli()
const icons = (count, content) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`icons/icon-${index}.svg`, content(index)]),
  )

test.runIf(process.platform !== 'win32')(
  '20,000 files convert with 256 open files and a small heap',
  async () => {
    // Together the sources, and so the components, are larger than the heap.
    const padding = 'x'.repeat(5000)
    const project = makeProject(icons(20_000, (index) => svg(`<text>${index} ${padding}</text>`)))
    const command = [
      'sh',
      '-c',
      'ulimit -n 256 && exec "$@"',
      'sh',
      process.execPath,
      '--max-old-space-size=90',
      bin,
    ]
    const { status, stdout, stderr } = await project.start(['-d', 'out', 'icons'], { command }).done
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
    expect(stdout).toMatch(/20000 files: 20000 written/)
    expect(project.list('out')).toHaveLength(20_001)
  },
)

test.each([
  ['bootstrap-icons', []],
  ['lucide-static', ['--filename-case', 'kebab']],
])('every file of %s has an export that renders', async (name, flags) => {
  const project = makeProject()
  const { status, stdout } = await project.run(
    ...flags,
    '-d',
    'out',
    path.join(checkout, 'node_modules', name, 'icons'),
  )
  expect(status).toBe(0)
  const components = Object.values(project.load('out/index.js'))
  expect(stdout).toContain(`${components.length} files: ${components.length} written`)
  for (const component of components) expect(render(component)).toMatch(/^<svg .*<\/svg>$/)
})

describe('importing one icon from an index of 2,000', () => {
  let project
  beforeAll(async () => {
    const drawing = (index) =>
      svg(
        `<mask id="m"><circle r="5" fill="#fff"/></mask><text mask="url(#m)">drawing-${index}</text>`,
      )
    project = makeProject({
      ...icons(2000, drawing),
      'entry.js': "export { Icon1234 } from './out/index.jsx'",
    }).linkModules()
    const flags = ['--memo', '--ref', '--display-name', '--ext', 'jsx']
    expect((await project.run(...flags, '-d', 'out', 'icons')).status).toBe(0)
  })
  const expectAlone = (code) => {
    expect(code.match(/drawing-\d+/g)).toEqual(['drawing-1234'])
    expect(code.length).toBeLessThan(3000)
  }

  test('bundles that icon alone under webpack', async () => {
    project.write({
      'jsx-loader.cjs': `module.exports = async (code) => (await require('esbuild').transform(code, { loader: 'jsx' })).code`,
    })
    const stats = await promisify(webpack)({
      mode: 'production',
      context: project.folder,
      entry: './entry.js',
      output: { path: project.path('webpack'), library: { type: 'commonjs2' } },
      externals: ['react'],
      resolve: { extensions: ['.js', '.jsx'] },
      module: { rules: [{ test: /\.jsx$/, loader: project.path('jsx-loader.cjs') }] },
    })
    expect(stats.toString('errors-only')).toBe('')
    expectAlone(project.read('webpack/main.js'))
  })

  test('bundles that icon alone under Vite', async () => {
    const [{ output }] = await build({
      root: project.folder,
      configFile: false,
      logLevel: 'error',
      build: {
        write: false,
        lib: { entry: 'entry.js', formats: ['es'] },
        rolldownOptions: { external: [/^react/] },
      },
    })
    expectAlone(output[0].code)
  })
})
