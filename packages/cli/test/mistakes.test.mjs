import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { compileImport } from '@svgcast/core/internal'
import { expect, test } from 'vitest'
import { makeProject } from '../../core/test/config-project.mjs'

const bin = fileURLToPath(new URL('../bin/svgr.cjs', import.meta.url))
const svg = (body, size = 24) => `<svg viewBox="0 0 ${size} ${size}">${body}</svg>`

function svgr(files, ...args) {
  const { root } = makeProject(files)
  const result = spawnSync(process.execPath, [bin, ...args], { cwd: root, encoding: 'utf8' })
  return { ...result, root }
}

test('--current-color says where a white tick on a dark disc is lost', () => {
  const disc = '<circle cx="12" cy="12" r="10" fill="#111"/>'
  const tick = '\n<path d="M7 12l4 4 6-8" fill="none" stroke="#fff"/>'
  const { status, stderr } = svgr({ 'tick.svg': svg(disc + tick) }, '--current-color', 'tick.svg')
  expect(stderr).toMatch(/tick\.svg:2:1: .*#fff.*#111.*'single'.*\(merged-colours\)/)
  expect(status).toBe(0)
})

test('a mistake is named once under a list of text plugins', () => {
  const files = {
    '.svgrrc.cjs': `module.exports = { plugins: ['@svgr/plugin-svgo', (code) => code, '@svgr/plugin-jsx'] }`,
    'a.svg': svg('\n<circle r="1" fill="gren"/>'),
  }
  expect(svgr(files, 'a.svg').stderr.match(/a\.svg.*invalid-value/g)).toEqual([
    expect.stringContaining('a.svg:2:15'),
  ])
})

test("the manual's grid rule refuses a file like any other error", () => {
  const page = fs.readFileSync(new URL('../../../docs/plugins.md', import.meta.url), 'utf8')
  const [, config] = /### Your own checks[^]*?```js\n([^]*?)```/.exec(page)
  const dot = '<circle r="1"/>'
  const files = { 'svgr.config.mjs': config, 'in/on.svg': svg(dot), 'in/off.svg': svg(dot, 20) }
  const { status, stderr, root } = svgr(files, '--ext', 'jsx', '-d', 'out', 'in')
  expect(stderr).toMatch(/off\.svg: .*"grid".*not on "0 0 20 20"\. \(plugin-failed\)/)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(status).toBe(1)
  expect(fs.readdirSync(`${root}/out`)).toContain('On.jsx')
})

test('a huge file is refused by its size, unread', () => {
  const { root } = makeProject({ 'in/huge.svg': '' })
  const filePath = `${root}/in/huge.svg`
  // It takes no room on the disk, and is more than Node can read at once.
  fs.truncateSync(filePath, 3e9)
  for (const line of ['in/huge.svg', '-d out in', '--sprite sheet.svg in']) {
    const args = [bin, ...line.split(' ')]
    const { stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' })
    expect(stderr, line).toMatch(/huge\.svg.*maxSize.*\(too-large\)/)
  }
  expect(() => compileImport(undefined, { host: 'test', filePath })).toThrow('(too-large)')
})
