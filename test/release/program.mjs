// A program on the API of 0.1.0. It must run unchanged on every later release.
import assert from 'node:assert/strict'
import { fileURLToPath } from 'node:url'
import transform, * as svgcast from 'svgcast'
import { convertHtml, htmlToJsx } from 'svgcast/html'

const filePath = fileURLToPath(
  new URL('projects/0.1.0-e9ad4d4/assets/weather/star.svg', import.meta.url),
)
const source =
  '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8" onclick="go()"><path d="M0 0h8v8z" fill="#f00"/></svg>'
const bytes = new TextEncoder().encode(source)

const warnings = []
const given = {
  replaceAttrValues: [['#f00', '{props.color}']],
  hastPlugins: [{ name: 'mark', run: (root) => void (root.properties['data-mark'] = 'yes') }],
  onWarning: (warning) => warnings.push(svgcast.formatWarning(warning)),
}
const code = await transform(bytes, given, { componentName: 'Star' })
assert.match(code, /const Star = .*data-mark="yes".*fill=\{props\.color\}.*export default Star/s)
assert.match(warnings.join(), /onclick/)
assert.equal(svgcast.transform.sync(source, given, { componentName: 'Star' }), code)

const plugins = ['@svgr/plugin-jsx', (text, _, state) => `// ${state.componentName}\n${text}`]
assert.match(transform.sync(source, { plugins }), /^\/\/ SvgComponent\n/)
const caller = { previousExport: 'export default "star.svg"' }
assert.match(transform.sync(source, {}, { caller }), /as ReactComponent.*default .star.svg./s)

await assert.rejects(transform('<svg>\n<g></svg>', {}, { filePath }), (error) => {
  assert.ok(error instanceof svgcast.SvgcastError)
  assert.deepEqual([error.code, error.filePath, error.line], ['malformed-xml', filePath, 2])
  return true
})
await assert.rejects(transform(source, { icons: true }), { code: 'bad-option' })
assert.equal(new svgcast.SvgcastError('bad-usage', 'No.', { filePath: 'a' }).reason, 'No.')

// Config files.
svgcast.clearConfigCache()
const configFile = await svgcast.resolveConfigFile(filePath)
assert.match(configFile, /weather.\.svgrrc$/)
assert.equal(svgcast.resolveConfig.sync(filePath).filenameCase, 'kebab')
const loaded = await svgcast.loadConfig({ memo: true }, { filePath })
assert.match(await transform(source, loaded), /<span className="icon">.*memo\(/s)
assert.equal(svgcast.DEFAULT_CONFIG.expandProps, 'end')

// What a bundler's plugin uses.
const resolution = svgcast.resolveOptions({ filePath, flags: { ref: true }, revalidate: true })
const { options, sources, files, missing, fingerprint } = resolution
assert.deepEqual([sources.ref, sources.template, sources.memo], ['flag', configFile, 'default'])
assert.ok(files.includes(configFile) && missing.length > 0 && fingerprint)
const compiled = svgcast.compileModule(source, options, { filePath, format: 'cjs' })
assert.deepEqual([compiled.componentName, compiled.warnings.length], ['SvgStar', 1])
assert.match(compiled.code, /require\("react"\)/)
assert.match((await svgcast.convert(source, options, { filePath })).code, /function SvgStar/)

// What was exported for svgcast's own packages.
const plain = svgcast.normalizeOptions({ ids: true, runtimeConfig: false })
assert.deepEqual([plain.idScope, svgcast.defaultOptions.idScope], ['none', 'instance'])
assert.equal(svgcast.optionTable.memo.flag, '--memo')
assert.match(svgcast.toMarkup(svgcast.compileTree(source, plain, {}).root), /^<svg .*<path /)
assert.match(svgcast.compileImport(bytes, { host: 'mine', filePath }).code, /export default/)
assert.equal(await svgcast.format('a( 1 )', { options: plain }), 'a(1);\n')
assert.equal(svgcast.formatSync('a( 1 )', { options: plain }), 'a(1);\n')
assert.equal(svgcast.componentNameFor('a/arrow-up.svg', { namePattern: '{name}X' }), 'ArrowUpX')
assert.equal(svgcast.pascalCase('arrow up'), 'ArrowUp')
assert.equal(svgcast.isBindingName('class'), false)
assert.equal(svgcast.nearestName('icons', ['memo', 'icon']), 'icon')
assert.equal(svgcast.messageOf(new Error('Why')), 'Why')
assert.equal(svgcast.importKind('?url'), 'url')
assert.equal(svgcast.parseSpecifier('./a.svg?react').kind, 'react')
assert.equal(svgcast.previousExportOf('module.exports = "a"'), 'export default "a"')
assert.equal(svgcast.scopeTest({ include: /icons/ }, '/')('/icons/a.svg'), true)
assert.match(svgcast.dataUrlOf(bytes, filePath), /^data:image\/svg\+xml/)
assert.deepEqual(svgcast.originalBytes(source, assert.fail), bytes)
assert.deepEqual(svgcast.asJson({ icon: true }, 'mine'), { icon: true })

const { job, jsx, print, template: templates, tree } = svgcast.stages
const template = ({ jsx: root }, { tpl }) => tpl`export const drawing = ${root}`
const compilation = new job.Compilation(
  tree.element('svg', {}, []),
  { ...plain, template },
  { componentName: 'A' },
  [],
)
const makeJsx = () => jsx.nodes.jsxElement('svg', [jsx.nodes.jsxAttribute('role', 'img')], [])
assert.match(
  print.generate(templates.buildModule(makeJsx, compilation)),
  /drawing = <svg role="img"/,
)

assert.match(await htmlToJsx('<label for="a" class="b">c</label>'), /htmlFor="a" className="b"/)
const page = await convertHtml('<p class="a">b</p>', { componentName: 'Page' })
assert.ok(page.code.includes('export default Page') && page.changes[0].count === 1)

console.log('done')
