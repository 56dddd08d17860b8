import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { square } from '../hosts/render.mjs'
import { run } from '../install/install.mjs'
import { useInstalledProjects } from '../install/shared.mjs'
import { serverEditor, serviceEditor } from './editors.mjs'
import { newest, oldest } from './installs.mjs'

const page = `
import Bell from './icons/bell.svg'
import Logo from './icons/brand/logo.svg'
import Aliased from '@/icons/bell.svg'
import Outside from './art/hero.svg'
import Asked from './icons/bell.svg?react'
import Linked from './icons/bell.svg?external'
import url from './icons/bell.svg?url'
import raw from './icons/bell.svg?raw'
import Typo from './icons/bel.svg' // wrong
import Astray from './icon/bell.svg' // wrong
export const sized = [<Bell size={2} />, <Aliased size="1em" />]
export const usual = [<Logo width={2} />, <Outside width={2} />, <Asked />, <Linked />]
export const texts: string[] = [url, raw]
export const logo = <Logo size={2} /> // wrong
export const odd = <Aliased size={true} /> // wrong
export const completed = <Bell  />
export const typed = ArrowLe // wrong
export const unused = [Typo, Astray]
`

describe.each([
  [
    'TypeScript 4.9',
    oldest,
    serviceEditor,
    { module: 'esnext', moduleResolution: 'node', esModuleInterop: true },
  ],
  ['the newest TypeScript', newest, serverEditor, { module: 'preserve' }],
])('in %s', (_, packages, open, resolution) => {
  const makeProject = useInstalledProjects(packages)
  let folder
  let editor

  beforeAll(async () => {
    const options = { strict: true, jsx: 'react-jsx', target: 'es2020', types: [], noEmit: true }
    const compilerOptions = { ...options, ...resolution, paths: { '@/*': ['./src/*'] } }
    folder = makeProject({
      'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
      'src/env.d.ts': '/// <reference types="svgcast/client" />',
      'src/page.tsx': page,
      'src/art/hero.svg': square(),
      'src/icons/.svgrrc': '{ "sizeProp": true }',
      'src/icons/bell.svg': square(),
      'src/icons/arrow-left.svg': square(),
      'src/icons/brand/.svgrrc': '{}',
      'src/icons/brand/logo.svg': square(),
    })
    await run(folder, path.join(folder, '../node_modules/.bin/svgr'), '--types', 'src/icons')
    editor = await open(folder, 'src/page.tsx')
  })
  afterAll(() => editor?.close())

  test('mistyped paths and props that the file does not take are the only errors', async () => {
    const wrong = page.split('\n').filter((line) => line.endsWith('// wrong'))
    expect(await editor.linesWithErrors()).toEqual(wrong)
  })

  test('the hover shows the picture', async () => {
    const [, picture] = /!\[Bell\]\(data:image\/svg\+xml;base64,(.*?)\)/.exec(
      await editor.hover('[<Bell'),
    )
    expect(atob(picture)).toContain('#123456')
  })

  test("completion offers the file's own props", async () => {
    expect(await editor.completions('completed = <Bell ')).toEqual(
      expect.arrayContaining(['size', 'fill']),
    )
  })

  test('auto-import offers an icon under its name', async () => {
    expect(await editor.autoImport('= ArrowLe', 'ArrowLeft')).toMatch(
      /import ArrowLeft from ["'][.@]\/icons\/arrow-left\.svg["']/,
    )
  })

  test('go to definition opens the declaration beside the file', async () => {
    const found = await editor.definition('usual = [<Logo')
    expect(fs.realpathSync(found)).toBe(
      fs.realpathSync(path.join(folder, 'src/icons/brand/logo.svg.d.ts')),
    )
  })
})
