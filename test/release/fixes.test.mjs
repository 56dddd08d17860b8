// The changelog's fixes to the command and to components, from the tarball. Those that concern a
// host are in test/matrix, test/hosts and test/types. Each has closer tests beside its source.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkout, writeFiles } from '../hosts/project.mjs'
import { attempt } from '../install/install.mjs'
import { useInstalledProjects } from '../install/shared.mjs'

const makeProject = useInstalledProjects([])

const svg = (content = '', size = 9) =>
  `<svg viewBox="0 0 24 24">${content}<path d="M2 2h${size}v9H2z"/></svg>`

function project(files) {
  const folder = makeProject(files)
  const bin = path.join(folder, '../node_modules/svgcast/dist/cli/bin/svgr.cjs')
  const cache = { SVGCAST_CACHE_DIR: path.join(folder, '.cache') }
  return {
    svgr: (line) => attempt(folder, [process.execPath, bin, ...line.split(' ')], cache),
    read: (name) => fs.readFileSync(path.join(folder, name), 'utf8'),
    list: (name) => fs.readdirSync(path.join(folder, name)).sort(),
    write: (more) => writeFiles(folder, more),
  }
}

async function printed(source, flags, files) {
  const { svgr } = project({ 'a.svg': source, ...files })
  const result = await svgr(`--no-prettier ${flags}`)
  expect(result.status, result.stderr).toBe(0)
  return result
}

describe.concurrent('the command', () => {
  test('keeps a hand-written component that has props of its own', async () => {
    const own = `const SvgRing = ({ percent, ...props }) => <svg {...props}><circle r={percent} /></svg>
      export default SvgRing`
    const { svgr, read } = project({ 'in/ring.svg': svg(), 'out/Ring.js': own })
    expect((await svgr('-d out --silent in')).stderr).toContain('not-generated')
    expect(read('out/Ring.js')).toBe(own)
  })

  test("deletes nothing for one file under a config's clean", async () => {
    const config = '{ "library": true, "outDir": "out", "clean": true }'
    const { svgr, list } = project({ 'in/a.svg': svg(), 'in/b.svg': svg(), '.svgrrc': config })
    await svgr('in')
    await svgr('in/a.svg')
    expect(list('out')).toContain('B.js')
  })

  test('names a stray file, and keeps the variant', async () => {
    const { svgr, read } = project({
      'in/line/bell.svg': svg(),
      'in/line/home.svg': svg(),
      'in/bold/bell-bold.svg': svg('', 7),
      'in/bold/home-bold.svg': svg('', 7),
      'in/bold/bell-bold copy.svg': svg('', 7),
    })
    expect((await svgr('-d out --variants line,bold in')).stderr).toContain('bell-bold copy.svg')
    expect(read('out/Home.js')).toContain('"bold"')
  })

  test("writes Metro's suffix, and an index that follows a template's exports", async () => {
    const template = `module.exports = (v, { tpl }) => tpl\`export const \${v.componentName} = () => \${v.jsx}\``
    const { svgr, list, read } = project({ 'in/red.svg': svg(), 'named.cjs': template })
    await svgr('--native --ext native.js -d native in')
    expect(list('native')).toContain('Red.native.js')
    await svgr('--template named.cjs -d out in')
    expect(read('out/index.js')).toContain('SvgRed as Red')
  })

  test('reads a YAML config with CR line ends', async () => {
    const { stdout } = await printed(svg(), 'a.svg', { '.svgrrc': 'icon: true\rmemo: true\r' })
    expect(stdout).toMatch(/1em[^]*memo\(/)
  })
})

describe.concurrent('a component', () => {
  test('has the title of each variant', async () => {
    const { svgr, read } = project({
      'in/on/mic.svg': svg('<title>Sound on</title>'),
      'in/off/mic.svg': svg('<title>Muted</title>', 2),
    })
    await svgr('-d out --variants on,off --a11y in')
    expect(read('out/Mic.js')).toMatch(/^(?=[^]*Sound on)[^]*Muted/)
  })

  test("follows its folder's options in a sprite", async () => {
    const { svgr, read } = project({ 'in/a.svg': svg(), 'in/.svgrrc': '{ "sizeProp": true }' })
    await svgr('-d out --sprite sheet.svg in')
    expect(read('out/Sheet.js')).toMatch(/width: size/)
  })

  test('hides no global that it calls', async () => {
    const flags = '--name-pattern {name} --dimensions scale number.svg'
    expect((await printed('', flags, { 'number.svg': svg() })).stdout).toContain('const SvgNumber')
  })

  test('names its keyframes after the file, not the copy, so that they do not play again', async () => {
    const style = '<style>@keyframes in{to{opacity:0}}path{animation:in 1s}</style>'
    const gradient =
      '<linearGradient id="g"><stop/><stop offset="1" stop-color="red"/></linearGradient>'
    const source = svg(`${style}${gradient}<circle r="4" fill="url(#g)"/>`)
    const { stdout } = await printed(source, 'a.svg')
    expect(stdout).toContain('useId')
    expect(stdout).toMatch(/@keyframes in\w+\{/)
  })

  test('keeps a transform that is under a CSS mask', async () => {
    const fixtures = path.join(checkout, 'test/fixtures/render')
    const name = fs.readdirSync(fixtures, { recursive: true }).find((each) => /css-mask/.test(each))
    const { stdout } = await printed(fs.readFileSync(path.join(fixtures, name)), 'a.svg')
    expect(stdout).toContain('translate(')
  })

  test('is made of a file with an unquoted value and a control character', async () => {
    const { stdout, stderr } = await printed(svg('<circle id="a&#8;" r=4 fill=red />'), 'a.svg')
    expect(stdout).toContain('fill="red"')
    expect(stderr).toContain('dropped-character')
  })

  test('comes from a template that has values inside a string and inside JSX', async () => {
    const template = `module.exports = (v, { tpl }) => tpl\`import './\${v.componentName}.css'
      export default () => <span>\${v.jsx}</span>\``
    const { stdout } = await printed(svg(), '--template t.cjs a.svg', { 't.cjs': template })
    expect(stdout).toMatch(/SvgA\.css[^]*<span>\{?<svg/)
  })
})
