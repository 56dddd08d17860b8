// What --library writes besides the components' code.
import fs from 'node:fs'
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { launchBrowser } from '../../../test/support/browser.mjs'
import { resolutions, typeErrors } from '../../../test/support/tsc.mjs'
import { editorFor } from './editor.mjs'
import { quick, svg, useCli } from './project.mjs'

const makeProject = useCli()
const gradient = svg(
  '<linearGradient id="a"><stop stop-color="red"/></linearGradient><path fill="url(#a)" d="M0 0h9v9H0z"/>',
)
const icons = {
  'package.json': '{ "type": "module" }',
  'icons/bell.svg': svg(),
  'icons/sub/gem.svg': gradient,
}

async function build(project, ...flags) {
  const args = [...quick, '--library', '--root-index', ...flags, '-d', 'out', 'icons']
  expect(await project.run(...args)).toMatchObject({ status: 0, stderr: '' })
  return project
}

describe.concurrent('CommonJS', () => {
  test('shares a folder with the ES modules, and --clean deletes only its own kind', async () => {
    const project = makeProject({ ...icons, 'icons/old.svg': svg() })
    const olds = () => project.list('out').filter((name) => name.startsWith('Old'))
    await build(project, '--clean')
    await build(project, '--clean', '--ext', 'cjs')
    expect(olds()).toEqual(['Old.cjs', 'Old.d.cts', 'Old.d.ts', 'Old.js'])
    await build(project, '--clean', '--check')

    fs.rmSync(project.path('icons/old.svg'))
    const accepted = ['--clean', '--warnings', 'removed-export=off']
    await build(project, ...accepted)
    expect(olds()).toEqual(['Old.cjs', 'Old.d.cts'])
    await build(project, ...accepted, '--ext', 'cjs')
    expect(olds()).toEqual([])
    await build(project, '--clean', '--check')
  })

  test('loads through require, and by name through import', async () => {
    const project = await build(makeProject(icons).linkModules(), '--ext', 'cjs', '--a11y')
    project.write({
      'use.js': `import { createRequire } from 'node:module'
        import { createElement } from 'react'
        import { renderToStaticMarkup } from 'react-dom/server'
        import { SubGem } from './out/index.cjs'
        const required = createRequire(import.meta.url)('./out/index.cjs')
        console.log(required.SubGem === SubGem, renderToStaticMarkup(createElement(SubGem)))`,
    })
    expect((await project.node('use.js')).stdout).toMatch(/^true <svg.*<linearGradient/)
  })
})

describe.concurrent('the module of names', () => {
  test.each([
    ['js', []],
    ['cjs', ['--export-type', 'named', '--ref']],
    ['mjs', ['--export-type', 'named', '--size-prop']],
  ])('lists, types and loads the icons, as .%s with %j', async (ext, flags) => {
    const project = makeProject(icons).linkModules()
    await build(project, '--ext', ext, '--aliases', 'Alarm=Bell', ...flags)
    const imports = `import { iconImports, iconNames } from './out/icon-names.${ext}'`
    project.write({
      'use.js': `${imports}
        import * as icons from './out/index.${ext}'
        const isSame = async (name) => (await iconImports[name]()).default === icons[name]
        console.log(iconNames.join(), ...(await Promise.all([...iconNames, 'Alarm'].map(isSame))))`,
      'use.tsx': `${imports}
        import { lazy } from 'react'
        export const all = iconNames.map((name) => lazy(iconImports[name])).map((Icon) => <Icon width={1} />)
        // @ts-expect-error
        export const wrong = iconImports.Missing`,
    })
    expect((await project.node('use.js')).stdout).toBe('Bell,SubGem true true true\n')
    const options = { ...resolutions.node16, jsx: 'react-jsx', skipLibCheck: ext !== 'cjs' }
    expect(typeErrors(project.folder, ['use.tsx'], options)).toBe('')
    const importers = Object.values(project.contents('out')).filter((code) =>
      /icon-names/.test(code),
    )
    expect(importers).toEqual([])
  })

  test("takes the place of no person's file, and of no icon", async () => {
    const project = makeProject({ ...icons, 'out/icon-names.js': 'export const mine = 1' })
    project.write({ 'icons/icon-runtime.svg': svg() })
    const flags = ['--library', '--filename-case', 'kebab']
    const { stderr } = await project.run(...quick, ...flags, '-d', 'out', 'icons')
    expect(stderr).toMatch(/icon-runtime\.svg and one of the library's own modules/)
    expect(stderr).toMatch(/icon-names\.js was not written by svgcast/)
  })
})

test.concurrent('the id hook and the rules of a11y are written once', async () => {
  const files = { ...icons, 'icons/other/gem.svg': gradient }
  files['icons/other/.svgrrc'] = '{ "preact": true }'
  const project = await build(makeProject(files), '--a11y')
  const holding = (text) =>
    project.list('out').filter((name) => project.read(`out/${name}`).includes(text))
  // Preact's hook is not React's, so that folder keeps its own.
  expect(holding('useMemo')).toEqual(['icon-runtime.js', 'other/Gem.js'])
  expect(holding('aria-hidden')).toEqual(['icon-runtime.js', 'other/Gem.js'])
})

describe.concurrent("the picture in an editor's hover", () => {
  const square = (paint) => svg(`<path ${paint} d="M0 0h9v9H0z"/>`)
  const pictureIn = (hover) => /^!\[\w+\]\((data:[^)]+)\)$/.exec(hover)?.[1]

  test('shows every colour on a light or a dark tile', async ({ onTestFinished }) => {
    const names = ['Text', 'Black', 'White', 'Gem']
    const project = makeProject({
      'package.json': icons['package.json'],
      'icons/text.svg': square('fill="currentColor"'),
      'icons/black.svg': square(''),
      'icons/white.svg': square('fill="#fff"'),
      'icons/gem.svg': gradient,
      'use.ts': `import { ${names} } from './out/index.js'\nexport default [${names}]`,
    })
    const { hover } = editorFor(await build(project), 'use.ts')
    const browser = await launchBrowser()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    const images = names.map(
      (name) => `<img style="display:block" src="${pictureIn(hover(name))}">`,
    )
    await page.setContent(`<body style="margin:0">${images.join('')}`)
    const { data, width } = PNG.sync.read(await page.screenshot())
    const at = (x, y) => data.toString('hex', (y * width + x) * 4, (y * width + x) * 4 + 3)
    expect([at(1, 1), at(78, 1)]).toEqual(['ffffff', '333333'])
    expect(names.map((_, row) => `${at(20, row * 40 + 20)} ${at(60, row * 40 + 20)}`)).toEqual([
      '000000 ffffff',
      '000000 000000',
      'ffffff ffffff',
      'ff0000 ff0000',
    ])
  })

  test.each([[[]], [['--lazy']]])('has each variant, and no artwork, with %j', async (flags) => {
    const project = makeProject({
      'package.json': icons['package.json'],
      'icons/line/bell.svg': svg(),
      'icons/bold/bell.svg': gradient,
      'icons/art.svg': svg('<path d="M0 0h9v9z"/>'.repeat(500)),
      'use.ts': `import { Art, Bell } from './out/index.js'\nexport default [Art, Bell]`,
    })
    const { hover } = editorFor(await build(project, '--variants', 'line,bold', ...flags), 'use.ts')
    expect(hover('Bell')).toMatch(/^\| line \| bold \|\n.*\n(\| !\[\w+\]\(data:\S+\) ){2}\|$/)
    expect(hover('Art')).toBe('')
  })
})
