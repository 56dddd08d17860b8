import fs from 'node:fs'
import { createElement } from 'react'
import { prerender } from 'react-dom/static'
import { check } from 'prettier'
import { describe, expect, test, vi } from 'vitest'
import { bin, quick, render, sampleIcons, svg, useCli } from './project.mjs'

const makeProject = useCli()
const iconsNamed = (names) =>
  Object.fromEntries(
    names.map((name, index) => [`icons/${name}.svg`, svg(undefined, ` data-n="${index}"`)]),
  )
const numbered = (count) => iconsNamed(Array.from({ length: count }, (_, index) => `icon-${index}`))

describe.concurrent('an output folder', () => {
  test('mirrors the input, with an index per folder, formatted as the project says', async () => {
    const style = { singleQuote: true, useTabs: true, printWidth: 40 }
    const project = makeProject({ '.prettierrc': JSON.stringify(style) })
    const { status, stdout, stderr } = await project.run('-d', 'out', sampleIcons)
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
    expect(stdout).toMatch(
      /arrow-left\.svg -> out.ArrowLeft\.js\n[^]*\n12 files: 12 written \(.*\)\n$/,
    )
    expect(Object.keys(project.load('out/weather/index.js'))).toEqual(['Moon', 'RainCloud', 'Sun'])
    expect(render(project.load('out/index.js').Lock)).toContain('<title>Locked</title>')
    for (const [file, code] of Object.entries(project.contents('out'))) {
      expect(await check(code, { ...style, filepath: file }), file).toBe(true)
    }
  })

  test('a bad file or config stops nothing else, and keeps its last good component', async () => {
    const project = makeProject(iconsNamed(['a', 'b', 'c', 'sub/d']))
    await project.run(...quick, '-d', 'out', 'icons')
    const before = project.read('out/B.js')
    project.write({
      'icons/b.svg': '<svg>\n  <g>',
      'icons/c.svg': svg('<circle r="4"/>'),
      'icons/empty.svg': '',
      'icons/sub/.svgrrc': 'icon: [',
    })
    const { status, stdout, stderr } = await project.run(...quick, '-d', 'out', 'icons')
    expect(status).toBe(1)
    expect(stderr).toMatch(/icons.b\.svg:2:3: <g> is never closed/)
    expect(stderr).toMatch(/icons.empty\.svg:.*is empty/)
    expect(stderr).toMatch(/\.svgrrc:1:8: Invalid JSON or YAML/)
    expect(stdout).toContain('1 written, 1 unchanged, 2 failed')
    expect(project.read('out/B.js')).toBe(before)
    expect(Object.keys(project.load('out/index.js'))).toEqual(['A', 'B', 'C'])
  })

  test('an output that cannot be written is named, and leaves no draft', async () => {
    const project = makeProject({ ...iconsNamed(['a', 'b']), 'out/A.js/taken': '' })
    const { status, stderr } = await project.run(...quick, '--no-index', '-d', 'out', 'icons')
    expect(status).toBe(1)
    expect(stderr).toMatch(/^error out.A\.js: Cannot write/)
    expect(project.list('out')).toEqual(['A.js/taken', 'B.js'])
  })

  test('among many files, a fault in reading, converting or writing is that of its own file', async () => {
    const project = makeProject({
      ...numbered(40),
      'icons/icon-17.svg': svg(`<!--${'x'.repeat(5000)}-->`),
      'icons/icon-22.svg': '<svg>',
      'out/Icon39.js/mine.txt': 'a folder in the way',
    })
    const { status, stdout, stderr } = await project.run('--max-size', '1000', '-d', 'out', 'icons')
    expect([status, stdout]).toEqual([1, expect.stringContaining('37 written, 3 failed')])
    expect(stderr).toMatch(/icon-17\.svg.*limit[^]*icon-22\.svg.*never closed[^]*Icon39\.js/)
    for (let index = 0; index < 39; index++) {
      const file = `out/Icon${index}.js`
      if (index === 17 || index === 22) expect(project.has(file)).toBe(false)
      else expect(render(project.load(file).default)).toContain(`data-n="${index}"`)
    }
  })

  test('files and globs get no index, and what is not SVG is passed over', async () => {
    const project = makeProject({
      ...iconsNamed(['a', 'deep/b', 'deep/._b']),
      'icons/README.md': '',
      'icons/demo.html': '',
    })
    await project.run(...quick, '-d', 'flat', 'icons/**/*.svg', 'icons/a.svg')
    expect(project.list('flat')).toEqual(['A.js', 'B.js'])
    fs.symlinkSync('..', project.path('icons/deep/loop'), 'junction')
    await project.run(...quick, '-d', 'mixed', 'icons/README.md', 'icons/demo.html', 'icons')
    expect(project.list('mixed')).toEqual(['A.js', 'deep/B.js', 'deep/index.js', 'index.js'])
  })

  test("each folder follows its own config, and the working directory's says where", async () => {
    const project = makeProject({
      ...iconsNamed(['up-down', 'typed/left-right']),
      '.svgrrc': '{ "outDir": "lib", "filenameCase": "kebab" }',
      'icons/typed/.svgrrc':
        '{ "typescript": true, "exportType": "named", "namePattern": "{name}Icon" }',
    })
    expect((await project.run(...quick, '--silent', 'icons')).stdout).toBe('')
    expect(project.list('lib')).toEqual([
      'index.js',
      'typed/index.ts',
      'typed/left-right-icon.tsx',
      'up-down.js',
    ])
    expect(project.load('lib/typed/index.ts').LeftRightIcon.name).toBe('LeftRightIcon')
  })

  test('-o takes a folder or a file, and --name names the file too', async () => {
    const project = makeProject({ 'logo.svg': svg() })
    await project.run('--no-svgo', '--no-format', 'logo', '--name', 'BrandUI', '-o', 'src')
    await project.start([...quick, '-o', 'src/Piped.tsx'], { input: svg() }).done
    expect(project.list('src')).toEqual(['BrandUI.js', 'Piped.tsx'])
    expect(project.load('src/BrandUI.js').default.name).toBe('BrandUI')
    expect(project.read('src/Piped.tsx')).toContain('SVGProps')
  })

  test.each(['default', 'named'])('--lazy loads a %s export when it is rendered', async (type) => {
    const project = makeProject(
      iconsNamed(['a', 'lazy', ...[9, 18, 27, 45, 70].map((length) => 'n'.repeat(length))]),
    )
    await project.run('--no-svgo', '--lazy', '--export-type', type, '-d', 'out', 'icons')
    expect(await check(project.read('out/index.js'), { parser: 'babel' })).toBe(true)
    const { Lazy } = project.load('out/index.js')
    expect(Lazy.$$typeof).toBe(Symbol.for('react.lazy'))
    const { prelude } = await prerender(createElement(Lazy))
    expect(await new Response(prelude).text()).toContain('data-n="1"')
  })

  test('--check writes nothing, and fails for each way of being out of date', async () => {
    const project = makeProject(iconsNamed(['a', 'b', 'c', 'd']))
    const run = (...flags) => project.run(...quick, ...flags, '-d', 'out', 'icons')
    expect((await run('--check')).status).toBe(1)
    expect(project.has('out') || fs.existsSync(project.cacheFolder)).toBe(false)
    await run()
    expect((await run('--check', '--no-cache')).status).toBe(0)

    project.write({ 'icons/a.svg': svg(), 'out/B.js': 'edited' })
    fs.rmSync(project.path('icons/c.svg'))
    const before = project.contents('out')
    const { status, stderr } = await run('--check')
    expect(status).toBe(1)
    expect(stderr.match(/\w+\.js(?= is out of date)/g)).toEqual(['A.js', 'B.js', 'index.js'])
    expect(project.contents('out')).toEqual(before)
  })
})

