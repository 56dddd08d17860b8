import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import svgcast from '@svgcast/core'
import svgr from '@svgr/core'
import { describe, expect, test, vi } from 'vitest'
import { errorOf, makeProject } from './config-project.mjs'

const { clearConfigCache, resolveOptions } = svgcast
const resolveIn = (project, request, svg = 'icons/a.svg') =>
  resolveOptions({ filePath: project.at(svg), ...request })

describe('finding a config', () => {
  const json = '{ "icon": "2em" }'
  const yaml = 'icon: 2em # large'
  const commonJs = 'module.exports = { icon: "2em" }'
  const esModule = 'export default { icon: "2em" }'
  const typescript = 'const icon: string = "2em"; export default { icon }'

  test.each([
    ['package.json', `{ "svgr": ${json} }`],
    ['.svgrrc', json],
    ['.svgrrc', yaml],
    ['.svgrrc', `\uFEFF${json}`],
    ['.svgrrc', Buffer.from(`\uFEFF${json}`, 'utf16le')],
    ['.svgrrc.json', json],
    ['.svgrrc.yaml', yaml],
    ['.svgrrc.yml', yaml],
    ['.svgrrc.js', commonJs],
    ['.svgrrc.js', esModule],
    ['.svgrrc.cjs', commonJs],
    ['.svgrrc.mjs', esModule],
    ['.svgrrc.ts', typescript],
    ['.config/svgrrc', yaml],
    ['.config/svgrrc.cjs', commonJs],
    ['svgr.config.js', commonJs],
    ['svgr.config.mjs', esModule],
    ['svgr.config.ts', typescript],
  ])('%s (%#)', (name, content) => {
    const project = makeProject({ [name]: content })
    const { options, sources, files } = resolveIn(project)
    expect(options.icon).toBe('2em')
    expect(sources.icon).toBe(project.at(name))
    expect(files).toContain(project.at(name))
  })

  test('the nearest wins alone; empty files and a package.json without the key do not count', () => {
    const project = makeProject({
      '.svgrrc': { memo: true },
      'a/.svgrrc': { ref: true },
      'a/b/.svgrrc': '# nothing\n',
      'a/b/package.json': { scripts: { svgr: 'svgr' } },
    })
    const { options, files, missing } = resolveIn(project, {}, 'a/b/x.svg')
    expect(options).toMatchObject({ ref: true, memo: false })
    expect(files).toContain(project.at('a/b/package.json'))
    expect(missing).toContain(project.at('a/b/svgr.config.js'))
    expect(missing).not.toContain(project.at('a/svgr.config.js'))
  })

  test('host defaults < options < file < flags', () => {
    const project = makeProject({ '.svgrrc': { ext: 'file', icon: 'file' } })
    const { options, sources } = resolveIn(project, {
      defaults: { outDir: 'host', namedExport: 'host' },
      options: { namedExport: 'options', ext: 'options' },
      flags: { icon: 'flag' },
    })
    expect(options).toMatchObject({
      outDir: 'host',
      namedExport: 'options',
      ext: 'file',
      icon: 'flag',
    })
    expect(sources).toMatchObject({
      memo: 'default',
      namedExport: 'options',
      ext: project.at('.svgrrc'),
      icon: 'flag',
    })
  })

  test("on the command line the working folder's config lies below the nearest", () => {
    const project = makeProject({
      '.svgrrc': { memo: true, icon: 1 },
      'other.json': { ref: true, icon: 3 },
      'icons/.svgrrc': { icon: 2 },
    })
    const cwd = project.root
    const flags = { configFile: 'other.json' }
    expect(resolveIn(project, { cwd }).options).toMatchObject({ memo: true, icon: 2 })
    expect(resolveOptions({ cwd }).options).toMatchObject({ memo: true, icon: 1 })
    expect(resolveIn(project, { cwd, flags }).options).toMatchObject({
      memo: false,
      ref: true,
      icon: 2,
    })
    expect(resolveIn(project, { cwd, flags }, 'b/a.svg').options).toMatchObject({
      memo: false,
      icon: 3,
    })
  })

  test('configFile replaces the search, and runtimeConfig: false reads nothing', () => {
    const project = makeProject({
      '.svgrrc': { memo: true },
      '.svgorc': {},
      'mine.yml': 'ref: true',
    })
    const named = resolveIn(project, { options: { configFile: project.at('mine.yml') } })
    expect(named.options).toMatchObject({ memo: false, ref: true })
    const none = resolveIn(project, { options: { runtimeConfig: false } })
    expect(none).toMatchObject({
      options: { memo: false, svgoConfig: undefined },
      files: [],
      missing: [],
    })
  })

  test.each([
    ['package.json', { svgo: { multipass: true } }],
    ['.svgo.yml', 'multipass: true'],
    ['svgo.config.js', 'export default { multipass: true }'],
    ['svgo.config.mjs', 'export default { multipass: true }'],
  ])('SVGO config in %s', (name, content) => {
    const project = makeProject({ [name]: content })
    const { options, sources } = resolveIn(project)
    expect(options.svgoConfig).toEqual({ multipass: true })
    expect(sources.svgoConfig).toBe(project.at(name))
    expect(resolveIn(project, { options: { svgoConfig: {} } }).options.svgoConfig).toEqual({})
    expect(resolveIn(project, { options: { svgo: false } }).options.svgoConfig).toBeUndefined()
  })

  test('a JSON or CommonJS config loads neither a YAML parser nor a compiler', () => {
    const project = makeProject({
      '.svgrrc': { template: './t.js' },
      't.js': 'module.exports = () => `\nexport default 1`',
    })
    const script = `require(process.argv[1]).resolveOptions({ filePath: 'a.svg' })
      console.log(Object.keys(require.cache).filter((file) => /node_modules.(yaml|jiti|prettier)/.test(file)))`
    const core = createRequire(import.meta.url).resolve('@svgcast/core')
    const output = execFileSync(process.execPath, ['-e', script, core], { cwd: project.root })
    expect(String(output).trim()).toBe('[]')
  })
})

