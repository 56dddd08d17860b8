import { transform } from '@svgcast/core'
import { htmlToJsx } from '@svgcast/html'
import { expect, test } from 'vitest'
import { errorOf, makeProject } from './config-project.mjs'

const svg = `<svg viewBox="0 0 9 9" onload="a()"><style>@import "a.css";</style><path d="M0 0h9v9z"/></svg>`

function codesOf(options, filePath = 'a.svg', source = svg) {
  const codes = []
  const onWarning = ({ code }) => codes.push(code)
  transform.sync(source, { prettier: false, ...options, onWarning }, { filePath })
  return codes.sort()
}

test('warnings can be turned off, all of them or by code', () => {
  expect(codesOf({})).toEqual(['dropped-at-rule', 'dropped-handler'])
  expect(codesOf({ warnings: 'off' })).toEqual([])
  expect(codesOf({ warnings: { 'dropped-at-rule': 'off' } })).toEqual(['dropped-handler'])
})

test('a warning that is made an error names the file and each code', () => {
  const error = errorOf(() => codesOf({ warnings: 'error' }))
  expect(error).toMatchObject({ code: 'fatal-warning', filePath: 'a.svg' })
  expect(error.message).toContain('(dropped-at-rule)')
  expect(error.message).toContain('(dropped-handler)')
  const { message } = errorOf(() => codesOf({ warnings: { 'dropped-handler': 'error' } }))
  expect(message).not.toContain('dropped-at-rule')
})

test('an unknown code names the nearest one', () => {
  const { message } = errorOf(() => codesOf({ warnings: { 'dropped-atrules': 'off' } }))
  expect(message).toContain('Did you mean "dropped-at-rule"?')
  expect(errorOf(() => codesOf({ warnings: { 'bad-config': 'no' } })).code).toBe('bad-option')
  const { at } = makeProject({ '.svgrrc': { warnings: { handler: 'off' } } })
  expect(codesOf({}, at('a.svg'))).toContain('bad-config')
})

test("a plugin's own code can be set", () => {
  const hastPlugins = [{ name: 'grid', run: (_, { warn }) => warn('off-grid', 'Use 24.') }]
  const { message } = errorOf(() => codesOf({ hastPlugins, warnings: { 'off-grid': 'error' } }))
  expect(message).toContain('Use 24. (off-grid)')
})

test("a config file's mistake that is made an error fails every file", () => {
  const { at } = makeProject({ '.svgrrc': { warnings: { 'bad-config': 'error' }, iconn: true } })
  const options = { prettier: false }
  for (const name of ['a.svg', 'b.svg']) {
    const error = errorOf(() => transform.sync(svg, options, { filePath: at(name) }))
    expect(error).toMatchObject({ code: 'fatal-warning', filePath: at('.svgrrc') })
  }
})

test('HTML follows the option', async () => {
  await expect(htmlToJsx('<p><i/>a</p>', { warnings: 'error' })).rejects.toThrow('self-closed-tag')
})

test('a config file that another in its folder hides is named, with the one in use', () => {
  const { at } = makeProject({
    'package.json': { svgr: { icon: true } },
    'svgr.config.mjs': 'throw new Error("never loaded")',
  })
  const warnings = []
  const options = { prettier: false, onWarning: (warning) => warnings.push(warning) }
  transform.sync(svg, options, { filePath: at('icons/a.svg') })
  expect(warnings[0]).toMatchObject({ code: 'shadowed-config', filePath: at('svgr.config.mjs') })
  expect(warnings[0].message).toContain('"svgr" key in package.json')
})

test.each([
  ['CR line ends', 'icon: true\rmemo: true\r'],
  ['a no-break space after a key', 'icon:\u00a0true\nmemo:\u00a0true\n'],
  ['no-break spaces as indentation', 'icon: true\nmemo: true\nsvgProps:\n\u00a0\u00a0role: img\n'],
])('a YAML config with %s is read, or the true cause is given', (name, text) => {
  const { at } = makeProject({ '.svgrrc.yml': text })
  const convert = () => transform.sync(svg, { prettier: false }, { filePath: at('a.svg') })
  if (name.startsWith('CR')) expect(convert()).toMatch(/1em[^]*memo\(/)
  else expect(errorOf(convert).message).toMatch(/\.svgrrc\.yml:\d:\d+: .*no-break space/)
})

test('a no-break space inside a YAML value stays', () => {
  const { at } = makeProject({ '.svgrrc.yml': 'svgProps:\n  aria-label: "Note:\u00a0a\u00a0b"\n' })
  const code = transform.sync(svg, { prettier: false }, { filePath: at('a.svg') })
  expect(code).toMatch(/Note:(\u00a0|\\xA0|\\u00A0)a/i)
})
