import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { createElement } from 'react'
import { beforeAll, expect, test } from 'vitest'
import { checkout, svg, useCli } from '../../packages/cli/test/project.mjs'
import { find, renderAll, textOf } from '../../packages/core/test/rendered.mjs'
import { fixtures } from '../support/corpus.mjs'

const makeProject = useCli()
const projectOf = (...names) =>
  makeProject(
    Object.fromEntries(
      names.map((name) => [
        `icons/${name}.svg`,
        fs.readFileSync(path.join(fixtures, 'linked', `${name}.svg`), 'utf8'),
      ]),
    ),
  )
const drawn = 'gradient-and-current-color'
const names = ['gradient', drawn, 'hover', 'root-background', 'stylesheet']

let project, stderr, Sheet
beforeAll(async () => {
  project = projectOf(...names)
  const result = await project.run('--no-svgo', '--keep-ids', 'g', '--sprite', 'sheet.svg', 'icons')
  stderr = result.stderr
  Sheet = project.load('Sheet.js').default
})

test('every file has a symbol under its name, and no id repeats', () => {
  const sheet = project.read('sheet.svg')
  expect(sheet.match(/(?<=<symbol id=")[^"]+/g).sort()).toEqual(names)
  const ids = sheet.match(/(?<= id=")[^"]+/g)
  expect(ids).toEqual([...new Set(ids)])
  for (const [, id] of sheet.matchAll(/url\(#(.*?)\)/g)) expect(ids).toContain(id)
  expect(sheet).not.toContain('nonce')
  expect(/<symbol id="stylesheet".*/.exec(sheet)[0]).toMatch(
    /^(?!.*<style).*<circle[^>]* fill="teal"/,
  )
})

test('what no link can draw is drawn in place, with ids of its own and a warning', () => {
  expect(stderr.match(/^warning /gm)).toHaveLength(3)
  expect(stderr).toMatch(/With keepIds and sprite/)
  expect(stderr).toMatch(/current-color\.svg: .*a gradient in WebKit.*currentColor/)
  const props = { name: drawn, className: 'given', style: { top: 0 } }
  const roots = renderAll(createElement(Sheet, props), createElement(Sheet, props))
  const ids = roots.map((root) => find(root, 'linearGradient').attributes.id)
  expect(new Set(ids).size).toBe(2)
  expect(find(roots[1], 'circle').attributes.fill).toBe(`url(#${ids[1]})`)
  expect(roots[0].attributes).toMatchObject({ class: 'own given', style: 'background:#eef;top:0' })
})

test('a stylesheet that is drawn in place takes the nonce', () => {
  const [root] = renderAll(createElement(Sheet, { name: 'hover', nonce: 'given' }))
  expect(find(root, 'style').attributes.nonce).toBe('given')
})

test("a root's background is on the outer <svg>, merged with the style prop", async () => {
  const alone = projectOf('root-background')
  await alone.run('--no-prettier', '--sprite', 'sheet.svg', 'icons')
  for (const component of [Sheet, alone.load('Sheet.js').default]) {
    const [root] = renderAll(
      createElement(component, { name: 'root-background', style: { top: 0 } }),
    )
    expect(root.attributes.style).toBe('background-color:teal;top:0')
    expect(find(root, 'use').attributes.href).toBe('/sheet.svg#root-background')
  }
})

test('an animation that is drawn in place has one name in every copy', async () => {
  const css = '#box{animation:appear 1s}@keyframes appear{from{opacity:0}}'
  const animated = makeProject({
    'icons/intro.svg': svg(`<style>${css}</style><rect id="box" width="9" height="9"/>`),
  })
  await animated.run('--no-prettier', '--sprite', 'sheet.svg', 'icons')
  const intro = createElement(animated.load('Sheet.js').default, { name: 'intro' })
  const [first, second] = renderAll(intro, intro)
  const nameIn = (root) => /@keyframes (\w+)/.exec(textOf(find(root, 'style')))[1]
  expect(nameIn(first)).toBe(nameIn(second))
  expect(find(first, 'rect').attributes.id).not.toBe(find(second, 'rect').attributes.id)
})

test("the component follows what the folders' configs agree on, over the project's", async () => {
  const configured = makeProject({
    '.svgrrc': '{ "sprite": "sheet.svg", "childrenProp": true }',
    'icons/one/.svgrrc': '{ "sizeProp": true, "memo": true }',
    'icons/one/a.svg': svg(),
    'icons/two/.svgrrc': '{ "sizeProp": true, "valueProps": { "ink": "red" } }',
    'icons/two/a.svg': svg(),
  })
  const result = await configured.run('--no-prettier', 'icons')
  expect(result.stderr).toMatch(/one.\.svgrrc: .*folders differ in memo/)
  expect(result.stderr).toMatch(/two.\.svgrrc: With valueProps and sprite/)
  const props = { name: 'one-a', size: 16 }
  const [root] = renderAll(
    createElement(configured.load('Sheet.js').default, props, createElement('g')),
  )
  expect(root.attributes).toEqual({ viewBox: '0 0 9 9', width: '16', height: '16' })
  expect(root.children.map(({ tag }) => tag)).toEqual(['use', 'g'])
})

test.each([
  ['react', []],
  ['preact', ['--preact']],
])('the component is strict TypeScript for %s', async (library, flags) => {
  const typed = projectOf(...names, 'inherited-fill', 'outline').linkModules()
  const options = [
    '--typescript',
    '--ref',
    '--a11y',
    '--jsx-runtime',
    'automatic',
    '--no-prettier',
    ...flags,
  ]
  await typed.run(...options, '--sprite', 'all.svg', 'icons')
  await typed.run(
    ...options,
    '--sprite',
    'styled.svg',
    'icons/root-background.svg',
    'icons/stylesheet.svg',
  )
  const tsc = path.join(checkout, 'node_modules/typescript/bin/tsc')
  const settings = `--noEmit --strict --noUnusedLocals --skipLibCheck --target es2020 --moduleResolution bundler --module esnext --jsx react-jsx --jsxImportSource ${library}`
  const args = [tsc, ...settings.split(' '), 'All.tsx', 'Styled.tsx']
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: typed.folder,
    encoding: 'utf8',
  })
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
})