describe.concurrent('names', () => {
  const awkward = [
    '2up',
    '404',
    'Size=Big',
    'Size=Big, Dark',
    '日本',
    'звезда',
    'café',
    '😀',
    'class',
    'default',
    'React',
    'memo',
    'c',
    'c++',
    'c#',
    "it's",
    'a.b',
    '-',
    '()',
    '50%',
    '__proto__',
    'x@2x',
  ]

  test.each([
    ['pascal', []],
    ['kebab', ['c++', 'c#']],
  ])('any file gets a working, distinct export in %s case', async (filenameCase, clashing) => {
    const names = awkward.filter((name) => !clashing.includes(name))
    const project = makeProject(iconsNamed(names))
    const flags = ['--memo', '--filename-case', filenameCase]
    expect((await project.run(...quick, ...flags, '-d', 'out', 'icons')).status).toBe(0)
    const index = project.load('out/index.js')
    const sourceOf = (component) => names[/data-n="(\d+)"/.exec(render(component))[1]]
    expect(Object.values(index).map(sourceOf).sort()).toEqual(names.toSorted())
    expect(new Set(Object.values(index).map(({ type }) => type.name)).size).toBe(names.length)
    expect([index.SizeBig, index.C, index.日本].map(sourceOf)).toEqual(['Size=Big', 'c', '日本'])
  })

  test('files that differ but want one export are told apart, with a warning', async () => {
    const project = makeProject(iconsNamed(['grid-1-2', 'grid-12']))
    const flags = ['--filename-case', 'kebab', '-d', 'out', 'icons']
    const { status, stderr } = await project.run(...quick, ...flags)
    expect(status).toBe(0)
    expect(stderr).toMatch(/grid-1-2\.svg: Exported as Grid1_2, since icons.grid-12\.svg is Grid12/)
    expect(render(project.load('out/index.js').Grid12)).toContain('data-n="1"')
  })

  test('two inputs with one output are an error that names both', async () => {
    const project = makeProject(iconsNamed(['a-b', 'a_b', 'up-a-z', 'up-az', 'index', 'fine']))
    const { status, stderr } = await project.run(...quick, '-d', 'out', 'icons')
    expect(status).toBe(1)
    expect(stderr).toMatch(/a-b\.svg and icons.a_b\.svg would be written to out.AB\.js/)
    expect(stderr).toMatch(/up-a-z\.svg and icons.up-az\.svg .* one file on macOS.*kebab/)
    expect(stderr).toMatch(/index\.svg and the index/)
    expect(project.list('out')).toEqual(['Fine.js', 'index.js'])
  })

  test('many such pairs get one short message, whose flag settles them', async () => {
    const names = Array.from({ length: 22 }, (_, index) => [`n${index}-0-1`, `n${index}-01`])
    const project = makeProject(iconsNamed(names.flat()))
    const { status, stderr } = await project.run(...quick, '-d', 'out', 'icons')
    expect(status).toBe(1)
    expect(stderr).toMatch(/^error 44 files are not written.{0,120}--filename-case kebab.*\n$/)
    const flags = ['--filename-case', 'kebab', '-d', 'out', 'icons']
    expect((await project.run(...quick, ...flags)).status).toBe(0)
    expect(Object.keys(project.load('out/index.js'))).toHaveLength(44)
  })

  test("a Figma variant's file is named like its export, unless the old name is there", async () => {
    const project = makeProject({
      ...iconsNamed(['Size=Big, On=true']),
      'old/Size=big,On=true.js':
        'const SvgSizeBigOnTrue = () => <svg />\nexport default SvgSizeBigOnTrue',
    })
    for (const folder of ['new', 'old']) await project.run(...quick, '-d', folder, 'icons')
    const [name] = Object.keys(project.load('new/index.js'))
    expect(project.list('new')).toEqual([`${name}.js`, 'index.js'])
    expect(project.list('old')).toEqual(['Size=big,On=true.js', 'index.js'])
    expect(render(project.load('old/index.js')[name])).toContain('data-n="0"')
  })

  test('a source is never overwritten', async () => {
    const project = makeProject(iconsNamed(['a', 'b']))
    const before = project.contents('icons')
    const inPlace = [
      '--ext',
      'svg',
      '--filename-case',
      'kebab',
      '--no-index',
      '-d',
      'icons',
      'icons',
    ]
    expect((await project.run(...quick, ...inPlace)).status).toBe(1)
    const { status, stderr } = await project.run(...quick, '--sprite', 'icons/a.svg', 'icons/b.svg')
    expect([status, stderr]).toEqual([1, expect.stringContaining('not written by svgcast')])
    expect(project.contents('icons')).toEqual(before)
  })
})

