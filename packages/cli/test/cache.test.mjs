import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { quick, svg, useCli } from './project.mjs'

const makeProject = useCli()
const filled = (colour) => svg(`<path fill="${colour}" d="M0 0h9v9z"/>`)
const icons = { 'icons/a.svg': filled('red'), 'icons/b.svg': filled('red') }
const template = (comment) => `module.exports = (v, { tpl }) =>
  tpl\`/* ${comment} */ \${v.imports}; const \${v.componentName} = () => \${v.jsx}; \${v.exports}\``

const stampsOf = (project) =>
  project.list('out').map((file) => {
    const { ino, mtimeMs } = fs.statSync(project.path(`out/${file}`))
    return { ino, mtimeMs }
  })

test('a first run loads nothing that is for other runs', async () => {
  const project = makeProject({
    ...icons,
    'tsconfig.json': '{}',
    'spy.cjs': `process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')))`,
  })
  const env = { NODE_OPTIONS: '--require ./spy.cjs' }
  for (const args of [['icons/a.svg'], ['-d', 'out', 'icons']]) {
    const { stderr } = await project.start(args, { env }).done
    expect(stderr).toContain('svgr.cjs')
    expect(stderr).not.toMatch(/get-tsconfig|tinyglobby|parse5|@babel.parser/)
  }
})

describe.concurrent('a repeat run', () => {
  test('loads no tool, rewrites nothing and shows the warnings again', async () => {
    const project = makeProject({
      ...icons,
      'icons/warns.svg': svg('<script/>'),
      '.editorconfig': '[*]\nindent_style = tab\n',
      'hooks.mjs': `import fs from 'node:fs'
        export const resolve = (name, context, next) => (fs.appendFileSync('loaded', name + '\\n'), next(name, context))`,
      'spy.cjs': `if (require('worker_threads').isMainThread) {
        require('module').register(require('url').pathToFileURL('hooks.mjs'))
        process.on('exit', () => require('fs').appendFileSync('loaded', Object.keys(require.cache).join('\\n')))
      }`,
    })
    const args = ['-d', 'out', '--sprite', 'out/sheet.svg', '--preview', 'out/page.html', 'icons']
    const run = async () => {
      project.write({ loaded: '' })
      const result = await project.start(args, { env: { NODE_OPTIONS: '--require ./spy.cjs' } })
        .done
      return {
        ...result,
        tools: new Set(project.read('loaded').match(/\b(svgo|babel|oxfmt|prettier)\b/g)),
      }
    }
    const first = await run()
    expect(first.tools).toContain('oxfmt')
    const before = stampsOf(project)

    const second = await run()
    expect(second.tools).toEqual(new Set())
    expect(second.stderr).toBe(first.stderr)
    expect(second.stderr).toContain('<script>')
    expect(second.stdout).toMatch(/^3 files: 3 unchanged/)
    await project.run('--no-cache', ...args)
    expect(stampsOf(project)).toEqual(before)
  })

  test('notices edits that keep the size and time, and a deleted output', async () => {
    const project = makeProject({ ...icons, 'icons/c.svg': svg() })
    const run = () => project.run(...quick, '-d', 'out', 'icons')
    const backdate = (name) => fs.utimesSync(project.path(name), 1e9, 1e9)
    await run()
    const expected = project.contents('out')
    ;['icons/a.svg', 'out/B.js'].forEach(backdate)
    await run()

    project.write({
      'icons/a.svg': filled('tan'),
      'out/B.js': expected['B.js'].replace('red', 'tan'),
    })
    ;['icons/a.svg', 'out/B.js'].forEach(backdate)
    for (const name of ['out/C.js', 'out/index.js']) fs.rmSync(project.path(name))
    await run()
    expect(project.contents('out')).toEqual({
      ...expected,
      'A.js': expected['A.js'].replace('red', 'tan'),
    })
  })

  test('follows flags, configs and templates', async () => {
    const project = makeProject({ ...icons, 'template.cjs': template('one') })
    const output = async (...flags) => {
      await project.run('--no-svgo', ...flags, '-d', 'out', 'icons')
      return project.read('out/B.js')
    }
    await output()
    project.write({
      '.prettierrc': '{ "overrides": [{ "files": "B.js", "options": { "semi": false } }] }',
    })
    expect(await output()).not.toContain(';')
    project.write({ 'icons/.svgrrc': '{ "memo": true }' })
    expect(await output()).toContain('memo(')
    expect(await output('--no-format', '--template', 'template.cjs')).toContain('/* one */')
    project.write({ 'template.cjs': template('two') })
    expect(await output('--no-format', '--template', 'template.cjs')).toContain('/* two */')
  })

  test('follows an edit to a Prettier plugin', async () => {
    const project = makeProject({ ...icons, '.prettierrc': '{ "plugins": ["./plugin.mjs"] }' })
    project.linkModules()
    for (const word of ['old', 'new']) {
      project.write({
        'plugin.mjs': `import { parsers as own } from 'prettier/plugins/babel'
          export const parsers = { babel: { ...own.babel, preprocess: (code) => '/* ${word} */' + code } }`,
      })
      await project.run('--no-svgo', '-d', 'out', 'icons')
      for (const name of ['A.js', 'index.js'])
        expect(project.read(`out/${name}`)).toContain(`/* ${word} */`)
    }
  })

  test.each([
    ['cut short', (text) => text.slice(0, -40)],
    ['altered', (text) => text.replaceAll('Dropped', 'Garbled')],
  ])('with a cache that is %s is only a miss', async (_, damage) => {
    const project = makeProject({ 'icons/warns.svg': svg('<script/>') })
    const run = () => project.run(...quick, '--silent', '-d', 'out', 'icons')
    const first = await run()
    for (const name of fs.readdirSync(project.cacheFolder)) {
      const file = path.join(project.cacheFolder, name)
      fs.writeFileSync(file, damage(fs.readFileSync(file, 'utf8')))
    }
    expect(await run()).toEqual(first)
  })

  test("keeps its cache in the project's node_modules, and works where it can keep none", async () => {
    const project = makeProject({ ...icons, 'package.json': '{}', 'node_modules/.keep': '' })
    const run = (folder, ...flags) =>
      project.start([...quick, ...flags, '-d', 'out', 'icons'], {
        env: { SVGCAST_CACHE_DIR: folder },
      }).done
    await run('', '--no-cache')
    expect(project.has('node_modules/.cache')).toBe(false)
    await run('')
    expect(project.list('node_modules/.cache/svgcast')).not.toHaveLength(0)
    expect(await run('package.json/cache')).toMatchObject({ status: 0, stderr: '' })
  })
})
