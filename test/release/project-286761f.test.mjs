// src/ and public/ of this project are what the scripts in its package.json wrote at 286761f.
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { idsIn } from '../compat/harness.mjs'
import { svgr } from './command.mjs'
import { addedColour, bundle, draw, expectDrawn, storedProject } from './stored-project.mjs'

const release = '0.1.0-286761f'
const { scripts } = JSON.parse(
  fs.readFileSync(new URL(`projects/${release}/package.json`, import.meta.url), 'utf8'),
)

function build(project, script, ...flags) {
  const { status, stderr } = svgr(project.root, [...flags, ...scripts[script].split(' ').slice(1)])
  expect(status, stderr).toBe(0)
}

/** The markup of each component that the folder's index exports. */
function drawAll(project, script) {
  const components = bundle(project, `export * from './src/${script}/index'`)
  expect(Object.keys(components).sort()).toEqual(['ArrowLeft', 'Bell', 'WeatherSun'])
  return Promise.all(Object.values(components).map(expectDrawn))
}

describe.each(Object.keys(scripts))('the %s output', (script) => {
  test('still renders, and is built again in place with no new flag', async () => {
    const project = storedProject(release)
    await drawAll(project, script)
    const before = project.filesIn(`src/${script}`)
    build(project, script)
    expect(project.filesIn(`src/${script}`)).toEqual(expect.arrayContaining(before))
    await drawAll(project, script)
    build(project, script, '--check')
  })

  test('is replaced when its sources have changed since', async () => {
    const project = storedProject(release)
    for (const name of ['arrow-left', 'bell', 'weather/sun'])
      project.addShapeTo(`assets/${name}.svg`)
    build(project, script)
    for (const markup of await drawAll(project, script)) expect(markup).toContain(addedColour)
  })

  test('has its indexes replaced when a source has come and one has gone', () => {
    const project = storedProject(release)
    fs.renameSync(project.at('assets/bell.svg'), project.at('assets/weather/star.svg'))
    build(project, script)
    const exported = Object.keys(bundle(project, `export * from './src/${script}/index'`))
    expect(exported.sort()).toEqual(['ArrowLeft', 'WeatherStar', 'WeatherSun'])
    // Only the mark that --clean left allows a file to be deleted.
    const isKept = project.filesIn(`src/${script}`).some((name) => name.startsWith('Bell.'))
    expect(isKept).toBe(!scripts[script].includes('--clean'))
  })
})

test('the sprite and the preview open, and are replaced', async () => {
  const project = storedProject(release)
  const expectSprite = async () => {
    const { Sprite } = bundle(project, `export { default as Sprite } from './src/marked/Sprite'`)
    expect(idsIn(project.read('public/sprite.svg'))).toEqual(
      expect.arrayContaining(['arrow-left', 'bell', 'weather-sun']),
    )
    expect(await draw(Sprite, { name: 'bell' })).toContain('/sprite.svg#bell"')
  }
  await expectSprite()
  project.addShapeTo('assets/bell.svg')
  build(project, 'marked')
  await expectSprite()
  expect(project.read('public/sprite.svg')).toContain(addedColour)
  expect(project.read('public/icons.html')).toContain(addedColour)
})