describe('threads', () => {
  test('give the same bytes and messages as one thread', async () => {
    const project = makeProject({
      ...numbered(200),
      'icons/z-bad.svg': '<svg>',
      'icons/z-sub/.svgrrc': '{ "typescript": true }',
      'icons/z-sub/warns.svg': svg('<script/>'),
      'share.cjs': `if (!require('worker_threads').isMainThread) {
        const fs = require('fs'), { renameSync } = fs
        fs.renameSync = (...names) => (fs.writeFileSync('worker-wrote', ''), renameSync(...names))
      } else {
        // This thread waits for the other, so that it cannot do all the work itself.
        const fs = require('fs'), { renameSync } = fs
        fs.renameSync = (...names) => {
          while (!fs.existsSync('worker-wrote')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)
          renameSync(...names)
        }
      }`,
    })
    const alone = await project.run('--threads', '1', '-d', 'one', 'icons')
    const env = { NODE_OPTIONS: '--require ./share.cjs' }
    const shared = await project.start(['--threads', '2', '-d', 'two', 'icons'], { env }).done
    expect(project.has('worker-wrote')).toBe(true)
    expect(project.contents('two')).toEqual(project.contents('one'))
    expect([shared.status, shared.stderr]).toEqual([1, alone.stderr])
  })

  test('leave a function in the options to see every file in order', async () => {
    const names = Array.from({ length: 40 }, (_, index) => `icon-${index + 10}`)
    const project = makeProject({
      ...iconsNamed(names),
      'svgr.config.cjs': `let count = 0
        module.exports = { hastPlugins: [{ name: 'count', run: (root) => { root.properties['data-turn'] = String(count++) } }] }`,
    })
    await project.run(...quick, '--threads', '3', '-d', 'out', 'icons')
    const icons = project.load('out/index.js')
    for (const turn of names.keys()) {
      expect(render(icons[`Icon${turn + 10}`])).toContain(`data-turn="${turn}"`)
    }
  })
})