describe('paths as values', () => {
  test('are relative to the config file that holds them', () => {
    const project = makeProject({
      'icons/.svgrrc':
        'template: ../tools/t\nsvgoConfig: s.yml\nprettierConfig: \'{"semi":false}\'',
      'icons/s.yml': 'multipass: true',
      'tools/t.ts': 'import { word } from "./word.js"; export default (): string => word',
      'tools/word.ts': 'export const word = "hello"',
    })
    const { options, files } = resolveIn(project)
    expect(options.template()).toBe('hello')
    expect(options).toMatchObject({
      svgoConfig: { multipass: true },
      prettierConfig: { semi: false },
    })
    expect(files).toEqual(
      ['icons/.svgrrc', 'tools/t.ts', 'tools/word.ts', 'icons/s.yml'].map(project.at),
    )
  })

  test('a module can use __dirname, import.meta, Node and packages of either format', () => {
    const project = makeProject({
      'svgr.config.mjs': `import path from 'node:path'
        import { fileURLToPath } from 'node:url'
        import modern from 'modern'
        import old from './old.cjs'
        const __dirname = path.dirname(fileURLToPath(import.meta.url))
        export default { outDir: __dirname, sprite: old, ext: modern }`,
      'old.cjs': 'module.exports = __dirname + require("./data.json").end',
      'data.json': { end: '!' },
      'node_modules/modern/package.json': { type: 'module', exports: { import: './index.js' } },
      'node_modules/modern/index.js': 'export default "jsx"',
    })
    expect(resolveIn(project).options).toMatchObject({
      outDir: project.root,
      sprite: `${project.root}!`,
      ext: 'jsx',
    })
  })
})

describe('faults name the file', () => {
  test.each([
    ['.svgrrc', 'template: 5', 'must be a function'],
    ['.svgrrc', 'icon: [1\nmemo: true', 'Invalid JSON or YAML'],
    ['.svgrrc', 'just words', 'Options must be an object'],
    ['.svgrrc', 'template: ./nowhere.js', 'there is no file'],
    ['.svgrrc', 'svgoConfig: "{oops"', 'not valid JSON'],
    ['.svgrrc.json', '{\n  "icon": true,\n}', '.svgrrc.json:3:1: Invalid JSON'],
    ['svgr.config.js', 'throw new Error("boom")', 'boom'],
    ['svgr.config.js', 'module.exports = {', 'Unexpected token'],
    ['svgr.config.js', 'require("./gone")', "Cannot find module './gone'"],
    ['svgr.config.mjs', 'export default await {}', 'top-level await'],
    ['svgo.config.js', 'module.exports = []', 'An SVGO config must be an object'],
  ])('%s: %s', (name, content, message) => {
    const project = makeProject({ [name]: content })
    const error = errorOf(() => resolveIn(project))
    expect(error).toMatchObject({ code: 'bad-config', filePath: project.at(name) })
    expect(error.message).toContain(message)
  })

  test('a configFile that is not there', () => {
    const configFile = makeProject().at('none.js')
    expect(errorOf(() => resolveOptions({ options: { configFile } })).message).toContain(
      `${configFile}: No such file`,
    )
  })
})

