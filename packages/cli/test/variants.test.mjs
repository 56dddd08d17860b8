import fs from 'node:fs'
import { createElement } from 'react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { resolutions, typeErrors } from '../../../test/support/tsc.mjs'
import { quick, render, svg, useCli } from './project.mjs'

const makeProject = useCli()
const variants = ['--variants', 'line,bold']
const gradient = (colour) =>
  `<linearGradient id="a"><stop stop-color="${colour}"/></linearGradient><circle r="4" fill="url(#a)"/>`
const icons = {
  'icons/line/bell.svg': svg(
    '<path d="M1 1h7" stroke="teal"/>',
    ' fill="none" stroke-linecap="round"',
  ),
  'icons/bold/bell.svg': svg(gradient('red'), ' class="heavy" style="opacity:.5"'),
  'icons/bold/star.svg': svg('<rect width="2"/>'),
  'icons/logo.svg': svg(),
}
const template = (body) => `module.exports = (v, { tpl }) => tpl\`${body}\``

async function built(files, ...flags) {
  const project = makeProject(files)
  const result = await project.run(...quick, ...variants, ...flags, '-d', 'out', 'icons')
  expect(result).toMatchObject({ status: 0, stderr: expect.stringMatching(/^$|\(library\)\n$/) })
  return project
}