describe.runIf(process.platform === 'linux')('on Linux', () => {
  test('an empty file in a pipe is an error, not a call for help', async () => {
    const command = ['sh', '-c', ': | "$@"', 'sh', process.execPath, bin]
    const { status, stdout, stderr } = await makeProject().start([], { command }).done
    expect([status, stdout, stderr]).toEqual([1, '', expect.stringContaining('is empty')])
  })

  test.each(['SIGINT', 'SIGKILL'])('%s leaves only whole files', async (signal) => {
    const project = makeProject(numbered(800))
    const args = [...quick, '-d', 'out', 'icons']
    const { child, done } = project.start(args)
    await vi.waitUntil(() => project.has('out/Icon0.js'), { interval: 2, timeout: 60_000 })
    child.kill(signal)
    expect((await done).signal).toBe(signal)
    const left = Object.entries(project.contents('out'))
    for (const [name, code] of left) {
      if (signal === 'SIGINT' || !name.endsWith('.tmp'))
        expect(code).toMatch(/export default \w+;\n$/)
    }

    project.write({ [`out/.svgcast-${child.pid}-draft.tmp`]: 'import' })
    expect((await project.run(...args)).status).toBe(0)
    expect(project.list('out')).toHaveLength(801)
  })

  test('a terminal gets a progress bar, then one line', async () => {
    const project = makeProject({
      ...numbered(30),
      'svgr.config.cjs': `const wait = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)
        module.exports = { hastPlugins: [{ name: 'wait', run: wait }] }`,
    })
    const line = `"${process.execPath}" "${bin}" ${quick.join(' ')} -d out icons`
    const settings = {
      command: ['script', '-qec', line, '/dev/null'],
      env: { TERM: 'xterm', NO_COLOR: '1' },
    }
    const { stdout } = await project.start([], settings).done
    expect(stdout).toMatch(/\r█*░* +\d+\/30/)
    expect(stdout.split('\x1b[2K')[1]).toMatch(/^✓ 30 files: 30 written \(.*\)\r\n$/)
  })
})
