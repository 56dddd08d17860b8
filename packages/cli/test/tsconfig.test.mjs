import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkout, quick, sampleIcons, svg, useCli } from './project.mjs'

const makeProject = useCli()
const json = JSON.stringify

/** The settings of create-vite's react-ts template. */
const viteApp = {
  'package.json': json({ type: 'module' }),
  'tsconfig.json': json({
    files: [],
    references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
  }),
  'tsconfig.node.json': json({
    compilerOptions: { module: 'nodenext', noEmit: true, types: [], skipLibCheck: true },
    include: ['vite.config.ts'],
  }),
  'tsconfig.app.json': `{
    "compilerOptions": {
      "target": "ES2022", "lib": ["ES2022", "DOM"], "module": "ESNext", "types": [], "skipLibCheck": true,
      /* Bundler mode */
      "moduleResolution": "bundler", "allowImportingTsExtensions": true, "verbatimModuleSyntax": true,
      "moduleDetection": "force", "noEmit": true, "jsx": "react-jsx",
      /* Linting */
      "strict": true, "noUnusedLocals": true, "noUnusedParameters": true, "erasableSyntaxOnly": true,
    },
    "include": ["src"]
  }`,
  'vite.config.ts': 'export default {}',
}

describe.concurrent('--typescript follows the tsconfig', () => {
  test("the README's command passes tsc -b in a new Vite app, and so do other flags", async () => {
    const readme = fs.readFileSync(path.join(checkout, 'README.md'), 'utf8')
    const [, line] = /^npx (?:svgr|svgcast) (.*--typescript.*?)(?: +#.*)?$/m.exec(readme)
    const args = line.split(' ')
    const project = makeProject(viteApp).linkModules()
    fs.cpSync(sampleIcons, project.path(args.at(-1)), { recursive: true })
    const { status, stderr } = await project.run(...args)
    // Some of the samples have several colours.
    expect([status, stderr.replace(/^warning .*\(merged-colours\)\n/gm, '')]).toEqual([0, ''])
    const more = '--typescript --ref --memo --a11y --lazy --root-index --sprite public/sheet.svg'
    await project.run(...quick, ...more.split(' '), '-d', 'src/more', args.at(-1))

    expect(project.list('src')).toEqual(expect.arrayContaining(['more/Sheet.tsx', 'more/Gem.tsx']))
    expect(await project.tsc('-b')).toMatchObject({ status: 0, stdout: '' })
  })

  test('under an extended nodenext, Node loads what tsc emits', async () => {
    const project = makeProject({
      'package.json': json({ type: 'module' }),
      'base.json': json({ compilerOptions: { module: 'NodeNext', jsx: 'react-jsx', types: [] } }),
      'lib/tsconfig.json': json({
        extends: '../base.json',
        compilerOptions: { outDir: '../dist', rootDir: '.', strict: true, skipLibCheck: true },
      }),
      'icons/dot.svg': svg(),
      'icons/sub/dash.svg': svg(),
    }).linkModules()
    await project.run(...quick, '--typescript', '--root-index', '-d', 'lib', 'icons')
    expect(project.read('lib/index.ts')).toContain('"./Dot.js"')
    expect(await project.tsc('-p', 'lib')).toMatchObject({ status: 0, stdout: '' })
    const script = `import('./dist/index.js').then((all) => console.log(Object.keys(all).join()))`
    expect((await project.node('-e', script)).stdout).toBe('Dot,SubDash\n')
  })

  test.each([
    [[], "'./Dot'"],
    [['--lazy'], '"./Dot.js"'],
  ])('under nodenext in a CommonJS package, the index of %j imports %s', async (flags, source) => {
    const compilerOptions = { module: 'NodeNext', jsx: 'react-jsx', types: [], skipLibCheck: true }
    const project = makeProject({
      'package.json': '{}',
      'tsconfig.json': json({ compilerOptions }),
      'icons/dot.svg': svg(),
    })
    await project.run(...quick, ...flags, '--typescript', '-d', 'src', 'icons')
    expect(project.read('src/index.ts')).toContain(source)
  })

  test('a given option wins, and --print-config shows the source', async () => {
    const project = makeProject({ ...viteApp, 'icons/a.svg': svg() })
    const row = async (...flags) => {
      const { stdout } = await project.run(...flags, '--print-config', 'icons')
      return /^jsxRuntime .*/m.exec(stdout)[0].split(/ {2,}/).slice(1)
    }
    const typed = ['--typescript', '-d', 'src/icons']
    expect(await row(...typed)).toEqual(['"automatic"', 'tsconfig.app.json'])
    expect(await row(...typed, '--jsx-runtime', 'classic')).toEqual(['"classic"', 'flag'])
    expect(await row('--typescript', '-d', 'uncovered')).toEqual(['"classic"', 'default'])
    expect(await row('-d', 'src/icons')).toEqual(['"classic"', 'default'])
    project.write({ '.svgrrc': json({ jsxRuntime: 'classic' }) })
    expect(await row(...typed)).toEqual(['"classic"', '.svgrrc'])
  })

  test('a repeat run follows an edit to it, and a broken one is a warning', async () => {
    const project = makeProject({ 'icons/a.svg': svg() })
    const under = async (tsconfig) => {
      project.write({ 'tsconfig.json': json(tsconfig) })
      const result = await project.run(...quick, '--typescript', '-d', 'out', 'icons')
      return { ...result, importsReact: project.read('out/A.tsx').includes('* as React') }
    }
    expect((await under({ compilerOptions: { jsx: 'react' } })).importsReact).toBe(true)
    expect((await under({ compilerOptions: { jsx: 'react-jsx' } })).importsReact).toBe(false)
    expect(await under({ extends: './gone.json' })).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^warning tsconfig\.json: .*gone\.json/),
      importsReact: true,
    })
  })

  test('a project whose JSX is not React gets no hook from React', async () => {
    const project = makeProject({
      'tsconfig.json': json({ compilerOptions: { jsxImportSource: '@builder.io/qwik' } }),
      'icons/a.svg': svg('<mask id="m"/><path mask="url(#m)" d="M0 0h9v9z"/>'),
      't.cjs': 'module.exports = ({ jsx }, { tpl }) => tpl`export default () => ${jsx}`',
    })
    await project.run(...quick, '--typescript', '--template', 't.cjs', '-d', 'src', 'icons')
    expect(project.read('src/A.tsx')).toMatch(/^export default.*mask="url\(#m_\w+\)"/)
  })

  test('a template that names React keeps the import', async () => {
    const project = makeProject({
      ...viteApp,
      'icons/a.svg': svg(),
      't.cjs':
        'module.exports = (v, { tpl }) => tpl`${v.imports}; export default React.memo((${v.props}) => ${v.jsx})`',
    })
    await project.run(...quick, '--typescript', '--template', 't.cjs', '-d', 'src', 'icons')
    expect(project.load('src/A.tsx').default.$$typeof).toBe(Symbol.for('react.memo'))
  })
})