describe('caching', () => {
  test('equal arguments give the same object, across folders too', () => {
    const project = makeProject({ '.svgrrc': { memo: true } })
    const ask = (svg) => resolveIn(project, { options: { svgProps: { role: 'img' } } }, svg).options
    expect(ask('a/1.svg')).toBe(ask('a/2.svg'))
    expect(ask('a/1.svg')).toBe(ask('b/1.svg'))
  })

  test("a change to the caller's object is seen, and does not reach earlier results", () => {
    const options = { svgProps: { role: 'img' } }
    const before = resolveOptions({ options }).options
    options.svgProps.role = 'none'
    expect(resolveOptions({ options }).options.svgProps).toEqual({ role: 'none' })
    expect(before.svgProps).toEqual({ role: 'img' })
  })

  test('revalidate notices each edit, creation, renaming and deletion at once', () => {
    const project = makeProject({ 'icons/a.svg': '' })
    const current = () => resolveIn(project, { revalidate: true }).options
    expect(current().icon).toBe(false)
    project.write('.svgrrc', { icon: 1 })
    expect(current().icon).toBe(1)
    project.write('.svgrrc', { icon: 2 })
    expect(current().icon).toBe(2)
    project.write('.svgrrc', '{')
    expect(current).toThrow('Invalid')
    project.write('.svgrrc', { icon: 3 })
    expect(current().icon).toBe(3)
    project.write('icons/svgr.config.js', 'module.exports = { icon: require("../lib/size") }')
    project.write('lib/size.js', 'module.exports = 4')
    expect(current().icon).toBe(4)
    project.write('lib/size.js', 'module.exports = 5')
    expect(current().icon).toBe(5)
    project.remove('lib/size.js')
    project.write('lib/size.cjs', 'module.exports = 6')
    expect(current().icon).toBe(6)
    project.remove('icons/svgr.config.js')
    expect(current().icon).toBe(3)
  })

  test('revalidate reloads what an ES module imports', () => {
    const project = makeProject({
      'svgr.config.mjs': 'import icon from "./size.mjs"; export default { icon }',
      'size.mjs': 'export default 1',
    })
    expect(resolveIn(project, { revalidate: true }).options.icon).toBe(1)
    project.write('size.mjs', 'export default 2')
    expect(resolveIn(project, { revalidate: true }).options.icon).toBe(2)
  })

  test('a build of many files looks at the disk once', () => {
    const project = makeProject({ '.svgrrc': { memo: true } })
    const first = resolveIn(project, { revalidate: true })
    const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now())
    const reads = vi.spyOn(fs, 'readFileSync')
    project.write('unrelated.txt', '')
    const results = Array.from({ length: 300 }, (_, index) =>
      resolveIn(project, { revalidate: true }, index ? `icons/${index}.svg` : undefined),
    )
    const configReads = reads.mock.calls.filter(([file]) => file === project.at('.svgrrc'))
    for (const spy of [clock, reads]) spy.mockRestore()
    expect(configReads).toHaveLength(1)
    expect(new Set([first, ...results]).size).toBe(1)
  })

  test('without revalidate, an edit waits for clearConfigCache', () => {
    const project = makeProject({ '.svgrrc': { icon: 1 } })
    resolveIn(project)
    project.write('.svgrrc', { icon: 2 })
    expect(resolveIn(project).options.icon).toBe(1)
    clearConfigCache()
    expect(resolveIn(project).options.icon).toBe(2)
  })

  test("the fingerprint follows values and a template's helpers, not the project's place", () => {
    const fingerprint = (helper, options) => {
      const project = makeProject({
        'svgr.config.js': 'module.exports = { template: require("./t"), outDir: __dirname }',
        't.js': 'const helper = require("./helper"); module.exports = () => helper',
        'helper.js': `module.exports = ${helper}`,
      })
      return resolveIn(project, { options }).fingerprint
    }
    expect(fingerprint(1)).toBe(fingerprint(1))
    const variants = [
      fingerprint(1),
      fingerprint(2),
      fingerprint(1, { icon: 1 }),
      fingerprint(1, { icon: '1' }),
      fingerprint(1, { plugins: [(code) => code] }),
      fingerprint(1, { plugins: [(code) => code.trim()] }),
      fingerprint(1, { svgoConfig: { plugins: [{ name: 'a', params: { test: /a/ } }] } }),
      fingerprint(1, { svgoConfig: { plugins: [{ name: 'a', params: { test: /b/ } }] } }),
    ]
    expect(new Set(variants).size).toBe(variants.length)
  })
})

describe("SVGR's functions give SVGR's results", () => {
  const files = {
    '.svgrrc': { icon: true, memo: true },
    'other.json': { ref: true },
    'a/b.svg': '',
  }

  test('DEFAULT_CONFIG', () => {
    for (const [name, value] of Object.entries(svgr.DEFAULT_CONFIG)) {
      expect(svgcast.DEFAULT_CONFIG[name], name).toBe(value)
    }
  })

  test('resolveConfig and resolveConfigFile', async () => {
    const { at } = makeProject(files)
    const empty = makeProject().root
    for (const name of ['resolveConfig', 'resolveConfigFile']) {
      for (const values of [[at('a/b.svg')], [at()], [at('a'), at('other.json')], [empty]]) {
        const expected = await svgr[name](...values)
        expect(await svgcast[name](...values)).toEqual(expected)
        expect(svgcast[name].sync(...values)).toEqual(expected)
      }
    }
  })

  test('loadConfig', async () => {
    const { at } = makeProject(files)
    for (const options of [
      { icon: 2, native: true },
      { runtimeConfig: false },
      { configFile: at('other.json') },
    ]) {
      for (const filePath of [at('a/b.svg'), at()]) {
        const expected = await svgr.loadConfig(options, { filePath })
        expect(await svgcast.loadConfig(options, { filePath })).toMatchObject(expected)
        expect(svgcast.loadConfig.sync(options, { filePath })).toMatchObject(expected)
      }
    }
  })
})
