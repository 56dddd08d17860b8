// src/ and public/ of this project are what `svgr assets` wrote at e9ad4d4.
import { expect, test } from 'vitest'
import { idsIn } from '../compat/harness.mjs'
import { svgr } from './command.mjs'
import { addedColour, bundle, draw, expectDrawn, storedProject } from './stored-project.mjs'

const release = '0.1.0-e9ad4d4'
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

async function expectWorking(project) {
  const { Sprite, ...components } = bundle(project, app)
  expect(Object.keys(components).sort()).toEqual(icons)
  for (const Icon of Object.values(components)) {
    expect(await expectDrawn(Icon)).toMatch(/<svg [^>]*width="1em"/)
  }
  expect(await draw(components.Bell, { title: 'Ring' })).toContain('<title>Ring</title>')
  expect(await draw(components.SunIcon)).toMatch(/^<span class="icon"><svg/)

  const sheet = project.read('public/sprite.svg')
  for (const name of symbols) {
    expect(idsIn(sheet)).toContain(name)
    const markup = await draw(Sprite, { name })
    // Linked, or drawn in place where a browser could not draw it from the sheet.
    expect(markup).toMatch(new RegExp(`/sprite\\.svg#${name}"|<(path|circle)`))
  }
}

test('a project that 0.1.0 wrote still renders', () => expectWorking(storedProject(release)))

test('it is built again in place, with no new flag and under the same file names', async () => {
  const project = storedProject(release)
  const before = project.filesIn('src', 'public')
  const { status, stderr } = svgr(project.root, ['assets'])
  expect(status, stderr).toBe(0)
  expect(project.filesIn('src', 'public')).toEqual(expect.arrayContaining(before))
  expect(project.filesIn('src', 'public').filter((name) => /On.?true/i.test(name))).toHaveLength(1)
  await expectWorking(project)
  expect(svgr(project.root, ['--check', 'assets']).status).toBe(0)
})

test('its files are replaced when their sources have changed since', async () => {
  const project = storedProject(release)
  const sources = ['bell', 'Size=Big, On=true', 'lazy/gem', 'typed/2up', 'weather/sun']
  for (const name of sources) project.addShapeTo(`assets/${name}.svg`)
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
  for (const name of written) expect(project.read(`src/icons/${name}`), name).toContain(addedColour)
  expect(project.read('src/icons/weather/index.js')).toContain('StarIcon')
  expect(project.read('public/sprite.svg')).toContain(addedColour)
  expect(project.read('public/icons.html')).toContain('star.svg')
})
