import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { resolutions, typeErrors } from '../../../test/support/tsc.mjs'
import { quick, render, sampleIcons, svg, useCli } from './project.mjs'

const makeProject = useCli()
const esm = { 'package.json': '{ "type": "module" }' }

describe.concurrent('--library', () => {
  /** For each folder: its flags, props that are right, and props that are wrong. */
  const kinds = {
    plain: ['', 'width={1} className="a" onClick={() => {}}', 'size={1}'],
    lazy: ['--lazy --export-type named --size-prop', 'size="2em"', 'size={true}'],
    wrapped: [
      '--ref --memo --display-name --title-prop --typescript',
      'title="a" ref={createRef<SVGSVGElement>()}',
      'ref={createRef<HTMLInputElement>()}',
    ],
    own: [
      '--value-props ink=currentColor,weight=stroke-width --current-color --children-prop',
      'ink="red" weight={2} children={<g />}',
      'ink={1}',
    ],
    expression: ['--svg-props data-x={props.extra} --ext mjs', 'extra={1}', 'other={1}'],
    bare: ['--no-expand-props', 'key="a"', 'width={1}'],
    native: ['--native --lazy', 'width={1} onPress={() => {}}', 'onKeyDownCapture={1}'],
  }

  test('a folder that Node cannot import from is named', async () => {
    const project = makeProject({ ...esm, 'icons/c#/a.svg': svg() })
    const { status, stderr } = await project.run('--library', '--root-index', '-d', 'out', 'icons')
    expect(status).toBe(1)
    expect(stderr).toContain('Node cannot import "c#/A.js"')
  })

  test('runs in plain Node, and its types tell right props from wrong', async () => {
    const project = makeProject(esm).linkModules()
    const files = Object.keys(kinds).map((folder) => `${folder}.tsx`)
    for (const [folder, [line, right, wrong]] of Object.entries(kinds)) {
      const flags = ['--no-svgo', '--library', '--root-index', ...line.split(' ').filter(Boolean)]
      expect((await project.run(...flags, '-d', folder, sampleIcons)).status).toBe(0)
      const index = `./${folder}/index.${line.includes('mjs') ? 'mjs' : 'js'}`
      project.write({
        [`${folder}.tsx`]: `import { createRef } from 'react'
          import { Search } from '${index}'
          export const right = <Search ${right} />
          // @ts-expect-error
          export const wrong = <Search ${wrong} />`,
        [`${folder}.js`]: `import { createElement } from 'react'
          import { prerender } from 'react-dom/static'
          import * as icons from '${index}'
          for (const Icon of Object.values(icons))
            console.log(await new Response((await prerender(createElement(Icon))).prelude).text())`,
      })
      if (folder === 'native') continue
      const { stdout, stderr } = await project.node(`${folder}.js`)
      expect([stdout.match(/^<svg/gm)?.length, stderr], folder).toEqual([12, ''])
    }
    for (const resolution of Object.values(resolutions)) {
      const options = { ...resolution, jsx: 'react-jsx' }
      const web = files.filter((file) => file !== 'native.tsx')
      expect(typeErrors(project.folder, web, options)).toBe('')
      // React Native's own declarations do not pass a check.
      expect(typeErrors(project.folder, ['native.tsx'], { ...options, skipLibCheck: true })).toBe(
        '',
      )
    }
    expect(project.read('native/Search.js')).toMatch(/from "react-native-svg"[^]*_jsxs?\(Svg,/)
  })

  test('builds a constant element once', async () => {
    const project = makeProject({ 'icons/a.svg': svg() })
    await project.run(...quick, '--library', '-d', 'out', 'icons')
    const { A } = project.load('out/index.js')
    expect(A({ width: 1 }).props.children).toBe(A({ width: 2 }).props.children)
  })

  test('--check sees a declaration that is missing, and a run writes it again', async () => {
    const project = makeProject({ 'icons/a.svg': svg() })
    const run = (...flags) => project.run(...quick, '--library', ...flags, '-d', 'out', 'icons')
    await run()
    fs.rmSync(project.path('out/A.d.ts'))
    expect((await run('--check')).stderr).toMatch(/^error out.A\.d\.ts is out of date\.\n$/)
    await run()
    expect((await run('--check')).status).toBe(0)
  })

  test.each([
    [[], 1, '--library needs --out-dir'],
    [['-d', 'out', '--ext', 'tsx'], 1, 'it writes .js, .mjs or .cjs'],
    [['-d', 'out', '--sprite', 'sheet.svg'], 1, 'does not go with --sprite'],
    [['-d', 'out'], 0, 'package.json: Add "type": "module"'],
  ])('says what is in the way of %j', async (flags, status, message) => {
    const project = makeProject({ 'package.json': '{}', 'icons/a.svg': svg() })
    expect(await project.run(...quick, '--library', ...flags, 'icons')).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    })
  })
})

describe.concurrent('--root-index', () => {
  const sources = async (paths, ...flags) => {
    const project = makeProject(
      Object.fromEntries(
        paths.map((each) => [`icons/${each}.svg`, svg(undefined, ` data-n="${each}"`)]),
      ),
    )
    const { stderr } = await project.run(...quick, '--root-index', ...flags, '-d', 'out', 'icons')
    const entries = Object.entries(project.load('out/index.js'))
    const found = entries.map(([name, Icon]) => [name, /data-n="(.*?)"/.exec(render(Icon))[1]])
    return { project, stderr, found: Object.fromEntries(found) }
  }

  test('names each icon after its folders, and the subfolders keep their indexes', async () => {
    const { project, found } = await sources(['sun', 'solid/sun', 'solid/2up', '24/line/sun'])
    expect(found).toEqual({
      Sun: 'sun',
      SolidSun: 'solid/sun',
      Solid2Up: 'solid/2up',
      Svg24LineSun: '24/line/sun',
    })
    expect(Object.keys(project.load('out/solid/index.js')).sort()).toEqual(['Sun', 'Svg2Up'])
  })

  test('follows --name-pattern, and needs no file at the top', async () => {
    const { found } = await sources(['solid/sun'], '--name-pattern', 'Icon{name}')
    expect(found).toEqual({ IconSolidSun: 'solid/sun' })
  })

  test('of two with one name, the higher keeps it', async () => {
    const { found, stderr } = await sources(['solid-sun', 'solid/sun'])
    expect(found).toEqual({ SolidSun: 'solid-sun', SolidSun_2: 'solid/sun' })
    expect(stderr).toContain('Exported as SolidSun_2')
  })
})
