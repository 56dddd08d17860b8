// project/src and project/public are what `svgr assets` of 0.1.0 wrote. Never build them again here.
import fs from 'node:fs'
import { text } from 'node:stream/consumers'
import { buildSync } from 'esbuild'
import { createElement } from 'react'
import { prerenderToNodeStream } from 'react-dom/static'
import { expect, test } from 'vitest'
import { makeProject } from '../../packages/core/test/config-project.mjs'
import { idsIn, run } from '../compat/harness.mjs'
import { svgr } from './command.mjs'

const app = `
  export * from './src/icons'
  export * from './src/icons/weather'
  export * from './src/icons/typed'
  export { Gem as LazyGem } from './src/icons/lazy'
  export { default as Sprite } from './src/icons/Sprite'
  export { default as Variant } from './src/icons/Size=big,On=true'`
const icons = 'ArrowLeft Bell Gem LazyGem MoonIcon SizeBigOntrue SunIcon Svg2Up Variant'.split(' ')
const symbols = [
  ...['Size-Big-On-true', 'arrow-left', 'bell', 'gem', 'lazy-gem', 'typed-2up'],
  ...['weather-moon', 'weather-sun'],
]

function storedProject() {
  const project = makeProject()
  fs.cpSync(new URL('project', import.meta.url), project.root, { recursive: true })
  const read = (name) => fs.readFileSync(project.at(name), 'utf8')
  const outputs = () =>
    ['src', 'public'].flatMap((folder) =>
      fs.readdirSync(project.at(folder), { recursive: true }).sort(),
    )
  return { ...project, read, outputs }
}

async function expectWorking({ root, read }) {
  const { outputFiles } = buildSync({
    stdin: { contents: app, resolveDir: root },
    loader: { '.js': 'jsx' },
    bundle: true,
    packages: 'external',
    format: 'cjs',
    write: false,
  })
  const { Sprite, ...components } = run(outputFiles[0].text)
  const draw = async (...element) =>
    text((await prerenderToNodeStream(createElement(...element))).prelude)

  expect(Object.keys(components).sort()).toEqual(icons)
  for (const Icon of Object.values(components)) {
    const markup = await draw(Icon, { 'data-mark': 'given' })
    expect(markup).toMatch(/<svg [^>]*width="1em"[^>]*data-mark="given".*<(path|circle)/s)
    for (const [, id] of markup.matchAll(/url\(#(.*?)\)/g)) expect(idsIn(markup)).toContain(id)
  }
  expect(await draw(components.Bell, { title: 'Ring' })).toContain('<title>Ring</title>')
  expect(await draw(components.SunIcon)).toMatch(/^<span class="icon"><svg/)

  const sheet = read('public/sprite.svg')
  for (const name of symbols) {
    expect(idsIn(sheet)).toContain(name)
    const markup = await draw(Sprite, { name })
    // Linked, or drawn in place where a browser could not draw it from the sheet.
    expect(markup).toMatch(new RegExp(`/sprite\\.svg#${name}"|<(path|circle)`))
  }
}

test('a project that 0.1.0 wrote still renders', () => expectWorking(storedProject()))

test('it is built again in place, with no new flag and under the same file names', async () => {
  const project = storedProject()
  const before = project.outputs()
  const { status, stderr } = svgr(project.root, ['assets'])
  expect(status, stderr).toBe(0)
  expect(project.outputs()).toEqual(expect.arrayContaining(before))
  expect(project.outputs().filter((name) => /On.?true/i.test(name))).toHaveLength(1)
  await expectWorking(project)
  expect(svgr(project.root, ['--check', 'assets']).status).toBe(0)
})

test('its files are replaced when their sources have changed since', async () => {
  const project = storedProject()
  const sources = ['bell', 'Size=Big, On=true', 'lazy/gem', 'typed/2up', 'weather/sun']
  for (const name of sources.map((stem) => `assets/${stem}.svg`)) {
    project.write(name, project.read(name).replace('</svg>', '<circle r="3" fill="#123456"/>$&'))
  }
  project.write('assets/weather/star.svg', project.read('assets/bell.svg'))
  const { status, stderr } = svgr(project.root, ['assets'])
  expect(status, stderr).toBe(0)
  const written = [
    'Bell.js',
    'Size=big,On=true.js',
    'lazy/Gem.js',
    'typed/2Up.tsx',
    'weather/sun.js',
  ]
  for (const name of written) expect(project.read(`src/icons/${name}`), name).toContain('#123456')
  expect(project.read('src/icons/weather/index.js')).toContain('StarIcon')
  expect(project.read('public/sprite.svg')).toContain('#123456')
  expect(project.read('public/icons.html')).toContain('star.svg')
})
