// Which imports `tsc` refuses once a folder has declarations.
import path from 'node:path'
import { expect, test } from 'vitest'
import { svg, useCli } from '../../packages/cli/test/project.mjs'

const makeProject = useCli()

function tsconfig(options, include = ['src']) {
  const usual = { strict: true, noEmit: true, jsx: 'react-jsx', module: 'preserve', types: [] }
  return JSON.stringify({ compilerOptions: { ...usual, ...options }, include })
}

const svgs = (...names) => Object.fromEntries(names.map((name) => [name, svg()]))

/** Adds a script with these imports, and gives those that `tsc` refuses. */
async function refused(project, script, specifiers, app = '.') {
  const lines = specifiers.map(
    (each, at) => `export { default as I${at} } from ${JSON.stringify(each)}`,
  )
  const { stdout } = await project.write({ [script]: lines.join('\n') }).tsc('-p', app)
  const errors = stdout.split('\n').filter((line) => line.includes('error'))
  expect(errors.filter((line) => !line.includes(path.basename(script)))).toEqual([])
  return errors.map((line) => specifiers[/\((\d+),/.exec(line)[1] - 1])
}

test.each([
  [['vite/client']],
  [['vite/client', 'svgcast/client']],
  [['svgcast/client', 'next/image-types/global']],
])('beside %j, a mistyped path is an error and a real file is not', async (types) => {
  const project = makeProject({
    'tsconfig.json': tsconfig({ types }),
    'src/main.tsx': '',
    ...svgs('src/icons/bell.svg', 'src/icons/close.svg', 'src/icons/ui/a*b.svg', 'src/logo.svg'),
    ...svgs(
      'src/.hidden/icons/x.svg',
      'src/shop/icons/cart.svg',
      'public/close.svg',
      'dist/bell.svg',
    ),
    'src/build/icons/crane.svg': svg(),
    'src/icons/broken.svg': '<svg>',
  }).linkModules()
  await project.run('--types', 'src/icons')
  project.write(svgs('src/later.svg', 'src/shop/later.svg', 'public/later.svg'))

  const real =
    `../icons/bell.svg ../icons/ui/a*b.svg ../icons/broken.svg ../logo.svg ./icons/cart.svg
    ../.hidden/icons/x.svg ../../public/close.svg ../../dist/bell.svg ../later.svg ./later.svg
    ../../public/later.svg ../../node_modules/lucide-static/icons/bell.svg`.split(/\s+/)
  const wrong = `../icons/bel.svg ../icons/iu/x1.svg ./icons/bell.svg ../icon/bell.svg ../bell.svg
    ../../src/icons/none.svg`.split(/\s+/)
  project.write({ 'src/build/use.ts': `export { default } from './icons/crane.svg'` })
  expect(await refused(project, 'src/shop/use.tsx', [...real, ...wrong])).toEqual(wrong)
})

test('where all components are in the named folder, so is any path that does not climb', async () => {
  const project = makeProject({
    'tsconfig.json': tsconfig({ types: ['vite/client'] }, ['src', 'scripts']),
    'src/main.tsx': '',
    ...svgs('src/bell.svg', 'src/button/arrow.svg', 'public/logo.svg', 'scripts/seal.svg'),
  }).linkModules()
  await project.run('--types', 'src')
  const wrong = ['./bel.svg', './buton/arow.svg', '../button/arow.svg']
  const real = ['./bell.svg', './button/arrow.svg', '../public/logo.svg']
  expect(await refused(project, 'src/use.tsx', [...real, ...wrong])).toEqual(wrong)
  project.write({ 'src/use.tsx': '' })
  expect(await refused(project, 'scripts/use.ts', ['./seal.svg'])).toEqual([])
})

test("another workspace package's files stay as they were", async () => {
  const project = makeProject({
    'package.json': '{ "workspaces": ["*"] }',
    'web/package.json': '{ "name": "web" }',
    'web/tsconfig.json': tsconfig({ types: ['vite/client'] }),
    'ui/package.json': '{ "name": "ui" }',
    'ui/index.tsx': `export { default as A } from './icons/star.svg'
      export { default as B } from './dist/bell.svg'
      export { default as C } from './mark.svg'`,
    'web/src/main.tsx': "export * from '../../ui/index'",
    ...svgs('web/src/icons/bell.svg', 'ui/icons/star.svg', 'ui/dist/bell.svg', 'ui/mark.svg'),
  }).linkModules()
  const command = ['-e', 'process.chdir("web"); require(process.argv[1]).main(["--types", "src"])']
  await project.node(...command, path.resolve('packages/cli/dist/index.cjs'))
  const specifiers = ['../../ui/icons/star.svg', '../../ui/dist/bell.svg', './icons/bel.svg']
  expect(await refused(project, 'web/src/use.tsx', specifiers, 'web')).toEqual(['./icons/bel.svg'])
})

test('under nodenext, it asks for the setting that ES modules need, and then uses it', async () => {
  const options = { module: 'nodenext', types: ['svgcast/client'] }
  const project = makeProject({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': tsconfig(options),
    ...svgs('src/icons/bell.svg'),
  }).linkModules()
  const specifiers = ['./icons/bell.svg', './icons/bel.svg']
  expect((await project.run('--types', 'src/icons')).stderr).toMatch(
    /Set allowArbitraryExtensions in tsconfig\.json/,
  )
  expect(await refused(project, 'src/use.tsx', specifiers)).toEqual([])

  project.write({
    'tsconfig.json': tsconfig({ ...options, allowArbitraryExtensions: true }),
    'src/sized.tsx': `import Bell from './icons/bell.svg'\nexport default <Bell size={2} />`,
  })
  expect((await project.run('--types', 'src/icons', '--size-prop')).stderr).toBe('')
  expect(project.list('src/icons')).toEqual(['bell.d.svg.ts', 'bell.svg', 'svgcast-paths.svg.d.ts'])
  expect(await refused(project, 'src/use.tsx', specifiers)).toEqual(['./icons/bel.svg'])
})

test('it says when the tsconfig leaves the folder out', async () => {
  const project = makeProject({ 'tsconfig.json': tsconfig({}), ...svgs('icons/bell.svg') })
  const { stderr, status } = await project.run('--types', 'icons')
  expect(stderr).toMatch(/icons: tsconfig\.json does not include this folder.*types-unchecked/)
  expect(status).toBe(0)
})

test('each framework and form of export has its exact types', async () => {
  const folders = {
    preact: { preact: true },
    native: { native: true },
    url: { defaultExport: 'url' },
    named: { exportType: 'named', namedExport: 'Icon', memo: true, ref: true },
    bare: { expandProps: false, titleProp: true },
  }
  const project = makeProject({ 'tsconfig.json': tsconfig({ skipLibCheck: true }) }).linkModules()
  for (const [name, options] of Object.entries(folders)) {
    project.write({
      [`src/${name}/.svgrrc`]: JSON.stringify(options),
      [`src/${name}/2-up.svg`]: svg(),
    })
  }
  await project.run('--types', 'src')
  project.write({
    'src/use.tsx': `
      import InPreact from './preact/2-up.svg'
      import Native from './native/2-up.svg'
      import url, { ReactComponent } from './url/2-up.svg'
      import { Icon } from './named/2-up.svg'
      import Bare from './bare/2-up.svg'
      export const text: string = url
      export const good = [InPreact({ class: 'a' }), <Native onPress={() => {}} />, <ReactComponent width={2} />,
        <Icon ref={(svg) => void svg?.viewBox} />, <Bare title="a" />]
      // @ts-expect-error
      export const web = <Native onClick={() => {}} />
      // @ts-expect-error
      export const spread = <Bare width={2} />
      // @ts-expect-error
      export { ReactComponent as Absent } from './bare/2-up.svg'`,
  })
  expect((await project.tsc()).stdout).toBe('')
})
