// lib/, src/ and public/ of this project are what the scripts in its package.json wrote at e353828.
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { svgr } from './command.mjs'
import { addedColour, bundle, draw, expectDrawn, storedProject } from './stored-project.mjs'

const boldColour = '#0a0b0c'
const indexes = { esm: 'lib/index.js', cjs: 'lib/index.cjs', source: 'src/index.ts' }

function build(project, script, ...flags) {
  const words = JSON.parse(project.read('package.json')).scripts[script].split(' ').slice(1)
  const { status, stderr } = svgr(project.root, [...flags, ...words])
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
}

async function expectIcons(project, script) {
  const icons = bundle(project, `export { Alarm, Bell, Sun } from './${indexes[script]}'`)
  expect(icons.Alarm).toBe(icons.Bell)
  for (const Icon of [icons.Bell, icons.Sun]) {
    expect(await expectDrawn(Icon)).not.toContain(boldColour)
    expect(await draw(Icon, { variant: 'bold' })).toContain(boldColour)
  }
  return icons
}

describe.each(Object.keys(indexes))('the %s output', (script) => {
  test('still renders its variants and aliases, and is built again with no new flag', async () => {
    const project = storedProject('0.2.0')
    await expectIcons(project, script)
    const before = project.filesIn('lib', 'src')
    build(project, script)
    expect(project.filesIn('lib', 'src')).toEqual(before)
    await expectIcons(project, script)
    build(project, script, '--check')
  })

  test('is what a delivery is compared with', () => {
    const project = storedProject('0.2.0')
    fs.rmSync(project.at('assets/bold/bell.svg'))
    for (const folder of ['assets/line', 'assets/bold'])
      fs.renameSync(project.at(`${folder}/sun.svg`), project.at(`${folder}/day.svg`))
    const words = JSON.parse(project.read('package.json')).scripts[script].split(' ').slice(1)
    expect(svgr(project.root, words).stdout.match(/^ {2}.*/gm)).toEqual([
      '  Lost a variant: Bell (bold)',
      '  Renamed: Sun to Day',
      '  To keep the old names: "aliases": { "Sun": "Day" }',
    ])
  })

  test('is replaced when its sources have changed since', async () => {
    const project = storedProject('0.2.0')
    project.addShapeTo('assets/line/bell.svg')
    fs.copyFileSync(project.at('assets/line/sun.svg'), project.at('assets/line/star.svg'))
    fs.copyFileSync(project.at('assets/bold/sun.svg'), project.at('assets/bold/star.svg'))
    build(project, script)
    expect(await draw((await expectIcons(project, script)).Bell)).toContain(addedColour)
    await expectDrawn(bundle(project, `export { Star } from './${indexes[script]}'`).Star)
  })
})

test.each([
  ['esm', 'js'],
  ['cjs', 'cjs'],
])('icon-names of the %s package lists and loads the icons', async (script, extension) => {
  const project = storedProject('0.2.0')
  const expectNames = async () => {
    const code = `export { iconNames, iconImports } from './lib/icon-names.${extension}'`
    const { iconNames, iconImports } = bundle(project, code)
    expect(iconNames).toEqual(['Bell', 'Sun'])
    await expectDrawn((await iconImports.Alarm()).default)
  }
  await expectNames()
  build(project, script)
  await expectNames()
})

test('the sprite opens, and is replaced', async () => {
  const project = storedProject('0.2.0')
  const expectSprite = async () => {
    const { Sprite } = bundle(project, `export { default as Sprite } from './src/Sprite'`)
    expect(await draw(Sprite, { name: 'bold-bell' })).toContain('/sprite.svg#bold-bell"')
  }
  await expectSprite()
  project.addShapeTo('assets/bold/bell.svg')
  build(project, 'source')
  await expectSprite()
  expect(project.read('public/sprite.svg')).toContain(addedColour)
})