describe.concurrent('a component with variants', () => {
  const withoutIds = (markup) => markup.replace(/\b(a|title)_\w+/g, '$1')
  // React writes attributes in the order of the props, which says nothing about the picture.
  const sorted = (markup) =>
    withoutIds(markup).replace(/(?<=^<svg) [^>]*/, (all) =>
      all
        .match(/ \S+="[^"]*"/g)
        .sort()
        .join(''),
    )

  test.each([
    '',
    '--ref --memo --a11y --size-prop --children-prop --value-props ink=red',
    '--expand-props start --title-prop --export-type named',
    '--library --a11y --size-prop',
    '--library --ext cjs --children-prop',
    '--template usual.cjs --title-prop',
    '--template own-props.cjs --library --size-prop',
  ])('draws what each file does alone, with "%s"', async (line) => {
    const flags = line.split(' ').filter(Boolean)
    const files = {
      ...icons,
      'usual.cjs': template(
        '${v.imports}; const ${v.componentName} = (${v.props}) => ${v.jsx}; ${v.exports}',
      ),
      'own-props.cjs': template(
        '${v.imports}; export default function Icon(props) { return ${v.jsx} }',
      ),
    }
    const project = await built(files, ...flags)
    await project.run(...quick, ...flags, '-d', 'apart', 'icons')
    const index = line.includes('--ext') ? 'index.cjs' : 'index.js'
    const { Bell, Star, ...others } = project.load(`out/${index}`)
    const [thin, bold] = ['line', 'bold'].map((name) => project.load(`apart/${name}/${index}`))
    expect(Object.keys(others)).toEqual(['Logo'])

    const given = { className: 'mine', fill: 'blue', style: { top: 0 }, title: 'T', size: 3 }
    for (const props of [{}, { ...given, children: createElement('g') }]) {
      const drawn = (Icon, variant) => sorted(render(Icon, { ...props, variant }))
      expect(drawn(Bell)).toBe(drawn(thin.Bell))
      expect(drawn(Bell, 'line')).toBe(drawn(thin.Bell))
      expect(drawn(Bell, 'bold')).toBe(drawn(bold.Bell))
      expect(drawn(Bell, 'unknown')).toBe(drawn(thin.Bell))
      expect(drawn(Star, 'line')).toBe(drawn(bold.Star))
    }
  })

  test.each(['', '--library', '--template own-props.cjs', '--template takes-variant.cjs'])(
    'gives each variant its own title, or none, with "%s"',
    async (line) => {
      const withProps = (props) =>
        template(`\${v.imports}; export default function Icon(${props}) { return \${v.jsx} }`)
      const files = {
        'icons/line/mic.svg': svg('<title>Sound on</title><desc>Open</desc><circle r="1"/>'),
        'icons/bold/mic.svg': svg('<title>Muted</title><circle r="1"/>'),
        'icons/line/dot.svg': svg(),
        'icons/bold/dot.svg': svg('<title>New</title><circle r="1"/>'),
        'own-props.cjs': withProps('props'),
        'takes-variant.cjs': withProps('{ variant, ...props }'),
      }
      const project = await built(
        files,
        '--a11y',
        '--desc-prop',
        ...line.split(' ').filter(Boolean),
      )
      const { Mic, Dot } = project.load('out/index.js')
      const said = (Icon, props) =>
        render(Icon, props).match(/(?<=aria-label=")[^"]+|(?<=<desc>)[^<]+|aria-hidden/g)
      expect(said(Mic)).toEqual(['Sound on', 'Open'])
      expect(said(Mic, { variant: 'bold' })).toEqual(['Muted'])
      expect(said(Mic, { variant: 'bold', title: 'Off' })).toEqual(['Off'])
      expect(said(Dot)).toEqual(['aria-hidden'])
      expect(said(Dot, { variant: 'bold' })).toEqual(['New'])
    },
  )

  test('has only the variants that it has files for in its type', async () => {
    const project = makeProject({ ...icons, 'package.json': '{ "type": "module" }' }).linkModules()
    project.write({
      'wrap.cjs': template(
        "import type { SVGProps } from 'react'; export default (props: SVGProps<SVGSVGElement>) => <span>{${v.jsx}}</span>",
      ),
    })
    const kinds = {
      written: ['--typescript', '--ref', '--a11y'],
      library: ['--library', '--memo'],
      templated: ['--typescript', '--template', 'wrap.cjs'],
      native: ['--typescript', '--native'],
    }
    for (const [folder, flags] of Object.entries(kinds)) {
      await project.run(...quick, ...variants, ...flags, '-d', folder, 'icons')
      project.write({
        [`${folder}.tsx`]: `import { Bell, Logo, Star } from './${folder}/index.js'
          export const right = [<Bell />, <Bell variant="line" />, <Star variant="bold" />]
          // @ts-expect-error
          export const missing = <Star variant="line" />
          // @ts-expect-error
          export const none = <Logo variant="line" />`,
      })
    }
    const options = {
      ...resolutions.bundler,
      jsx: 'react-jsx',
      skipLibCheck: true,
      noUnusedParameters: true,
    }
    const files = Object.keys(kinds).map((folder) => `${folder}.tsx`)
    expect(typeErrors(project.folder, files, options)).toBe('')
    expect(project.read('native/Bell.tsx')).toMatch(/\bLinearGradient\b.* from "react-native-svg"/)
  })

  test('gives its variants different ids where there is no hook to do so', async () => {
    const files = {
      'icons/line/a.svg': svg(gradient('red')),
      'icons/bold/a.svg': svg(gradient('blue')),
    }
    const { A } = (await built(files, '--library')).load('out/index.js')
    const idOf = (variant) => A({ variant }).props.children.props.children[0].props.id
    expect(idOf('line')).not.toBe(idOf('bold'))
  })

  test('has its icon for [name], where the sprite has each symbol', async () => {
    const flags = ['--svg-props', 'className=icon-[name]', '--sprite', 'sheet.svg']
    const project = await built({ ...icons, 'icons/bold/bell.svg': svg() }, ...flags)
    expect(render(project.load('out/index.js').Bell)).toContain('class="icon-bell"')
    const drawn = render(project.load('out/Sheet.js').default, {
      name: 'bold-bell',
      className: 'a',
    })
    expect(drawn).toContain('class="icon-bold-bell a"')
  })

  test("follows each folder's config, and has one [name]", async () => {
    const files = {
      'icons/line/big-bell.svg': svg('<circle r="1" fill="red"/>'),
      'icons/bold/big-bell-bold.svg': svg('<circle r="1" fill="red"/>'),
      'icons/bold/.svgrrc': '{ "replaceAttrValues": { "red": "blue" } }',
    }
    const { BigBell } = (await built(files, '--svg-props', 'data-n=[name]')).load('out/index.js')
    expect(render(BigBell)).toMatch(/data-n="big-bell".*fill="red"/)
    expect(render(BigBell, { variant: 'bold' })).toMatch(/data-n="big-bell".*fill="blue"/)
    expect(BigBell.name).toBe('SvgBigBell')
  })
})

describe.concurrent('the files of variants', () => {
  test.each([
    ['line/sub/a bold/sub/a', 'sub/A.js'],
    ['24/line/a 24/bold/a', '24/A.js'],
    ['line/a line/b-bold bold/a-bold bold/b-bold-bold', 'A.js BBold.js'],
    ['line/text-bold bold/text-bold', 'TextBold.js'],
    ['line/a line/text-bold bold/a bold/text-bold', 'A.js TextBold.js'],
  ])('%s become %s', async (sources, outputs) => {
    const files = Object.fromEntries(sources.split(' ').map((name) => [`icons/${name}.svg`, svg()]))
    expect((await built(files, '--no-index')).list('out')).toEqual(outputs.split(' '))
  })

  test.each([
    [['--variants', 'line,blod', 'icons'], 'variants has blod, but no folder'],
    [[...variants, 'icons/bold/bell.svg'], 'variants has line, but no folder'],
    [['--variants', 'line,line', 'icons'], 'variants has line twice'],
  ])('are left as they are under %j', async (args, message) => {
    const project = makeProject(icons)
    const result = await project.run(...quick, '-d', 'out', ...args)
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(message) })
    expect(project.has('out')).toBe(false)
  })

  test.each([
    [{ 'icons/bell.svg': svg() }, [], /icons.bell\.svg.* would be written to out.Bell\.js/],
    [{ 'icons/bold/bell.svg': '<svg>' }, [], /^error icons.bold.bell\.svg:1:1/],
    [{ 'icons/bold/.svgrrc': '{' }, [], /^error .*\.svgrrc/],
    [
      { 't.cjs': template('export default 1') },
      ['--template', 't.cjs'],
      /With variants, the template/,
    ],
  ])('give no component with %j', async (files, flags, message) => {
    const project = makeProject({ ...icons, ...files })
    const { stderr } = await project.run(...quick, ...variants, ...flags, '-d', 'out', 'icons')
    expect(stderr).toMatch(message)
    expect(project.has('out/Bell.js')).toBe(false)
  })

  test('are each seen by the cache, --check and --clean, on any thread', async () => {
    const project = await built(icons, '--clean')
    const run = (...flags) =>
      project.run(...quick, ...variants, '--clean', ...flags, '-d', 'out', 'icons')
    expect((await run()).stdout).toMatch(/^4 files: 3 unchanged/)
    project.write({ 'icons/bold/bell.svg': svg('<ellipse/>') })
    expect((await run('--check')).stderr).toMatch(/^error out.Bell\.js is out of date\.\n$/)
    await run()
    expect(project.read('out/Bell.js')).toContain('<ellipse')

    project.write({ 'icons/line/star.svg': svg('<polygon/>') })
    fs.rmSync(project.path('icons/bold/bell.svg'))
    await run('--threads', '2')
    expect(project.read('out/Star.js')).toMatch(/<rect[^]*<polygon/)
    expect(project.read('out/Bell.js')).not.toContain('<ellipse')
  })

  test('are rebuilt with no cache when one comes or goes', async () => {
    const project = await built(icons, '--name-pattern', '{name}Icon')
    fs.renameSync(project.path('icons/line/bell.svg'), project.path('icons/line/star.svg'))
    const flags = [...variants, '--no-cache', '--name-pattern', '{name}Icon']
    expect(await project.run(...quick, ...flags, '-d', 'out', 'icons')).toMatchObject({ status: 0 })
  })

  test('each have a card in the preview, and a symbol in the sprite', async () => {
    const more = ['--aliases', 'Alarm=Bell', '--preview', 'page.html', '--sprite', 'sheet.svg']
    const project = await built({ ...icons, 'icons/bold/bell.svg': svg() }, ...more)
    const cards = JSON.parse(/id="data">([^]*?)<\/script>/.exec(project.read('page.html'))[1])
    const importLine = 'import { Bell } from "./out"'
    expect(cards.filter(({ name }) => name === 'Bell')).toMatchObject([
      { variant: 'line', path: 'line/bell.svg', aliases: ['Alarm'], importLine },
      { variant: 'bold', path: 'bold/bell.svg', aliases: ['Alarm'], importLine },
    ])
    const ids = project.read('sheet.svg').match(/(?<=<symbol id=")[\w-]+/g)
    expect(ids).toEqual(['line-bell', 'bold-bell', 'logo', 'bold-star'])
  })
})

test('--watch follows each variant, and an alias whose icon goes', async () => {
  const project = makeProject(icons)
  const args = [...variants, '--aliases', 'Favourite=Star', '--watch', '-d', 'out', 'icons']
  const watching = project.start([...quick, ...args])
  onTestFinished(() => (watching.child.kill(), watching.done))
  const eventually = (assertion) => vi.waitFor(assertion, { timeout: 20_000, interval: 20 })
  await eventually(() => expect(watching.stdout).toContain('Watching for changes'))

  project.write({ 'icons/bold/bell.svg': svg('<ellipse/>') })
  await eventually(() => expect(project.read('out/Bell.js')).toContain('<ellipse'))
  fs.rmSync(project.path('icons/bold/star.svg'))
  await eventually(() => expect(watching.stderr).toContain('no icon is exported as Star'))
  expect(Object.keys(project.load('out/index.js'))).toEqual(['Bell', 'Logo'])
})
